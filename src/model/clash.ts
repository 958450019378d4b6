import type { Cents } from './money';
import type { Quota } from './rules';

/** Why a row cannot start, or not as a lock asks. `id` is of the row itself, or of the one that it needs. */
export interface Hindrance {
  readonly kind: 'begun' | 'stopped' | 'failed' | 'late' | 'pinned';
  readonly id: string;
  readonly earliest: number;
  readonly latest: number;
}

/** A lock that no plan could meet, whatever the money and the other locks. */
export type ImpossibleLock = { readonly id: string } & (
  | { readonly kind: 'unknown' }
  | { readonly kind: 'window'; readonly hindrance: Hindrance }
  | { readonly kind: 'deadline'; readonly endYear: number; readonly deadline: number }
  /** It is pinned to a year before what it needs can be ready. */
  | { readonly kind: 'tooEarly' }
);

/** Some locks, by their projects' ids, and some rules, group by group. */
export interface Commitments {
  readonly locks: readonly string[];
  readonly quotas: readonly Quota[];
}

/** Why there is no plan that meets some locks and rules: it is proven that none does, or only none was found. */
export type Unmet = 'impossible' | 'notFound';

export interface Counts {
  readonly locks: number;
  readonly quotas: number;
}

export const countsOf = ({ locks, quotas }: Commitments): Counts => ({
  locks: locks.length,
  quotas: quotas.length,
});

/** Above 0 where `a` is the greater loss. A lock counts for more than any number of rules. */
export const compareLosses = (a: Counts, b: Counts): number => a.locks - b.locks || a.quotas - b.quotas;

/** What a plan is made without, because no way was found to meet all the locks and rules together. */
export interface Clash extends Commitments {
  /** Whether it is proven that no plan keeps more locks, or as many locks and more rules. */
  readonly mostKept: boolean;
}

/** Locks and rules that cannot hold together, beside the links, the start windows and what has begun. */
export interface Core extends Commitments {
  /** Set where no amount of money would do. */
  readonly atAnyMoney: boolean;
  /** Unset where a search found no way, but did not rule one out. */
  readonly proven: boolean;
  /** Whether it is proven that the others hold without any one of them. */
  readonly eachNeeded: boolean;
  /** By how much locks pass the money: in all, or in single years. Empty where that depends on what is chosen. */
  readonly shortfalls: readonly { readonly year?: number; readonly short: Cents }[];
}

/** More money that lets a plan keep more. Where the money is yearly, it is for every open year. */
export interface Mend {
  readonly extra: Cents;
  /** Whether it is proven that less does not meet every lock and rule. */
  readonly isLeast: boolean;
  /** Present where some are set aside even then. */
  readonly stillAside?: Counts;
}

/** The part of an explanation that is the same whichever locks and rules a plan sets aside. It takes the longest. */
export interface Causes extends Pick<Explanation, 'cores' | 'mend'> {
  /** Present where it is proven that, with any money, this many must be set aside. */
  readonly leastAside?: Counts;
}

/** Why a plan has a clash, and what would mend it. It is worked out after the plan, and is not stored. */
export interface Explanation {
  /** Empty where a longer search meets all the locks and rules. */
  readonly cores: readonly Core[];
  /** For the first few rules set aside: the nearest amount that was found to hold beside all that is kept. */
  readonly nearest: readonly { readonly quota: Quota; readonly amount: number; readonly proven: boolean }[];
  readonly mend?: Mend;
  /** Whether it is proven that no amount of money lets a plan keep more. */
  readonly isBeyondMoney: boolean;
}
