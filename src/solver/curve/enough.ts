import { MAX_CENTS } from '../../model/limits';
import type { Cents } from '../../model/money';
import type { Settings } from '../../model/settings';
import { createBoard, yearlyLoad } from '../levelling/board';
import { greedyDelays } from '../levelling/descent';
import type { Incumbent } from '../search/search';

/** The dearest year of one even schedule of a solution's projects. A cleverer schedule may need a little less. */
export function yearlyBudgetFor({ problem, starts }: Incumbent, { yearAmounts }: Settings): Cents {
  const { statement, years } = problem;
  const board = createBoard(statement.catalogue, starts(), statement.pins, years);
  const peak = Math.max(...yearlyLoad(board, greedyDelays(board)));
  // The other years must make up for those that have a smaller amount of their own.
  const lean = yearAmounts.filter(({ year, amount }) => year <= years && amount < peak).length;
  return Math.min(MAX_CENTS, Math.ceil((peak * years) / Math.max(1, years - lean)));
}
