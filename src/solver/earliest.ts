import { fitsAt } from '../model/budget';
import { sum } from '../model/portfolio';
import { anneal } from './methods/annealing/walk';
import { OUT, readyAt, roomLeft, take, type Problem } from './problem/formulation';

const MAX_WORK = 12_000_000;
/** Sets the temperature: a project is worth this many years of waiting. */
const PATIENCE = 20;

/** Starts every funded project as early as the others allow, the best value for money first. */
export function pullEarlier(problem: Problem, from: Int8Array): Int8Array {
  const delays = from.slice();
  const room = roomLeft(problem, delays);
  for (let moved = true; moved;) {
    moved = false;
    problem.candidates.forEach((candidate, j) => {
      const before = delays[j];
      if (before === OUT || before === candidate.delays[0]) return;
      take(room, candidate.usage, before, -1);
      const ready = readyAt(problem, delays, j);
      delays[j] =
        candidate.delays.find((delay) => delay >= ready && fitsAt(candidate.usage, room, delay)) ?? before;
      take(room, candidate.usage, delays[j]);
      moved ||= delays[j] !== before;
    });
  }
  return delays;
}

/** Looks for an earlier schedule of the same projects, in which one may precedence so that several need not. */
export function rearrangeEarlier(problem: Problem, from: Int8Array): Int8Array {
  const delays = pullEarlier(problem, from);
  if (problem.ties || delays.every((delay) => delay <= 0)) return delays;
  const funded = [...delays.keys()].filter((j) => delays[j] !== OUT);
  const candidates = funded.map((j) => ({ ...problem.candidates[j], required: true, value: PATIENCE }));
  const cooling = {
    prices: problem.limits.map(
      () => (candidates.length / (sum(candidates.map(({ cost }) => cost)) || 1)) * 2,
    ),
    work: Math.min(MAX_WORK, problem.sweepWork * 5000),
    seed: 0,
    leniency: 0.1,
    delayCost: 1,
  };
  const rearranged = anneal(
    { ...problem, candidates },
    Int8Array.from(funded, (j) => delays[j]),
    cooling,
  );
  funded.forEach((j, k) => (delays[j] = rearranged[k]));
  return pullEarlier(problem, delays);
}
