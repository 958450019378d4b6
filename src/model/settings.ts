import { MAX_CENTS, MAX_YEARS } from './limits';
import type { Cents } from './money';
import { longestDuration, type Portfolio } from './portfolio';

export const GOALS = ['perYear', 'deadline', 'yearlyBudget'] as const;
export type Goal = (typeof GOALS)[number];

export const GOAL_NAMES: Record<Goal, string> = {
  perYear: 'Most benefit per year',
  deadline: 'Most benefit by a deadline',
  yearlyBudget: 'Within a yearly budget',
};

export const scoreName = (goal: Goal): string =>
  goal === 'perYear' ? 'Benefit per year (T)' : 'Total benefit';

export const moneyName = (goal: Goal): string => (goal === 'yearlyBudget' ? 'Yearly budget' : 'Funds');

export type Lock =
  | { readonly id: string; readonly kind: 'in' | 'out' }
  | { readonly id: string; readonly kind: 'pin'; readonly start: number };

/** Everything besides the portfolio that decides a plan. Years count from 1. */
export interface Settings {
  readonly goal: Goal;
  readonly funds: Cents;
  /** Null follows the longest project. */
  readonly deadline: number | null;
  readonly yearlyBudget: Cents;
  /** Years with an amount of their own in place of `yearlyBudget`. */
  readonly yearAmounts: readonly { readonly year: number; readonly amount: Cents }[];
  readonly carryOver: boolean;
  readonly locks: readonly Lock[];
  /** How often the user said "keep looking". A setting, so that the same plan is back after a reload. */
  readonly extraSearches: number;
}

export const MAX_EXTRA_SEARCHES = 4;

export const deadlineOf = (portfolio: Portfolio, settings: Settings): number =>
  settings.deadline ?? longestDuration(portfolio);

export const lastYearAllowed = (portfolio: Portfolio, settings: Settings): number =>
  settings.goal === 'perYear' ? MAX_YEARS : deadlineOf(portfolio, settings);

/** The amount that the slider sets under this goal. */
export const moneyOf = (settings: Settings): Cents =>
  settings.goal === 'yearlyBudget' ? settings.yearlyBudget : settings.funds;

export const withMoney = (settings: Settings, amount: Cents): Settings =>
  settings.goal === 'yearlyBudget' ? { ...settings, yearlyBudget: amount } : { ...settings, funds: amount };

/** The same question with all the money, single years' amounts included, multiplied by `factor`. */
export function withScaledMoney(settings: Settings, factor: number): Settings {
  const scale = (amount: Cents): Cents => Math.min(MAX_CENTS, Math.round(amount * factor));
  return {
    ...withMoney(settings, scale(moneyOf(settings))),
    yearAmounts: settings.yearAmounts.map(({ year, amount }) => ({
      year,
      amount: settings.goal === 'yearlyBudget' ? scale(amount) : amount,
    })),
    extraSearches: 0,
  };
}

export const budgetsByYear = (settings: Settings, years: number): Cents[] =>
  Array.from(
    { length: years },
    (_, i) => settings.yearAmounts.find(({ year }) => year === i + 1)?.amount ?? settings.yearlyBudget,
  );

export const lockOf = (settings: Settings, id: string): Lock | undefined =>
  settings.locks.find((lock) => lock.id === id);

/** A project has one lock at most. No `lock` frees it. */
export const withLock = (settings: Settings, id: string, lock?: Lock): Settings => ({
  ...settings,
  locks: [...settings.locks.filter((other) => other.id !== id), ...(lock ? [lock] : [])],
});

/** The same for all settings that differ only in the slider's position, and so share a curve. */
export const curveKey = (settings: Settings): string =>
  JSON.stringify([
    settings.goal,
    settings.locks,
    settings.goal !== 'perYear' && settings.deadline,
    settings.goal === 'yearlyBudget' && [settings.yearAmounts, settings.carryOver],
  ]);
