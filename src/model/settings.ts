import type { PlannedOn } from './estimates';
import { goalOf, type GoalId } from './goals';
import { hasGrants, type Granted } from './grants/grant';
import { MAX_CENTS, MAX_YEARS } from './limits';
import { usualDeadline } from './links';
import type { Cents } from './money';
import { begunCosts, type Portfolio, type Project } from './portfolio';
import type { Rule } from './rules';
import type { Waiting } from './waiting';

/** A `promise` is there to keep to the adopted plan, and not set by hand. */
export type Lock = { readonly id: string; readonly promise?: boolean } & (
  { readonly kind: 'in' | 'out' } | { readonly kind: 'pin'; readonly start: number }
);

/** The money under each goal. It is free money, and any grants come on top of it. */
export interface Amounts {
  readonly funds: Cents;
  readonly yearlyBudget: Cents;
  /** Years with an amount of their own in place of `yearlyBudget`. */
  readonly yearAmounts: readonly { readonly year: number; readonly amount: Cents }[];
}

/** The chance of persisting that a species should reach. With `own`, one that has a target of its own keeps it. */
export interface Targets {
  readonly chance: number;
  readonly own: boolean;
}

/** Everything besides the portfolio that decides a plan. Years count from 1. */
export interface Settings extends Amounts, Granted, PlannedOn, Waiting {
  readonly goal: GoalId;
  /** Null is the first year by which any one project can have ended. */
  readonly deadline: number | null;
  /** No project starts after this year. Like the deadline, it holds only under the goals that have one. */
  readonly startWithin?: number;
  /** Present where what counts is not total benefit, but the species that reach a target. */
  readonly targets?: Targets;
  /** Absent where there are none. */
  readonly rules?: readonly Rule[];
  /** Money held back for overruns. It comes on top of the amounts, and no plan spends it. */
  readonly reserve?: Amounts;
  readonly carryOver: boolean;
  readonly locks: readonly Lock[];
  /** How often the user said "keep looking". A setting, so that the same inputs give the same plan. */
  readonly extraSearches: number;
}

export const MAX_EXTRA_SEARCHES = 4;

/** A new question starts with the usual amount of search. */
export const afresh = (settings: Settings): Settings => ({ ...settings, extraSearches: 0 });

export const deadlineOf = (portfolio: Portfolio, settings: Settings): number =>
  settings.deadline ?? usualDeadline(portfolio);

/** The year by which whatever has not begun must end. */
export const lastYearAllowed = (portfolio: Portfolio, settings: Settings): number =>
  goalOf(settings).hasDeadline ? deadlineOf(portfolio, settings) : MAX_YEARS;

/** The years that a plan may have. What has begun is kept, even if it now runs past the deadline. */
export const horizonOf = (portfolio: Portfolio, settings: Settings): number =>
  Math.max(lastYearAllowed(portfolio, settings), begunCosts(portfolio).length);

export const startWithinOf = (settings: Settings): number | undefined =>
  goalOf(settings).hasDeadline ? settings.startWithin : undefined;

/** The amount that the slider sets under this goal. */
export const moneyOf = (settings: Settings): Cents => settings[goalOf(settings).money.setting];

export const withMoney = (settings: Settings, amount: Cents): Settings => ({
  ...settings,
  [goalOf(settings).money.setting]: amount,
});

/** Changes the goal's money, single years' amounts included. */
export function withEachAmount(
  settings: Settings,
  change: (amount: Cents, year?: number) => number,
): Settings {
  const changed = (amount: Cents, year?: number): Cents =>
    Math.min(MAX_CENTS, Math.round(change(amount, year)));
  return {
    ...withMoney(settings, changed(moneyOf(settings))),
    yearAmounts: settings.yearAmounts.map(({ year, amount }) => ({
      year,
      amount: goalOf(settings).money.byYear ? changed(amount, year) : amount,
    })),
    extraSearches: 0,
  };
}

export const withScaledMoney = (settings: Settings, factor: number): Settings =>
  withEachAmount(settings, (amount) => amount * factor);

/** The same question with `extra` more funds, or that much more in every year. */
export const withExtraMoney = (settings: Settings, extra: Cents): Settings =>
  withEachAmount(settings, (amount) => amount + extra);

export const budgetFor = ({ yearAmounts, yearlyBudget }: Settings, year: number): Cents =>
  yearAmounts.find((row) => row.year === year)?.amount ?? yearlyBudget;

export const lockOf = (settings: Settings, id: string): Lock | undefined =>
  settings.locks.find((lock) => lock.id === id);

/** A pin to a closed year has been met or missed. Either way, it now only locks its project in. */
export const asItHolds = (lock: Lock, closedYears: number): Lock =>
  lock.kind === 'pin' && lock.start <= closedYears ? { id: lock.id, kind: 'in' } : lock;

/** `start` is 0 if the project is not funded. A combination has no start of its own, so a pin only locks it in. */
export const isMet = (lock: Lock, start: number, project?: Project): boolean =>
  lock.kind === 'pin' && project?.costs.length !== 0
    ? start === lock.start
    : start > 0 === (lock.kind !== 'out');

export function withoutLocks(settings: Settings, ids: readonly string[]): Settings {
  const removed = new Set(ids);
  return { ...settings, locks: settings.locks.filter(({ id }) => !removed.has(id)) };
}

/** A project has one lock at most. No `lock` frees it. */
export const withLock = (settings: Settings, id: string, lock?: Lock): Settings => ({
  ...settings,
  locks: [...settings.locks.filter((other) => other.id !== id), ...(lock ? [lock] : [])],
});

/** Without the slider's position, or how long the search is. */
export const atAnyMoney = (settings: Settings): Settings => ({
  ...settings,
  funds: 0,
  yearlyBudget: 0,
  extraSearches: 0,
});

/**
 * A cache key for the curve: the settings without the slider's amount. A new setting is included by itself.
 * Of the reserve, only whether there is one bears on a plan.
 */
export const curveKey = (settings: Settings): string =>
  JSON.stringify({
    ...atAnyMoney(settings),
    reserve: goalOf(settings).money.byYear && Boolean(settings.reserve?.yearlyBudget),
  });

/** Whether the slider's position that a plan needs is simply what it costs. */
export const isPaidFromFunds = (portfolio: Portfolio, settings: Settings): boolean =>
  !goalOf(settings).money.byYear && !hasGrants(portfolio, settings);

export const hasPromises = ({ locks }: Settings): boolean => locks.some(({ promise }) => promise);

export const withoutPromises = (settings: Settings): Settings =>
  hasPromises(settings)
    ? afresh({ ...settings, locks: settings.locks.filter(({ promise }) => !promise) })
    : settings;
