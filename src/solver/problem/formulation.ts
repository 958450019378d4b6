import { fitsAt, pooled, usage, type Limits } from '../../model/budget';
import { oncePer } from '../../model/cache';
import { MAX_YEARS } from '../../model/limits';
import type { Cents } from '../../model/money';
import { sum } from '../../model/portfolio';
import type { Catalogue, Gain } from './catalogue';
import type { Constraints } from '../constraints/all';
import type { Precedence } from './timing';

/** In a list of delays: the candidate is not funded. */
export const OUT = -1;

/** A project that could be funded. A delay is its start year less one. */
export interface Candidate {
  /** Its index in the portfolio. */
  readonly project: number;
  readonly value: number;
  readonly cost: Cents;
  readonly required: boolean;
  /** Required, and never given up as a lock may be. */
  readonly begun?: boolean;
  /** The delays worth trying. */
  readonly delays: readonly number[];
  /** What it takes from each limit, from its start on. */
  readonly usage: Float64Array;
}

/** Gains that a plan has once it funds all of some candidates. */
export interface Prize {
  readonly needs: readonly number[];
  readonly gains: readonly Gain[];
}

/** A least or greatest amount: of the cost of some candidates, or of heads, each of which is some prizes of which any counts. */
export interface Bound {
  readonly isLeast: boolean;
  readonly amount: number;
  readonly payers: readonly number[];
  readonly heads: readonly (readonly number[])[];
}

/** How candidates bear on each other. Their own values are then 0, and a plan is worth its prizes. */
export interface Ties {
  /** For each candidate, its precedences with the others. One that precedences for another needs it. */
  readonly precedences: readonly (readonly Precedence[])[];
  readonly prizes: readonly Prize[];
  readonly bounds: readonly Bound[];
}

export interface Problem extends Limits {
  readonly ties?: Ties;
  /** In ranking order or, with ties, each after all that it needs. */
  readonly candidates: readonly Candidate[];
  /** The work of trying every candidate at every delay. */
  readonly sweepWork: number;
}

/** What each project takes from the limits of its own years, and the most that it takes from one. */
const ownUsage = (carryOver: boolean) =>
  oncePer(({ projects }: Catalogue) =>
    projects.map(({ costs }) => {
      const used = usage(costs, costs.length, carryOver);
      return { used, peak: Math.max(...used) };
    }),
  );

// These and the lists of delays are shared, since making them anew for each move of the slider takes frames.
const OWN_USAGE = [ownUsage(false), ownUsage(true)];
const FIRST_DELAYS = Array.from({ length: MAX_YEARS + 1 }, (_, count) =>
  Array.from({ length: count }, (_, k) => k),
);

/** No limit needs to be above what everything costs, and huge ones would lose cents. */
export function capped({ cost }: Catalogue, money: Limits): Limits {
  const everything = sum(cost);
  return { ...money, limits: money.limits.map((limit) => Math.min(limit, everything)) };
}

/** With carry-over a later start never needs more money, so only the latest is kept, unless `everyStart`. */
export function createProblem(
  catalogue: Catalogue,
  constraints: Constraints,
  money: Limits,
  everyStart = false,
): Problem {
  const { projects, value, cost, windows } = catalogue;
  const { years, limits, carryOver } = money;
  const leanest = Math.min(...limits);
  const requiredProjects = new Set(constraints.required);
  const candidates: Candidate[] = [];
  for (const project of catalogue.ranking) {
    const begun = projects[project].began !== undefined;
    const required = begun || requiredProjects.has(project);
    if (!required && (constraints.locked[project] || value[project] === 0)) continue;
    const own = OWN_USAGE[Number(carryOver)](catalogue)[project];
    const pin = constraints.pins[project];
    const first = pin || windows.earliest[project];
    const upToLast =
      FIRST_DELAYS[pin || Math.max(0, Math.min(windows.latest[project], years - own.used.length + 1))];
    const inTime = first > 1 ? upToLast.slice(first - 1) : upToLast;
    // Those at which it could start if it were funded alone. A required one keeps them all.
    const possible =
      required || own.peak <= leanest ? inTime : inTime.filter((delay) => fitsAt(own.used, limits, delay));
    if (possible.length === 0) continue;
    const delays = carryOver && !everyStart ? possible.slice(-1) : possible;
    const used = carryOver ? usage(projects[project].costs, years - delays[0], true) : own.used;
    candidates.push({
      project,
      value: value[project],
      cost: cost[project],
      required,
      begun,
      delays,
      usage: used,
    });
  }
  return withCandidates(money, candidates);
}

