import { Activities } from '../problem/activities';
import {
  interactionsOf,
  optionValue,
  OUT,
  solutionOf,
  type Formulation,
  type Interactions,
} from '../problem/formulation';
import type { Solution } from '../problem/problem';
import type { Known } from '../search/method';
import { fill } from './lagrangian/fill';

/** The funded candidates that have no value of their own, and are not required. */
const suspectsIn = ({ candidates }: Formulation, delays: Int8Array): number[] =>
  [...candidates.keys()].filter(
    (j) => delays[j] !== OUT && !candidates[j].required && optionValue(candidates[j], delays[j]) === 0,
  );

/** Whether a candidate with no value of its own is idle: no funded candidate needs it, and neither a species nor a side constraint would miss it. */
function isIdle(
  { precedences }: Interactions,
  activities: Activities,
  delays: Int8Array,
  j: number,
): boolean {
  if (precedences[j].some(({ next }) => next !== j && delays[next] !== OUT)) return false;
  const { coverageValue } = activities;
  activities.move(j, delays[j], OUT);
  const isMissed = activities.lack > 0 || activities.coverageValue < coverageValue;
  activities.move(j, OUT, delays[j]);
  return !isMissed;
}

export function idleIn(formulation: Formulation, delays: Int8Array): number[] {
  const interactions = interactionsOf(formulation);
  const activities = new Activities(interactions, delays);
  return suspectsIn(formulation, delays).filter((j) => isIdle(interactions, activities, delays, j));
}

/** Without idle candidates. Of two that do the same, the dearer goes. */
export function trimmed(formulation: Formulation, from: Int8Array): Int8Array {
  const { candidates, interactions } = formulation;
  if (!interactions) return from;
  const delays = from.slice();
  const activities = new Activities(interactions, delays);
  const drop = (j: number): boolean => {
    if (!isIdle(interactions, activities, delays, j)) return false;
    activities.move(j, delays[j], OUT);
    delays[j] = OUT;
    return true;
  };
  let suspects = suspectsIn(formulation, delays).sort(
    (a, b) => candidates[b].cost - candidates[a].cost || b - a,
  );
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
