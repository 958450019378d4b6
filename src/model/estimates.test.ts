import fc from 'fast-check';
import { expect, it } from 'vitest';
import { planFile } from '../export/planFile/planFile';
import { readPlanFile } from '../export/planFile/readPlanFile';
import { happeningsSince } from '../insight/progress/sinceAdoption';
import { plansOnAllEstimates } from '../insight/valuation';
import { finalPlan } from '../solver/solve';
import { expectBest } from '../testing/best';
import { portfolioOf, project, settingsWith, watcher } from '../testing/portfolios';
import { cautiousByHand, rangedQuestion } from '../testing/ranges';
import { adopting, closing, everyTimetable, excessOf, workUnderWay } from '../testing/underWay';
import { updateOf } from './changes/update';
import { onEstimates } from './estimates';
import { fingerprintOf } from './fingerprint';
import { sum } from './lists';
import { adoptedPlanIn, settingsToReturnTo } from './progress/adopted';
import { fromTyped, toTyped } from './typedProject';
import { DEFAULT_BOARD_OPTIONS, standingPortfolio } from './work';

const cautious = rangedQuestion(4).map((work) => ({
  ...work,
  settings: { ...work.settings, planOn: 'cautious' },
}));
const REST = { firstYear: null, board: DEFAULT_BOARD_OPTIONS, scenarios: [] };

it('plans on cautious estimates as if they were the only ones, also under way, and saves that whole', () =>
  fc.assert(
    fc.asyncProperty(fc.oneof(cautious, workUnderWay(4, cautious)), async (work) => {
      const plan = await finalPlan(standingPortfolio(work), work.settings, watcher);
      expectBest({ ...work, portfolio: cautiousByHand(work.portfolio) }, plan);
      const saved = { ...work, ...REST, plan: { ...plan, stopped: false } };
      expect(readPlanFile(planFile(saved))).toEqual({ work: saved });
    }),
    { seed: 223, numRuns: 60 },
  ));

it('values the plan of the best estimates on the cautious ones', () =>
  fc.assert(
    fc.asyncProperty(rangedQuestion(4), async ({ portfolio, settings }) => {
      const plan = await finalPlan(portfolio, settings, watcher);
      const [, { valuedOn }] = await plansOnAllEstimates(portfolio, settings, plan, watcher);
      const work = { portfolio: cautiousByHand(portfolio), settings };
      const same = everyTimetable(work, Math.max(1, plan.yearlyCosts.length)).find(
        ({ starts }) => starts.join() === plan.starts.join(),
      );
      const { cost, over, weighted, benefit } = valuedOn.cautious;
      expect([cost, over > 0, weighted ?? benefit]).toEqual([
        same.cost,
        excessOf(work, same) > 0,
        expect.closeTo(same.value, 4),
      ]);
      expect(valuedOn.best).toMatchObject({
        cost: plan.cost,
        benefit: plan.benefit,
        over: 0,
        breaks: undefined,
      });
    }),
    { seed: 224, numRuns: 40 },
  ));

it('scales every year alike, to the cent, and keeps a project’s length', () =>
  fc.assert(
    fc.property(
      fc.array(fc.nat(1e9), { maxLength: 5 }),
      fc.integer({ min: 1, max: 1e9 }),
      fc.nat(100),
      (early, last, percent) => {
        const costs = [...early, last];
        const lowCost = Math.floor((sum(costs) * percent) / 100);
        const [{ costs: low }] = onEstimates(
          portfolioOf({ ...project('a', 1, costs), lowCost }),
          'hopeful',
        ).projects;
        expect([sum(low), low.length, low.at(-1) > 0]).toEqual([Math.max(1, lowCost), costs.length, true]);
        low.forEach((cost, k) => expect(Math.abs(cost - (costs[k] * lowCost) / sum(costs))).toBeLessThan(2));
      },
    ),
    { seed: 225 },
  ));

const ranged = portfolioOf(
  { ...project('a', 2, [100, 100, 100]), highCost: 400, lowBenefit: 1 },
  project('b', 1, [50]),
);

