import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { portfolioOf, project, settingsWith, watcher } from '../../../testing/portfolios';
import { readPortfolio } from '../../../testing/shared';
import { catalogueOf } from '../../problem/catalogueOf';
import { draftPlan, finalPlan } from '../../solve';
import { formulate } from '../../problem/formulate';
import { valueOf } from '../../problem/formulation';
import { problemFor } from '../../question';
import { solve } from './integerProgram';

const yearly = (changes) => settingsWith({ goal: 'yearlyBudget', ...changes });
const noHighs = { loadHighs: () => Promise.reject(new Error('HiGHS was asked for')) };

/** Costs a few cents from round multiples, whose sums land within HiGHS's tolerance of a round budget. */
const nearRound = fc.constantFrom(100_000, 3_000_000, 50_000_000, 2_000_000_000).chain((unit) =>
  fc
    .array(fc.tuple(fc.integer({ min: 1, max: 12 }), fc.integer({ min: -2, max: 2 }), fc.nat(40)), {
      minLength: 20,
      maxLength: 50,
    })
    .chain((rows) =>
      fc.record({
        projects: fc.constant(
          rows.map(([units, cents, extra], i) =>
            project(`p${i}`, 95 * units + extra, [units * unit + cents]),
          ),
        ),
        budget: fc.integer({ min: 12, max: 3 * rows.length }).map((units) => units * unit),
      }),
    ),
);

/** The exact knapsack, by the least cost of each whole benefit. */
function mostBenefit(projects, budget) {
  const least = new Float64Array(projects.reduce((total, { benefit }) => total + benefit, 1)).fill(
    Infinity,
    1,
  );
  for (const { benefit, costs } of projects) {
    for (let total = least.length - 1; total >= benefit; total--)
      least[total] = Math.min(least[total], least[total - benefit] + costs.at(-1));
  }
  return least.findLastIndex((cost) => cost <= budget);
}

function expectHonest(plan, best) {
  expect(plan.benefit).toBeLessThanOrEqual(best + 1e-9);
  expect(plan.benefit / (1 - plan.selection.gap)).toBeGreaterThanOrEqual(best - 1e-9);
  if (plan.selection.proven) expect(plan.benefit).toBeCloseTo(best, 9);
}

it('solves a one-year deadline exactly, in the draft and without HiGHS', async () => {
  const property = fc.asyncProperty(nearRound, async ({ projects, budget }) => {
    const [portfolio, settings] = [portfolioOf(...projects), yearly({ yearlyBudget: budget })];
    const expected = {
      benefit: expect.closeTo(mostBenefit(projects, budget), 9),
      selection: { proven: true },
    };
    expect(draftPlan(portfolio, settings)).toMatchObject(expected);
    expect(await finalPlan(portfolio, settings, noHighs)).toMatchObject(expected);
  });
  await fc.assert(property, { seed: 21, numRuns: 12 });
});

it('gets only true bounds from HiGHS on near-round costs, and nearly always tight ones', async () => {
  const highs = await watcher.loadHighs();
  let tight = 0;
  const property = fc.property(nearRound, ({ projects, budget }) => {
    const settings = yearly({ deadline: 1, yearlyBudget: budget });
    const catalogue = catalogueOf(portfolioOf(...projects), settings);
    const formulation = formulate(problemFor({ catalogue, settings }, []));
    const { delays, bound } = solve(highs, { formulation, notation: 'oneDigit', allowance: { left: 2e7 } });
    const best = mostBenefit(projects, budget);
    expect(catalogue.toBenefit(bound)).toBeGreaterThanOrEqual(best - 1e-9);
    if (delays && valueOf(formulation, delays) === bound) tight++;
  });
  fc.assert(property, { seed: 22, numRuns: 40 });
  expect(tight).toBeGreaterThan(30);
});

/** A knapsack in Year 1, and in Year 2 a choice of one in two. Two limits bind, so it goes to HiGHS. */
function overTwoYears({ projects, budget }) {
  const later = [project('x', 7, [0, 9]), project('y', 5, [0, 9])];
  return {
    portfolio: portfolioOf(...projects, ...later),
    settings: yearly({ yearlyBudget: budget, yearAmounts: [{ year: 2, amount: 9 }] }),
    best: mostBenefit(projects, budget) + 7,
  };
}

const fixture = () =>
  readPortfolio(
    readFileSync(new URL('../../../testing/fixtures/near-round-costs.csv', import.meta.url)),
    'a.csv',
  );

it('never claims more than is true of near-round costs over two years', async () => {
  const property = fc.asyncProperty(nearRound, async (knapsack) => {
    const { portfolio, settings, best } = overTwoYears(knapsack);
    expectHonest(draftPlan(portfolio, settings), best);
    expectHonest(await finalPlan(portfolio, settings, watcher), best);
  });
  const examples = [[{ projects: (await fixture()).projects, budget: 198_000_000 }]];
  await fc.assert(property, { seed: 23, numRuns: 10, examples });
});

it('finds the best plan that a tolerance hides', async () => {
  expect(await finalPlan(await fixture(), yearly({ yearlyBudget: 198_000_000 }), watcher)).toMatchObject({
    benefit: 6686,
    selection: { proven: true },
  });
});

const answering = (highs, changes) => ({
  constants: highs.constants,
  withModel: (data, use) =>
    highs.withModel(data, (model) =>
      use(
        new Proxy(model, {
          get: (_, key) => changes(model)[key] ?? model[key].bind?.(model) ?? model[key],
        }),
      ),
    ),
});

it.each([
  ['throws', () => ({ run: () => JSON.parse('') })],
  ['ends in an error', (model) => ({ run: (...args) => (model.run(...args), { modelStatus: 4 }) })],
  ['calls a program with a known plan infeasible', () => ({ run: () => ({ modelStatus: 8 }) })],
  ['says that its solution is not feasible', () => ({ info: { get: () => 1 } })],
  [
    'calls the empty plan best',
    () => ({ getSolution: () => ({ colValue: Array(99).fill(0), rowDual: [NaN, NaN] }) }),
  ],
])('keeps the plan, unproven, when HiGHS %s', async (_, changes) => {
  const { portfolio, settings, best } = overTwoYears({
    projects: [project('a', 60, [600]), project('b', 50, [510]), project('c', 49, [500])],
    budget: 1000,
  });
  const highs = answering(await watcher.loadHighs(), changes);
  const plan = await finalPlan(portfolio, settings, { loadHighs: async () => highs });
  expect([plan.benefit, plan.selection.proven]).toEqual([best, false]);
  expect((await finalPlan({ ...portfolio }, settings, watcher)).selection.proven).toBe(true);
});
