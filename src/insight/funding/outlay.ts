import { freeCosts } from '../../model/grants/split';
import { endYear } from '../../model/links';
import { sum } from '../../model/lists';
import type { Cents } from '../../model/money';
import type { Plan } from '../../model/plan';
import { closedYears, isGivenUp, type Portfolio } from '../../model/portfolio';
import type { Settings } from '../../model/settings';
import type { BoardOptions } from '../../model/work';

/** All that a schedule takes from the free money, in today's money. Both lists begin at Year 1. */
export interface Outlay {
  readonly closed: number;
  /** Less what grants pay. */
  readonly yearlyCosts: readonly Cents[];
  /** What grants pay in the open years. */
  readonly granted: Cents;
  /** The yearly upkeep that begins in each year, and then goes on for ever. Empty where there is none. */
  readonly newUpkeep: readonly Cents[];
}

export function outlayOf(
  portfolio: Portfolio,
  settings: Settings,
  plan: Pick<Plan, 'starts' | 'yearlyCosts'>,
): Outlay {
  const { starts } = plan;
  const yearlyCosts = freeCosts(portfolio, settings, plan);
  const closed = closedYears(portfolio);
  const newUpkeep: Cents[] = [];
  portfolio.projects.forEach(({ upkeep, outcome }, row) => {
    if (!upkeep || !starts[row] || isGivenUp(outcome)) return;
    // What ended in a closed year is kept up from the first open one.
    const k = Math.max(closed, endYear(portfolio, starts, row));
    while (newUpkeep.length <= k) newUpkeep.push(0);
    newUpkeep[k] += upkeep;
  });
  return {
    closed,
    yearlyCosts,
    granted: sum(plan.yearlyCosts.slice(closed)) - sum(yearlyCosts.slice(closed)),
    newUpkeep,
  };
}

type Rates = Pick<BoardOptions, 'returnRate' | 'inflation'>;

/** Amounts from Year 1 on, with inflation added. */
export const inCash = (amounts: readonly number[], { inflation }: Rates): number[] =>
  amounts.map((amount, k) => amount * (1 + inflation / 100) ** k);

/** The return net of inflation, as a share. */
export const realReturn = ({ returnRate, inflation }: Rates): number =>
  (returnRate - inflation) / (100 + inflation);

/** The cash to set aside at the start of each year to pay its new upkeep for ever. Undefined where no sum is enough. */
export function endowments({ newUpkeep }: Outlay, rates: Rates): number[] | undefined {
  const real = realReturn(rates);
  return real > 0 ? inCash(newUpkeep, rates).map((upkeep) => (upkeep * (1 + real)) / real) : undefined;
}
