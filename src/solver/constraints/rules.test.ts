import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { groupTotals } from '../../insight/groups';
import { ruleCosts } from '../../insight/ruleCosts';
import { isLinked } from '../../model/links';
import { sum } from '../../model/lists';
import { isProven } from '../../model/plan';
import { quotasOf } from '../../model/rules';
import { withMoney } from '../../model/settings';
import { expectTrueExplanation, expectTrueOfDemands, isSettled } from '../../testing/account';
import { bestScore, meets } from '../../testing/bruteForce';
import { everyLinkedPlan, givenTo, keeps, linkedValue, ruledQuestion } from '../../testing/linked';
import { settingsWith, watcher } from '../../testing/portfolios';
import { isMissing, readPortfolio, sharedPath } from '../../testing/shared';
import { draftPlan, finalPlan, plannerFor } from '../solve';

const scoreOf = (plan, { goal }) =>
  (plan.weighted ?? plan.benefit) / (goal === 'perYear' ? plan.yearlyCosts.length || 1 : 1);

/** Holds a plan, and all that it says of its rules, against every plan there is. */
function expectTrue(portfolio, settings, plan) {
  const plans = expectTrueOfDemands(portfolio, settings, plan);
  expect(plan.benefit).toBeCloseTo(linkedValue(portfolio, plan.starts, settings.targets) / 1e6, 5);
  const best = bestScore(portfolio, plans, []);
  expect(scoreOf(plan, settings)).toBeGreaterThanOrEqual(best * (1 - plan.selection.gap) - 1e-5);
  if (plan.selection.proven && plan.levelling)
    expect(plan.cost).toBe(
      Math.min(...plans.filter(({ score }) => score > best - 1e-7).map(({ cost }) => cost)),
    );
}

it.each([
  [7, ['perYear', 'deadline'], 300],
  [5, ['yearlyBudget'], 120],
])(
  'keeps as many rules as it can with %i rows under %j, and says only what is true',
  async (size, goals, numRuns) => {
    let [clashes, settled] = [0, 0];
    const property = fc.asyncProperty(ruledQuestion(size, goals), async ([portfolio, settings]) => {
      expectTrue(portfolio, settings, draftPlan(portfolio, settings));
      const plan = await finalPlan(portfolio, settings, watcher);
      expectTrue(portfolio, settings, plan);
      expect(plan.selection.proven).toBe(true);
      if (!plan.clash) return;
      clashes++;
      if (isSettled(await expectTrueExplanation(portfolio, settings, plan)) && isProven(plan)) settled++;
    });
    await fc.assert(property, { seed: 81, numRuns });
    expect(clashes).toBeGreaterThan(numRuns / 10);
    expect(settled).toBeGreaterThan(0.9 * clashes);
  },
);

it('proves a plan with rules on one column in the draft, and draws its curve from the least funds that meet them', () => {
  const property = fc.property(ruledQuestion(8, ['perYear', 'deadline']), ([portfolio, settings]) => {
    const quotas = quotasOf(portfolio, settings.rules);
    const bestAt = (funds) =>
      bestScore(
        portfolio,
        everyLinkedPlan(portfolio, { ...settings, funds }).filter(({ starts }) =>
          quotas.every((quota) => keeps(portfolio, starts, quota)),
        ),
        settings.locks,
      );
    fc.pre(
      !isLinked(portfolio) &&
        !settings.targets &&
        quotas.every(({ column }) => column === 'Region') &&
        bestAt(Infinity) !== undefined,
    );
    const { points, everyStep } = [...plannerFor(portfolio, settings).curves()].at(-1);
    expect([everyStep, bestAt(points[0].money - 1)]).toEqual([true, undefined]);
    points.forEach(({ money, score }, k) => {
      for (const funds of [money, (points[k + 1]?.money ?? 1e14) - 1]) {
        const plan = draftPlan(portfolio, { ...settings, funds });
        expect([score, scoreOf(plan, settings), plan.selection.proven]).toEqual([
          ...Array(2).fill(expect.closeTo(bestAt(funds), 5)),
          true,
        ]);
      }
    });
  });
  fc.assert(property, { seed: 82, numRuns: 100 });
});

it('starts a sampled curve at the least money that meets the rules, and puts no point above the best', async () => {
  const highs = await watcher.loadHighs();
  const property = fc.property(ruledQuestion(5), ([portfolio, settings]) => {
    const quotas = quotasOf(portfolio, settings.rules);
    const bestAt = (money) => {
      const plans = everyLinkedPlan(portfolio, withMoney(settings, money));
      return bestScore(
        portfolio,
        plans.filter(({ starts }) => quotas.every((quota) => keeps(portfolio, starts, quota))),
        settings.locks,
      );
    };
    fc.pre(quotas.length > 0 && !settings.targets && bestAt(1e14) !== undefined);
    const { points, startsAtLeast, setAside } = [...plannerFor(portfolio, settings).curves(highs)].at(-1);
    if (startsAtLeast && points[0].money > 0) expect(bestAt(points[0].money - 1)).toBeUndefined();
    if (!setAside)
      for (const { money, score } of points) expect(score).toBeLessThanOrEqual(bestAt(money) + 1e-5);
  });
  fc.assert(property, { seed: 85, numRuns: 60 });
});

it.skipIf(isMissing('linked')).each([
  { column: 'Region', group: 'South', kind: 'leastProjects', amount: 3 },
  { column: 'Region', group: 'North', kind: 'mostMoney', amount: 20_000_000 },
])('gives the island its known plan under %j', async (rule) => {
  const island = await readPortfolio(readFileSync(sharedPath('linked/island.csv')), 'island.csv');
  const settings = settingsWith({ goal: 'deadline', deadline: 5, funds: 40_000_000, rules: [rule] });
  expect(await finalPlan(island, settings, watcher)).toMatchObject({
    benefit: expect.closeTo(1.0007, 9),
    cost: 32_300_000,
    selection: { proven: true },
  });
});

it('prices each rule truly, and totals each group', async () => {
  const property = fc.asyncProperty(ruledQuestion(5), async ([portfolio, settings]) => {
    const plan = await finalPlan(portfolio, settings, watcher);
    const locks = settings.locks.filter((lock) => meets(portfolio, lock, plan.starts));
    for (const [k, cost] of (await ruleCosts(portfolio, settings, plan, watcher)).entries()) {
      const others = { ...settings, locks, rules: settings.rules.toSpliced(k, 1) };
      const kept = quotasOf(portfolio, others.rules).filter((quota) => keeps(portfolio, plan.starts, quota));
      const plans = everyLinkedPlan(portfolio, others).filter(({ starts }) =>
        kept.every((quota) => keeps(portfolio, starts, quota)),
      );
      const best = bestScore(portfolio, plans, locks);
      expect(scoreOf(cost.without, settings)).toBeCloseTo(best, 5);
      if (cost.rule.kind === 'weight') continue;
      if (best > scoreOf(plan, settings) + 1e-6) expect(cost.binds).toBe(true);
      else if (settings.goal !== 'yearlyBudget') expect(cost.binds).toBe(cost.without.cost < plan.cost);
    }
    const groups = groupTotals(portfolio, settings, plan, 'Region');
    for (const { group, funded } of groups) {
      const given = (kind) => givenTo(portfolio, plan.starts, { column: 'Region', group, kind });
      expect([funded.projects, funded.money]).toEqual([given('leastProjects'), given('leastMoney')]);
    }
    expect(sum(groups.map(({ funded }) => funded.benefit))).toBeCloseTo(plan.benefit, 9);
  });
  await fc.assert(property, { seed: 84, numRuns: 120 });
});
