import { useMemo } from 'react';
import {
  changedSettings,
  happeningsSince,
  moveCount,
  movesSince,
  type Happening,
  type Moves,
} from '../../insight/sinceAdoption';
import { isEditedSince } from '../../model/progress/adopted';
import type { Adopted } from '../../model/work';
import { useShown } from '../../store/results';
import { useOpenWork } from '../../store/work';

/** How the plan on screen stands to the adopted one. */
export interface Adoption {
  readonly adopted: Adopted;
  readonly happenings: readonly Happening[];
  /** Whether the user's projects have been edited or updated since. */
  readonly isEdited: boolean;
  readonly moves: Moves;
  readonly otherSettings: readonly string[];
  /** Whether adopting the plan on screen would change anything. */
  readonly differs: boolean;
}

export function useAdoption(): Adoption | undefined {
  const { portfolio, settings, plan } = useShown();
  const adopted = useOpenWork(({ underWay }) => underWay?.adopted);
  const own = useOpenWork((work) => work.portfolio);
  // These do not change in a drag.
  const news = useMemo(
    () =>
      adopted && {
        happenings: happeningsSince(portfolio, adopted),
        isEdited: isEditedSince(own, adopted),
      },
    [portfolio, own, adopted],
  );
  if (!adopted || !news) return undefined;
  const moves = movesSince(adopted.funded, portfolio, plan);
  const otherSettings = changedSettings(adopted.settings, settings);
  const differs =
    moveCount(moves) > 0 || news.happenings.length > 0 || news.isEdited || otherSettings.length > 0;
  return { adopted, ...news, moves, otherSettings, differs };
}
