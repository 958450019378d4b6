import { lostByWaiting } from './gains';
import { hasGrants } from './grants/grant';
import { freeCosts } from './grants/split';
import { sum } from './lists';
import { figuresIn, quotasSetAside, type Plan } from './plan';
import type { Portfolio } from './portfolio';
import type { Settings } from './settings';
import { countsWaiting } from './waiting';
import type { Scenario } from './work';

/** What a scenario and an adopted plan both record of a plan. */
export const recorded = (
  portfolio: Portfolio,
  settings: Settings,
  plan: Plan,
): Omit<Scenario, 'name' | 'fingerprint' | 'funded'> => ({
  settings,
  proven: plan.selection.proven,
  ...figuresIn(plan),
  ...(quotasSetAside(plan).length > 0 && { rulesSetAside: quotasSetAside(plan) }),
  ...(hasGrants(portfolio, settings) && { granted: plan.cost - sum(freeCosts(portfolio, settings, plan)) }),
  ...(countsWaiting(portfolio, settings) && { lost: lostByWaiting(portfolio, settings, plan.starts) }),
});
