import { MAX_CENTS } from '../model/limits';
import { usualDeadline } from '../model/links';
import { roundUpNicely } from '../model/money';
import { portfolioCost, type Portfolio } from '../model/portfolio';
import type { Settings } from '../model/settings';
import { plannerFor } from './solve';

/**
 * A new portfolio opens at the peak of the default goal.
 * Its yearly budget pays for about a quarter of it, and for at least one project that is not free.
 */
export function startingSettings(
  portfolio: Portfolio,
  locks: Settings['locks'] = [],
  grants?: Settings['grants'],
): Settings {
  const quarter = portfolioCost(portfolio) / usualDeadline(portfolio) / 4;
  const peaks = portfolio.projects.map(({ costs }) => Math.max(...costs)).filter((peak) => peak > 0);
  const leastPeak = peaks.length ? Math.min(...peaks) : 0;
  const settings: Settings = {
    // Where a study's costs have no years, there is nothing to divide by.
    goal: portfolio.species && usualDeadline(portfolio) === 1 ? 'deadline' : 'perYear',
    funds: 0,
    deadline: null,
    yearlyBudget: Math.min(MAX_CENTS, Math.ceil(roundUpNicely(Math.max(leastPeak, quarter)))),
    yearAmounts: [],
    carryOver: false,
    locks,
    ...(grants && { grants }),
    extraSearches: 0,
  };
  return { ...settings, funds: plannerFor(portfolio, settings).enough() };
}
