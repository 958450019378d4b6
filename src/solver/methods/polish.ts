import { Activities } from '../problem/activities';
import { optionValue, OUT, solutionOf, type Formulation } from '../problem/formulation';
import type { Solution } from '../problem/problem';
import type { Known } from '../search/method';
import { fill } from './lagrangian/fill';

/** Without the candidates that add nothing, and that nothing else asks for. Of two that do the same, the dearer goes. */
export function trimmed({ candidates, interactions }: Formulation, from: Int8Array): Int8Array {
  if (!interactions) return from;
  const delays = from.slice();
  const activities = new Activities(interactions, delays);
  const { coverageValue } = activities;
  function drop(j: number): boolean {
    if (interactions?.precedences[j].some(({ next }) => next !== j && delays[next] !== OUT)) return false;
    activities.move(j, delays[j], OUT);
    if (activities.lack > 0 || activities.coverageValue < coverageValue) activities.move(j, OUT, delays[j]);
    else delays[j] = OUT;
    return delays[j] === OUT;
  }
  let suspects = [...candidates.keys()]
    .filter(
      (j) => delays[j] !== OUT && !candidates[j].required && optionValue(candidates[j], delays[j]) === 0,
    )
    .sort((a, b) => candidates[b].cost - candidates[a].cost || b - a);
  // Dropping a candidate may leave idle another that only it needed.
  for (let before = Infinity; suspects.length < before;) {
    before = suspects.length;
    suspects = suspects.filter((j) => !drop(j));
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
