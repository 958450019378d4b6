import type { Highs } from 'highs';
import { sum } from '../model/lists';
import { stepWork } from './methods/annealing/annealing';
import { anneal } from './methods/annealing/walk';
import { leastOfEqual } from './methods/highs/ties';
import { suitsHighs } from './methods/highs/run';
import { trimmed } from './methods/polish';
import { OUT, totalDelay, type Formulation } from './problem/formulation';
import { Purse } from './problem/purse';

// Under a yearly budget, many schedules give the same benefit. Of those, an early one is wanted.

const ANNEALING_WORK = 12_000_000;
const HIGHS_WORK = 80_000_000;
/** Sets the temperature: a project is worth this many years of waiting. */
const PATIENCE = 20;

/** Starts every funded project as early as the others allow, the best value for money first. */
export function pullEarlier(formulation: Formulation, from: Int8Array): Int8Array {
  const delays = from.slice();
  const purse = new Purse(formulation, delays);
  for (let moved = true; moved;) {
    moved = false;
    formulation.candidates.forEach((candidate, j) => {
      const before = delays[j];
      if (before === OUT || before === candidate.delays[0]) return;
      purse.move(j, before, OUT);
      delays[j] = purse.firstFitting(delays, j) ?? before;
      purse.move(j, OUT, delays[j]);
      moved ||= delays[j] !== before;
    });
  }
  return delays;
}

/** Looks for an earlier schedule of the same independent projects, in which one may wait so that several need not. */
export function rearrangeEarlier(formulation: Formulation, from: Int8Array): Int8Array {
  const delays = pullEarlier(formulation, from);
  const isTimingFree = !formulation.interactions && !formulation.candidates.some(({ values }) => values);
  if (!isTimingFree || totalDelay(delays) === 0) return delays;
  const funded = [...delays.keys()].filter((j) => delays[j] !== OUT);
  const values = Array.from(formulation.limits, (_, delay) => PATIENCE - delay);
  const candidates = funded.map((j) => ({ ...formulation.candidates[j], required: true, values }));
  const cost = sum(candidates.map((candidate) => candidate.cost)) || 1;
  const start = Int8Array.from(funded, (j) => delays[j]);
  const { delays: rearranged = start } = anneal({ ...formulation, candidates }, start, {
    steps: Math.min(ANNEALING_WORK, formulation.sweepWork * 5000) / stepWork(formulation),
    seed: 0,
    typicalValue: PATIENCE,
    usualPenalty: 1 / cost,
    perCent: formulation.limits.map(() => (candidates.length / cost) * 2),
    leniency: 0.1,
  });
  funded.forEach((j, k) => (delays[j] = rearranged[k]));
  return pullEarlier(formulation, delays);
}

export const couldBeEarlier = (formulation: Formulation, delays: Int8Array): boolean =>
  totalDelay(delays) > 0 && suitsHighs(formulation);

/** Among the solutions worth as much as `from`, one whose start years add up to the least. */
export function earliestEqual(highs: Highs, formulation: Formulation, from: Int8Array): Int8Array {
  const run = { formulation, notation: 'fractions', allowance: { left: HIGHS_WORK }, from } as const;
  return trimmed(
    formulation,
    leastOfEqual(highs, run, (_, delay) => delay),
  );
}
