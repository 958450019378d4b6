import type { Highs } from 'highs';
import { limitsFor, pooled } from '../../model/budget';
import { goalOf } from '../../model/goals';
import { sum } from '../../model/portfolio';
import type { Quota } from '../../model/rules';
import { horizonOf, type Settings } from '../../model/settings';
import type { LinkedCatalogue } from '../problem/catalogue';
import { withinBounds } from '../methods/greedy/filling';
import { withCombinations, type Frame } from '../linked/frame';
import { Tally } from '../problem/activities';
import { linkedProblem, type LinkedProblem } from '../linked/yearlyProblem';
import { earliestStarts } from '../problem/timing';
import type { Fit } from '../methods/placement';
import { anyPlan } from '../methods/highs/run';
import { capped, isValid, optionCount, OUT, roomLeft, toStarts, type Problem } from '../problem/formulation';
import { programWork } from '../yearly/search';

/** One position of the slider, once it is known which locks are kept. */
export interface Question {
  readonly catalogue: LinkedCatalogue;
  /** With the money asked about. */
  readonly settings: Settings;
  readonly frame: Frame;
  /** The start years of a plan that keeps those locks, but maybe not the rules. */
  readonly free: Uint8Array;
  /** With it, far more is tried and proven. */
  readonly highs?: Highs;
}

/** Tries at meeting the least amounts, in a draft and in the full search. */
const TRIES = { draft: 6, full: 30 };
/** For HiGHS, in simplex iterations and nodes. */
const FITTING_WORK = 4000;
/** Past this size HiGHS cannot finish even its first step within a few seconds. */
const MAX_OPTIONS = 12_000;

export const suitsHighs = (problem: Problem): boolean =>
  problem.candidates.length > 0 &&
  (problem.years > 1 ? programWork(problem) > 0 : optionCount(problem) <= MAX_OPTIONS);

/** `years` matters only for funds in hand. */
export function problemFor(
  { catalogue, settings, frame }: Question,
  quotas: readonly Quota[],
  years?: number,
): LinkedProblem {
  const { portfolio } = catalogue;
  if (goalOf(settings).money.byYear)
    return linkedProblem(catalogue, frame, capped(catalogue, limitsFor(portfolio, settings)), { quotas });
  const funds = { years: 1, closed: 0, carryOver: false, limits: Float64Array.of(settings.funds) };
  return linkedProblem(catalogue, frame, capped(catalogue, funds), {
    quotas,
    within: years ?? horizonOf(portfolio, settings),
  });
}

/** What no timing or choice could mend: a least amount that all of its group cannot reach, or that the money cannot pay for. */
function isHopeless(problem: LinkedProblem): boolean {
  const { candidates, ties } = problem;
  return ties.bounds.some(({ isLeast, amount, payers, heads }) => {
    if (!isLeast) return false;
    return (
      amount > heads.length + sum(payers.map((j) => candidates[j].cost)) ||
      (payers.length > 0 && amount > pooled(problem))
    );
  });
}

/** A plan that keeps a problem's bounds; or proof that there is none; or neither. */
export function planWithin(problem: LinkedProblem, { free, highs }: Question): Fit {
  const required = Int8Array.from(problem.candidates, (one) =>
    !one.required ? OUT : problem.years > 1 ? free[one.project] - 1 : 0,
  );
  if (
    isHopeless(problem) ||
    new Tally(problem, required).excess > 0 ||
    roomLeft(problem, required).some((left) => left < 0 && problem.years === 1)
  )
    return 'never';
  const found = withinBounds(problem, required, highs ? TRIES.full : TRIES.draft);
  if (found && isValid(problem, found)) return found;
  if (!highs || !suitsHighs(problem)) return 'unknown';
  const { delays, bound } = anyPlan(highs, problem, FITTING_WORK);
  return delays ?? (bound === -Infinity ? 'never' : 'unknown');
}

/** A plan's start years, with its combinations. With funds in hand each row starts as soon as it may. */
export function startsFrom(
  { catalogue, settings, frame }: Question,
  problem: Problem,
  delays: Int8Array,
): Uint8Array {
  const starts = toStarts(problem, delays, catalogue.projects.length);
  return withCombinations(
    catalogue.links,
    frame,
    goalOf(settings).money.byYear ? starts : earliestStarts(catalogue, starts, frame.pins),
  );
}

/** The start years of some plan that keeps these quotas. False if there is none, and undefined if that could not be told. */
export function witness(question: Question, quotas: readonly Quota[]): Uint8Array | false | undefined {
  const problem = problemFor(question, quotas);
  const found = planWithin(problem, question);
  return found instanceof Int8Array
    ? startsFrom(question, problem, found)
    : found === 'never'
      ? false
      : undefined;
}
