import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { creditedBenefits, lostByWaiting } from '../model/gains';
import { sum } from '../model/lists';
import { withExtraMoney } from '../model/settings';
import { standingPortfolio } from '../model/work';
import { draftPlan, finalPlan } from '../solver/solve';
import { portfolioOf, project, settingsWith, watcher } from '../testing/portfolios';
import { isMissing, LOSS_CASES, readTpd } from '../testing/shared';
import { questionWithStrings } from '../testing/strings';
import { everyPlanFor, everyTimetable, workUnderWay } from '../testing/underWay';
import { formatFor } from '../wording/format';
import { delaySentence, longWaitSentence, lostSentence, winBackSentence } from '../wording/waiting';
import { expectedSuccesses } from './species';
import { delayOf, longWaits, winBacks } from './waiting';

const yearly = questionWithStrings(4, ['waiting']).map((work) => ({
  ...work,
  settings: { ...work.settings, goal: 'yearlyBudget', rules: undefined },
}));

it('says what waiting loses, in all and for each row, and what more money wins back', async () => {
  const seen = new Set();
  const property = fc.asyncProperty(fc.oneof(yearly, workUnderWay(4, yearly)), async (work) => {
    const [portfolio, { settings }] = [standingPortfolio(work), work];
    const plan = await finalPlan(portfolio, settings, watcher);
    const valueWith = (isPrompt) => {
      const projects = work.portfolio.projects.map((row, i) => (isPrompt(i) ? { ...row, loss: 0 } : row));
      return everyTimetable({ ...work, portfolio: { ...work.portfolio, projects } }).find(
        ({ starts }) => starts.join() === plan.starts.join(),
      ).value;
    };
    expect(sum(creditedBenefits(portfolio, plan.starts, settings))).toBeCloseTo(plan.benefit, 6);
    expect(plan.benefit + lostByWaiting(portfolio, settings, plan.starts)).toBeCloseTo(
      valueWith(() => true),
      4,
    );
    const row = plan.starts.indexOf(Math.max(...plan.starts));
    if (plan.starts[row])
      expect(plan.benefit + delayOf(portfolio, settings, plan, row).lost).toBeCloseTo(
        valueWith((i) => i === row),
        4,
      );

    for (const [kind, won] of Object.entries(winBacks(portfolio, settings, plan) ?? {})) {
      if (!won) continue;
      seen.add(kind);
      const alike = everyPlanFor({ ...work, settings: withExtraMoney(settings, won.extra) }).filter(
        ({ starts }) => starts.every((start, i) => start > 0 === plan.starts[i] > 0),
      );
      expect(alike.some(({ value }) => Math.abs(value - plan.benefit - won.benefit) < 1e-4)).toBe(true);
      if (kind === 'all' && !settings.locks.length) {
        const { starts } = alike.reduce((a, b) => (sum(b.starts) < sum(a.starts) ? b : a));
        const poorer = everyPlanFor({ ...work, settings: withExtraMoney(settings, won.extra - 1) });
        expect(poorer.some((one) => one.starts.join() === starts.join())).toBe(false);
      }
    }
  });
  await fc.assert(property, { seed: 231, numRuns: 600 });
  expect(seen.has('all')).toBe(true);
});

describe('six projects that take turns', () => {
  const portfolio = portfolioOf(
    ...[100, 100, 100, 100, 100, 10].map((cost, k) => project(`p${k}`, 6 - k, [cost], 0.5)),
  );
  const plain = settingsWith({ goal: 'yearlyBudget', deadline: 6, yearlyBudget: 100 });
  const settings = { ...plain, loss: 0.5 };
  const [plan, format] = [draftPlan(portfolio, settings), formatFor(portfolio, null)];

  it('are counted where they wait long', () => {
    expect(longWaitSentence(longWaits(portfolio, plain, plan), plan)).toMatch(
      /^2 of the 6 funded projects wait 4 years or more/,
    );
  });

  it('go in the order of their benefit, and save fewer species', () => {
    expect([...plan.starts]).toEqual([1, 2, 3, 4, 5, 6]);
    expect(expectedSuccesses(portfolio, settings, plan)).toBe(1 - 1 / 64);
  });

  it('have their losses put into words', () => {
    expect(lostSentence(portfolio, settings, plan, format)).toMatch(/^Waiting loses 5.484 points, or 52.2%/);
    expect(delaySentence(portfolio, settings, plan, 2, format)).toMatch(
      /Waiting 2 years takes 75% of its gains, which costs the plan 1.500 points/,
    );
    expect(winBackSentence(winBacks(portfolio, settings, plan), settings, format)).toBe(
      'With the same projects, $0.10 more a year would win back at least 0.484 points. $4.10 more a year would start each as early as it may, and win back 5.484 points.',
    );
  });
});

it.skipIf(isMissing('tpd')).each(LOSS_CASES)(
  'reaches the known benefit on the TPD in %i years, with %i cents and a loss of %d',
  async (deadline, yearlyBudget, loss, known) => {
    const plan = await finalPlan(
      await readTpd(),
      settingsWith({ goal: 'yearlyBudget', deadline, yearlyBudget, loss }),
      watcher,
    );
    expect(plan.benefit).toBeGreaterThanOrEqual(known);
  },
);
