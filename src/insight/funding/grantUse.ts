import { canPay, mostPaidBy, openGrant, type Grant, type OpenGrant } from '../../model/grants/grant';
import { billsByYear, splitOf, type Payment } from '../../model/grants/split';
import { soonest } from '../../model/links';
import { listUnder, sum } from '../../model/lists';
import type { Cents } from '../../model/money';
import type { Plan } from '../../model/plan';
import { closedYears, isGivenUp, type Portfolio } from '../../model/portfolio';
import { horizonOf, lastYearAllowed, type Settings } from '../../model/settings';
import { startLimits, windowsOf } from '../../model/windows';

/** Why no plan could use what is left of a grant. */
type Unusable = 'noProjects' | 'ended' | 'opensTooLate' | 'noCosts';

/** Why this plan does not: it has no cost that the grant could pay, or all are paid by grants, or some only up to its share. */
type Unused = 'noneFunded' | 'allPaid' | 'share';

export interface GrantUse {
  readonly grant: Grant;
  /** In the closed years and the open ones. */
  readonly used: Cents;
  readonly left: Cents;
  /** Present where something is left, and the grant is switched on. */
  readonly why?: Unusable | Unused;
}

function unusable(portfolio: Portfolio, settings: Settings, open: OpenGrant): Unusable | undefined {
  const { grant, rows, from, until } = open;
  if (rows.size === 0) return 'noProjects';
  if (until <= closedYears(portfolio)) return 'ended';
  if (from > horizonOf(portfolio, settings)) return 'opensTooLate';
  const { latest } = windowsOf(portfolio, startLimits(portfolio, settings));
  const couldPay = (row: number): boolean => {
    const { costs, began, outcome } = portfolio.projects[row];
    const first = began ?? soonest(portfolio).starts[row];
    const last = began ?? Math.min(latest[row], lastYearAllowed(portfolio, settings) - costs.length + 1);
    return (
      !isGivenUp(outcome) &&
      first <= last &&
      costs.some((cost, k) => mostPaidBy(grant, cost) > 0 && first + k <= until && last + k >= from)
    );
  };
  return [...rows].some(couldPay) ? undefined : 'noCosts';
}

const keyOf = ({ row, year }: Pick<Payment, 'row' | 'year'>): string => `${row} ${year}`;

/** One for each of the settings' grants. */
export function grantUses(
  portfolio: Portfolio,
  settings: Settings,
  { starts }: Pick<Plan, 'starts'>,
): GrantUse[] {
  const { payments } = splitOf(portfolio, settings, starts);
  const granted = new Map<string, Cents>();
  for (const payment of payments)
    granted.set(keyOf(payment), (granted.get(keyOf(payment)) ?? 0) + payment.amount);
  const bills = billsByYear(portfolio, starts).flat();
  return (settings.grants ?? []).map((grant) => {
    const used = sum(payments.map((payment) => (payment.grant === grant.name ? payment.amount : 0)));
    const use = { grant, used, left: Math.max(0, grant.amount - used) };
    if (grant.off || use.left === 0) return use;
    const open = openGrant(portfolio, grant);
    const own = bills.filter(({ row, year }) => canPay(open, row, year));
    // Free money pays as little as it can, so where it pays beside this grant, the grant is at its share.
    const unused =
      own.length === 0
        ? 'noneFunded'
        : own.every((bill) => granted.get(keyOf(bill)) === bill.cost)
          ? 'allPaid'
          : 'share';
    return { ...use, why: unusable(portfolio, settings, open) ?? unused };
  });
}

/** What one payer pays in each year. Free money has no `grant`. */
export interface Payer {
  readonly grant?: string;
  readonly yearlyCosts: readonly Cents[];
}

/** The free money, and then the grants that pay anything, in the order of the settings. With `row`, for that row alone. */
export function payersOf(
  portfolio: Portfolio,
  settings: Settings,
  { starts }: Pick<Plan, 'starts'>,
  row?: number,
): Payer[] {
  const split = splitOf(portfolio, settings, starts);
  const free =
    row === undefined
      ? [...split.free]
      : split.free.map((_, k) => portfolio.projects[row].costs[k + 1 - starts[row]] ?? 0);
  const byGrant = new Map<string, Payment[]>(settings.grants?.map(({ name }) => [name, []]));
  for (const payment of split.payments)
    if (payment.row === (row ?? payment.row)) listUnder(byGrant, payment.grant, payment);
  const grants = [...byGrant].flatMap(([grant, payments]) => {
    const yearlyCosts = free.map(() => 0);
    for (const { year, amount } of payments) {
      yearlyCosts[year - 1] += amount;
      if (row !== undefined) free[year - 1] -= amount;
    }
    return payments.length > 0 ? { grant, yearlyCosts } : [];
  });
  return [{ yearlyCosts: free }, ...grants];
}

/** What grants pay of each row. */
export function grantedByRow(
  portfolio: Portfolio,
  settings: Settings,
  { starts }: Pick<Plan, 'starts'>,
): Float64Array {
  const granted = new Float64Array(starts.length);
  for (const { row, amount } of splitOf(portfolio, settings, starts).payments) granted[row] += amount;
  return granted;
}
