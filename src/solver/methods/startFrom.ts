import { formulate } from '../problem/formulate';
import { nothingFunded, OUT, readyAt, type Formulation } from '../problem/formulation';
import { isKnapsack } from '../problem/problem';
import { isFeasible, Purse } from '../problem/purse';
import type { Method } from '../search/method';
import { polished } from './polish';

/** The required candidates go first. Each starts in its own year, or in the next that it may. */
function asMuchAsFits(formulation: Formulation, starts: Uint8Array): Int8Array {
  const { candidates } = formulation;
  const kept = nothingFunded(formulation);
  const purse = new Purse(formulation);
  const order = [...candidates.keys()].sort(
    (a, b) => Number(candidates[b].required) - Number(candidates[a].required),
  );
  for (const j of order) {
    const { project, delays } = candidates[j];
    const first = Math.max(starts[project] - 1, readyAt(formulation, kept, j));
    const delay = starts[project] ? delays.find((possible) => possible >= first) : undefined;
    if (delay === undefined || !purse.fits(j, delay)) continue;
    kept[j] = delay;
    purse.move(j, OUT, delay);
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
