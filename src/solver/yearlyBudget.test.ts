import fc from 'fast-check';
import { expect, it } from 'vitest';
import { isProven, setsAside } from '../model/plan';
import { bestUnderBudget, describePlan, withinBudget } from '../testing/bruteForce';
import { generatePortfolio } from '../testing/generate';
import {
  edgeOf,
  portfolioOf,
  project,
  settingsWith,
  smallPortfolio,
  someLocks,
  watcher,
} from '../testing/portfolios';
import { draftPlan, explainClash, finalPlan, plannerFor } from './solve';

const yearly = (changes) => settingsWith({ goal: 'yearlyBudget', ...changes });

const question = smallPortfolio(6, 3).chain((portfolio) => {
  const amount = edgeOf(portfolio.projects.map(({ costs }) => costs.at(-1)).slice(0, 3));
  const settings = fc.record({
    deadline: fc.integer({ min: 2, max: 5 }),
    yearlyBudget: amount,
    yearAmounts: fc.array(fc.record({ year: fc.integer({ min: 1, max: 4 }), amount }), { maxLength: 1 }),
    carryOver: fc.boolean(),
    locks: someLocks(portfolio),
  });
  return fc.tuple(fc.constant(portfolio), settings.map(yearly));
});

it('matches brute force in benefit and earliest starts, or reports the locks', async () => {
  const unproven = [];
  const property = fc.asyncProperty(question, async ([portfolio, settings]) => {
    const best = bestUnderBudget(portfolio, settings);
    const draft = draftPlan(portfolio, settings);
    expect(withinBudget(describePlan(portfolio, draft.starts).yearly, settings)).toBe(true);

    const plan = await finalPlan(portfolio, settings, watcher);
    const actual = describePlan(portfolio, plan.starts);
    expect(withinBudget(actual.yearly, settings)).toBe(true);
    expect(setsAside(plan)).toBe(best === undefined);
    if (!isProven(plan)) unproven.push(settings.yearlyBudget);
    if (!best) return;
    expect([actual.value, actual.delay]).toEqual([best.value, best.delay]);
    if (setsAside(draft)) return;
    expect((best.value / 1e6) * (1 - draft.selection.gap)).toBeLessThanOrEqual(draft.benefit + 1e-9);
  });
  await fc.assert(property, { seed: 11, numRuns: 500 });
  // HiGHS gets every cent only up to 100 million a year. Past that, a plan that hangs on one cent can stay unproven.
  expect(unproven.filter((budget) => budget <= 1e10)).toEqual([]);
  expect(unproven.length).toBeLessThanOrEqual(1);
});

it('names the locks that overspend, the year and the amount, and keeps the others', async () => {
  const portfolio = portfolioOf(project('a', 1, [60, 70]), project('b', 1, [50]), project('c', 0, [10]));
  const locks = [
    { id: 'a', kind: 'pin', start: 1 },
    { id: 'b', kind: 'pin', start: 2 },
    { id: 'c', kind: 'pin', start: 3 },
  ];
  const settings = yearly({ deadline: 3, yearlyBudget: 100, locks });
  const plan = await finalPlan(portfolio, settings, watcher);
  expect(await explainClash(portfolio, settings, plan.clash, watcher)).toMatchObject({
    cores: [{ locks: ['a', 'b'], shortfalls: [{ year: 2, short: 20 }] }],
    mend: { extra: 20 },
  });
  expect([...plan.starts]).toEqual([1, 3, 3]);
});

it('gives the same plan whether it kept looking or searched that long at once', async () => {
  const portfolio = generatePortfolio(300, 2);
  const settings = yearly({ deadline: 25, yearlyBudget: 90_000_000 });
  const first = await finalPlan(portfolio, settings, watcher);
  const resumed = await finalPlan(portfolio, { ...settings, extraSearches: 1 }, watcher);
  const atOnce = await finalPlan({ ...portfolio }, { ...settings, extraSearches: 1 }, watcher);
  expect(resumed).toEqual(atOnce);
  expect(resumed.benefit).toBeGreaterThanOrEqual(first.benefit);
  expect(resumed.selection.gap).toBeLessThan(0.01);
  expect(withinBudget(describePlan(portfolio, resumed.starts).yearly, settings)).toBe(true);
});

it('knows that funding everything is best, whatever the scores', () => {
  const thirds = portfolioOf(
    ...Array.from({ length: 50 }, (_, i) => project(`p${i}`, Math.sqrt(i + 1) / 3, [10 + i])),
  );
  expect(draftPlan(thirds, yearly({ yearlyBudget: 1e6 }))).toMatchObject({
    count: 50,
    selection: { proven: true },
  });
});

it('leaves off the curve a budget that buys more only by keeping fewer locks', () => {
  const portfolio = portfolioOf(project('a', 1, [100]), project('b', 1, [1000]), project('d', 10, [600]));
  const locks = [
    { id: 'a', kind: 'pin', start: 1 },
    { id: 'b', kind: 'in' },
  ];
  const settings = yearly({ deadline: 2, yearAmounts: [{ year: 1, amount: 0 }], locks });
  for (const { money, score } of [...plannerFor(portfolio, settings).curves()].at(-1).points)
    expect(score).toBe(draftPlan(portfolio, { ...settings, yearlyBudget: money }).benefit);
});

it('draws a curve even where no budget meets the locks', () => {
  const locks = [{ id: 'a', kind: 'pin', start: 1 }];
  const settings = yearly({ deadline: 2, yearAmounts: [{ year: 1, amount: 0 }], locks });
  const { points, setAside } = [
    ...plannerFor(portfolioOf(project('a', 1, [600]), project('b', 2, [400])), settings).curves(),
  ].at(-1);
  expect([points[0].score, points.at(-1).score, setAside]).toEqual([0, 3, { locks: 1, quotas: 0 }]);
});
