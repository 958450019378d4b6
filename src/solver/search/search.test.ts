import fc from 'fast-check';
import { expect, it } from 'vitest';
import { planFault } from '../../model/check';
import { quotasOf } from '../../model/rules';
import { hardQuestion } from '../../testing/hard';
import { watcher } from '../../testing/portfolios';
import { questionWithStrings } from '../../testing/strings';
import { everyPlanFor } from '../../testing/underWay';
import { demandsIn } from '../constraints/all';
import { coolings } from '../methods/annealing/annealing';
import { integerProgram } from '../methods/highs/integerProgram';
import { neighbourhoodSearch } from '../methods/highs/neighbourhoods';
import { placement } from '../methods/placement';
import { startFrom } from '../methods/startFrom';
import { figuresOf } from '../problem/catalogue';
import { startsIn } from '../problem/problem';
import { problemFor } from '../question';
import { catalogueOf } from '../problem/catalogueOf';
import { draftPlan, finalPlan } from '../solve';
import { draftSteps, FEASIBILITY_STEPS } from './schedules';
import { Search } from './search';

const highs = await watcher.loadHighs();

function searchOf({ portfolio, settings }, steps) {
  const catalogue = catalogueOf(portfolio, settings);
  const { demands, impossible } = demandsIn(catalogue, settings);
  const problem = problemFor({ catalogue, settings }, demands);
  const search = new Search([problem]).run(steps, { left: Infinity }, highs);
  const starts = search.best && startsIn(problem, search.best);
  return {
    search,
    starts,
    impossible,
    benefit: search.best && catalogue.toBenefit(search.best.value),
    catalogue,
  };
}

it.each([
  [
    'HiGHS',
    [
      [placement, 1e6],
      [integerProgram, 1e8],
    ],
    true,
  ],
  ['a draft', draftSteps([]), false],
  [
    'annealing and neighbourhoods',
    [...FEASIBILITY_STEPS.patient, [coolings(1, 50, 5), 1e5], [neighbourhoodSearch(1), 1e6]],
    false,
  ],
])(
  'finds a true plan and bound with %s, beside grants, losses, links, locks and rules',
  (_, steps, isExact) => {
    const property = fc.property(questionWithStrings(4), (given) => {
      const work = { ...given, settings: { ...given.settings, goal: 'yearlyBudget' } };
      const { portfolio, settings } = work;
      const { search, starts, impossible, benefit } = searchOf(work, steps);
      fc.pre(impossible.length === 0);
      const plans = everyPlanFor(work).filter(
        ({ meets, keeps }) =>
          settings.locks.every(meets) && quotasOf(portfolio, settings.rules ?? []).every(keeps),
      );
      if (search.isInfeasible || plans.length === 0)
        return void expect([plans, starts]).toEqual([[], undefined]);
      const best = Math.max(...plans.map(({ value }) => value));
      expect(benefit).toBeCloseTo(plans.find((plan) => plan.starts.join() === starts.join()).value, 4);
      expect(benefit).toBeGreaterThanOrEqual(best * (1 - search.proof.gap) - 1e-4);
      if (isExact) expect(benefit).toBeCloseTo(best, 4);
    });
    fc.assert(property, { seed: 91, numRuns: 200 });
  },
);

it('improves a portfolio too large for HiGHS as a whole, one neighbourhood at a time', () => {
  const question = hardQuestion(1000, 10, 1, -0.2);
  const before = searchOf(question, FEASIBILITY_STEPS.quick);
  const { starts, benefit, catalogue } = searchOf(question, [
    ...FEASIBILITY_STEPS.quick,
    [neighbourhoodSearch(1), 2e7],
  ]);
  expect(benefit).toBeGreaterThan(before.benefit);
  const plan = { ...figuresOf(catalogue, starts), starts, impossible: [] };
  expect(planFault(question.portfolio, question.settings, plan)).toBeUndefined();
});

it('keeps every rule of a hard portfolio, with a final plan above its draft and near its bound', async () => {
  const { portfolio, settings } = hardQuestion(150, 10, 4);
  const [draft, plan] = [draftPlan(portfolio, settings), await finalPlan(portfolio, settings, watcher)];
  expect([draft.clash, plan.clash]).toEqual([undefined, undefined]);
  expect(draft.benefit / plan.benefit).toSatisfy((share) => share >= 0.95 && share < 1);
  expect(plan.selection.gap).toBeLessThan(0.02);
});

it('takes a plan that is known to fit, even once its allowance is spent', () => {
  const { portfolio, settings } = hardQuestion(150, 10, 4);
  const catalogue = catalogueOf(portfolio, settings);
  const problem = problemFor({ catalogue, settings }, demandsIn(catalogue, settings).demands);
  const foundWith = (work) =>
    new Search([problem]).run([[startFrom(draftPlan(portfolio, settings).starts), work]], { left: 0 }).best;
  expect([1, Infinity].map(foundWith).map(Boolean)).toEqual([false, true]);
});
