import fc from 'fast-check';
import { expect, it } from 'vitest';
import { goalOf } from '../model/goals';
import { locksSetAside } from '../model/plan';
import { draftPlan, finalPlan } from '../solver/solve';
import { bestScore, everyPlan, meets } from '../testing/bruteForce';
import { savedInputs } from '../testing/files';
import { crowdedQuestion, portfolioOf, project, settingsWith, watcher } from '../testing/portfolios';
import { nothingFundedSentence, obstacleList } from '../wording/leftOut';
import { standingSentence } from '../wording/proof';
import { contextOf } from './context';
import { firmness } from './risk/firmness';
import { nearMisses } from './nearMisses';
import { betterEnded } from './progress/replanning';
import { locksBrokenBy, scenarioOf } from './scenarios';
import { leastMoneyFor } from './funding/target';
import { opposite } from './why';

/** Runs `test` on plans with many locks, with the best score that brute force finds under any locks. */
function forCrowdedPlans(seed, test) {
  const property = fc.asyncProperty(crowdedQuestion, async ([portfolio, settings]) => {
    const plan = await finalPlan(portfolio, settings, watcher);
    const plans = everyPlan(portfolio, settings);
    const kept = settings.locks.filter((lock) => meets(portfolio, lock, plan.starts));
    const best = (locks) => bestScore(portfolio, plans, locks);
    const bestWith = (lock) => best([...kept.filter(({ id }) => id !== lock.id), lock]);
    await test({ portfolio, settings, plan, kept, best, bestWith, score: goalOf(settings).score.of });
  });
  return fc.assert(property, { seed, numRuns: 200 });
}

it('answers "why" with the best opposite plan that keeps the other locks, or says that there is none', () =>
  forCrowdedPlans(41, async ({ portfolio, settings, plan, kept, best, bestWith, score }) => {
    for (const [i, { id }] of portfolio.projects.entries()) {
      const lock = { id, kind: plan.starts[i] ? 'out' : 'in' };
      const answer = await opposite(portfolio, settings, plan, i, watcher);
      expect('misfit' in answer).toBe(best([lock]) === undefined);
      expect('plan' in answer).toBe(bestWith(lock) !== undefined);
      if (answer.core) {
        expect(answer.core.locks).toContain(id);
        expect(
          best([lock, ...kept.filter((one) => one.id !== id && answer.core.locks.includes(one.id))]),
        ).toBeUndefined();
      }
      if (!answer.plan) continue;
      expect(score(answer.plan)).toBeCloseTo(bestWith(lock), 9);
      expect(answer.lockInTheWay).toBe(!plan.clash && bestWith(lock) > score(plan) + 1e-9);
      for (const other of kept.filter((one) => one.id !== id))
        expect(meets(portfolio, other, answer.plan.starts)).toBe(true);
      const funded = new Set([...plan.starts.keys()].filter((k) => plan.starts[k]));
      for (const k of [i, ...answer.comeIn, ...answer.goOut]) if (!funded.delete(k)) funded.add(k);
      expect([...answer.plan.starts].map(Boolean)).toEqual(portfolio.projects.map((_, k) => funded.has(k)));
    }
  }));

it('prices the locks, and sets the plan against ranking, the deadline goal and more money, truly', () =>
  forCrowdedPlans(42, async ({ portfolio, settings, plan, kept, best, score }) => {
    const { withoutLocks, byRanking, byDeadline, nextStep } = await contextOf(
      portfolio,
      settings,
      plan,
      watcher,
    );
    const bestUnder = (changes) =>
      bestScore(portfolio, everyPlan(portfolio, { ...settings, ...changes }), settings.locks);
    if (settings.locks.length) expect(score(withoutLocks)).toBeCloseTo(best([]), 9);
    expect(score(byRanking)).toBeLessThanOrEqual(best(kept) + 1e-9);
    if (byDeadline) expect(byDeadline.benefit).toBeCloseTo(bestUnder({ goal: 'deadline' }), 9);
    if (nextStep === undefined) return;
    const bestFor = (funds) => bestScore(portfolio, everyPlan(portfolio, { ...settings, funds }), kept);
    expect(bestFor(nextStep - 1)).toBeCloseTo(score(plan), 9);
    expect(bestFor(nextStep)).toBeGreaterThan(score(plan));
  }));

