import {
  changedSettings,
  moveCount,
  movesSince,
  newsSince,
  type Moves,
  type News,
} from '../../insight/progress/sinceAdoption';
import { oncePer } from '../../model/cache';
import type { Portfolio } from '../../model/portfolio';
import type { Adopted } from '../../model/work';
import { useResults, type Shown } from '../../store/results';
import { useOpenWork } from '../../store/work';

/** How the plan on screen stands to the adopted one. */
export interface Adoption extends News {
  readonly adopted: Adopted;
  readonly moves: Moves;
  readonly otherSettings: readonly string[];
  /** Whether adopting the plan on screen would change anything. */
  readonly differs: boolean;
}

/** Several parts of the screen ask on every move of the slider. */
const adoptions = oncePer(({ portfolio, settings, plan }: Shown) =>
  oncePer((adopted: Adopted) =>
    oncePer((own: Portfolio): Adoption => {
      const news = newsSince(own, portfolio, adopted);
      const moves = movesSince(adopted.funded, portfolio, plan);
      const otherSettings = changedSettings(adopted, own, settings);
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
