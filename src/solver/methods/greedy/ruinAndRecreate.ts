import { formulate } from '../../problem/formulate';
import {
  delaysOf,
  interactionsOf,
  OUT,
  solutionOf,
  valueOf,
  type Formulation,
} from '../../problem/formulation';
import { hasInteractions, type Solution } from '../../problem/problem';
import { seededRandom, type Random } from '../../random';
import type { Method } from '../../search/method';
import { trimmed } from '../polish';
import { filled, Filling, fillingWork } from './filling';

/** Up to this many candidates are taken out, with all that needs them. */
const MOST_TAKEN_OUT = 6;

function recreated(formulation: Formulation, from: Int8Array, random: Random): Int8Array | undefined {
  const delays = from.slice();
  const funded = [...delays.keys()].filter((j) => delays[j] !== OUT);
  const count = funded.length && 1 + Math.floor(random() * MOST_TAKEN_OUT);
  const out = new Set(Array.from({ length: count }, () => funded[Math.floor(random() * funded.length)]));
  for (const j of out) {
    delays[j] = OUT;
    for (const { next } of interactionsOf(formulation).precedences[j]) out.add(next);
  }
  const plan = new Filling(formulation, delays, random);
  const required = [...out].filter((j) => formulation.candidates[j].required).sort((a, b) => a - b);
  return plan.start(required) && filled(formulation, plan.delays, random);
}

/**
 * Again and again, takes a few candidates out of the incumbent and fills it in another order. It suits studies in which
 * a gain takes many projects at once, where single moves lead nowhere. A small problem gets only so many `sweeps`.
 */
export const ruinAndRecreate = (seed: number, sweeps: number): Method => ({
  accepts: (problem, { best }) => best !== undefined && hasInteractions(problem),
  improve(problem, { best, bound, allowance }) {
    const formulation = formulate(problem);
    const random = seededRandom(seed);
    const stepWork = fillingWork(formulation);
    let { value } = best as Solution;
    let delays = delaysOf(formulation, best as Solution);
    const steps = Math.min(allowance.left, formulation.sweepWork * sweeps) / stepWork;
    for (let step = 1; step <= steps && value < bound; step++) {
      allowance.left -= stepWork;
      const next = recreated(formulation, delays, random);
      const nextValue = next ? valueOf(formulation, next) : -1;
      if (next && nextValue >= value) [delays, value] = [trimmed(formulation, next), nextValue];
    }
    return { solution: solutionOf(formulation, delays) };
  },
});
