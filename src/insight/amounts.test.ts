import fc from 'fast-check';
import { expect, it } from 'vitest';
import { withReserve, withReserveReleased } from '../model/reserve';
import { standingPortfolio } from '../model/work';
import { draftPlan, plannerFor } from '../solver/solve';
import { bestScore, everyPlan } from '../testing/bruteForce';
import { generatePortfolio } from '../testing/generate';
import { crowdedQuestion, portfolioOf, project, settingsWith } from '../testing/portfolios';
import { adopting, closing } from '../testing/underWay';
import { changesBetween } from './changes';
import { nearlyPeak } from './curve';
import { overrunOf } from './risk/overrun';
import { fundedSpans } from './fundedSpans';
import { leastMoneyFor } from './funding/target';

const withMoneyOf = (settings, amount) => ({ ...settings, funds: amount, yearlyBudget: amount });
const bestAt = (portfolio, settings, amount, locks = settings.locks) =>
  bestScore(portfolio, everyPlan(portfolio, withMoneyOf(settings, amount)), locks);

it('finds the least money that reaches a target, or says that less may do', () => {
  const property = fc.property(
    crowdedQuestion,
    fc.constantFrom(0.3, 0.7, 1, 1.01),
    ([portfolio, settings], share) => {
      const peak = bestAt(portfolio, settings, 1e15);
      const ask = leastMoneyFor(portfolio, settings, { share });
      if (peak === undefined) return void expect(ask).toBe('impossible');
      expect(ask.proven || settings.goal === 'yearlyBudget').toBe(true);
      expect(ask.peak).toBeCloseTo(peak, 9);
      expect(ask.reached === undefined).toBe(share * peak > peak);
      if (!ask.reached) return;
      const { money } = ask.reached;
      expect(bestAt(portfolio, settings, money)).toBeGreaterThanOrEqual(share * peak - 1e-9);
      if (ask.proven && money > 0)
        expect(bestAt(portfolio, settings, money - 1) ?? -1).toBeLessThan(share * peak - 1e-9);
    },
  );
  fc.assert(property, { seed: 51, numRuns: 150 });
});

it('knows the spans of funds in which each project is in a best plan', () => {
  const property = fc.property(crowdedQuestion, ([portfolio, settings]) => {
    fc.pre(settings.goal !== 'yearlyBudget' && bestAt(portfolio, settings, 1e15) !== undefined);
    const curve = [...plannerFor(portfolio, settings).curves()].at(-1);
    const { projects, exact } = fundedSpans(portfolio, settings, curve);
    expect(exact).toBe(true);
    for (const funds of [...curve.points.flatMap(({ money }, k) => (k ? [money - 1, money] : money)), 1e15]) {
      const isIn = projects.map(({ edges }) => edges.filter((edge) => edge <= funds).length % 2 === 1);
      const locks = portfolio.projects.map(({ id }, i) => ({ id, kind: isIn[i] ? 'in' : 'out' }));
      expect(bestAt(portfolio, settings, funds, [...settings.locks, ...locks])).toBeCloseTo(
        bestAt(portfolio, settings, funds),
        9,
      );
      projects.forEach(({ alwaysFrom }, i) => funds >= alwaysFrom && expect(isIn[i]).toBe(true));
    }
  });
  fc.assert(property, { seed: 52, numRuns: 100 });
});

it('says when the last money buys little, and only then', () => {
  const curve = (...points) => ({ points: points.map(([money, score]) => ({ money, score })) });
  expect(nearlyPeak(curve([0, 0], [50, 98.9], [80, 99], [100, 100]))).toEqual({ money: 80, score: 99 });
  expect(nearlyPeak(curve([0, 0], [50, 98.9], [99, 99], [100, 100]))).toBeUndefined();
  expect(nearlyPeak(curve([0, 0]))).toBeUndefined();
});

it('gives the reserve that covers 9 outcomes in 10', () => {
  const portfolio = portfolioOf(project('a', 1, [1_000_000]));
  const settings = settingsWith({ funds: 1_000_000 });
  const { chance, cure } = overrunOf(portfolio, settings, draftPlan(portfolio, settings), {
    costError: 20,
    sharedPart: 0,
  });
  expect(chance).toBe(0.5);
  // One error, uniform within 20%, is below 16% nine times in ten.
  expect(Math.abs(cure.reserve - 160_000)).toBeLessThan(8000);
});

it.each([
  { goal: 'deadline', funds: 4e8 },
  { goal: 'yearlyBudget', yearlyBudget: 4e7, deadline: 10 },
  { goal: 'yearlyBudget', yearlyBudget: 4e7, deadline: 10, carryOver: true },
])('cures the overrun with the reserve set aside, under %j', (changes) => {
  const [portfolio, settings] = [generatePortfolio(60, 1), settingsWith(changes)];
  const overrunUnder = (given) =>
    overrunOf(portfolio, given, draftPlan(portfolio, given), { costError: 15, sharedPart: 0 });
  const { chance, cure } = overrunUnder(settings);
  expect(chance).toBeGreaterThan(0.1);
  expect(overrunUnder(withReserve(settings, cure.reserve)).chance).toBeLessThanOrEqual(0.1);
});

it('does not offer to set aside a reserve that would leave no plan', () => {
  const portfolio = portfolioOf({ ...project('a', 1, [100, 100]), highCost: 2000 });
  const before = { portfolio, settings: settingsWith({ goal: 'deadline', funds: 200 }) };
  for (const work of [before, closing(adopting(before))]) {
    const standing = standingPortfolio(work);
    const plan = draftPlan(standing, work.settings);
    const { cure } = overrunOf(standing, work.settings, plan, { costError: 0, sharedPart: 0 });
    expect(cure.room).toBe('none');
    expect(cure.reserve).toBeLessThan(work.underWay ? 900 : 1800);
  }
});

it('neither makes nor loses money by holding a reserve and releasing it', () => {
  const property = fc.property(crowdedQuestion, fc.nat(9000), fc.nat(9000), ([, settings], first, second) => {
    expect(withReserveReleased(withReserve(withReserve(settings, first), second))).toEqual(settings);
  });
  fc.assert(property, { seed: 53, numRuns: 200 });
});

it('tells what came in and went out by id, across an edit', () => {
  const [a, b, c, d] = ['a', 'b', 'c', 'd'].map((id) => project(id, 1, [1]));
  const planned = (projects, starts) => ({ portfolio: portfolioOf(...projects), plan: { starts } });
  expect(changesBetween(planned([a, b, c], [1, 1, 0]), planned([d, c, b], [1, 2, 3]))).toEqual({
    cameIn: [d, c],
    wentOut: [a],
  });
});
