import type { Cents } from '../../../model/money';

/** HiGHS works to absolute tolerances, so amounts are brought to a size that suits them. */
export const LARGEST_AMOUNT = 1e5;

/**
 * How money is written for HiGHS. In each form, every plan that fits in cents also fits the program.
 *
 * - `fractions` scales it. A sum a few cents from a large limit is then within HiGHS's tolerance, where its proofs
 *   go wrong. So this is only for answers that prove nothing, such as multipliers and the earliest of equal plans.
 * - `oneDigit` rounds it down to a small whole number, so that nothing is near a limit without being on it.
 * - `twoDigits` adds a row for what was rounded off, and a column that carries from it as in adding by hand.
 *   That is exact up to 100 million, but slower to solve.
 */
export type Notation = 'fractions' | 'oneDigit' | 'twoDigits';

type Digits = readonly [high: number, low: number];

/** One limit and the amounts set against it. `unit` is the cents in a high digit of 1, and `base` its low digits. */
export interface Written {
  readonly base: number;
  readonly unit: number;
  readonly limit: Digits;
  readonly of: (cents: Cents) => Digits;
}

export function inFractions(limit: Cents): Written {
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
