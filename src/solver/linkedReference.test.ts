import { beforeAll, describe, expect, it } from 'vitest';
import { fixture } from '../import/testing/reading';
import { goalOf } from '../model/goals';
import { sum } from '../model/lists';
import { settingsWith, watcher } from '../testing/portfolios';
import { isMissing, OPPR_CASES, readLinked, readPortfolio } from '../testing/shared';
import { draftPlan, finalPlan } from './solve';
import { startingSettings } from './startingPoint';

const SIXTY = { chance: 0.6, own: false };

async function best(portfolio, changes) {
  const settings = settingsWith({ goal: 'deadline', ...changes });
  const plan = await finalPlan(portfolio, settings, watcher);
  expect(plan.selection.proven).toBe(true);
  const paid = portfolio.projects.filter(({ costs }, i) => plan.starts[i] && costs.length > 0);
  return { ...plan, paid: paid.map(({ id }) => id), total: goalOf(settings).total.of(plan) };
}

/** The least cost of a count is the cost of the plan that reaches it, where a cent less does not. */
async function expectLeastCost(portfolio, targets, count, cost) {
  const plan = await best(portfolio, { targets, funds: cost });
  expect([plan.total, plan.cost]).toEqual([count, cost]);
  expect((await best(portfolio, { targets, funds: cost - 1 })).total).toBeLessThan(count);
  return plan;
}

describe('the island', () => {
  let island;
  beforeAll(async () => (island = await readPortfolio(fixture('island.csv'), 'island.csv')));
  const FIRST = ['Predator fence', 'Seed bank'];
  const REST = ['Dune weevil', 'Cliff aster', 'Fen sedge'];
  it('opens at the peak that its locks allow', () => {
    const locks = ['Predator fence', 'Seed bank'].map((id) => ({ id, kind: 'out' }));
    const settings = startingSettings(island, locks);
    expect(draftPlan(island, settings).cost).toBe(settings.funds);
    expect(settings.funds).toBeLessThan(startingSettings(island).funds);
  });

  const allBut = (id) => island.projects.map((row) => row.id).filter((other) => other !== id);

  it.each([
    ['perYear', null, 150_000, 0.2, 70_000, ['Ridge orchid']],
    ['perYear', null, 400_000, 1.0427, 398_000, [...FIRST, 'Marsh skink trapping', ...REST]],
    ['deadline', 4, 400_000, 1.0427, 398_000, [...FIRST, 'Marsh skink trapping', ...REST]],
    ['deadline', 5, 400_000, 1.4027, 378_000, [...FIRST, 'Marsh skink release', ...REST]],
  ])('under %s %s with %d', async (goal, deadline, funds, benefit, cost, paid) => {
    const plan = await best(island, { goal, deadline, funds: funds * 100 });
    expect(plan.benefit).toBeCloseTo(benefit, 6);
    expect(plan).toMatchObject({ cost: cost * 100, paid });
  });

  it('leaves out the lesser alternative even with money to spare', async () => {
    const plan = await best(island, { deadline: 5, funds: 100_000_000 });
    expect(plan.benefit).toBeCloseTo(2.1647, 6);
    expect(plan).toMatchObject({ cost: 60_800_000, paid: allBut('Marsh skink trapping') });
  });

  it.each([
    [4, 200_000, 1.8047, 'Marsh skink release'],
    [5, 180_000, 2.1647, 'Marsh skink trapping'],
  ])('over %d years of %d', async (deadline, budget, benefit, leftOut) => {
    const plan = await best(island, { goal: 'yearlyBudget', deadline, yearlyBudget: budget * 100 });
    expect(plan.benefit).toBeCloseTo(benefit, 6);
    expect(plan.paid).toEqual(allBut(leftOut));
  });
});

describe.skipIf(isMissing('linked'))('published studies', { timeout: 120_000 }, () => {
  it("gives the Prairie study's own result", async () => {
    const prairie = await readLinked('prairie');
    for (const [groups, cost, paid] of [
      [1, 2_032_309, 'S6'],
      [2, 6_567_385, 'S4 S6'],
      [3, 18_514_291, 'S5'],
      [5, 20_546_600, 'S5 S6'],
      [6, 34_433_534, 'S1 S5 S6'],
      [7, 47_941_570, 'S1 S2 S5 S6 S9'],
    ])
      expect((await expectLeastCost(prairie, SIXTY, groups, cost * 100)).paid.join(' ')).toBe(paid);

    const some = await best(prairie, { funds: 2_500_000_000 });
    expect([some.benefit.toFixed(6), some.paid]).toEqual(['0.858136', ['S5', 'S6']]);
    const { funds } = startingSettings(prairie);
    expect([funds, (await best(prairie, { funds })).benefit.toFixed(6)]).toEqual([8_087_371_500, '1.278653']);
  });

  it('gives the answers for the Fraser estuary', async () => {
    const fraser = await readLinked('fraser');
    for (const [species, cost] of [
      [3, 310_233_430],
      [25, 4_477_700_490],
      [28, 4_787_933_920],
      [35, 9_993_030_555],
      [66, 12_272_028_071],
      [77, 20_445_445_049],
      [84, 30_438_475_604],
      [95, 34_478_340_927],
    ])
      await expectLeastCost(fraser, SIXTY, species, cost);
    const plan = await best(fraser, { funds: 10_000_000_000 });
    expect([plan.benefit.toFixed(4), plan.paid]).toEqual(['8.1342', ['S2', 'S4', 'S7', 'S10']]);
  });

  it.each(Object.keys(OPPR_CASES))("gives oppr's best values for %s", async (name) => {
    const portfolio = await readLinked(`oppr/${name}`);
    const [baselines, ...cases] = OPPR_CASES[name];
    const unaided = sum(portfolio.species.map(({ baseline }) => baseline));
    expect(unaided).toBeCloseTo(baselines, 6);
    for (const [funds, value] of cases)
      expect(unaided + (await best(portfolio, { funds })).benefit).toBeCloseTo(value, 6);
  });

  it.each([
    ['shared40', 248_400, 20, 650_389],
    ['ptm40', 78_500, 36, 102_119],
  ])("meets the species' own targets in %s", async (name, funds, met, costOfAll) => {
    const portfolio = await readLinked(`oppr/${name}`);
    const targets = { ...SIXTY, own: true };
    expect((await best(portfolio, { targets, funds })).total).toBe(met);
    await expectLeastCost(portfolio, targets, 40, costOfAll);
  });
});
