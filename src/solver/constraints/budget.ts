import { limitsFor } from '../../model/budget';
import { goalOf } from '../../model/goals';
import { horizonOf, type Settings } from '../../model/settings';
import { totalCost } from '../problem/catalogue';
import type { Problem } from '../problem/problem';
import type { Statement } from '../problem/statement';

/** The money is no part of the statement, since it changes with every move of the slider. */
export function problemAt(statement: Statement, settings: Settings): Problem {
  const { catalogue } = statement;
  const goal = goalOf(settings);
  const isTimed = goal.money.byYear;
  const budget = isTimed
    ? limitsFor(catalogue.portfolio, settings)
    : { years: 1, closed: 0, carryOver: false, limits: Float64Array.of(settings.funds) };
  // No limit needs to be above what everything costs, and huge ones would lose cents.
  for (let k = 0; k < budget.years; k++) budget.limits[k] = Math.min(budget.limits[k], totalCost(catalogue));
  return {
    statement,
    budget,
    isTimed,
    years: horizonOf(catalogue.portfolio, settings),
    objective: goal.hasDeadline ? 'value' : 'valuePerYear',
  };
}
