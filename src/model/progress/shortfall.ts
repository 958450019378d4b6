import { leastThat } from '../bisect';
import { extraBudgetFor, limitsFor, overspending } from '../budget';
import { goalOf } from '../goals';
import { freeCosts } from '../grants/split';
import { sum } from '../lists';
import type { Cents } from '../money';
import type { Shortfall } from '../plan';
import { begunCosts, begunStarts, type Portfolio } from '../portfolio';
import { budgetFor, withExtraMoney, withMoney, type Settings } from '../settings';

/** What has begun takes this from the free money. */
export const begunFreeCosts = (portfolio: Portfolio, settings: Settings): readonly Cents[] =>
  freeCosts(portfolio, settings, { starts: begunStarts(portfolio), yearlyCosts: begunCosts(portfolio) });

function covers(portfolio: Portfolio, settings: Settings): boolean {
  if (!portfolio.past) return true;
  const dues = begunFreeCosts(portfolio, settings);
  return goalOf(settings).money.byYear
    ? overspending(limitsFor(portfolio, settings), dues).every((over) => over <= 0)
    : sum(dues) <= settings.funds;
}

export function shortfallOf(portfolio: Portfolio, settings: Settings): Shortfall | undefined {
  if (covers(portfolio, settings)) return undefined;
  const dues = begunFreeCosts(portfolio, settings);
  if (!goalOf(settings).money.byYear) return { extra: sum(dues) - settings.funds, years: [] };
  const limits = limitsFor(portfolio, settings);
  const years = overspending(limits, dues).flatMap((short, k) => (short > 0 ? { year: k + 1, short } : []));
  // With more money in one year, a grant may be freed to pay in another.
  const isEnough = (extra: Cents): boolean => covers(portfolio, withExtraMoney(settings, extra));
  return { extra: leastThat(isEnough, extraBudgetFor(limits, dues)), years };
}

/** The least that the slider can be at with no shortfall. Infinity where a year's own amount is too small. */
export function moneyToGoOn(portfolio: Portfolio, settings: Settings): Cents {
  const isEnough = (money: Cents): boolean => covers(portfolio, withMoney(settings, money));
  const most = sum(begunCosts(portfolio));
  return isEnough(most) ? leastThat(isEnough, most) : Infinity;
}

/** With just the money that is lacking, in just the years that lack it. */
export function withShortYearsCovered(settings: Settings, { years }: Shortfall): Settings {
  let added = 0;
  const raised = years.flatMap(({ year, short }) => {
    const more = Math.max(0, short - (settings.carryOver ? added : 0));
    added += more;
    return more ? { year, amount: budgetFor(settings, year) + more } : [];
  });
  const others = settings.yearAmounts.filter(({ year }) => !raised.some((row) => row.year === year));
  return { ...settings, yearAmounts: [...others, ...raised].sort((a, b) => a.year - b.year) };
}
