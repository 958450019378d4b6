import { useMemo } from 'react';
import {
  happeningsSince,
  moveCount,
  movesSince,
  type Happening,
  type Moves,
} from '../../insight/sinceAdoption';
import { fingerprintOf } from '../../model/fingerprint';
import type { Adopted } from '../../model/work';
import { useShown } from '../../store/results';
import { useOpenWork } from '../../store/work';
import { settingsChange } from '../../wording/progress';

/** How the plan on screen stands to the adopted one. */
export interface Adoption {
  readonly adopted: Adopted;
  readonly happenings: readonly Happening[];
  /** Whether the user's projects have been edited or updated since. */
  readonly isEdited: boolean;
  readonly moves: Moves;
  /** Which settings differ, in words. Empty if none does. */
  readonly otherSettings: string;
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
        isEdited: fingerprintOf(own, adopted.settings) !== adopted.fingerprint,
      },
    [portfolio, own, adopted],
  );
  if (!adopted || !news) return undefined;
  const moves = movesSince(adopted.funded, portfolio, plan);
  const otherSettings = settingsChange(adopted.settings, settings);
  const differs = moveCount(moves) > 0 || news.happenings.length > 0 || news.isEdited || otherSettings !== '';
  return { adopted, ...news, moves, otherSettings, differs };
}
