import fc from 'fast-check';
import { expect, it } from 'vitest';
import { goalOf } from '../../model/goals';
import { setsAside } from '../../model/plan';
import { quotasOf } from '../../model/rules';
import { draftPlan, finalPlan } from '../../solver/solve';
import { generatePortfolio } from '../../testing/generate';
import { portfolioOf, project, settingsWith, watcher } from '../../testing/portfolios';
import { highCosts, rangedQuestion, withRanges } from '../../testing/ranges';
import { everyTimetable, excessOf } from '../../testing/underWay';
import { worthChecking } from './worthChecking';

/** Each estimate of a row at each end, as the change that makes to the row. */
const endsOf = (row) =>
  [
    ['cost', 'high', { costs: highCosts(row) }],
    ['benefit', 'low', { benefit: row.lowBenefit ?? row.benefit }],
    ['benefit', 'high', { benefit: row.highBenefit ?? row.benefit }],
    ['feasibility', 'low', { feasibility: row.lowFeasibility ?? row.feasibility }],
    ...(row.helps ?? []).flatMap((help, k) =>
      ['low', 'high'].map((end) => [
        `chance ${help.species}`,
        end,
        { helps: row.helps.with(k, { ...help, chance: help[end] ?? help.chance }) },
      ]),
    ),
  ].filter(([, , change]) => JSON.stringify({ ...row, ...change }) !== JSON.stringify(row));

/** What becomes of the plan at every end, by trying every schedule. */
function byBruteForce({ portfolio, settings }, plan) {
  const already = goalOf(settings).score.of({ ...plan, benefit: 0, weighted: 0 });
  return portfolio.projects.flatMap((own, row) =>
    endsOf(own).map(([of, end, change]) => {
      const work = {
        portfolio: { ...portfolio, projects: portfolio.projects.with(row, { ...own, ...change }) },
        settings,
      };
      const quotas = quotasOf(work.portfolio, settings.rules ?? []);
      const fits = (one) =>
        excessOf(work, one) <= 0 && settings.locks.every(one.meets) && quotas.every(one.keeps);
      const same = everyTimetable(work, Math.max(1, plan.yearlyCosts.length)).find(
        ({ starts }) => starts.join() === plan.starts.join(),
      );
      const best = Math.max(
        ...everyTimetable(work)
          .filter(fits)
          .map(({ score }) => score + already),
      );
      return {
        key: `${row} ${of}`,
        end,
        fits: fits(same),
        loss: best ? 1 - (same.score + already) / best : 0,
      };
    }),
  );
}

const keyOf = ({ row, of, species }) => `${row} ${of}${species ? ` ${species}` : ''}`;

it('names the estimates with which the plan would not fit, and the largest losses', () =>
  fc.assert(
    fc.asyncProperty(rangedQuestion(4), async (question) => {
      const { portfolio, settings } = question;
      const plan = await finalPlan(portfolio, settings, watcher);
      fc.pre(!setsAside(plan));
      const found = worthChecking(portfolio, settings, plan);
      const all = byBruteForce(question, plan);
      const truthOf = (one) => all.find(({ key, end }) => key === keyOf(one) && end === one.end);
      expect(found.ends).toBe(all.length);
      for (const one of found.overflows) expect(truthOf(one).fits).toBe(false);
      for (const one of found.losses) {
        expect(truthOf(one).fits).toBe(true);
        if (one.proven) expect(one.loss).toBeCloseTo(truthOf(one).loss, 3);
        else expect(one.loss).toBeLessThanOrEqual(truthOf(one).loss + 1e-4);
      }
      if (found.tried < found.ends) return;
      expect(found.overflowCount).toBe(all.filter(({ fits }) => !fits).length);
      const unnamed = all.filter(({ key, fits }) => fits && !found.losses.some((one) => keyOf(one) === key));
      for (const { loss } of found.proven ? unnamed : [])
        expect(loss).toBeLessThan((found.losses[4]?.loss ?? 0) + 1e-4);
    }),
    { seed: 222, numRuns: 40 },
  ));

it('says by how much the plan would pass its money and its reserve', () => {
  const portfolio = portfolioOf(
    { ...project('a', 4, [100]), highCost: 180, lowBenefit: 1 },
    { ...project('b', 3, [100]), highBenefit: 5 },
  );
  const settings = settingsWith({ funds: 110, reserve: { funds: 20, yearlyBudget: 0, yearAmounts: [] } });
  expect(worthChecking(portfolio, settings, draftPlan(portfolio, settings))).toMatchObject({
    overflows: [{ row: 0, of: 'cost', end: 'high', from: 100, to: 180, over: 50 }],
    losses: [
      { row: 0, of: 'benefit', end: 'low', loss: expect.closeTo(2 / 3) },
      { row: 1, of: 'benefit', end: 'high', loss: expect.closeTo(0.2) },
    ],
  });
});

it('says so where it tries only some of the ends', () => {
  const [portfolio, settings] = [withRanges(generatePortfolio(110, 1)), settingsWith({ funds: 5e8 })];
  expect(worthChecking(portfolio, settings, draftPlan(portfolio, settings))).toMatchObject({
    tried: 600,
    ends: expect.toSatisfy((ends) => ends > 600),
  });
});
