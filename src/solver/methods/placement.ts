import { formulate } from '../problem/formulate';
import { OUT, nothingFunded, readyAt, solutionOf, type Formulation } from '../problem/formulation';
import { isFeasible, Purse } from '../problem/purse';
import type { Method } from '../search/method';

const MAX_SWEEPS = 20;

/** The required candidates alone, each moved in turn to where it overspends least. The precedences are kept. */
export function placeRequired(formulation: Formulation): Int8Array {
  const { candidates, interactions } = formulation;
  const delays = nothingFunded(formulation);
  const purse = new Purse(formulation);
  const order = [...candidates.keys()].filter((j) => candidates[j].required);
  const freedom = (j: number): number => Math.min(2, candidates[j].delays.length);
  // Linked candidates come after what they need, and their windows leave room for what comes after them.
  if (!interactions) order.sort((a, b) => freedom(a) - freedom(b) || candidates[b].cost - candidates[a].cost);
  for (let sweep = 0; sweep < (interactions ? 1 : MAX_SWEEPS); sweep++) {
    for (const j of order) {
      purse.move(j, delays[j], OUT);
      const ready = readyAt(formulation, delays, j);
      const possible = candidates[j].delays.filter((delay) => delay >= ready);
      const added = possible.map((delay) => purse.strainFrom(j, delay));
      delays[j] = possible[added.indexOf(Math.min(...added))];
      purse.move(j, OUT, delays[j]);
    }
    if (!purse.isOverdrawn) break;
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
