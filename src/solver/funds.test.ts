import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { isProven, setsAside, spread } from '../model/plan';
import { projectCost } from '../model/portfolio';
import { bestSelection, describePlan, leastSquares } from '../testing/bruteForce';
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

const question = (size) =>
  smallPortfolio(size, 4).chain((portfolio) =>
    fc.tuple(
      fc.constant(portfolio),
      fc
        .record({
          goal: fc.constantFrom('perYear', 'deadline'),
          funds: edgeOf(portfolio.projects.map(projectCost)),
          deadline: fc.integer({ min: 1, max: 6 }),
          locks: someLocks(portfolio),
        })
        .map(settingsWith),
    ),
  );

const check = (size, numRuns, test) =>
  fc.assert(
    fc.property(question(size), ([portfolio, settings]) => test(portfolio, settings)),
    { seed: 7, numRuns },
  );

const startsById = ({ projects }, plan) =>
  Object.fromEntries(projects.map(({ id }, i) => [id, plan.starts[i]]));

describe('against brute force', () => {
  it('chooses the best projects, then the cheapest, or reports the locks', () => {
    check(9, 1500, (portfolio, settings) => {
      const plan = draftPlan(portfolio, settings);
      const best = bestSelection(portfolio, settings);
      const actual = describePlan(portfolio, plan.starts);
      expect(actual.yearly).toEqual(plan.yearlyCosts);
      expect(actual.cost).toBeLessThanOrEqual(settings.funds);
      expect(setsAside(plan)).toBe(best === undefined);
      if (!best) return;
      expect([actual.value, actual.cost, plan.selection.proven]).toEqual([best.value, best.cost, true]);
      expect(plan.benefit).toBeCloseTo(best.value / 1e6, 9);
    });
  });

  it('finds the most even schedule and keeps the pins', () => {
    check(7, 1000, (portfolio, settings) => {
      const plan = draftPlan(portfolio, settings);
      fc.pre(!setsAside(plan));
      expect(plan.levelling.proven).toBe(true);
      expect(describePlan(portfolio, plan.starts).squares).toBe(
        leastSquares(portfolio, plan, settings.locks),
      );
      const starts = startsById(portfolio, plan);
      for (const lock of settings.locks) {
        expect(lock.kind === 'pin' ? starts[lock.id] : starts[lock.id] > 0).toBe(
          lock.start ?? lock.kind === 'in',
        );
      }
    });
  });

  it('draws every step of the curve, and knows the next one', () => {
    check(6, 200, (portfolio, settings) => {
      const scoreAt = (funds) => bestSelection(portfolio, { ...settings, funds })?.score;
      fc.pre(scoreAt(Infinity) !== undefined);
      const planner = plannerFor(portfolio, settings);
      const { points, everyStep } = [...planner.curves()].at(-1);
      expect(everyStep).toBe(true);
      points.forEach(({ money, score }, k) => {
        expect(score).toBeCloseTo(scoreAt(money), 9);
        expect(score).toBeCloseTo(scoreAt((points[k + 1]?.money ?? Infinity) - 1), 9);
        expect(planner.nextStep(money)).toBe(points[k + 1]?.money);
      });
      expect(scoreAt(points[0].money - 1)).toBeUndefined();
    });
  });
});

it('gives the same plan in any row order', () => {
  check(9, 300, (portfolio, settings) => {
    const reversed = { ...portfolio, projects: portfolio.projects.toReversed() };
    expect(startsById(reversed, draftPlan(reversed, settings))).toEqual(
      startsById(portfolio, draftPlan(portfolio, settings)),
    );
  });
});

it('says which locks cannot be met and by how much, and still makes a plan', async () => {
  const portfolio = portfolioOf(
    project('a', 1, [500, 500]),
    project('b', 1, [100]),
    project('c', 1, [1, 1, 1]),
  );
  const locks = [
    { id: 'a', kind: 'in' },
    { id: 'c', kind: 'pin', start: 2 },
  ];
  const settings = settingsWith({ goal: 'deadline', deadline: 3, funds: 999, locks });
  const plan = draftPlan(portfolio, settings);
  expect(plan).toMatchObject({
    impossible: [{ kind: 'deadline', id: 'c', endYear: 4, deadline: 3 }],
    clash: { locks: ['a'] },
  });
  expect(await explainClash(portfolio, settings, plan.clash, watcher)).toMatchObject({
    cores: [{ locks: ['a'], shortfalls: [{ short: 1 }] }],
    mend: { extra: 1 },
  });
  expect(plan.cost).toBe(103);
});

describe('large and hard portfolios', () => {
  it('levels a 5-year plan of thousands of projects to within 0.1% of its bound', async () => {
    const plan = await finalPlan(
      generatePortfolio(5000, 3, [2, 3, 4, 5, 5, 5]),
      settingsWith({ goal: 'deadline', funds: 5e10 }),
      watcher,
    );
    const gap = spread(plan.yearlyCosts) - plan.levelling.spreadBound;
    expect(gap).toBeGreaterThanOrEqual(0);
    expect(gap).toBeLessThan(plan.cost / 5 / 1000);
  });

  it('proves a plan of thousands of identical rows', async () => {
    const rows = Array.from({ length: 6000 }, (_, i) => project(`p${i}`, 1, [1001, 502]));
    const plan = await finalPlan(portfolioOf(...rows), settingsWith({ funds: 1503 * 4000 - 1 }), watcher);
    expect([plan.count, isProven(plan)]).toEqual([3999, true]);
  });

  it('stops with a bound where benefit is proportional to cost', async () => {
    const rows = generatePortfolio(80, 5).projects.map(({ id, costs }) =>
      project(id, 7919 * costs[0] ** 1.5, [7919 * costs[0] ** 1.5].map(Math.round)),
    );
    const funds = Math.round(rows.reduce((total, row) => total + row.costs[0], 0) / 3);
    const plan = await finalPlan(portfolioOf(...rows), settingsWith({ funds }), watcher);
    expect(plan.cost).toBeLessThanOrEqual(funds);
    expect(plan.selection.proven).toBe(false);
    expect(plan.benefit / (1 - plan.selection.gap)).toBeGreaterThanOrEqual(funds * (1 - 1e-9));
    expect(plan.selection.gap).toBeLessThan(1e-4);
  });
});
