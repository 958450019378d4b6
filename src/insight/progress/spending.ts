import { endYear, kindOf } from '../../model/links';
import { sum } from '../../model/lists';
import type { Cents } from '../../model/money';
import { planDuration, type Figures, type Plan } from '../../model/plan';
import { closedYears, type Outcome, type Portfolio } from '../../model/portfolio';
import { spentIn } from '../../model/progress/history';
import type { UnderWay } from '../../model/work';

export interface YearSpending {
  /** By the adopted plan or, for a year closed before that was adopted, by the one that was followed then. */
  readonly planned: Cents;
  /** What was spent in a closed year, and what `plan` has for an open one. */
  readonly cost: Cents;
}

export function spendingByYear({ adopted, closed }: UnderWay, plan: Figures): YearSpending[] {
  return Array.from(
    { length: Math.max(closed.length, planDuration(adopted), planDuration(plan)) },
    (_, k) => ({
      planned:
        k < Math.min(closed.length, adopted.closedYears)
          ? sum(closed[k].entries.map(({ planned }) => planned))
          : (adopted.yearlyCosts[k] ?? 0),
      cost: k < closed.length ? spentIn(closed[k]) : (plan.yearlyCosts[k] ?? 0),
    }),
  );
}

/** How many of a plan's projects are at each stage. */
export function projectStandings(
  portfolio: Portfolio,
  { starts }: Plan,
): Record<Outcome | 'running' | 'finished' | 'to start', number> {
  const counts = { running: 0, finished: 0, succeeded: 0, stopped: 0, failed: 0, 'to start': 0 };
  const closed = closedYears(portfolio);
  portfolio.projects.forEach(({ outcome }, i) => {
    if (kindOf(portfolio, i) === 'sharedCost' || !(starts[i] || outcome)) return;
    counts[
      outcome ??
        (starts[i] > closed ? 'to start' : endYear(portfolio, starts, i) > closed ? 'running' : 'finished')
    ]++;
  });
  return counts;
}