it('gives the memo the true loss of each near miss, and the true obstacle to every other project', () =>
  forCrowdedPlans(43, ({ portfolio, settings, plan, kept, best, bestWith, score }) => {
    const { closest, obstacles } = nearMisses(portfolio, settings, plan);
    const found = new Set();
    portfolio.projects.forEach((row, i) => {
      if (plan.starts[i]) return;
      const lock = { id: row.id, kind: 'in' };
      const miss = closest.find(({ project }) => project === i);
      if (miss?.loss !== undefined) expect(miss.loss).toBeCloseTo(1 - bestWith(lock) / score(plan), 9);
      if (miss) return expect(best([lock])).toBeDefined();
      if (kept.some(({ id }) => id === row.id)) found.add('lockedOut');
      else if (row.benefit === 0) found.add('noBenefit');
      else if (settings.goal !== 'perYear' && row.costs.length > settings.deadline) found.add('tooLong');
      else if (best([lock]) === undefined)
        found.add(settings.goal === 'yearlyBudget' ? 'overBudget' : 'tooDear');
      else found.add(bestWith(lock) === undefined ? 'besideLocks' : 'none');
    });
    expect(new Set(obstacles)).toEqual(found);
    if (plan.count === 0) expect(closest).toEqual([]);
  }));

it('lets no scenario drop a lock unannounced', () =>
  forCrowdedPlans(44, ({ portfolio, settings, plan }) => {
    expect(locksBrokenBy(scenarioOf('', portfolio, settings, plan)).sort()).toEqual(
      locksSetAside(plan).sort(),
    );
  }));

it('counts the variations in which dearer costs leave no room for a lock', () => {
  const portfolio = portfolioOf(project('a', 1, [1000]));
  const settings = settingsWith({ funds: 1000, locks: [{ id: 'a', kind: 'in' }] });
  const errors = { costError: 20, sharedPart: 0, scoreError: 0 };
  const { setAside, chosen } = firmness(portfolio, settings, draftPlan(portfolio, settings), errors);
  expect(setAside.impossible).toBeGreaterThan(400);
  expect(setAside.impossible / 1000).toBeCloseTo(1 - chosen[0], 9);
});

it('keeps one of two commitments that the funds cannot both meet, and says so', () => {
  const portfolio = portfolioOf(
    project('A', 9, [50_000]),
    project('C', 1, [20_000]),
    project('D', 1, [30_000]),
  );
  const settings = settingsWith({ funds: 50_000, locks: ['A', 'C'].map((id) => ({ id, kind: 'in' })) });
  const plan = draftPlan(portfolio, settings);
  expect([...plan.starts]).toEqual([1, 0, 0]);
  expect(standingSentence(portfolio, settings, plan)).toContain('given the commitments that it keeps');
  expect(obstacleList(nearMisses(portfolio, settings, plan).obstacles)).toBe(
    'costs more than is left once the commitments are paid',
  );
});

it('blames the deadline, not the money, where the deadline is the cause', () => {
  const portfolio = portfolioOf(project('a', 1, [1, 1]));
  const settings = settingsWith({ goal: 'deadline', deadline: 1, funds: 9_000_000 });
  expect(nothingFundedSentence(portfolio, settings, draftPlan(portfolio, settings))).toBe(
    'No project can be funded: each one would end after the deadline.',
  );
});

it('finds an amount, and keeps the rules in every variation, where a greedy choice breaks them', () => {
  const { portfolio, settings } = savedInputs('ask-none');
  expect(leastMoneyFor(portfolio, settings, { share: 0.9 }).reached.money).toBe(17_000_000);
  const errors = { costError: 15, sharedPart: 0, scoreError: 15 };
  expect(firmness(portfolio, settings, draftPlan(portfolio, settings), errors).setAside).toEqual({
    impossible: 0,
    notFound: 0,
  });
});

it('does not advise ending a project whose money would go to a lock that is set aside', async () => {
  const { portfolio, settings } = savedInputs('better-ended');
  const plan = await finalPlan(portfolio, settings, watcher);
  expect([locksSetAside(plan).length, betterEnded(portfolio, settings, plan).found]).toEqual([1, []]);
});
