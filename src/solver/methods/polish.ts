import { Activities } from '../problem/activities';
import { optionValue, OUT, solutionOf, type Formulation } from '../problem/formulation';
import type { Solution } from '../problem/problem';
import type { Known } from '../search/method';
import { fill } from './lagrangian/fill';

/** Without the candidates that add nothing, and that nothing else asks for. */
export function trimmed({ candidates, interactions }: Formulation, from: Int8Array): Int8Array {
  if (!interactions) return from;
  const delays = from.slice();
  const activities = new Activities(interactions, delays);
  const { coverageValue } = activities;
  for (let j = candidates.length - 1; j >= 0; j--) {
    if (delays[j] === OUT || candidates[j].required || optionValue(candidates[j], delays[j]) > 0) continue;
    if (interactions.precedences[j].some(({ next }) => next !== j && delays[next] !== OUT)) continue;
    activities.move(j, delays[j], OUT);
    if (activities.lack > 0 || activities.coverageValue < coverageValue) activities.move(j, OUT, delays[j]);
    else delays[j] = OUT;
  }
  return delays;
}

/** Feasible delays as a method's solution: trimmed or, where there are multipliers, filled up. */
export function polished(
  formulation: Formulation,
  delays: Int8Array | undefined,
  known: Known,
): Solution | undefined {
  if (!delays) return undefined;
  const { multipliers, best } = known;
  if (!multipliers) return solutionOf(formulation, trimmed(formulation, delays));
  // A schedule of independent projects is never swapped for one that is only as good.
  const solution = solutionOf(formulation, fill(formulation, delays, multipliers));
  return best && best.value >= solution.value ? undefined : solution;
}
