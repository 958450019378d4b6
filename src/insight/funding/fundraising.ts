import type { Cents } from '../../model/money';

export interface Fundraising {
  /** One sum at the start that pays for everything. */
  readonly upFront: Cents;
  /** The smallest equal yearly contribution that never runs dry. */
  readonly contribution: Cents;
  /** For each year: the return earned over the year before, and what is left once its cost is paid. */
  readonly years: readonly { readonly cost: Cents; readonly earned: Cents; readonly balance: Cents }[];
}

/** Costs fall due, and contributions arrive, at the start of each year. `percent` is the yearly return. */
export function fundraising(yearlyCosts: readonly Cents[], percent: number): Fundraising {
  const growth = 1 + percent / 100;
  let [presentCost, presentYears, needed] = [0, 0, 0];
  yearlyCosts.forEach((cost, k) => {
    presentCost += cost / growth ** k;
    presentYears += 1 / growth ** k;
    needed = Math.max(needed, presentCost / presentYears);
  });
  // Without a return every cent is exact, so it is rounded up. With one, the return absorbs the rounding.
  if (percent === 0) needed = Math.ceil(needed);
  const contribution = Math.round(needed);
  let [exact, shown] = [0, 0];
  const years = yearlyCosts.map((cost) => {
    exact = exact * growth + needed - cost;
    const balance = Math.max(0, Math.round(exact));
    // Taken as the difference, so that every row adds up to the cent.
    const earned = balance - shown - contribution + cost;
    shown = balance;
    return { cost, earned, balance };
  });
  return { upFront: Math.round(presentCost), contribution, years };
}
