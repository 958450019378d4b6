import { limitsFor, newMoney } from '../budget';
import { oncePer } from '../cache';
import type { Cents } from '../money';
import { closedYears, idOrder, indexById, type Portfolio } from '../portfolio';
import type { Settings } from '../settings';
import { canPay, hasGrants, mostPaidBy, openGrants } from './grant';
import { MaxFlow, SINK, SOURCE } from './maxFlow';

/** What one row costs in one year of a plan. */
interface Bill {
  readonly row: number;
  readonly year: number;
  readonly cost: Cents;
}

export interface Payment {
  readonly row: number;
  readonly year: number;
  /** By its name. */
  readonly grant: string;
  readonly amount: Cents;
}

/** Who pays for a schedule. */
interface Split {
  readonly payments: readonly Payment[];
  /** All the rest, by year. The schedule can be paid if and only if this keeps within the limits on free money. */
  readonly free: readonly Cents[];
}

/** For each year of a schedule, its bills by id. */
export function billsByYear({ projects }: Portfolio, starts: ArrayLike<number>): Bill[][] {
  const years: Bill[][] = [];
  for (const row of idOrder(projects)) {
    if (!starts[row]) continue;
    projects[row].costs.forEach((cost, k) => {
      const year = starts[row] + k;
      while (years.length < year) years.push([]);
      if (cost > 0) years[year - 1].push({ row, year, cost });
    });
  }
  return years;
}

/**
 * Money flows from each grant and from the free money to the bills. A payer that is let in later may move what earlier
 * ones pay, but never lessens it. So the grants come first, by their last year, and then free money, as late as it can.
 */
function openPayments(portfolio: Portfolio, settings: Settings, years: readonly Bill[][]): Payment[] {
  const grants = openGrants(portfolio, settings);
  if (grants.length === 0) return [];
  const flow = new MaxFlow();
  const open = years.slice(closedYears(portfolio)).map((bills) =>
    bills.map((bill) => {
      const node = flow.node();
      flow.arc(node, SINK, bill.cost);
      return { ...bill, node };
    }),
  );

  const arcs = grants.flatMap((one) => {
    const payer = flow.node();
    flow.arc(SOURCE, payer, one.left);
    const own = open
      .flatMap((bills) => bills.filter(({ row, year }) => canPay(one, row, year)))
      .map(({ row, year, cost, node }) => {
        const arc = flow.arc(payer, node, mostPaidBy(one.grant, cost));
        return { row, year, grant: one.grant.name, arc };
      });
    flow.fill();
    return own;
  });

  const limits = limitsFor(portfolio, settings, years.length);
  const pots = newMoney(limits).map((amount) => {
    const pot = flow.node();
    flow.arc(SOURCE, pot, amount);
    return pot;
  });
  if (limits.carryOver) pots.slice(1).forEach((pot, k) => flow.arc(pots[k], pot, Infinity));
  for (let k = open.length - 1; k >= 0; k--) {
    for (const { node, cost } of open[k]) flow.arc(pots[k], node, cost);
    flow.fill();
  }
  return arcs.flatMap(({ arc, ...paid }) => (flow.flowIn(arc) ? { ...paid, amount: flow.flowIn(arc) } : []));
}

function split(portfolio: Portfolio, settings: Settings, starts: ArrayLike<number>): Split {
  const years = billsByYear(portfolio, starts);
  const closed = (portfolio.past?.payments ?? []).map(({ id, ...paid }) => ({
    ...paid,
    row: indexById(portfolio.projects).get(id) as number,
  }));
  const payments = [...closed, ...openPayments(portfolio, settings, years)];
  const free = years.map((bills) => bills.reduce((total, { cost }) => total + cost, 0));
  for (const { year, amount } of payments) free[year - 1] -= amount;
  return { payments, free };
}

const splits = oncePer((portfolio: Portfolio) =>
  oncePer((settings: Settings) => oncePer((starts: ArrayLike<number>) => split(portfolio, settings, starts))),
);

/** The split that uses the least free money, and then the grants that end soonest. A closed year keeps its own. */
export const splitOf = (portfolio: Portfolio, settings: Settings, starts: ArrayLike<number>): Split =>
  splits(portfolio)(settings)(starts);

/** What a plan takes from the free money in each year. */
export const freeCosts = (
  portfolio: Portfolio,
  settings: Settings,
  { starts, yearlyCosts }: { readonly starts: ArrayLike<number>; readonly yearlyCosts: readonly Cents[] },
): readonly Cents[] =>
  hasGrants(portfolio, settings) ? splitOf(portfolio, settings, starts).free : yearlyCosts;
