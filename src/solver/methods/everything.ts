import { overspending } from '../../model/budget';
import { oncePer, remembered } from '../../model/cache';
import { figuresOf, totalCost, valueOfStarts } from '../problem/catalogue';
import { flowOf } from '../problem/flow';
import { withPooledBudget, type Problem, type Solution } from '../problem/problem';
import { keeps, type Statement } from '../problem/statement';
import { latestStarts, withCombinations } from '../problem/timing';
import type { Method } from '../search/method';
import { Search } from '../search/search';
import { knapsack } from './knapsack/knapsack';
import { setUnion } from './setUnion/setUnion';

const WORK = 6_400_000;

export type FullestChoice = Solution & { readonly proven: boolean };

const choicesOf = oncePer<Statement, Map<string, FullestChoice | undefined>>(() => new Map());

/** The cheapest choice with the most value that any money buys, whatever the side constraints. */
export const fullestChoice = (problem: Problem): FullestChoice | undefined =>
  remembered(choicesOf(problem.statement), String(problem.years), () => {
    const statement = { ...problem.statement, rows: [] };
    const ample = withPooledBudget({ ...problem, statement }, totalCost(statement.catalogue));
    const { best, proof } = new Search([ample]).run(
      [knapsack, setUnion].map((method) => [method, WORK]),
      { left: WORK },
    );
    return best && { ...best, proven: proof.proven };
  });

/**
 * Where money carries over, the latest starts need the least of it in every year. So a budget that can fund everything
 * can do it in that way, unless a grant lapses, even where it is too tight for a search to find any other.
 */
export const everythingLate: Method = {
  accepts: ({ byYear, budget, objective }) => byYear && budget.carryOver && objective === 'value',
  improve(problem) {
    const { statement, budget, years, grants } = problem;
    const { catalogue, pins, barred } = statement;
    const choice = fullestChoice(problem);
    if (!choice) return {};
    const starts = latestStarts(catalogue, choice.starts(), pins, years);
    const whole = withCombinations(catalogue, barred, starts.slice());
    const fits =
      overspending(budget, figuresOf(catalogue, starts).yearlyCosts).every((over) => over <= 0) &&
      !(grants && flowOf(grants, starts).unpaid) &&
      keeps(statement, whole);
    if (!fits) return {};
    return {
      solution: { cost: choice.cost, value: valueOfStarts(catalogue, whole), starts: () => starts.slice() },
      bound: choice.proven ? choice.value : undefined,
    };
  },
};
