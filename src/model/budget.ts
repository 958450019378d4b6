import { goalOf } from './goals';
import type { Cents } from './money';
import { sum, type Portfolio } from './portfolio';
import { budgetsByYear, deadlineOf, type Settings } from './settings';

function runningTotals(amounts: readonly Cents[]): Cents[] {
  let total = 0;
  return amounts.map((amount) => (total += amount));
}

/** What may be spent in each year or, with carry-over, up to the end of each year. */
export const moneyLimits = (budgets: readonly Cents[], carryOver: boolean): readonly Cents[] =>
  carryOver ? runningTotals(budgets) : budgets;

/** What a project takes from those limits in the `years` from its start. */
export function usage(costs: readonly Cents[], years: number, carryOver: boolean): Float64Array {
  const used = new Float64Array(years);
  for (let k = 0; k < years; k++)
    used[k] = (k < costs.length ? costs[k] : 0) + (carryOver && k > 0 ? used[k - 1] : 0);
  return used;
}

export function fitsAt(used: Float64Array, room: ArrayLike<number>, delay: number): boolean {
  const years = Math.min(used.length, room.length - delay);
  for (let k = 0; k < years; k++) if (used[k] > room[delay + k]) return false;
  return true;
}

/** The money as it arrives. Funds all come in the first year, and carry over. */
export function income(settings: Settings, years: number): { amounts: Cents[]; carryOver: boolean } {
  if (goalOf(settings).money.byYear)
    return { amounts: budgetsByYear(settings, years), carryOver: settings.carryOver };
  return { amounts: Array.from({ length: years }, (_, k) => (k ? 0 : settings.funds)), carryOver: true };
}

/** By how much some yearly costs pass the limit of each year. Zero or less where they keep within it. */
export function overspending(settings: Settings, years: number): (yearlyCosts: readonly Cents[]) => Cents[] {
  const { amounts, carryOver } = income(settings, years);
  const limits = moneyLimits(amounts, carryOver);
  return (yearlyCosts) => moneyLimits(yearlyCosts, carryOver).map((spent, k) => spent - limits[k]);
}

/** All the money that a plan could spend. */
export const moneyAvailable = (portfolio: Portfolio, settings: Settings): Cents =>
  sum(income(settings, deadlineOf(portfolio, settings)).amounts);

/** The budget of each year up to the deadline, for charts. Undefined where the money is not yearly. */
export const budgetsShown = (portfolio: Portfolio, settings: Settings): Cents[] | undefined =>
  goalOf(settings).money.byYear ? budgetsByYear(settings, deadlineOf(portfolio, settings)) : undefined;
