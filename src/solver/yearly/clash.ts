import type { Highs } from 'highs';
import { budgetsIn } from '../../model/budget';
import type { Cents } from '../../model/money';
import type { MoneyClash } from '../../model/plan';
import { sum } from '../../model/portfolio';
import type { Allowance } from '../allowance';
import { without } from '../constraints/all';
import { fit, mostThatFit } from '../methods/placement';
import { OUT, roomLeft, withCandidates, type Candidate, type Problem } from '../problem/formulation';
import { placeRequired } from './required';

/** Work limits for each question about the locks, in a draft and in the full search. */
const DRAFT_WORK = 1_500_000;
const FINAL_WORK = 150_000_000;
/** Up to this many sets of locks, every one is tried. */
const MAX_SETS = 500;

export const allowanceFor = (highs?: Highs): Allowance => ({ left: highs ? FINAL_WORK : DRAFT_WORK });

/** Required projects that fit together: the start year of each, by its index in the portfolio. */
export type Arrangement = ReadonlyMap<number, number>;

export const arrangementOf = ({ candidates }: Problem, delays: Int8Array): Arrangement =>
  new Map(candidates.flatMap(({ project }, j) => (delays[j] === OUT ? [] : [[project, delays[j] + 1]])));

/** Why not every lock is kept. `clashing` are projects, by index. */
export type Reason = Omit<MoneyClash, 'kind'> & { readonly clashing: readonly number[] };

interface Keeping {
  /** Each keeps as many locks as the others, and the first is the likeliest to lead to the best plan. */
  readonly arrangements: readonly Arrangement[];
  /** Absent where every lock is kept. Worked out on demand, since curves have no use for it. */
  readonly explain?: () => Reason;
}

function* setsOf<T>(items: readonly T[], size: number): Generator<T[]> {
  if (size === 0) return yield [];
  for (let first = 0; first <= items.length - size; first++)
    for (const rest of setsOf(items.slice(first + 1), size - 1)) yield [items[first], ...rest];
}

/** The other ways to keep as many locks as `found`, where there are few enough to try. */
function alternatives(locks: Problem, found: Arrangement): Arrangement[] {
  const allowance = { left: FINAL_WORK };
  let sets = 1;
  for (let k = 0; k < found.size; k++) sets *= (locks.candidates.length - k) / (k + 1);
  if (sets > MAX_SETS) return [];
  const worth = (set: readonly Candidate[]): number => sum(set.map(({ value }) => value));
  return [...setsOf(locks.candidates, found.size)]
    .filter((set) => set.some(({ project }) => !found.has(project)))
    .sort((a, b) => worth(b) - worth(a))
    .flatMap((set) => {
      const some = withCandidates(locks, set);
      const delays = fit(some, allowance);
      return delays instanceof Int8Array ? [arrangementOf(some, delays)] : [];
    });
}

/** Takes out one lock after another, the cheapest first, for as long as the rest are proven not to fit. */
function smallestClash(locks: Problem, highs?: Highs): { clashing: Problem; doubtful: boolean } {
  let clashing = locks;
  let doubtful = locks.candidates.toSorted((a, b) => a.cost - b.cost);
  // What is left in doubt gets a second try, in the smaller set and with HiGHS.
  for (const solver of [undefined, highs]) {
    const allowance = allowanceFor(highs);
    doubtful = doubtful.filter((candidate) => {
      const rest = withCandidates(clashing, without(clashing.candidates, [candidate]));
      const answer = fit(rest, allowance, solver);
      if (answer === 'never') clashing = rest;
      return answer === 'unknown';
    });
  }
  return { clashing, doubtful: doubtful.length > 0 };
}

/**
 * The least amount found that, added to every open year, lets all the locks fit, and how they then fit. The search starts
 * from no money and not from the budget, so once that amount is added, the same search finds the same arrangement.
 */
export function leastExtra(
  locks: Problem,
  highs?: Highs,
): { extra: Cents; delays: Int8Array; proven: boolean } {
  const perBudget = (amounts: Float64Array): Cents =>
    Math.min(...amounts.map((amount, k) => Math.floor(amount / budgetsIn(locks, k))).slice(locks.closed));
  const inHand = perBudget(locks.limits);
  const withMoney = (amount: Cents): Problem => ({
    ...locks,
    limits: locks.limits.map((limit, year) => limit + (amount - inHand) * budgetsIn(locks, year)),
  });
  const neededFor = (delays: Int8Array): Cents => inHand - perBudget(roomLeft(locks, delays));

  const allowance = allowanceFor(highs);
  let delays = placeRequired(withMoney(0));
  for (let tooLittle = 0; neededFor(delays) - tooLittle > 1;) {
    const middle = Math.floor((tooLittle + neededFor(delays)) / 2);
    const answer = fit(withMoney(middle), allowance);
    if (answer instanceof Int8Array) delays = answer;
    else tooLittle = middle;
  }
  const aCentLess = fit(withMoney(neededFor(delays) - 1), allowanceFor(highs), highs);
  if (aCentLess instanceof Int8Array) delays = aCentLess;
  return { extra: neededFor(delays) - inHand, delays, proven: aCentLess === 'never' };
}

/** Where the money falls short for projects that have no choice of start. */
export function shortfalls(clashing: Problem): MoneyClash['shortfalls'] {
  if (clashing.candidates.some(({ delays }) => delays.length > 1)) return [];
  return [...roomLeft(clashing, placeRequired(clashing))]
    .map((left, k) => ({ year: k + 1, short: -left }))
    .filter(({ short }) => short > 0);
}

/** Keeps as many locks as it can, and says why it cannot keep more. With `highs` it works far harder. */
export function keepLocks(problem: Problem, highs?: Highs): Keeping {
  const locks = withCandidates(
    { ...problem, limits: roomLeft(problem, delaysIn(problem, new Map())) },
    problem.candidates.filter(({ required, begun }) => required && !begun),
  );
  const all = fit(locks, allowanceFor(highs), highs);
  if (all instanceof Int8Array) return { arrangements: [arrangementOf(locks, all)] };
  const least = all === 'unknown' ? leastExtra(locks, highs) : undefined;
  if (least && least.extra <= 0) return { arrangements: [arrangementOf(locks, least.delays)] };
  const most = mostThatFit(locks, highs);
  const found = arrangementOf(locks, most.delays);
  if (found.size === locks.candidates.length) return { arrangements: [found] };

  function explain(): Reason {
    const { clashing, doubtful } = smallestClash(locks, highs);
    const { extra, proven } = least ?? leastExtra(locks, highs);
    const clash = all === 'never' || most.proven || proven || clashing !== locks;
    return {
      clashing: clashing.candidates.map(({ project }) => project),
      shortfalls: shortfalls(clashing),
      extra,
      proven: {
        clash,
        eachNeeded: !doubtful,
        mostKept: most.proven || (clash && found.size === locks.candidates.length - 1),
        leastExtra: proven,
      },
    };
  }
  return { arrangements: [found, ...(highs ? alternatives(locks, found) : [])], explain };
}

/** An arrangement, beside what has begun. */
export const delaysIn = ({ candidates }: Problem, starts: Arrangement): Int8Array =>
  Int8Array.from(candidates, ({ project, begun, delays }) =>
    begun ? delays[0] : (starts.get(project) ?? 0) - 1,
  );
