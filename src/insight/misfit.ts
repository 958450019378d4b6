import { fitsAt, limitsFor, overspending, usage } from '../model/budget';
import { oncePer } from '../model/cache';
import { goalOf } from '../model/goals';
import { openGrants } from '../model/grants/grant';
import { fullCosts, networkOf, soonest, withDependants } from '../model/links';
import { sum } from '../model/lists';
import type { Cents } from '../model/money';
import type { Hindrance } from '../model/clash';
import { begunRows, isGivenUp, remainingCosts, type Portfolio } from '../model/portfolio';
import { begunFreeCosts } from '../model/progress/shortfall';
import { lastYearAllowed, type Settings } from '../model/settings';
import { hindranceFinder, startLimits, windowsOf } from '../model/windows';

/** Why a project could not be funded even if it were the only one, beside what has begun. */
export type Misfit =
  | { readonly kind: 'hindered'; readonly id: string; readonly hindrance: Hindrance }
  | {
      readonly kind: 'tooLong';
      readonly years: number;
      readonly endYear: number;
      readonly deadline: number;
      readonly withNeeds?: true;
    }
  | { readonly kind: 'tooDear'; readonly cost: Cents; readonly funds: Cents; readonly withNeeds?: true }
  /** At its best start, `year` is the one that is shortest of money. With carry-over both amounts are running totals. */
  | {
      readonly kind: 'overBudget';
      readonly year: number;
      readonly needed: Cents;
      readonly available: Cents;
      readonly carryOver: boolean;
    };

type Finder = (row: number) => Misfit | undefined;

function finder(portfolio: Portfolio, settings: Settings): Finder {
  const { carryOver } = settings;
  const deadline = lastYearAllowed(portfolio, settings);
  const { starts, ends } = soonest(portfolio);
  const windows = windowsOf(portfolio, startLimits(portfolio, settings));
  const hindranceTo = hindranceFinder(portfolio, windows);
  const dues = begunFreeCosts(portfolio, settings);
  const granted = withDependants(
    networkOf(portfolio),
    openGrants(portfolio, settings).flatMap(({ rows }) => [...rows]),
  );
  // A grant for a running project could pay in another year, and leave more of this one's budget.
  const isRoomUncertain = begunRows(portfolio).some(
    (i) => granted.has(i) && remainingCosts(portfolio, portfolio.projects[i]).length > 0,
  );
  const funds = Math.max(0, settings.funds - sum(dues));
  const room = overspending(limitsFor(portfolio, settings), dues).map((over) => Math.max(0, -over));
  return (row) => {
    const { id, costs, needs, after, began } = portfolio.projects[row];
    if (began) return undefined;
    const withNeeds = (needs ?? after) && true;
    const hindrance = hindranceTo(row);
    if (ends[row] > deadline && !isGivenUp(hindrance?.kind))
      return { kind: 'tooLong', years: costs.length, endYear: ends[row], deadline, withNeeds };
    if (hindrance) return { kind: 'hindered', id, hindrance };
    // Only a search can tell whether grants make it affordable, so it is never called a misfit.
    if (granted.has(row)) return undefined;
    if (!goalOf(settings).money.byYear) {
      const cost = fullCosts(portfolio)[row];
      return cost > funds ? { kind: 'tooDear', cost, funds, withNeeds } : undefined;
    }
    const used = usage(costs, costs.length, carryOver);
    if (used.length === 0 || isRoomUncertain) return undefined;
    let [leastShort, delay, k] = [Infinity, 0, 0];
    for (
      let tried = starts[row] - 1;
      tried < Math.min(windows.latest[row], deadline - used.length + 1);
      tried++
    ) {
      if (fitsAt(used, room, tried)) return undefined;
      const shorts = used.map((amount, year) => amount - room[tried + year]);
      const short = Math.max(...shorts);
      if (short < leastShort) [leastShort, delay, k] = [short, tried, shorts.indexOf(short)];
    }
    return {
      kind: 'overBudget',
      year: delay + k + 1,
      needed: used[k],
      available: room[delay + k],
      carryOver,
    };
  };
}

const finders = oncePer((portfolio: Portfolio) =>
  oncePer((settings: Settings) => finder(portfolio, settings)),
);

export const misfitOf = (portfolio: Portfolio, settings: Settings, row: number): Misfit | undefined =>
  finders(portfolio)(settings)(row);
