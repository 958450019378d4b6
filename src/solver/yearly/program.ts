import type { ModelData } from 'highs';
import type { Problem } from './problem';

/**
 * HiGHS works to tolerances of about a millionth, so a sum that lands a few cents past a large limit is neither
 * in nor out, and its proofs go wrong. It is therefore given money as small whole numbers, always rounded down:
 * every plan that fits in cents also fits the program, and nothing lands near a limit without being on it.
 */
const LARGEST_DIGIT = 1e5;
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

/** Writes amounts up to `limit` as a high and a low digit. Together they are exact up to 100 million. */
function digitsFor(limit: number): { base: number; unit: number; of: (cents: number) => [number, number] } {
  const fine = Math.ceil((limit + 1) / LARGEST_DIGIT ** 2);
  const base = Math.ceil((Math.floor(limit / fine) + 1) / LARGEST_DIGIT);
  const unit = base * fine;
  return {
    base,
    unit,
    of: (cents) =>
      cents > limit
        ? [Math.floor(limit / unit) + 1, 0]
        : [Math.floor(cents / unit), Math.floor((cents % unit) / fine)],
  };
}

/**
 * With `lowDigits`, each limit gets a second row for the low digits and a column that carries from it to the first,
 * as in adding by hand. That is slower to solve, and seldom needed.
 */
export function formulate({ candidates, limits, years }: Problem, lowDigits: boolean): Program {
  const options = candidates.flatMap(({ delays }, candidate) =>
    delays.map((delay) => ({ candidate, delay })),
  );
  const valueScale = Math.min(
    1,
    LARGEST_VALUE / candidates.reduce((most, { value }) => Math.max(most, value), 1),
  );
  const digits = Array.from(limits, digitsFor);
  const limitDigits = digits.map(({ of }, year) => of(limits[year]));
  const carries = lowDigits ? digits : [];
  const firstLowRow = years + candidates.length;

  const [starts, indices, values]: number[][] = [[0], [], []];
  const enter = (row: number, value: number): void => {
    if (value === 0) return;
    indices.push(row);
    values.push(value);
  };
  const spending = ({ candidate, delay }: Option): [number, number][] =>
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
    const lows = limitDigits.map(([, low]) => -low);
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
      ...limitDigits.map(([high]) => high),
      ...candidates.map(() => 1),
      ...carries.map((_, year) => limitDigits[year][1]),
    ],
    matrix: { format: 'csc', ...size, starts, indices, values },
  };
  return { options, data, valueScale, units: Float64Array.from(digits, ({ unit }) => unit), columnsOf };
}
