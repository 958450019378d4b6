import { formulate } from '../problem/formulate';
import {
  isFeasible,
  nothingFunded,
  readyAt,
  solutionOf,
  take,
  type Candidate,
  type Formulation,
} from '../problem/formulation';
import type { Method } from '../search/method';

const MAX_SWEEPS = 20;

/** How much overspending a candidate adds at `delay`. */
function addedOverspend({ usage }: Candidate, room: Float64Array, delay: number): number {
  let added = 0;
  for (let k = 0; k < Math.min(usage.length, room.length - delay); k++)
    added += Math.max(0, usage[k] - Math.max(0, room[delay + k]));
  return added;
}

/** The required candidates alone, each moved in turn to where it overspends least. The precedences are kept. */
export function placeRequired(formulation: Formulation): Int8Array {
  const { candidates, limits, interactions } = formulation;
  const delays = nothingFunded(formulation);
  const room = limits.slice();
  const order = [...candidates.keys()].filter((j) => candidates[j].required);
  const freedom = (j: number): number => Math.min(2, candidates[j].delays.length);
  // Linked candidates come after what they need, and their windows leave room for what comes after them.
  if (!interactions) order.sort((a, b) => freedom(a) - freedom(b) || candidates[b].cost - candidates[a].cost);
  for (let sweep = 0; sweep < (interactions ? 1 : MAX_SWEEPS); sweep++) {
    for (const j of order) {
      const candidate = candidates[j];
      take(room, candidate.usage, delays[j], -1);
      const ready = readyAt(formulation, delays, j);
      const possible = candidate.delays.filter((delay) => delay >= ready);
      const added = possible.map((delay) => addedOverspend(candidate, room, delay));
      delays[j] = possible[added.indexOf(Math.min(...added))];
      take(room, candidate.usage, delays[j]);
    }
    if (room.every((left) => left >= 0)) break;
  }
  return delays;
}

/** A first solution that funds only what it must. */
export const placement: Method = {
  accepts: (_, { best }) => !best,
  improve(problem, { allowance }) {
    const formulation = formulate(problem);
    allowance.left -= 4 * formulation.sweepWork;
    const delays = placeRequired(formulation);
    return isFeasible(formulation, delays) ? { solution: solutionOf(formulation, delays) } : {};
  },
};
