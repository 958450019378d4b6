import type { ModelData } from 'highs';
import type { Cents } from '../../model/money';
import type { Problem } from './formulation';

/** HiGHS works to absolute tolerances, so amounts and values are brought to sizes that suit them. */
const LARGEST_AMOUNT = 1e5;
const LARGEST_VALUE = 1e7;

/** One binary variable: a candidate at a delay. */
export interface Option {
  readonly candidate: number;
  readonly delay: number;
}

/** A problem as an integer program. Its first columns are the options, and its first rows the limits. */
export interface Program {
  readonly options: readonly Option[];
  readonly data: ModelData;
  readonly valueScale: number;
  /** The cents that 1 stands for in the row of each limit. */
  readonly units: Float64Array;
  /** The columns' values for a plan. */
  readonly columnsOf: (delays: Int8Array) => number[];
}

/**
 * How money is written. In each form, every plan that fits in cents also fits the program.
 *
 * - `fractions` scales it. A sum a few cents from a large limit is then within HiGHS's tolerance, where its proofs
 *   go wrong. So this is only for answers that prove nothing: prices, and the earliest of equal plans.
 * - `oneDigit` rounds it down to a small whole number, so that nothing is near a limit without being on it.
 * - `twoDigits` adds a row for what was rounded off, and a column that carries from it as in adding by hand.
 *   That is exact up to 100 million, but slower to solve.
 */
export type Notation = 'fractions' | 'oneDigit' | 'twoDigits';

type Digits = readonly [high: number, low: number];

/** One limit and the amounts set against it. `unit` is the cents in a high digit of 1, and `base` its low digits. */
interface Written {
  readonly base: number;
  readonly unit: number;
  readonly limit: Digits;
  readonly of: (cents: Cents) => Digits;
}

function inFractions(limit: Cents): Written {
  const scale = Math.min(1, LARGEST_AMOUNT / (limit + 1));
  return {
    base: 1,
    unit: 1 / scale,
    // Half a cent of slack admits no further plan, and keeps an exact fit from being lost to rounding.
    limit: [(limit + 0.5) * scale, 0],
    // Past twice the limit the amount makes no difference, and would only strain the arithmetic.
    of: (cents) => [Math.min(cents, 2 * limit + 2) * scale, 0],
  };
}

export function inDigits(limit: Cents): Written {
  const fine = Math.ceil((limit + 1) / LARGEST_AMOUNT ** 2);
  const base = Math.ceil((Math.floor(limit / fine) + 1) / LARGEST_AMOUNT);
  const unit = base * fine;
  const of = (cents: Cents): Digits =>
    cents > limit
      ? [Math.floor(limit / unit) + 1, 0]
      : [Math.floor(cents / unit), Math.floor((cents % unit) / fine)];
  return { base, unit, limit: of(limit), of };
}

/** Without the ties, which `formulate` adds. */
export function untiedProgram(problem: Problem, notation: Notation): Program {
  const { candidates, limits, years, ties } = problem;
  const lowDigits = notation === 'twoDigits';
  const options = candidates.flatMap(({ delays }, candidate) =>
    delays.map((delay) => ({ candidate, delay })),
  );
  const valueScale = Math.min(
    1,
    LARGEST_VALUE /
      [...candidates, ...(ties?.prizes.flatMap(({ gains }) => gains) ?? [])].reduce(
        (most, { value }) => Math.max(most, value),
        1,
      ),
  );
  const digits = Array.from(limits, notation === 'fractions' ? inFractions : inDigits);
  const carries = lowDigits ? digits : [];
  const firstLowRow = years + candidates.length;

  const [starts, indices, values]: number[][] = [[0], [], []];
  const enter = (row: number, value: number): void => {
    if (value === 0) return;
    indices.push(row);
    values.push(value);
  };
  const spending = ({ candidate, delay }: Option): Digits[] =>
    Array.from(candidates[candidate].usage.subarray(0, years - delay), (used, k) =>
      digits[delay + k].of(used),
    );
  for (const option of options) {
    const spent = spending(option);
    spent.forEach(([high], k) => enter(option.delay + k, high));
    enter(years + option.candidate, 1);
    if (lowDigits) spent.forEach(([, low], k) => enter(firstLowRow + option.delay + k, low));
    starts.push(values.length);
  }
  carries.forEach(({ base }, year) => {
    enter(year, 1);
    enter(firstLowRow + year, -base);
    starts.push(values.length);
  });

  function columnsOf(delays: Int8Array): number[] {
    const taken = options.map(({ candidate, delay }) => Number(delays[candidate] === delay));
    const lows = digits.map(({ limit }) => -limit[1]);
    for (const option of options.filter((_, k) => taken[k]))
      spending(option).forEach(([, low], k) => (lows[option.delay + k] += low));
    return [...taken, ...carries.map(({ base }, year) => Math.max(0, Math.ceil(lows[year] / base)))];
  }

  const size = { numCols: options.length + carries.length, numRows: firstLowRow + carries.length };
  const data: ModelData = {
    ...size,
    colCost: [
      ...options.map(({ candidate }) => candidates[candidate].value * valueScale),
      ...carries.map(() => 0),
    ],
    colLower: Array(size.numCols).fill(0),
    colUpper: [...options.map(() => 1), ...carries.map(() => candidates.length)],
    rowLower: [
      ...digits.map(() => -Infinity),
      ...candidates.map(({ required }) => Number(required)),
      ...carries.map(() => -Infinity),
    ],
    rowUpper: [
      ...digits.map(({ limit }) => limit[0]),
      ...candidates.map(() => 1),
      ...carries.map(({ limit }) => limit[1]),
    ],
    matrix: { format: 'csc', ...size, starts, indices, values },
  };
  return {
    options,
    data,
    valueScale,
    units: Float64Array.from(digits, ({ unit }) => unit),
    columnsOf,
  };
}
