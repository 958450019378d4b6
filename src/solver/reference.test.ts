import { readFileSync } from 'node:fs';
import { beforeAll, describe, expect, it } from 'vitest';
import { benefitPerYear, isProven, spread } from '../model/plan';
import { portfolioCost } from '../model/portfolio';
import { describePlan, withinBudget } from '../testing/bruteForce';
import { portfolioOf, project, settingsWith, watcher } from '../testing/portfolios';
import { isMissing, readTpd, sharedPath, YEARLY_CASES } from '../testing/shared';
import { catalogue, figuresOf } from './problem/catalogue';
import { level } from './levelling/level';
import { draftPlan, finalPlan, plannerFor } from './solve';
import { startingSettings } from './startingPoint';

const rowsOf = (path, separator) =>
  readFileSync(sharedPath(path), 'utf8')
    .trim()
    .split(/\r?\n/)
    .map((line) => line.trim().split(separator).map(Number));

describe.skipIf(isMissing('tpd'))('the threatened plants data', () => {
  describe.each(['ThreatenedPlantsData.xlsx', 'ThreatenedPlantsData.csv'])('from %s', (file) => {
    let tpd;
    beforeAll(async () => (tpd = await readTpd(file)));

    it('opens at F* with the most even schedule', () => {
      const settings = startingSettings(tpd);
      const plan = draftPlan(tpd, settings);
      expect([tpd.projects.length, portfolioCost(tpd)]).toEqual([48, 5_098_610_847]);
      expect([settings.funds, plan.cost, plan.count, isProven(plan)]).toEqual([
        1_101_011_827,
        1_101_011_827,
        36,
        true,
      ]);
      expect(plan.benefit).toBeCloseTo(8.190088, 9);
      expect(benefitPerYear(plan)).toBeCloseTo(1.6380176, 9);
      expect(plan.yearlyCosts).toEqual([260_049_221, 255_586_321, 302_488_635, 148_840_744, 134_046_906]);
      expect([spread(plan.yearlyCosts), plan.levelling.spreadAtOnce].map(Math.round)).toEqual([
        66_522_283, 113_693_474,
      ]);
    });

    it('gives all 38 exact values of max T', () => {
      const rows = rowsOf('tpd/max-t.csv', ',').slice(1);
      expect(rows).toHaveLength(38);
      for (const [funds, , millionths, cost, years] of rows) {
        const plan = draftPlan(tpd, settingsWith({ funds: Math.round(funds * 100) }));
        expect(benefitPerYear(plan) * 1e6).toBeCloseTo(millionths, 2);
        expect([plan.cost, plan.yearlyCosts.length, isProven(plan)]).toEqual([
          Math.round(cost * 100),
          years,
          true,
        ]);
      }
    });

    it('draws the 237-point curve with its plateau', () => {
      const { points, everyStep } = [...plannerFor(tpd, settingsWith()).curves()].at(-1);
      expect([points.length, everyStep]).toEqual([237, true]);
      const plateau = points.findIndex(({ money }) => money === 186_542_937);
      expect(points.slice(plateau, plateau + 2)).toMatchObject([
        { duration: 3 },
        { money: 291_236_275, duration: 5 },
      ]);
    });

    it.each([
      [10, 500_000_000, 6.648224, 498_403_438],
      [25, 240_000_000, 4.394798, 239_832_958],
      [25, 1_101_011_827, 9.448958, 1_094_810_712],
    ])('gets the most benefit by year %i from %i cents', (deadline, funds, benefit, cost) => {
      const plan = draftPlan(tpd, settingsWith({ goal: 'deadline', deadline, funds }));
      expect([plan.cost, plan.selection.proven]).toEqual([cost, true]);
      expect(plan.benefit).toBeCloseTo(benefit, 9);
    });
  });

  it.each([1, 2, 3])(
    'levels all 48 projects to a spread of 140,000 dollars or less with seed %i',
    async (seed) => {
      const all = catalogue(await readTpd());
      const { starts, levelling } = level(all, new Uint8Array(48).fill(1), new Uint8Array(48), seed);
      const achieved = spread(figuresOf(all, starts).yearlyCosts);
      expect(achieved).toBeLessThanOrEqual(14_000_000);
      expect(levelling.spreadBound).toBeLessThanOrEqual(achieved);
      expect(levelling.spreadBound).toBeGreaterThan(8_865_000);
    },
  );

  it.each(YEARLY_CASES)(
    'plans %i years at %i cents a year',
    async (deadline, yearlyBudget, bestKnown, bound) => {
      const tpd = await readTpd();
      const settings = settingsWith({ goal: 'yearlyBudget', deadline, yearlyBudget });
      expect(draftPlan(tpd, settings).benefit).toBeGreaterThan(0.97 * bestKnown);
      const plan = await finalPlan(tpd, settings, watcher);
      expect(withinBudget(describePlan(tpd, plan.starts).yearly, settings)).toBe(true);
      expect(plan.benefit).toBeGreaterThan(0.999 * bestKnown);
      expect(plan.benefit).toBeLessThan(bound + 1e-6);
      expect(plan.benefit / (1 - plan.selection.gap)).toBeGreaterThan(bestKnown - 1e-6);
    },
  );
});

describe.skipIf(isMissing('knapsack'))("Pisinger's instances", () => {
  const optima = [
    [9147, 54503, 563647],
    [1514, 9052, 90204],
    [2397, 14390, 146919],
  ];
  const instances = optima.flatMap((row, k) =>
    row.map((optimum, size) => [k + 1, 100 * 10 ** size, optimum]),
  );

  it.each(instances)('class %i with %i items is worth %i', async (kind, count, optimum) => {
    const rows = rowsOf(`knapsack/knapPI_${kind}_${count}_1000_1.txt`, /\s+/);
    const items = rows.slice(1, count + 1).map(([value, weight], i) => project(`p${i}`, value, [weight]));
    const plan = await finalPlan(portfolioOf(...items), settingsWith({ funds: rows[count + 1][0] }), watcher);
    expect([plan.benefit, plan.selection.proven]).toEqual([optimum, true]);
  });
});