export const withCandidates = (money: Limits, candidates: readonly Candidate[]): Problem => ({
  ...money,
  candidates,
  sweepWork: candidates.reduce(
    (work, { delays, usage }) => work + delays.length * (usage.length + 1),
    money.years,
  ),
});

/** What all the years' money together leaves, once the required candidates are paid for. */
export const spareMoney = (problem: Problem): Cents =>
  pooled(problem) - sum(problem.candidates.map(({ cost, required }) => (required ? cost : 0)));

/** Takes a candidate's usage from `room`; a `sign` of -1 gives it back. */
export function take(room: Float64Array, used: Float64Array, delay: number, sign = 1): void {
  if (delay === OUT) return;
  const years = Math.min(used.length, room.length - delay);
  for (let k = 0; k < years; k++) room[delay + k] -= sign * used[k];
}

/** What is left of each limit, in whole cents. Negative where it is exceeded. */
export function roomLeft({ limits, candidates }: Problem, delays: Int8Array): Float64Array {
  const room = limits.slice();
  candidates.forEach((candidate, j) => take(room, candidate.usage, delays[j]));
  return room;
}

export const isWon = ({ needs }: Prize, delays: Int8Array): boolean => needs.every((j) => delays[j] !== OUT);

export function valueOf({ candidates, ties }: Problem, delays: Int8Array): number {
  if (!ties)
    return candidates.reduce((total, { value }, j) => (delays[j] === OUT ? total : total + value), 0);
  const best = new Map<number, number>();
  for (const prize of ties.prizes)
    if (isWon(prize, delays))
      for (const { species, value } of prize.gains)
        best.set(species, Math.max(value, best.get(species) ?? 0));
  return sum([...best.values()]);
}

/** The least delay that candidate `j` may have, given those that it precedences for. Infinity if one is not funded. */
export const readyAt = ({ ties }: Problem, delays: Int8Array, j: number): number =>
  ties?.precedences[j].reduce(
    (ready, { first, lag }) =>
      first === j ? ready : delays[first] === OUT ? Infinity : Math.max(ready, delays[first] + lag),
    0,
  ) ?? 0;

export const totalDelay = (delays: Int8Array): number => sum(delays.map((delay) => Math.max(0, delay)));

function keepsBounds({ candidates, ties }: Problem, delays: Int8Array): boolean {
  if (!ties) return true;
  return ties.bounds.every(({ isLeast, amount, payers, heads }) => {
    const paid = sum(payers.map((j) => (delays[j] === OUT ? 0 : candidates[j].cost)));
    const reached = paid + heads.filter((head) => head.some((k) => isWon(ties.prizes[k], delays))).length;
    return isLeast ? reached >= amount : reached <= amount;
  });
}

export const isValid = (problem: Problem, delays: Int8Array): boolean =>
  keepsBounds(problem, delays) &&
  problem.candidates.every(({ required }, j) =>
    delays[j] === OUT ? !required : delays[j] >= readyAt(problem, delays, j),
  ) &&
  roomLeft(problem, delays).every((room) => room >= 0);

/** The integer program's size: the number of ways to start some candidate, and of gains to choose among. */
export const optionCount = ({ candidates, ties }: Problem): number =>
  sum(candidates.map(({ delays }) => delays.length)) +
  sum(ties?.prizes.map(({ gains }) => gains.length) ?? []);

export function toStarts({ candidates }: Problem, delays: Int8Array, projectCount: number): Uint8Array {
  const starts = new Uint8Array(projectCount);
  candidates.forEach(({ project }, j) => (starts[project] = delays[j] + 1));
  return starts;
}
