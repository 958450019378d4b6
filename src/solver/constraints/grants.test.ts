import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { adoptedPlanIn } from '../../model/progress/adopted';
import { quotasOf } from '../../model/rules';
import { withExtraMoney } from '../../model/settings';
import { standingPortfolio } from '../../model/work';
import { expectBest, expectStaysAdopted } from '../../testing/best';
import { portfolioOf, project, settingsWith, watcher } from '../../testing/portfolios';
import { questionWithStrings } from '../../testing/strings';
import { adopting, closing, everyPlanFor, workUnderWay } from '../../testing/underWay';
import { steadied } from '../replanning/steadiness';
import { draftPlan, explainClash, finalPlan, plannerFor } from '../solve';

const forAll = (works, seed, numRuns, check) =>
  fc.assert(fc.asyncProperty(works, check), {
    seed,
    numRuns,
  });

const planned = (work) => finalPlan(standingPortfolio(work), work.settings, watcher);

describe('with grants, rules on figures and losses from waiting', () => {
  it('gives the best plan under every goal', () =>
    forAll(questionWithStrings(4), 211, 600, async (work) => expectBest(work, await planned(work))));

  it('gives the best plan that keeps the facts of the closed years', () =>
    forAll(workUnderWay(4, questionWithStrings(4)), 212, 600, async (work) =>
      expectBest(work, await planned(work)),
    ));

  it('is still all that it claims beside a plan that was adopted without them', () =>
    forAll(questionWithStrings(4), 217, 400, async (work) => {
      const { portfolio, settings } = work;
      const projects = portfolio.projects.map((row) => ({ ...row, loss: undefined }));
      const { starts, yearlyCosts } = draftPlan(
        { ...portfolio, projects },
        { ...settings, loss: undefined, grants: undefined, funds: 2 * settings.funds },
      );
      const adopted = { starts, yearlyCosts, isOnCourse: false };
      expectBest(work, steadied(portfolio, settings, await planned(work), adopted));
    }));

  it.each([
    ['funds in hand', { goal: 'deadline', deadline: 2, funds: 400, loss: 0.2 }, 25],
    ['a yearly budget', { goal: 'yearlyBudget', deadline: 2, yearlyBudget: 200, loss: 0.2 }, 24],
  ])('gives up adopted start years that lose benefit, with %s', async (_, asked, benefit) => {
    const portfolio = portfolioOf(
      project('a', 5, [100]),
      project('b', 20, [100]),
      project('c', 0, [100, 100]),
    );
    const settings = settingsWith({ ...asked, locks: [{ id: 'c', kind: 'in' }] });
    const adopted = { starts: Uint8Array.of(1, 2, 1), yearlyCosts: [200, 200], isOnCourse: false };
    const found = await planned({ portfolio, settings });
    expect(steadied(portfolio, settings, found, adopted).benefit).toBeCloseTo(benefit, 9);
  });

  it('plans again once a project that waited has succeeded, and so has lost nothing', () => {
    const portfolio = portfolioOf(project('a', 5, [100]), project('b', 1, [100]));
    const settings = settingsWith({ goal: 'yearlyBudget', deadline: 2, yearlyBudget: 100, loss: 0.5 });
    const work = closing(adopting({ portfolio, settings }));
    expect(adoptedPlanIn(closing(work)).benefit).toBe(5.5);
    expect(adoptedPlanIn(closing(work, () => ({ status: 'succeeded' })))).toBeUndefined();
  });

  it('stays as adopted, and best, for as long as the years go as planned', () =>
    forAll(questionWithStrings(4), 213, 150, async (question) =>
      expectStaysAdopted(question, await planned(question)),
    ));

  it('names the least free money that covers what has begun, and that meets the locks and rules', async () => {
    const seen = new Set();
    await forAll(workUnderWay(4, questionWithStrings(4, ['grants'])), 214, 300, async (work) => {
      const { portfolio, settings } = work;
      const { shortfall, impossible, clash } = await planned(work);
      const { mend } = clash ? await explainClash(standingPortfolio(work), settings, clash, watcher) : {};
      if (!shortfall && (!mend?.isLeast || impossible.length > 0)) return;
      seen.add(shortfall ? 'shortfall' : 'clash');
      const hasPlan = (extra) =>
        everyPlanFor({ ...work, settings: withExtraMoney(settings, extra) }).some(
          ({ meets, keeps }) =>
            shortfall ||
            (settings.locks.every(meets) && quotasOf(portfolio, settings.rules ?? []).every(keeps)),
        );
      const { extra } = shortfall ?? mend;
      expect([hasPlan(extra - 1), hasPlan(extra)]).toEqual([false, true]);
    });
    expect(seen.size).toBe(2);
  });

  it('has a curve whose every point some plan reaches, and whose proven points are the best', () =>
    forAll(questionWithStrings(4), 215, 100, (given) => {
      const work = { ...given, settings: { ...given.settings, locks: [], rules: undefined } };
      const { portfolio, settings } = work;
      const already = draftPlan(portfolio, settings).already ?? 0;
      const { points, proven } = [...plannerFor(portfolio, settings).curves()].at(-1);
      for (const { money, score } of points) {
        const plans = everyPlanFor({ ...work, settings: { ...settings, funds: money, yearlyBudget: money } });
        const best =
          Math.max(...plans.map((plan) => plan.score)) + (settings.goal === 'perYear' ? 0 : already);
        expect(best).toBeGreaterThan(score - 1e-4);
        if (proven) expect(best).toBeCloseTo(score, 4);
      }
    }));
});
