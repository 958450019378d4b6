import fc from 'fast-check';
import { expect, it } from 'vitest';
import { sum } from '../../model/lists';
import { withoutLocks } from '../../model/settings';
import { DEFAULT_BOARD_OPTIONS, standingPortfolio } from '../../model/work';
import { draftPlan, finalPlan } from '../../solver/solve';
import { generateLinked, generatePortfolio } from '../../testing/generate';
import { settingsWith, watcher } from '../../testing/portfolios';
import { isMissing, readTpd } from '../../testing/shared';
import { everyTimetable, windowedQuestion, workUnderWay } from '../../testing/underWay';
import { fundingAll } from './fundingAll';
import { firstContribution, fundraising } from './fundraising';

const cases = fc.tuple(fc.oneof(windowedQuestion(5), workUnderWay(5)), fc.integer({ min: 1, max: 5 }));

it('funds all the benefit there is, and no schedule that starts as soon needs less', () =>
  fc.assert(
    fc.property(cases, fc.constantFrom(0, 5), ([work, years], returnRate) => {
      const portfolio = standingPortfolio(work);
      const all = fundingAll(portfolio, work.settings, years);
      const settings = {
        ...withoutLocks(work.settings, all.locksSetAside),
        goal: 'yearlyBudget',
        deadline: years,
        startWithin: undefined,
      };
      const every = everyTimetable({ ...work, settings }).filter((one) => settings.locks.every(one.meets));
      const most = Math.max(...every.map(({ value }) => value));
      const fullest = every.filter(({ value }) => value > most - 1e-9);
      expect(all.weighted ?? all.benefit).toBeCloseTo(most, 4);
      expect(all.cost).toBe(Math.min(...fullest.map(({ cost }) => cost)));

      const finances = { ...DEFAULT_BOARD_OPTIONS, returnRate };
      const startingBy = (year) => fullest.filter(({ starts }) => starts.every((start) => start <= year));
      const closed = work.underWay?.closed.length ?? 0;
      if (all.isOnlyChoice && all.paces[0].startBy > closed + 1)
        expect(startingBy(all.paces[0].startBy - 1)).toEqual([]);
      for (const pace of all.paces) {
        const schedules = startingBy(pace === all.paces.at(-1) ? years + closed : pace.startBy);
        expect(schedules.map(({ yearly }) => yearly)).toContainEqual(pace.outlay.yearlyCosts);
        for (const raising of all.isOnlyChoice ? ['sum', 'equal'] : []) {
          const raised = (yearlyCosts) =>
            firstContribution({ ...pace.outlay, yearlyCosts }, finances, raising);
          expect(raised(pace.outlay.yearlyCosts)).toBe(
            Math.min(...schedules.map(({ yearly }) => raised(yearly))),
          );
        }
      }
    }),
    { seed: 1, numRuns: 1200 },
  ));

it('gives settings that fund them all, with not a cent to spare', () =>
  fc.assert(
    fc.asyncProperty(cases, async ([work, years]) => {
      const portfolio = standingPortfolio(work);
      const all = fundingAll(portfolio, work.settings, years);
      for (const { changes } of all.paces) {
        const settings = { ...work.settings, ...changes };
        const plan = await finalPlan(portfolio, settings, watcher);
        expect([plan.shortfall, plan.clash]).toEqual([undefined, undefined]);
        expect(plan.weighted ?? plan.benefit).toBeCloseTo(all.weighted ?? all.benefit, 9);
        if (!all.isOnlyChoice || settings.yearlyBudget === 0) continue;
        const less = draftPlan(portfolio, { ...settings, yearlyBudget: settings.yearlyBudget - 1 });
        const isWorse = (less.weighted ?? less.benefit) < (plan.weighted ?? plan.benefit);
        expect(isWorse || Boolean(less.clash ?? less.shortfall)).toBe(true);
      }
    }),
    { seed: 2, numRuns: 400 },
  ));

// These are too large for a search to come upon the one schedule that fits.
it.each([generatePortfolio(120, 1), generateLinked(120, 2)])('plans them all at size', async (portfolio) => {
  const all = fundingAll(portfolio, settingsWith(), 30);
  for (const { changes } of [all.paces[3], all.paces.at(-1)]) {
    const plan = await finalPlan(portfolio, settingsWith(changes), watcher);
    expect([plan.benefit, plan.selection.proven]).toEqual([all.benefit, true]);
  }
});

it.skipIf(isMissing('tpd'))('gives the reference figures for all of the TPD within 25 years', async () => {
  const portfolio = await readTpd();
  const all = fundingAll(portfolio, settingsWith(), 25);
  const raised = ({ outlay }, returnRate, raising) =>
    firstContribution(outlay, { ...DEFAULT_BOARD_OPTIONS, returnRate }, raising);
  expect(all).toMatchObject({ count: 48, cost: 5_098_610_847, isOnlyChoice: true, outOfTime: 0 });
  expect(
    [0, 4, 9, -1]
      .map((k) => all.paces.at(k))
      .map((pace) => [raised(pace, 0, 'equal'), raised(pace, 3, 'equal'), raised(pace, 3, 'sum')]),
  ).toEqual([
    [693_058_141, 693_058_141, 4_303_166_939],
    [290_177_082, 276_437_445, 3_826_583_163],
    [224_195_786, 204_391_851, 3_500_302_198],
    [203_944_434, 176_983_849, 3_174_301_274],
  ]);
  const inCash = fundraising(all.paces[0].outlay, { ...DEFAULT_BOARD_OPTIONS, inflation: 3 }, 'sum');
  expect(sum(inCash.map(({ cost }) => cost))).toBe(6_210_701_144);
  for (const { changes } of all.paces) expect(draftPlan(portfolio, settingsWith(changes)).count).toBe(48);
});
