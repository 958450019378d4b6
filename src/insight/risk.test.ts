import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { sum } from '../model/portfolio';
import { draftPlan, finalPlan } from '../solver/solve';
import { startingSettings } from '../solver/startingPoint';
import { generatePortfolio } from '../testing/generate';
import { portfolioOf, project, settingsWith, watcher } from '../testing/portfolios';
import { isMissing, readTpd } from '../testing/shared';
import { firmness } from './firmness';
import { fundraising } from './funding/fundraising';
import { successesOf } from './species';

it('gives the exact distribution of species saved', () => {
  const property = fc.property(
    fc.array(fc.constantFrom(0, 0.13, 0.5, 0.9, 1), { maxLength: 8 }),
    (chances) => {
      const exact = Array(chances.length + 1).fill(0);
      for (let outcome = 0; outcome < 2 ** chances.length; outcome++) {
        const saved = chances.map((_, k) => (outcome >> k) & 1);
        exact[sum(saved)] += chances.reduce(
          (product, chance, k) => product * (saved[k] ? chance : 1 - chance),
          1,
        );
      }
      const portfolio = portfolioOf(...chances.map((chance, k) => project(`p${k}`, 1, [1], chance)));
      const { outcomes, low, high } = successesOf(portfolio, { starts: chances.map(() => 1) });
      exact.forEach((chance, saved) =>
        expect(outcomes.find((outcome) => outcome.saved === saved)?.chance ?? 0).toBeCloseTo(chance, 12),
      );
      expect(sum(exact.slice(low, high + 1))).toBeGreaterThanOrEqual(0.9 - 1e-9);
    },
  );
  fc.assert(property, { seed: 1 });
});

it('finds the smallest contribution that never runs dry, in rows that add up', () => {
  const costs = fc.array(fc.integer({ min: 0, max: 1e9 }), { minLength: 1, maxLength: 12 });
  const property = fc.property(costs, fc.constantFrom(0, 4, 12.5), (yearly, percent) => {
    const { upFront, contribution, years } = fundraising(yearly, percent);
    const lowest = (first, later) => {
      let balance = 0;
      return Math.min(
        ...yearly.map((cost, k) => (balance = balance * (1 + percent / 100) + (k ? later : first) - cost)),
      );
    };
    const rounding = percent ? 0.501 : 0;
    expect(lowest(contribution + rounding, contribution + rounding)).toBeGreaterThanOrEqual(0);
    expect(lowest(contribution - 1, contribution - 1)).toBeLessThan(0);
    expect(lowest(upFront + rounding, 0)).toBeGreaterThanOrEqual(0);
    expect(lowest(upFront - 1, 0)).toBeLessThan(0);
    expect(years.at(-1).balance).toBe(sum(years.map(({ earned, cost }) => contribution + earned - cost)));
  });
  fc.assert(property, { seed: 2 });
});

describe('firmness', () => {
  const portfolio = portfolioOf(
    project('sure', 100, [100]),
    project('a', 5, [10_000]),
    project('b', 5, [10_000]),
    project('never', 1, [90_000]),
  );
  const run = (changes, errors, projects = portfolio) =>
    firmness(projects, settingsWith(changes), draftPlan(projects, settingsWith(changes)), errors);
  const errors = { costError: 10, scoreError: 10 };

  it('tells safe, borderline and rare projects apart, whatever the row order', () => {
    const { chosen, variations, overrun, proven } = run({ funds: 15_000 }, errors);
    expect([...chosen]).toEqual([1, expect.closeTo(0.5, 1), expect.closeTo(0.5, 1), 0]);
    expect([variations, overrun.chance, proven]).toEqual([1000, 0, true]);
    expect(run({ funds: 15_000 }, errors, portfolioOf(...portfolio.projects.toReversed())).chosen).toEqual(
      chosen.toReversed(),
    );
  });

  it('gives a plan that uses all its money an even chance of overrunning', () => {
    expect(run({ funds: 10_100 }, errors).overrun.chance).toBe(0.5);
    expect(run({ funds: 10_100 }, { costError: 0, scoreError: 10 }).overrun.chance).toBe(0);
    // Two full years, either of which may overrun.
    expect(run({ goal: 'yearlyBudget', yearlyBudget: 10_000, deadline: 3 }, errors)).toMatchObject({
      variations: 100,
      overrun: { chance: expect.closeTo(0.75, 1) },
    });
  });
});

it.skipIf(isMissing('tpd'))("gives the board's reference figures for the plan at F*", async () => {
  const tpd = await readTpd();
  const plan = draftPlan(tpd, startingSettings(tpd));
  const { mean, low, high, outcomes } = successesOf(tpd, plan);
  const orFewer = (count) => outcomes.find(({ saved }) => saved === count).orFewer.toFixed(3);
  expect([mean.toFixed(2), low, high, orFewer(14), orFewer(23)]).toEqual(['18.64', 14, 23, '0.053', '0.971']);
  expect(fundraising(plan.yearlyCosts, 0).contribution).toBe(272_708_059);
  expect(fundraising(plan.yearlyCosts, 4)).toMatchObject({
    contribution: 272_157_754,
    upFront: 1_032_375_782,
  });
});

it('finds a yearly plan entirely safe when the estimates are exact', async () => {
  const portfolio = generatePortfolio(14, 6, [2, 3, 4]);
  const settings = { ...startingSettings(portfolio), goal: 'yearlyBudget', deadline: 6 };
  const plan = await finalPlan(portfolio, settings, watcher);
  const { chosen } = firmness(portfolio, settings, plan, { costError: 0, scoreError: 0 });
  expect([...chosen]).toEqual([...plan.starts].map(Math.sign));
});
