import { sum } from '../../model/lists';
import type { Cents } from '../../model/money';
import type { BoardOptions, Raising } from '../../model/work';
import { endowments, inCash, type Outlay } from './outlay';

export type Finances = Pick<BoardOptions, 'returnRate' | 'inflation' | 'openingBalance' | 'raisesEndowment'>;

/** One year in cash. The balance is the last one, plus what is earned and contributed, less what is paid out. */
export interface CashYear {
  /** Of the plan, from 1. */
  readonly year: number;
  readonly contribution: Cents;
  /** The return over the year before. */
  readonly earned: Cents;
  readonly cost: Cents;
  /** Set aside for the upkeep of the projects that have just ended. */
  readonly endowment: Cents;
  readonly balance: Cents;
}

/** What falls due in each open year, in cash and not yet rounded. */
interface Dues {
  readonly closed: number;
  readonly costs: readonly number[];
  readonly endowments: readonly number[];
  /** Contributions come in so many years. The last endowment may fall due in the year after them. */
  readonly paying: number;
}

function duesOf(outlay: Outlay, finances: Finances): Dues {
  const { closed, yearlyCosts } = outlay;
  const setAside = (finances.raisesEndowment && endowments(outlay, finances)) || [];
  const open = (amounts: readonly number[]): number[] =>
    Array.from({ length: Math.max(yearlyCosts.length, setAside.length) }, (_, k) => amounts[k] ?? 0).slice(
      closed,
    );
  return {
    closed,
    costs: open(inCash(yearlyCosts, finances)),
    endowments: open(setAside),
    paying: Math.max(1, yearlyCosts.length - closed),
  };
}

/** In whole cents that add up to the rounded total, so that rounding does not build up. */
function inCents(amounts: readonly number[]): Cents[] {
  let [exact, given] = [0, 0];
  return amounts.map((amount) => {
    const cents = Math.round((exact += amount)) - given;
    given += cents;
    return cents;
  });
}

/** The least amount that, paid in each of the first `paying` years, never runs dry; and how many years set it. */
function leastEqual(
  outgoings: readonly number[],
  balance: number,
  paying: number,
  growth: number,
): { amount: number; years: number } {
  let least = { amount: 0, years: paying };
  let [presentNeed, presentPayments] = [-balance, 0];
  outgoings.forEach((outgoing, k) => {
    presentNeed += outgoing / growth ** k;
    if (k < paying) presentPayments += 1 / growth ** k;
    if (presentNeed / presentPayments > least.amount)
      least = { amount: presentNeed / presentPayments, years: Math.min(paying, k + 1) };
  });
  // Without a return every cent is exact, so it is rounded up. With one, the return absorbs the rounding.
  return growth === 1 ? { ...least, amount: Math.ceil(least.amount) } : least;
}

/** Each step is the least equal amount from there on, and is paid up to the year that sets it. */
function stepped(outgoings: readonly number[], opening: number, paying: number, growth: number): number[] {
  const contributions: number[] = [];
  let balance = opening;
  while (contributions.length < paying) {
    const from = contributions.length;
    const { amount, years } = leastEqual(outgoings.slice(from), balance, paying - from, growth);
    for (let k = from; k < from + years; k++) {
      // The cents gained by rounding up come off the last contribution.
      contributions.push(Math.max(0, Math.min(amount, sum(outgoings.slice(k)) - balance)));
      balance = (balance + contributions[k] - outgoings[k]) * growth;
    }
  }
  return contributions;
}

/**
 * The open years, with the least contributions of one kind that pay for an outlay.
 * Costs fall due, and contributions arrive, at the start of each year.
 */
export function fundraising(outlay: Outlay, finances: Finances, raising: Raising): CashYear[] {
  const dues = duesOf(outlay, finances);
  const [costs, setAside] = [dues.costs, dues.endowments].map(inCents);
  if (costs.length === 0) return [];
  const { openingBalance } = finances;
  const growth = 1 + finances.returnRate / 100;
  const outgoings = costs.map((cost, k) =>
    growth === 1 ? cost + setAside[k] : dues.costs[k] + dues.endowments[k],
  );
  const paying = raising === 'sum' ? 1 : dues.paying;
  const contributions =
    raising === 'stepped'
      ? stepped(outgoings, openingBalance, paying, growth)
      : Array<number>(paying).fill(leastEqual(outgoings, openingBalance, paying, growth).amount);

  let [exact, shown] = [openingBalance, openingBalance];
  return costs.map((cost, k) => {
    exact = exact * (k ? growth : 1) + (contributions[k] ?? 0) - outgoings[k];
    const [contribution, balance] = [Math.round(contributions[k] ?? 0), Math.max(0, Math.round(exact))];
    // Taken as the difference, so that every row adds up to the cent.
    const earned = balance - shown - contribution + cost + setAside[k];
    shown = balance;
    return { year: dues.closed + k + 1, contribution, earned, cost, endowment: setAside[k], balance };
  });
}

/** The first contribution of one kind, which is also the largest. */
export const firstContribution = (outlay: Outlay, finances: Finances, raising: Raising): Cents =>
  fundraising(outlay, finances, raising)[0]?.contribution ?? 0;