it('keeps a plan that was adopted on cautious estimates through its years, and while others are looked at', () => {
  const adopted = adopting({
    portfolio: ranged,
    settings: settingsWith({ goal: 'deadline', funds: 450, planOn: 'cautious' }),
  });
  const work = closing(closing(adopted));
  expect(adoptedPlanIn(work).yearlyCosts).toEqual(adopted.underWay.adopted.yearlyCosts);
  const onBest = standingPortfolio({ ...work, settings: settingsWith() });
  expect([onBest.projects[0].costs, happeningsSince(onBest, work.underWay.adopted)]).toEqual([
    [133, 134, 100],
    [],
  ]);
});

it('charges no high cost to a free project that has finished', () => {
  const portfolio = portfolioOf({ ...project('free', 1, [0]), highCost: 900 }, project('b', 1, [50, 50]));
  const work = closing(adopting({ portfolio, settings: settingsWith({ goal: 'deadline', funds: 100 }) }));
  expect(onEstimates(standingPortfolio(work), 'cautious').projects[0]).toMatchObject({
    costs: [0],
    began: 1,
  });
});

it('lets a range outdate a plan only if the plan is made on it', () => {
  const wider = portfolioOf({ ...ranged.projects[0], highCost: 500 }, ranged.projects[1]);
  const keepsPlan = (planOn) =>
    updateOf({ portfolio: ranged, settings: settingsWith({ planOn }), firstYear: null }, { portfolio: wider })
      .keepsPlan;
  expect([keepsPlan(undefined), keepsPlan('cautious')]).toEqual([true, false]);
  const plain = portfolioOf(project('a', 2, [100, 100, 100]), project('b', 1, [50]));
  expect(fingerprintOf(ranged, settingsWith())).toBe(fingerprintOf(plain, settingsWith()));
});

it('goes back to the best estimates, also for the adopted settings, once an update has no ranges', () => {
  const work = adopting({ portfolio: ranged, settings: settingsWith({ funds: 450, planOn: 'cautious' }) });
  const { changes } = updateOf(work, { portfolio: portfolioOf(project('a', 2, [100, 100, 100])) });
  const back = settingsToReturnTo(changes, work.underWay.adopted);
  expect([changes.settings.planOn, back.planOn]).toEqual([undefined, undefined]);
});

it('keeps a range in proportion when an update’s columns have dropped a closed year', () => {
  const work = closing(
    adopting({
      portfolio: ranged,
      settings: settingsWith({ goal: 'deadline', funds: 300 }),
      firstYear: 2027,
    }),
  );
  const later = portfolioOf({ ...project('a', 1, [100, 100]), highCost: 300 });
  const { changes } = updateOf(work, {
    portfolio: later,
    firstYear: 2028,
    isDated: true,
    lacks: ['benefit'],
  });
  expect(changes.portfolio.projects[0]).toMatchObject({
    costs: [100, 100, 100],
    highCost: 450,
    benefit: 2,
    lowBenefit: 1,
  });
});

it('refuses a typed or a stored estimate that lies outside its range', () => {
  const [original] = ranged.projects;
  const edited = (changes) =>
    fromTyped({ ...toTyped(original), ...changes }, { portfolio: ranged }, original);
  expect(edited({})).toEqual({ project: original });
  expect(edited({ highCost: '', highFeasibility: '100%' }).project).toEqual({
    ...original,
    highCost: undefined,
    highFeasibility: 1,
  });
  expect(edited({ costs: ['5'], benefit: '0.5' }).faults).toEqual({
    highCost: 'The high cost, 4.00, is below the best estimate of 5.00. Change one of them.',
    lowBenefit: 'The low benefit, 1, is above the best estimate of 0.5. Change one of them.',
  });
  const work = { portfolio: portfolioOf({ ...original, lowCost: 301 }), settings: settingsWith(), ...REST };
  expect(readPlanFile(planFile(work)).fault).toContain('a best estimate of a lies outside its range');
});
