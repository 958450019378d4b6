import { formulate } from '../../problem/formulate';
import {
  delaysOf,
  interactionsOf,
  OUT,
  solutionOf,
  spareMoney,
  type Formulation,
} from '../../problem/formulation';
import { NO_ITEMS, type Item } from '../../problem/items';
import { hasInteractions, type Solution } from '../../problem/problem';
import { isFeasible } from '../../problem/purse';
import type { Method } from '../../search/method';
import { filled, Filling, fillingWork } from '../greedy/filling';
import { polished } from '../polish';
import { solveSetUnion } from './solve';

/** The relaxation's own answer, where there are no start years to choose. */
function justThese(formulation: Formulation, items: readonly Item[]): Int8Array {
  const chosen = new Set(items.flatMap(({ elements }) => [...elements]));
  return Int8Array.from(formulation.candidates, ({ project, required }) =>
    required || chosen.has(project) ? 0 : OUT,
  );
}

/** As many of the items as fit, the dearest first, around the required candidates where the incumbent has them. */
function following(formulation: Formulation, items: readonly Item[], best: Solution): Int8Array | undefined {
  const { cost } = interactionsOf(formulation).instance;
  const required = delaysOf(formulation, best).map((delay, j) =>
    formulation.candidates[j].required ? delay : OUT,
  );
  const plan = new Filling(formulation, required);
  if (!plan.reachLeastActivities()) return undefined;
  const dearestFirst = items
    .map((item) => ({ item, cost: item.elements.reduce((total, row) => total + cost[row], 0) }))
    .sort((a, b) => b.cost - a.cost);
  for (const { item } of dearestFirst) plan.add(item);
  return filled(formulation, plan.delays);
}

/**
 * With the years' money pooled and no side constraints, any problem is a set-union knapsack. The answer to that is a
 * bound and a choice to try. Where it keeps the side constraints and needs no start years, it is the answer here too.
 */
export const pooledRelaxation: Method = {
  accepts: hasInteractions,
  improve(problem, { best, allowance }) {
    const formulation = formulate(problem);
    if (best && formulation.candidates.length === 0) return { isComplete: true };
    const relaxed = solveSetUnion(
      interactionsOf(formulation).instance,
      spareMoney(formulation),
      0,
      allowance,
    );
    const { items, value } = relaxed.solution ?? NO_ITEMS;
    const bound = formulation.baseValue + (relaxed.bound ?? value);
    if (!problem.isTimed && relaxed.bound === undefined) {
      const delays = justThese(formulation, items);
      const solution = solutionOf(formulation, delays);
      // With grants, an equal solution may need less free money.
      if (solution.value === bound && isFeasible(formulation, delays))
        return { solution, bound, isComplete: !problem.grants };
    }
    allowance.left -= fillingWork(formulation);
    return { solution: polished(formulation, best && following(formulation, items, best), {}), bound };
  },
};
