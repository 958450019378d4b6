import fc from 'fast-check';
import { expect, it } from 'vitest';
import { setsAside } from '../../model/plan';
import { expectTrueExplanation, expectTrueOfDemands, isSettled } from '../../testing/account';
import { bestScore, meets } from '../../testing/bruteForce';
import { everyLinkedPlan, everySchedule, linkedQuestion, linkedValue } from '../../testing/linked';
import { watcher } from '../../testing/portfolios';
import { draftPlan, finalPlan, plannerFor } from '../solve';
import { branchOnActions } from '../methods/setUnion/branchOnActions';
import { NO_ITEMS } from '../problem/items';
import { branchOnShares } from '../methods/setUnion/branchOnShares';

const scoreOf = (plan, { goal }) => plan.benefit / (goal === 'perYear' ? plan.yearlyCosts.length || 1 : 1);

/** Holds a final plan, and all that it says of its locks, against every plan there is. */
async function expectBest(portfolio, settings, plan) {
  const plans = expectTrueOfDemands(portfolio, settings, plan);
  expect(plan.benefit).toBeCloseTo(linkedValue(portfolio, plan.starts, settings.targets) / 1e6, 5);
  expect([plan.selection.proven, scoreOf(plan, settings)]).toEqual([
    true,
    expect.closeTo(bestScore(portfolio, plans, []), 5),
  ]);
  if (plan.clash) expect(await expectTrueExplanation(portfolio, settings, plan)).toSatisfy(isSettled);
  return plans;
}

it.each([
  [8, 0, 500],
  [7, 4, 700],
])(
  'makes the best, cheapest and most even plan of %i rows with up to %i locks',
  async (size, locks, numRuns) => {
    const property = fc.asyncProperty(
      linkedQuestion(size, locks, ['perYear', 'deadline']),
      async ([portfolio, settings]) => {
        const plan = await finalPlan(portfolio, settings, watcher);
        const equals = (await expectBest(portfolio, settings, plan)).filter(
          ({ score }) => score > scoreOf(plan, settings) - 1e-7,
        );
        expect(plan.cost).toBe(Math.min(...equals.map(({ cost }) => cost)));
        if (plan.yearlyCosts.length > 5) return;
        const kept = settings.locks.filter((lock) => meets(portfolio, lock, plan.starts));
        const others = everySchedule(portfolio, settings, plan).filter(({ starts }) =>
          kept.every((lock) => meets(portfolio, lock, starts)),
        );
        const { squares } = others.find(({ starts }) => starts.join() === plan.starts.join());
        expect([plan.levelling.proven, others.some((other) => other.squares < squares)]).toEqual([
          true,
          false,
        ]);
      },
    );
    await fc.assert(property, { seed: 61, numRuns });
  },
);

it.each([0, 4])(
  'makes the best plan under a yearly budget with up to %i locks, and pays for nothing idle',
  async (locks) => {
    const property = fc.asyncProperty(
      linkedQuestion(6, locks, ['yearlyBudget']),
      async ([portfolio, settings]) => {
        const plan = await finalPlan(portfolio, settings, watcher);
        const equals = (await expectBest(portfolio, settings, plan)).filter(
          ({ score }) => score > plan.benefit - 1e-7,
        );
        expect(
          equals.filter(
            ({ starts, cost }) => cost < plan.cost && starts.every((start, i) => !start || plan.starts[i]),
          ),
        ).toEqual([]);
        const draft = draftPlan(portfolio, settings);
        if (!setsAside(draft) && !setsAside(plan))
          expect(draft.benefit).toBeGreaterThanOrEqual(plan.benefit * (1 - draft.selection.gap) - 1e-9);
      },
    );
    await fc.assert(property, { seed: 62, numRuns: 300 });
  },
);

it('draws every step of the curve', () => {
  const property = fc.property(linkedQuestion(6, 1, ['perYear', 'deadline']), ([portfolio, settings]) => {
    const scoreAt = (funds) =>
      bestScore(portfolio, everyLinkedPlan(portfolio, { ...settings, funds }), settings.locks);
    fc.pre(scoreAt(Infinity) !== undefined);
    const already = settings.goal === 'deadline' ? (draftPlan(portfolio, settings).already ?? 0) : 0;
    const { points, everyStep } = [...plannerFor(portfolio, settings).curves()].at(-1);
    expect(everyStep).toBe(true);
    points.forEach(({ money, score }, k) => {
      for (const funds of [money, (points[k + 1]?.money ?? Infinity) - 1])
        expect(score - already).toBeCloseTo(scoreAt(funds), 5);
    });
  });
  fc.assert(property, { seed: 63, numRuns: 100 });
});

it('gives the same plan in any row order', () => {
  const property = fc.property(linkedQuestion(8, 2), ([portfolio, settings]) => {
    const reversed = {
      ...portfolio,
      projects: portfolio.projects.toReversed(),
      species: portfolio.species?.toReversed(),
    };
    expect(draftPlan(reversed, settings).starts.reverse()).toEqual(draftPlan(portfolio, settings).starts);
  });
  fc.assert(property, { seed: 64, numRuns: 200 });
});

/** Too many shared rows to be listed as one cluster, so that both kinds of branching have work to do. */
const tangle = fc
  .tuple(
    fc.array(fc.integer({ min: 1, max: 30 }), { minLength: 13, maxLength: 13 }),
    fc.array(
      fc.tuple(
        fc.uniqueArray(fc.nat(12), { minLength: 1, maxLength: 3 }),
        fc.nat(15),
        fc.integer({ min: 1, max: 9 }),
      ),
      { minLength: 25, maxLength: 40 },
    ),
    fc.integer({ min: 10, max: 200 }),
    fc.boolean(),
  )
  .map(([costs, rows, funds, alike]) => ({
    funds,
    instance: {
      cost: Float64Array.from(costs),
      speciesCount: 16,
      items: rows.map(([elements, species, value], row) => ({
        row,
        elements: Int32Array.from(elements),
        gains: [{ species, value: alike ? 1 : value }],
      })),
    },
  }));

it.each([branchOnShares, branchOnActions])(
  '%o finds the best and cheapest solution in a tangle, or bounds it',
  (branch) => {
    const property = fc.property(tangle, ({ instance, funds }) => {
      const masks = instance.items.map(({ elements }) =>
        elements.reduce((mask, row) => mask | (1 << row), 0),
      );
      let best = { value: 0, cost: 0 };
      for (let paid = 0; paid < 2 ** 13; paid++) {
        const cost = instance.cost.reduce((all, amount, row) => (paid & (1 << row) ? all + amount : all), 0);
        if (cost > funds) continue;
        const gains = Array(16).fill(0);
        instance.items.forEach(
          ({ gains: [{ species, value }] }, k) =>
            masks[k] & ~paid || (gains[species] = Math.max(gains[species], value)),
        );
        const value = gains.reduce((a, b) => a + b);
        if (value > best.value || (value === best.value && cost < best.cost)) best = { value, cost };
      }
      const stateWith = (left) => ({
        instance,
        funds,
        allowance: { left },
        best: NO_ITEMS,
        enough: Infinity,
      });
      const [full, hurried] = [stateWith(Infinity), stateWith(0)];
      expect([branch(full), full.best]).toMatchObject([undefined, best]);
      expect(branch(hurried) ?? hurried.best.value).toBeGreaterThanOrEqual(best.value);
    });
    fc.assert(property, { seed: 65, numRuns: 120 });
  },
);
