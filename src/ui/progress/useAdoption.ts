import {
  changedSettings,
  happeningsSince,
  moveCount,
  movesSince,
  type Happening,
  type Moves,
} from '../../insight/sinceAdoption';
import { oncePer } from '../../model/cache';
import type { Portfolio } from '../../model/portfolio';
import { isEditedSince } from '../../model/progress/adopted';
import type { Adopted } from '../../model/work';
import { useResults, type Shown } from '../../store/results';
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

/** These do not change in a drag. */
const newsFor = oncePer((adopted: Adopted) =>
  oncePer((own: Portfolio) =>
    oncePer((portfolio: Portfolio) => ({
      happenings: happeningsSince(portfolio, adopted),
      isEdited: isEditedSince(own, adopted),
    })),
  ),
);

/** Several parts of the screen ask on every move of the slider. */
const adoptions = oncePer(({ portfolio, settings, plan }: Shown) =>
  oncePer((adopted: Adopted) =>
    oncePer((own: Portfolio): Adoption => {
      const news = newsFor(adopted)(own)(portfolio);
      const moves = movesSince(adopted.funded, portfolio, plan);
      const otherSettings = changedSettings(adopted.settings, settings);
      const differs = news.isEdited || moveCount(moves) + news.happenings.length + otherSettings.length > 0;
      return { adopted, ...news, moves, otherSettings, differs };
    }),
  ),
);

export function useAdoption(): Adoption | undefined {
  const adopted = useOpenWork(({ underWay }) => underWay?.adopted);
  const own = useOpenWork((work) => work.portfolio);
  return useResults(({ shown }) => adopted && shown && adoptions(shown)(adopted)(own));
}
