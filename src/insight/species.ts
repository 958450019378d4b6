import type { Plan } from '../model/plan';
import type { Portfolio } from '../model/portfolio';

/** Outcomes rarer than this change no digit of any figure. Dropping them keeps 20,000 projects quick. */
const NEGLIGIBLE = 1e-18;

export interface SpeciesSaved {
  readonly mean: number;
  /** At least 90% of outcomes lie from `low` to `high`. */
  readonly low: number;
  readonly high: number;
  readonly outcomes: readonly { readonly saved: number; readonly chance: number; readonly orFewer: number }[];
}

export const expectedSpecies = ({ projects }: Portfolio, plan: Plan): number =>
  projects.reduce((total, { feasibility }, i) => (plan.starts[i] ? total + feasibility : total), 0);

/** The exact distribution, if each funded project saves one species, independently, with its feasibility. */
export function speciesSaved(portfolio: Portfolio, plan: Plan): SpeciesSaved {
  const feasibilities = portfolio.projects
    .filter((_, i) => plan.starts[i])
    .map(({ feasibility }) => feasibility);
  const chances = new Float64Array(feasibilities.length + 1).fill(1, 0, 1);
  let [first, last] = [0, 0];
  for (const success of feasibilities) {
    for (let k = ++last; k > first; k--) chances[k] = chances[k] * (1 - success) + chances[k - 1] * success;
    chances[first] *= 1 - success;
    while (chances[first] < NEGLIGIBLE) first++;
    while (chances[last] < NEGLIGIBLE) chances[last--] = 0;
  }
  let orFewer = 0;
  const outcomes = [...chances.subarray(first, last + 1)].map((chance, k) => ({
    saved: first + k,
    chance,
    orFewer: (orFewer += chance),
  }));
  const percentile = (share: number): number =>
    first + outcomes.findIndex((outcome) => outcome.orFewer >= share - 1e-12);
  return { mean: expectedSpecies(portfolio, plan), low: percentile(0.05), high: percentile(0.95), outcomes };
}
