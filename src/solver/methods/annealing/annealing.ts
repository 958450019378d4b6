import { sum } from '../../../model/lists';
import type { Allowance } from '../../allowance';
import { formulate } from '../../problem/formulate';
import { delaysOf, flowWork, type Formulation } from '../../problem/formulation';
import { isKnapsack } from '../../problem/problem';
import type { Method, Multipliers } from '../../search/method';
import { Filling } from '../greedy/filling';
import { marginalPrice } from '../lagrangian/multipliers';
import { placeRequired } from '../placement';
import { polished } from '../polish';
import { anneal, type Cooling } from './walk';

/** A strict walk soon finds feasible solutions, and a lenient one finds better ones given time. Seeds take turns. */
const LENIENCIES = [0.1, 0.3, 0.2, 0.3];
/** Side constraints split the feasible solutions into islands, and only a hot walk gets from one to another. */
const HEATS = [0.03, 0.12, 0.4];

/** The work of one step, which changes several candidates where they are linked. */
export function stepWork({ years, candidates, interactions, grants }: Formulation): number {
  if (!interactions) return years + 15;
  const { precedences, indicators, coverage, sideConstraints } = interactions;
  const uses =
    sum(precedences.map(({ length }) => length)) +
    sum(indicators.map(({ needs }) => needs.length)) +
    sum(coverage.map(({ length }) => length));
  return (
    years + 15 + sideConstraints.length + 3 * flowWork({ grants }) + (5 * uses) / (candidates.length || 1)
  );
}

/** Where to start without an incumbent. It need not be feasible. */
function firstGuess(formulation: Formulation): Int8Array {
  const delays = placeRequired(formulation);
  if (!formulation.interactions) return delays;
  const plan = new Filling(formulation, delays);
  plan.reachLeastActivities();
  return plan.delays;
}

interface Annealing extends Pick<Cooling, 'seed' | 'heat' | 'enough'> {
  /** The most sweeps to make, however much allowance is left. */
  readonly sweeps: number;
  readonly allowance: Allowance;
  readonly multipliers?: Multipliers;
}

/** One cooling, with temperatures and penalties that suit the formulation's values and costs. */
export function cooled(
  formulation: Formulation,
  from: Int8Array,
  { sweeps, allowance, multipliers, ...cooling }: Annealing,
): Int8Array | undefined {
  const { candidates, interactions, sweepWork } = formulation;
  const values = [...candidates, ...(interactions?.coverage.map(([top]) => top) ?? [])].map(
    ({ value }) => value,
  );
  const typicalValue = sum(values) / candidates.length || 1;
  const averagePrice = (typicalValue * candidates.length) / sum(candidates.map(({ cost }) => cost));
  const { delays, steps } = anneal(formulation, from, {
    ...cooling,
    steps: Math.min(allowance.left, sweepWork * sweeps) / stepWork(formulation),
    typicalValue,
    usualPenalty: multipliers ? marginalPrice(formulation) : averagePrice < Infinity ? averagePrice : 1,
    perCent: multipliers?.perCent,
    leniency: LENIENCIES[cooling.seed % LENIENCIES.length],
  });
  allowance.left -= steps * stepWork(formulation);
  return delays;
}

/** For any problem, with or without an incumbent. */
export const annealing = (seed: number, sweeps: number): Method => ({
  accepts: (problem) => !isKnapsack(problem),
  improve(problem, context) {
    const { best, multipliers, bound, allowance } = context;
    const formulation = formulate(problem);
    const delays = cooled(formulation, best ? delaysOf(formulation, best) : firstGuess(formulation), {
      seed,
      sweeps,
      allowance,
      multipliers,
      heat: problem.statement.rows.length > 0 ? HEATS[seed % HEATS.length] : undefined,
      enough: problem.objective === 'nothing' ? 0 : bound,
    });
    return { solution: polished(formulation, delays, context) };
  },
});

/** Up to `count` coolings, each from the best so far. Small, tight problems gain more by many than by one long one. */
export const coolings = (firstSeed: number, sweeps: number, count: number): Method => ({
  accepts: (problem) => !isKnapsack(problem),
  improve(problem, context) {
    let { best } = context;
    for (let k = 0; k < count && context.allowance.left > 0 && (best?.value ?? -1) < context.bound; k++)
      best = annealing(firstSeed + k, sweeps).improve(problem, { ...context, best }).solution ?? best;
    return { solution: best };
  },
});
