import { fitsAt, moneyLimits, usage } from '../../model/budget';
import { oncePer } from '../../model/cache';
import { MAX_YEARS } from '../../model/limits';
import type { Cents } from '../../model/money';
import { sum } from '../../model/portfolio';
import type { Catalogue } from '../catalogue';
import type { Constraints } from '../constraints';

/** In a list of delays: the candidate is not funded. */
export const OUT = -1;

/** A project that could be funded. A delay is its start year less one. */
export interface Candidate {
  /** Its index in the portfolio. */
  readonly project: number;
  readonly value: number;
  readonly cost: Cents;
  readonly required: boolean;
  /** The delays worth trying. */
  readonly delays: readonly number[];
  /** What it takes from each limit, from its start on. */
  readonly usage: Float64Array;
}

interface Limits {
  readonly years: number;
  readonly carryOver: boolean;
  /** What may be spent in each year or, with carry-over, up to its end. */
  readonly limits: Float64Array;
}

export interface Problem extends Limits {
  /** In ranking order. */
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

/** With carry-over a later start never needs more money, so only the latest is kept, unless `everyStart`. */
export function createProblem(
  catalogue: Catalogue,
  constraints: Constraints,
  budgets: readonly Cents[],
  carryOver: boolean,
  everyStart = false,
): Problem {
  const { projects, value, cost } = catalogue;
  const years = budgets.length;
  const everything = sum(cost);
  const limits = new Float64Array(
    moneyLimits(budgets, carryOver).map((limit) => Math.min(limit, everything)),
  );
  const leanest = Math.min(...limits);
  const requiredProjects = new Set(constraints.required);
  const candidates: Candidate[] = [];
  for (const project of catalogue.ranking) {
    const required = requiredProjects.has(project);
    if (!required && (constraints.locked[project] || value[project] === 0)) continue;
    const own = OWN_USAGE[Number(carryOver)](catalogue)[project];
    const pin = constraints.pins[project];
    const inTime = pin ? [pin - 1] : FIRST_DELAYS[Math.max(0, years - own.used.length + 1)];
    // Those at which it could start if it were funded alone. A required one keeps them all.
    const possible =
      required || own.peak <= leanest ? inTime : inTime.filter((delay) => fitsAt(own.used, limits, delay));
    if (possible.length === 0) continue;
    const delays = carryOver && !everyStart ? possible.slice(-1) : possible;
    const used = carryOver ? usage(projects[project].costs, years - delays[0], true) : own.used;
    candidates.push({ project, value: value[project], cost: cost[project], required, delays, usage: used });
  }
  return withCandidates({ years, carryOver, limits }, candidates);
}

export const withCandidates = (money: Limits, candidates: readonly Candidate[]): Problem => ({
  ...money,
  candidates,
  sweepWork: candidates.reduce(
    (work, { delays, usage }) => work + delays.length * (usage.length + 1),
    money.years,
  ),
});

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

export const valueOf = ({ candidates }: Problem, delays: Int8Array): number =>
  candidates.reduce((total, { value }, j) => (delays[j] === OUT ? total : total + value), 0);

export const totalDelay = (delays: Int8Array): number => sum(delays.map((delay) => Math.max(0, delay)));

export const isValid = (problem: Problem, delays: Int8Array): boolean =>
  problem.candidates.every(({ required }, j) => !required || delays[j] !== OUT) &&
  roomLeft(problem, delays).every((room) => room >= 0);

/** The number of ways to start some candidate: the integer program's size. */
export const optionCount = ({ candidates }: Problem): number =>
  sum(candidates.map(({ delays }) => delays.length));

export function toStarts({ candidates }: Problem, delays: Int8Array, projectCount: number): Uint8Array {
  const starts = new Uint8Array(projectCount);
  candidates.forEach(({ project }, j) => (starts[project] = delays[j] + 1));
  return starts;
}
