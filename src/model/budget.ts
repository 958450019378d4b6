import { goalOf } from './goals';
import { sum } from './lists';
import type { Cents } from './money';
import { begunCostsUngranted, closedYears, type Portfolio } from './portfolio';
import { reserveOf } from './reserve';
import { budgetFor, horizonOf, type Settings } from './settings';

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

/** A closed year keeps its budget. Its reserve has paid for its overrun, and the rest is added once the reserve is released. */
export const budgetsByYear = (portfolio: Portfolio, settings: Settings, years: number): Cents[] =>
  Array.from({ length: years }, (_, k) => {
    const { budgets = [], reserves = [] } = portfolio.past ?? {};
    if (k >= budgets.length) return budgetFor(settings, k + 1);
    const overrun = Math.max(0, (begunCostsUngranted(portfolio)[k] ?? 0) - budgets[k]);
    return budgets[k] + (reserveOf(settings) ? Math.min(reserves[k], overrun) : reserves[k]);
  });

/** What a plan may spend in each of its years or, with carry-over, up to the end of each. */
export interface Limits {
  readonly years: number;
  /** So many of them are closed, and have room for just what was spent. */
  readonly closed: number;
  readonly carryOver: boolean;
  readonly limits: Float64Array;
  /** Present where the limits count some money in several years: all that there is. */
  readonly inAll?: Cents;
}

const padded = (amounts: readonly Cents[], years: number): Cents[] =>
  Array.from({ length: years }, (_, k) => amounts[k] ?? 0);

/** The limits on free money. Funds all come in the first year, and carry over. */
export function limitsFor(
  portfolio: Portfolio,
  settings: Settings,
  years = horizonOf(portfolio, settings),
): Limits {
  const { byYear } = goalOf(settings).money;
  const [closed, carryOver] = [closedYears(portfolio), !byYear || settings.carryOver];
  const income = byYear ? budgetsByYear(portfolio, settings, years) : padded([settings.funds], years);
  const spent = moneyLimits(padded(begunCostsUngranted(portfolio), years), carryOver);
  const limits = Float64Array.from(moneyLimits(income, carryOver), (limit, k) =>
    k < closed ? spent[k] : limit,
  );
  return { years, closed, carryOver, limits };
}

/** By how much some yearly costs pass the limit of each year. Zero or less where they keep within it. */
export const overspending = ({ limits, carryOver, years }: Limits, yearlyCosts: readonly Cents[]): Cents[] =>
  moneyLimits(padded(yearlyCosts, years), carryOver).map((spent, k) => spent - limits[k]);

/** All the years' money together. */
export const pooled = ({ limits, carryOver, years, inAll }: Limits): Cents =>
  inAll ?? (carryOver ? limits[years - 1] : sum(limits));

/** The money that each open year adds. With carry-over, the first has what the closed years have left. */
export function newMoney({ limits, closed, carryOver }: Limits): Cents[] {
  const open = [...limits.subarray(closed)];
  if (!carryOver) return open;
  const totals = open.map((limit) => Math.max(0, limit - (limits[closed - 1] ?? 0)));
  return totals.map((total, k) => total - (totals[k - 1] ?? 0));
}

/** How many times the limit of the year at index `k` grows by what is added to the yearly budget. */
export const budgetsIn = ({ closed, carryOver }: Limits, k: number): number =>
  k < closed ? 0 : carryOver ? k + 1 - closed : 1;

/** The least that must be added to the yearly budget for some yearly costs to keep within the limits. */
export const extraBudgetFor = (limits: Limits, yearlyCosts: readonly Cents[]): Cents =>
  Math.max(
    0,
    ...overspending(limits, yearlyCosts).map((over, k) =>
      over > 0 ? Math.ceil(over / budgetsIn(limits, k)) : 0,
    ),
  );

/** All the free money that a plan could spend. */
export const moneyAvailable = (portfolio: Portfolio, settings: Settings): Cents =>
  goalOf(settings).money.byYear ? pooled(limitsFor(portfolio, settings)) : settings.funds;

/** The budget of each year that a plan may have, for charts. Undefined where the money is not yearly. */
export const budgetsShown = (portfolio: Portfolio, settings: Settings): Cents[] | undefined =>
  goalOf(settings).money.byYear
    ? budgetsByYear(portfolio, settings, horizonOf(portfolio, settings))
    : undefined;
