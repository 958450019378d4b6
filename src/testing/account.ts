// Holds what a plan and its explanation say of locks and rules against every plan there is.
import { expect } from 'vitest';
import { without } from '../model/lists';
import { locksSetAside, quotasSetAside } from '../model/plan';
import { quotasOf } from '../model/rules';
import { withExtraMoney } from '../model/settings';
import { explainClash } from '../solver/solve';
import { meets } from './bruteForce';
import { everyLinkedPlan, keeps } from './linked';
import { watcher } from './portfolios';

/** Here a demand is a lock, or a rule for one group. */
const isLock = (demand) => 'id' in demand;

const holds = (portfolio, demand, starts) =>
  isLock(demand) ? meets(portfolio, demand, starts) : keeps(portfolio, starts, demand);

const demandsOf = (portfolio, { locks, rules = [] }) => [...locks, ...quotasOf(portfolio, rules)];

const keptBy = (portfolio, settings, { starts }) =>
  demandsOf(portfolio, settings).filter((demand) => holds(portfolio, demand, starts));

const plansMeeting = (portfolio, settings, demands) =>
  everyLinkedPlan(portfolio, { ...settings, locks: demands.filter(isLock) }).filter(({ starts }) =>
    demands.every((demand) => holds(portfolio, demand, starts)),
  );

const weightOf = (demands) => demands.reduce((all, demand) => all + (isLock(demand) ? 1000 : 1), 0);

/** The plans that keep the most locks, and with them the most rules. */
export function plansKeepingMost(portfolio, settings) {
  const plans = everyLinkedPlan(portfolio, settings).map((plan) => ({
    ...plan,
    weight: weightOf(keptBy(portfolio, settings, plan)),
  }));
  const most = plans.reduce((heaviest, { weight }) => Math.max(heaviest, weight), 0);
  return plans.filter(({ weight }) => weight === most);
}

const ample = (settings) => withExtraMoney(settings, 1e14);

/** Returns the plans that keep all that this one keeps. */
export function expectTrueOfDemands(portfolio, settings, plan) {
  const kept = keptBy(portfolio, settings, plan);
  const lost = without(settings.locks, kept).map(({ id }) => id);
  expect(locksSetAside(plan).sort()).toEqual(lost.sort());
  expect(quotasSetAside(plan)).toEqual(
    quotasOf(portfolio, settings.rules ?? []).filter((quota) => !holds(portfolio, quota, plan.starts)),
  );
  for (const lock of settings.locks.filter(({ id }) => plan.impossible.some((one) => one.id === id)))
    expect(plansMeeting(portfolio, ample(settings), [lock])).toEqual([]);
  if (plan.clash?.mostKept) expect(weightOf(kept)).toBe(plansKeepingMost(portfolio, settings)[0].weight);
  return plansMeeting(portfolio, settings, kept);
}

function expectTrueCore(portfolio, settings, { locks, quotas, atAnyMoney, proven, eachNeeded }) {
  const named = [...settings.locks.filter(({ id }) => locks.includes(id)), ...quotas];
  const given = atAnyMoney ? ample(settings) : settings;
  if (proven) expect(plansMeeting(portfolio, given, named)).toEqual([]);
  // The rest may hold with the help of the user's other locks out, which can take a combination away.
  const plans = eachNeeded ? everyLinkedPlan(portfolio, given) : [];
  for (const rest of eachNeeded ? named.map((one) => without(named, [one])) : [])
    expect(plans.some(({ starts }) => rest.every((demand) => holds(portfolio, demand, starts)))).toBe(true);
}

/** Explains a plan's clash, checks every claim, and returns the explanation. */
export async function expectTrueExplanation(portfolio, settings, plan) {
  const explanation = await explainClash(portfolio, settings, plan.clash, watcher);
  const { cores, nearest, mend, isBeyondMoney } = explanation;
  const kept = keptBy(portfolio, settings, plan);
  const canHold = (demands, given = settings) => plansMeeting(portfolio, given, demands).length > 0;
  const possible = demandsOf(portfolio, settings).filter(
    ({ id }) => !plan.impossible.some((one) => one.id === id),
  );
  expect(cores.length === 0).toBe(canHold(possible));
  for (const core of cores) expectTrueCore(portfolio, settings, core);
  for (const { quota, amount, proven } of nearest) {
    expect(canHold([...kept, { ...quota, amount }])).toBe(true);
    const nearer = { ...quota, amount: amount + Math.sign(quota.amount - amount) };
    if (proven) expect(canHold([...kept, nearer])).toBe(false);
  }
  const mostWith = (given) => plansKeepingMost(portfolio, given)[0].weight;
  if (isBeyondMoney) expect(mostWith(ample(settings))).toBe(weightOf(kept));
  if (mend) {
    const { locks = 0, quotas = 0 } = mend.stillAside ?? {};
    expect(mostWith(withExtraMoney(settings, mend.extra))).toBe(weightOf(possible) - 1000 * locks - quotas);
    if (mend.isLeast) expect(canHold(possible, withExtraMoney(settings, mend.extra - 1))).toBe(false);
  }
  return explanation;
}

/** Whether an explanation leaves nothing in doubt that it could have proven. */
export const isSettled = ({ cores, nearest, mend, isBeyondMoney }) =>
  cores.every(({ proven, eachNeeded }) => proven && eachNeeded) &&
  nearest.every(({ proven }) => proven) &&
  (isBeyondMoney || Boolean(mend?.isLeast || mend?.stillAside));
