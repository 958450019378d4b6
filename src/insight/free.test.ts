import { expect, it } from 'vitest';
import { GOAL_IDS } from '../model/goals';
import { draftPlan, finalPlan, plannerFor } from '../solver/solve';
import { startingSettings } from '../solver/startingPoint';
import { generateLinked, generatePortfolio, withGroups } from '../testing/generate';
import { portfolioOf, project, settingsWith, watcher } from '../testing/portfolios';
import { priorityOrder } from './priority/order';
import { projectFigures } from './projectRows';

const freeing = (portfolio, every) => ({
  ...portfolio,
  projects: portfolio.projects.map((row, i) => (i % every ? row : { ...row, costs: [0] })),
});

it('puts what is free first, and what brings nothing apart', () => {
  const portfolio = portfolioOf(
    project('a', 0, [0]),
    project('b', 1, [1e8]),
    project('c', 1, [0]),
    project('d', 2, [0]),
  );
  const settings = settingsWith({ funds: 0 });
  const { entries, apart } = priorityOrder(portfolio, settings, draftPlan(portfolio, settings));
  expect([entries, apart].map((list) => list.map(({ row }) => portfolio.projects[row].id).join(''))).toEqual([
    'cdb',
    'a',
  ]);
  expect(projectFigures(portfolio).map(({ perMillion }) => perMillion)).toEqual([0, 1, undefined, undefined]);
});

// Brute force covers small portfolios. These are large enough for the greedy and annealed plans.
it.each(GOAL_IDS)('funds every free project in Year 1 at any money, under the goal %s', (goal) => {
  const plain = withGroups(freeing(generatePortfolio(150, 1, [1, 2, 3]), 7), 1);
  const rules = [{ column: 'Region', group: 'North', kind: 'mostMoney', amount: 40_000_000 }];
  for (const [portfolio, changes] of [[plain], [plain, { rules }], [freeing(generateLinked(150, 2), 7)]]) {
    for (const money of [0, 1, 90_000_000]) {
      const { starts } = draftPlan(
        portfolio,
        settingsWith({ goal, funds: money, yearlyBudget: money, ...changes }),
      );
      const late = portfolio.projects.filter(
        ({ costs, benefit, needs, after, alternativeFor }, i) =>
          costs[0] === 0 && benefit > 0 && !(needs ?? after ?? alternativeFor) && starts[i] !== 1,
      );
      expect(late).toEqual([]);
    }
  }
});

it.each(GOAL_IDS)('plans a portfolio that is all free with no money, under the goal %s', async (goal) => {
  const portfolio = freeing(generatePortfolio(300, 3), 1);
  const settings = { ...startingSettings(portfolio), goal };
  expect(settings).toMatchObject({ funds: 0, yearlyBudget: 0 });
  const plan = await finalPlan(portfolio, settings, watcher);
  expect(plan).toMatchObject({ count: 300, yearlyCosts: [0], selection: { proven: true } });
  expect([...plannerFor(portfolio, settings).curves()].at(-1).points).toMatchObject([
    { money: 0, score: plan.benefit },
  ]);
});
