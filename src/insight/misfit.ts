import { fitsAt, moneyLimits, usage } from '../model/budget';
import { goalOf } from '../model/goals';
import { fullCosts, fullDurations } from '../model/links';
import type { Cents } from '../model/money';
import { indexById, projectCost, type Portfolio, type Project } from '../model/portfolio';
import { budgetsByYear, lastYearAllowed, type Settings } from '../model/settings';

/** Why a project could not be funded even if it were the only one. */
export type Misfit =
  | { readonly kind: 'tooLong'; readonly years: number; readonly deadline: number; readonly withNeeds?: true }
  | { readonly kind: 'tooDear'; readonly cost: Cents; readonly funds: Cents; readonly withNeeds?: true }
  /** At its best start, `year` is the one that is shortest of money. With carry-over both amounts are running totals. */
  | {
      readonly kind: 'overBudget';
      readonly year: number;
      readonly needed: Cents;
      readonly available: Cents;
      readonly carryOver: boolean;
    };

export function misfitFinder(
  portfolio: Portfolio,
  settings: Settings,
): (project: Project) => Misfit | undefined {
  const { funds, carryOver } = settings;
  const deadline = lastYearAllowed(portfolio, settings);
  const limits = moneyLimits(budgetsByYear(settings, deadline), carryOver);
  return (project) => {
    const row = (project.needs ?? project.after) ? indexById(portfolio.projects).get(project.id) : undefined;
    const withNeeds = row === undefined ? undefined : true;
    const years = project.costs.length;
    const allYears = row === undefined ? years : fullDurations(portfolio)[row];
    if (allYears > deadline) return { kind: 'tooLong', years: allYears, deadline, withNeeds };
    if (!goalOf(settings).money.byYear) {
      const cost = row === undefined ? projectCost(project) : fullCosts(portfolio)[row];
      return cost > funds ? { kind: 'tooDear', cost, funds, withNeeds } : undefined;
    }
    const used = usage(project.costs, years, carryOver);
    let [leastShort, delay, k] = [Infinity, 0, 0];
    for (let tried = 0; tried <= deadline - years; tried++) {
      if (fitsAt(used, limits, tried)) return undefined;
      const shorts = used.map((amount, year) => amount - limits[tried + year]);
      const short = Math.max(...shorts);
      if (short < leastShort) [leastShort, delay, k] = [short, tried, shorts.indexOf(short)];
    }
    return {
      kind: 'overBudget',
      year: delay + k + 1,
      needed: used[k],
      available: limits[delay + k],
      carryOver,
    };
  };
}
