import { roundUpNicely } from '../model/money';
import { longestDuration, portfolioCost, type Portfolio } from '../model/portfolio';
import type { Settings } from '../model/settings';
import { plannerFor } from './solve';

/** A new portfolio opens at the peak of the default goal. Its yearly budget pays for about a quarter of it. */
export function startingSettings(portfolio: Portfolio): Settings {
  const settings: Settings = {
    goal: 'perYear',
    funds: 0,
    deadline: null,
    yearlyBudget: Math.ceil(roundUpNicely(portfolioCost(portfolio) / longestDuration(portfolio) / 4)),
    yearAmounts: [],
    carryOver: false,
    locks: [],
    extraSearches: 0,
  };
  return { ...settings, funds: plannerFor(portfolio, settings).enough() };
}
