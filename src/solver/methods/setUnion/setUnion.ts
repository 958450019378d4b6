import { setUnionOf, setUnionWithin } from '../../problem/items';
import { isKnapsack, requiredStarts } from '../../problem/problem';
import type { Method } from '../../search/method';
import { solveSetUnion } from './solve';

/** Exact, for funds in hand and linked projects. */
export const setUnion: Method = {
  isExact: true,
  accepts: (problem) => isKnapsack(problem) && problem.statement.catalogue.links !== undefined,
  improve({ statement, budget, years }, { atLeast, allowance }) {
    const { base } = setUnionOf(statement);
    const instance = setUnionWithin(statement, years);
    const { solution, bound } = solveSetUnion(
      instance,
      budget.limits[0] - base.cost,
      atLeast - base.value,
      allowance,
    );
    return {
      solution: solution && {
        value: base.value + solution.value,
        cost: base.cost + solution.cost,
        starts() {
          const chosen = requiredStarts(statement);
          for (const { elements } of solution.items) for (const row of elements) chosen[row] = 1;
          return chosen;
        },
      },
      ...(bound === undefined ? { isComplete: true } : { bound: base.value + bound }),
    };
  },
};
