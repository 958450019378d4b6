import { MAX_CENTS } from '../model/limits';
import { roundUpNicely } from '../model/money';
import { longestDuration, portfolioCost, type Portfolio } from '../model/portfolio';
import type { Settings } from '../model/settings';
import { plannerFor } from './solve';

/**
 * A new portfolio opens at the peak of the default goal.
 * Its yearly budget pays for about a quarter of it, and for one project at least.
 */
export function startingSettings(portfolio: Portfolio): Settings {
  const quarter = portfolioCost(portfolio) / longestDuration(portfolio) / 4;
  const leastPeak = Math.min(...portfolio.projects.map(({ costs }) => Math.max(...costs)));
  const settings: Settings = {
    goal: 'perYear',
    funds: 0,
    deadline: null,
    yearlyBudget: Math.min(MAX_CENTS, Math.ceil(roundUpNicely(Math.max(leastPeak, quarter)))),
    yearAmounts: [],
    carryOver: false,
    locks: [],
    extraSearches: 0,
  };
  return { ...settings, funds: plannerFor(portfolio, settings).enough() };
}
