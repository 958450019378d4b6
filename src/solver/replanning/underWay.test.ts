import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { adoptedPlanIn, adoptedStarts } from '../../model/progress/adopted';
import { withShortYearsCovered } from '../../model/progress/shortfall';
import { withExtraMoney } from '../../model/settings';
import { standingPortfolio } from '../../model/work';
import { expectBest, expectStaysAdopted } from '../../testing/best';
import { generatePortfolio } from '../../testing/generate';
import { portfolioOf, project, settingsWith, watcher } from '../../testing/portfolios';
import { adopting, closing, everyPlanFor, windowedQuestion, workUnderWay } from '../../testing/underWay';
import { draftPlan, explainClash, finalPlan, plannerFor } from '../solve';
import { steadied } from './steadiness';

const forAll = (works, seed, numRuns, check) => fc.assert(fc.asyncProperty(works, check), { seed, numRuns });

const planned = (work) => finalPlan(standingPortfolio(work), work.settings, watcher);

const precedentOf = (work, isOnCourse = false) => {
  const { adopted } = work.underWay;
  return {
    starts: adoptedStarts(standingPortfolio(work), adopted),
    yearlyCosts: adopted.yearlyCosts,
    isOnCourse,
  };
};

describe('start windows', () => {
  it('gives the best plan under every goal, with links, locks and rules', () =>
    forAll(windowedQuestion(5), 141, 500, async (work) => expectBest(work, await planned(work))));
});

describe('a plan under way', () => {
  it('is the best that keeps the facts of the closed years', () =>
    forAll(workUnderWay(5), 142, 800, async (work) => expectBest(work, await planned(work))));

  it('is still all that it claims when the adopted plan wins a tie', () =>
    forAll(workUnderWay(5), 143, 400, async (work) => {
      const portfolio = standingPortfolio(work);
      expectBest(work, steadied(portfolio, work.settings, await planned(work), precedentOf(work)));
    }));

  it('stays as adopted, and best, for as long as the years go as planned', () =>
    forAll(windowedQuestion(5), 144, 200, async (question) =>
      expectStaysAdopted(question, await planned(question)),
    ));

  it('is not levelled again because a cent less was spent', async () => {
    const settings = settingsWith({ goal: 'deadline', deadline: 10, funds: 1e10 });
    const adopted = adopting({ portfolio: generatePortfolio(40, 3), settings });
    const work = closing(adopted, ({ entry }, k) => k === 0 && { spent: entry.spent - 1 });
    const [found, precedent] = [await planned(work), precedentOf(work)];
    expect(found.starts).not.toEqual(precedent.starts);
    expect(steadied(standingPortfolio(work), settings, found, precedent)).toMatchObject({
      starts: precedent.starts,
      levelling: { proven: false, asAdopted: true },
    });
  });

  it.each([
    [{ spent: 99 }, [4, 3, 2, 1]],
    [{ status: 'notStarted' }, [4, 3, 2, 5]],
  ])('keeps its start years under a yearly budget after %j', async (turn, starts) => {
    const portfolio = portfolioOf(...['a', 'b', 'c', 'd'].map((id) => project(id, 1, [100])));
    const settings = settingsWith({ goal: 'yearlyBudget', deadline: 5, yearlyBudget: 100 });
    const locks = portfolio.projects.map(({ id }, i) => ({ id, kind: 'pin', start: 4 - i }));
    const work = closing(
      adopting({ portfolio, settings }, draftPlan(portfolio, { ...settings, locks })),
      () => turn,
    );
    const found = await planned(work);
    expect([...found.starts]).not.toEqual(starts);
    expect([...steadied(standingPortfolio(work), settings, found, precedentOf(work)).starts]).toEqual(starts);
  });

  it('does not keep an adopted project that now adds nothing', async () => {
    const [a, b] = [project('a', 2, [100]), project('b', 1, [100])];
    const settings = settingsWith({ goal: 'yearlyBudget', deadline: 2, yearlyBudget: 100 });
    const work = {
      ...closing(adopting({ portfolio: portfolioOf(a, b), settings })),
      portfolio: portfolioOf(a, { ...b, benefit: 0 }),
    };
    const { starts } = steadied(standingPortfolio(work), settings, await planned(work), precedentOf(work));
    expect([...precedentOf(work).starts, ...starts]).toEqual([1, 2, 1, 0]);
  });

  it('no longer stands once the usual deadline has moved', () => {
    const [a, b] = [project('a', 1, [100, 100]), project('b', 5, [10, 10])];
    const turns = { a: { remaining: [100, 100] }, b: { status: 'notStarted' } };
    const start = { portfolio: portfolioOf(a, b), settings: settingsWith({ goal: 'deadline', funds: 999 }) };
    const work = adopting(closing(adopting(start), ({ entry }) => turns[entry.id]));
    expect(adoptedPlanIn(work).benefit).toBe(1);
    expect(
      adoptedPlanIn({ ...work, portfolio: portfolioOf({ ...a, costs: [100, 100, 100] }, b) }),
    ).toBeUndefined();
  });

  it('names the least money that covers what has begun, and that meets the locks', async () => {
    const seen = new Set();
    await forAll(workUnderWay(5), 145, 600, async (work) => {
      const settings = { ...work.settings, rules: undefined };
      const { shortfall, impossible, clash } = await planned({ ...work, settings });
      const { mend } = clash ? await explainClash(standingPortfolio(work), settings, clash, watcher) : {};
      if (!shortfall && (!mend?.isLeast || impossible.length > 0)) return;
      seen.add(shortfall ? 'shortfall' : 'clash');
      const hasPlan = (extra) =>
        everyPlanFor({ ...work, settings: withExtraMoney(work.settings, extra) }).some(
          ({ meets }) => shortfall || work.settings.locks.every(meets),
        );
      const { extra } = shortfall ?? mend;
      if (shortfall?.years.length)
        expect(
          everyPlanFor({ ...work, settings: withShortYearsCovered(work.settings, shortfall) }),
        ).not.toEqual([]);
      expect([hasPlan(extra - 1), hasPlan(extra)]).toEqual([false, true]);
    });
    expect(seen.size).toBe(2);
  });

  it('has a curve whose every point some plan reaches', () =>
    forAll(workUnderWay(4), 146, 150, (work) => {
      const [portfolio, { settings }] = [standingPortfolio(work), work];
      const planner = plannerFor(portfolio, settings);
      const already = draftPlan(portfolio, settings).already ?? 0;
      for (const { money, score } of [...planner.curves()].at(-1)?.points ?? []) {
        const plans = everyPlanFor({ ...work, settings: { ...settings, funds: money, yearlyBudget: money } });
        expect(Math.max(...plans.map((plan) => plan.score)) + already).toBeGreaterThan(score - 1e-4);
      }
    }));
});
