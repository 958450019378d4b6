import { fitsAt } from '../../model/budget';
import { formulate } from '../problem/formulate';
import { isFeasible, nothingFunded, readyAt, take, type Formulation } from '../problem/formulation';
import { isKnapsack } from '../problem/problem';
import type { Method } from '../search/method';
import { polished } from './polish';

/** The required candidates go first. Each starts in its own year, or in the next that it may. */
function asMuchAsFits(formulation: Formulation, starts: Uint8Array): Int8Array {
  const { candidates, limits } = formulation;
  const kept = nothingFunded(formulation);
  const room = limits.slice();
  const order = [...candidates.keys()].sort(
    (a, b) => Number(candidates[b].required) - Number(candidates[a].required),
  );
  for (const j of order) {
    const { project, delays, usage } = candidates[j];
    const first = Math.max(starts[project] - 1, readyAt(formulation, kept, j));
    const delay = starts[project] ? delays.find((possible) => possible >= first) : undefined;
    if (delay === undefined || !fitsAt(usage, room, delay)) continue;
    kept[j] = delay;
    take(room, usage, delay);
  }
  return kept;
}

/** A warm start: as much of another plan as fits this problem. It wins a tie with the incumbent. */
export const startFrom = (starts: Uint8Array): Method => ({
  accepts: (problem) => !isKnapsack(problem),
  improve(problem, { multipliers }) {
    const formulation = formulate(problem);
    const delays = asMuchAsFits(formulation, problem.isTimed ? starts : starts.map(Math.sign));
    return isFeasible(formulation, delays)
      ? { solution: polished(formulation, delays, { multipliers }) }
      : {};
  },
});
