import { extraBudgetFor, limitsFor, overspending } from '../budget';
import { goalOf } from '../goals';
import type { Cents } from '../money';
import type { Shortfall } from '../plan';
import { begunCosts, sum, type Portfolio } from '../portfolio';
import { budgetFor, withMoney, type Settings } from '../settings';

export function shortfallOf(portfolio: Portfolio, settings: Settings): Shortfall | undefined {
  if (!portfolio.past) return undefined;
  const costs = begunCosts(portfolio);
  if (!goalOf(settings).money.byYear)
    return sum(costs) > settings.funds ? { extra: sum(costs) - settings.funds, years: [] } : undefined;
  const limits = limitsFor(portfolio, settings);
  const years = overspending(limits, costs).flatMap((short, k) => (short > 0 ? { year: k + 1, short } : []));
  return years.length ? { extra: extraBudgetFor(limits, costs), years } : undefined;
}

/** The least that the slider can be at with no shortfall. Infinity where a year's own amount is too small. */
export function moneyToGoOn(portfolio: Portfolio, settings: Settings): Cents {
  const covers = (money: Cents): boolean => !shortfallOf(portfolio, withMoney(settings, money));
  let [tooLittle, enough] = [-1, sum(begunCosts(portfolio))];
  if (!covers(enough)) return Infinity;
  while (enough - tooLittle > 1) {
    const middle = Math.floor((tooLittle + enough + 1) / 2);
    if (covers(middle)) enough = middle;
    else tooLittle = middle;
  }
  return enough;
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
