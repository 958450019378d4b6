import { goalOf } from '../../model/goals';
import { hasGrants } from '../../model/grants/grant';
import { splitOf } from '../../model/grants/split';
import { MAX_CENTS } from '../../model/limits';
import { sum } from '../../model/lists';
import type { Cents } from '../../model/money';
import type { Settings } from '../../model/settings';
import { createBoard, yearlyLoad } from '../levelling/board';
import { greedyDelays } from '../levelling/descent';
import { startsIn } from '../problem/problem';
import type { Question } from '../question';
import type { Incumbent } from '../search/search';

/**
 * The dearest year of one even schedule of a solution's projects. A cleverer schedule may need a little less.
 * Where waiting loses benefit, money goes on buying until everything can start at once.
 */
function yearlyBudgetFor({ problem, starts }: Incumbent, { yearAmounts }: Settings): Cents {
  const { statement, years } = problem;
  const board = createBoard(statement.catalogue, starts(), statement.pins, years);
  const peak = Math.max(...yearlyLoad(board, statement.catalogue.losses ? board.first : greedyDelays(board)));
  // The other years must make up for those that have a smaller amount of their own.
  const lean = yearAmounts.filter(({ year, amount }) => year <= years && amount < peak).length;
  return Math.min(MAX_CENTS, Math.ceil((peak * years) / Math.max(1, years - lean)));
}

/** A position of the slider that pays for a solution which was found with no regard to start years or grants. */
export function moneyFor({ catalogue: { portfolio }, settings }: Question, best: Incumbent): Cents {
  if (goalOf(settings).money.byYear) return yearlyBudgetFor(best, settings);
  return hasGrants(portfolio, settings)
    ? sum(splitOf(portfolio, settings, startsIn(best.problem, best)).free)
    : best.cost;
}
