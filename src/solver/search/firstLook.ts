import { pooled } from '../../model/budget';
import { oncePer } from '../../model/cache';
import { knapsackBound } from '../methods/knapsack/knapsack';
import { roughBound } from '../methods/setUnion/solve';
import { setUnionOf, setUnionWithin } from '../problem/items';
import { leastCost } from '../problem/leastCost';
import { isKnapsack, requiredStarts, requiredTotals, type Problem } from '../problem/problem';
import type { Statement } from '../problem/statement';
import type { Result } from './method';

const baseOf = oncePer((statement: Statement) => ({
  ...(statement.catalogue.links ? setUnionOf(statement).base : requiredTotals(statement)),
  starts: () => requiredStarts(statement),
}));

/** What can be told of a problem without a search: a bound with the years' money pooled, and maybe a solution. */
export function firstLook(problem: Problem): Result {
  const { statement, budget, years, objective } = problem;
  const required = requiredTotals(statement);
  if (required.years > years || leastCost(statement) > pooled(budget)) return { bound: -Infinity };
  if (objective === 'nothing') {
    const solution = { value: 0, cost: required.cost, starts: () => requiredStarts(statement) };
    return isKnapsack(problem) ? { solution } : {};
  }
  const spare = pooled(budget) - required.cost;
  const base = baseOf(statement);
  const more = statement.catalogue.links
    ? roughBound(setUnionWithin(statement, years), spare)
    : knapsackBound(statement, years, spare);
  return { bound: base.value + more, solution: isKnapsack(problem) ? base : undefined };
}
