import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { sum } from '../../model/lists';
import { DEFAULT_BOARD_OPTIONS } from '../../model/work';
import { draftPlan, finalPlan } from '../../solver/solve';
import { startingSettings } from '../../solver/startingPoint';
import { generatePortfolio } from '../../testing/generate';
import { portfolioOf, project, settingsWith, watcher } from '../../testing/portfolios';
import { isMissing, readTpd } from '../../testing/shared';
import { firmness } from './firmness';
import { firstContribution } from '../funding/fundraising';
import { outlayOf } from '../funding/outlay';
import { successesOf } from '../species';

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
      const { outcomes, low, high } = successesOf(portfolio, {}, { starts: chances.map(() => 1) });
      exact.forEach((chance, saved) =>
        expect(outcomes.find((outcome) => outcome.saved === saved)?.chance ?? 0).toBeCloseTo(chance, 12),
      );
      expect(sum(exact.slice(low, high + 1))).toBeGreaterThanOrEqual(0.9 - 1e-9);
    },
  );
  fc.assert(property, { seed: 1 });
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
  const errors = { costError: 10, sharedPart: 0, scoreError: 10 };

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
    expect(run({ funds: 10_100 }, { costError: 0, sharedPart: 0, scoreError: 10 }).overrun.chance).toBe(0);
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
  const { mean, low, high, outcomes } = successesOf(tpd, {}, plan);
  const orFewer = (count) => outcomes.find(({ saved }) => saved === count).orFewer.toFixed(3);
  expect([mean.toFixed(2), low, high, orFewer(14), orFewer(23)]).toEqual(['18.64', 14, 23, '0.053', '0.971']);
  const raised = (returnRate, raising) =>
    firstContribution(outlayOf(tpd, settingsWith(), plan), { ...DEFAULT_BOARD_OPTIONS, returnRate }, raising);
  expect([raised(0, 'equal'), raised(4, 'equal'), raised(4, 'sum')]).toEqual([
    272_708_059, 272_157_754, 1_032_375_782,
  ]);
});

it('finds a yearly plan entirely safe when the estimates are exact', async () => {
  const portfolio = generatePortfolio(14, 6, [2, 3, 4]);
  const settings = { ...startingSettings(portfolio), goal: 'yearlyBudget', deadline: 6 };
  const plan = await finalPlan(portfolio, settings, watcher);
  const { chosen } = firmness(portfolio, settings, plan, { costError: 0, sharedPart: 0, scoreError: 0 });
  expect([...chosen]).toEqual([...plan.starts].map(Math.sign));
});
