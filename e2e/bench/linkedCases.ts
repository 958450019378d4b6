import { portfolioCost } from '../../src/model/portfolio';
import { settingsWith } from '../../src/testing/portfolios';

export const REACHES = { clusters: 12, tangle: Infinity };
export const GOALS = ['deadline', 'yearlyBudget'];

const YEARS = 10;

/** With the money for `share` of the whole portfolio. */
export function settingsFor(portfolio, goal, share) {
  const funds = Math.round(portfolioCost(portfolio) * share);
  return settingsWith({ goal, deadline: YEARS, funds, yearlyBudget: Math.round(funds / YEARS) });
}
