import fc from 'fast-check';
import { expect, it } from 'vitest';
import { goalOf } from '../../model/goals';
import { locksSetAside, setsAside } from '../../model/plan';
import { portfolioCost } from '../../model/portfolio';
import { adoptedStarts } from '../../model/progress/adopted';
import { withEntries } from '../../model/progress/history';
import { quotasOf } from '../../model/rules';
import { standingPortfolio } from '../../model/work';
import { promisedRows } from '../../solver/replanning/promises';
import { draftPlan, finalPlan } from '../../solver/solve';
import { portfolioOf, project, settingsWith, smallPortfolio, watcher } from '../../testing/portfolios';
import { adopting, closing, everyPlanFor, windowedQuestion, workUnderWay } from '../../testing/underWay';
import { formatFor } from '../../wording/format';
import { happeningSentence, offerSentence } from '../../wording/progress';
import { contextOf } from '../context';
import { withoutImpossible } from '../kept';
import { firmness } from '../risk/firmness';
import { misfitOf } from '../misfit';
import { overrunOf } from '../risk/overrun';
import { fundByRanking } from '../ranking';
import { betterEnded, promiseOffer } from './replanning';
import { happeningsSince, movesSince } from './sinceAdoption';
import { leastMoneyFor } from '../funding/target';

const plansKeeping = (work) =>
  everyPlanFor(work).filter(
    ({ meets, keeps }) =>
      work.settings.locks.every(meets) && quotasOf(work.portfolio, work.settings.rules ?? []).every(keeps),
  );
const highest = (plans, of = ({ score }) => score) => Math.max(...plans.map(of));
const scoreOf = ({ settings }, plan) => goalOf(settings).score.of({ ...plan, already: 0 });

/** For works whose plan sets nothing aside. `check` says whether the case was one worth counting. */
async function forPlans(works, seed, numRuns, check) {
  let telling = 0;
  const property = fc.asyncProperty(works, async (work) => {
    const portfolio = standingPortfolio(work);
    const plan = await finalPlan(portfolio, work.settings, watcher);
    fc.pre(!setsAside(plan));
    if (await check(work, portfolio, plan)) telling++;
  });
  await fc.assert(property, { seed, numRuns });
  expect(telling).toBeGreaterThan(3);
}

/** With other benefits than at adoption, so that the best plan often breaks a promise. */
const rescored = (works) =>
  works.map((work) => {
    const { projects } = work.portfolio;
    const changed = projects.map((row, i) => ({ ...row, benefit: row.benefit && 1 + ((i * 7) % 5) }));
    return { ...work, portfolio: { ...work.portfolio, projects: changed } };
  });

it.each([
  ['before any year is closed', rescored(windowedQuestion(5).map((question) => adopting(question))), 250],
  ['under way', rescored(workUnderWay(5)), 700],
])('offers the plan that funds as many promised projects as any can, %s', (_, works, runs) =>
  forPlans(works, 151, runs, async (work, portfolio, plan) => {
    const adopted = adoptedStarts(portfolio, work.underWay.adopted);
    const {
      best,
      keeping = best,
      proven,
    } = await promiseOffer(portfolio, work.settings, plan, adopted, watcher);
    const promised = promisedRows(portfolio, adopted);
    const keptBy = ({ starts }) => promised.filter((i) => starts[i]).length;
    expect([proven, keeping.kept, setsAside(keeping.plan)]).toEqual([
      true,
      highest(plansKeeping(work), keptBy),
      false,
    ]);
    expect(keptBy(keeping.plan)).toBe(keeping.kept);
    expect(scoreOf(work, keeping.plan)).toBeCloseTo(
      highest(plansKeeping({ ...work, settings: keeping.settings })),
      4,
    );
    return keeping !== best;
  }),
);

/** A year has gone as planned, and a valuable project has turned up. */
const withNewcomer = fc
  .tuple(smallPortfolio(4, 3), fc.constantFrom('perYear', 'deadline', 'yearlyBudget'))
  .map(([portfolio, goal]) => {
    const funds = portfolioCost(portfolio);
    const settings = settingsWith({ goal, funds, deadline: 3, yearlyBudget: Math.ceil(funds / 2) });
    const newcomer = project('new', 3, [portfolio.projects[0].costs.at(-1)]);
    return {
      ...closing(adopting({ portfolio, settings })),
      portfolio: portfolioOf(...portfolio.projects, newcomer),
    };
  });

it('points out a running project exactly when stopping it allows a better plan', () =>
  forPlans(fc.oneof(rescored(workUnderWay(5)), withNewcomer), 152, 500, (work, portfolio, plan) => {
    const { found } = betterEnded(portfolio, work.settings, plan);
    const stopping = (id) => {
      const { closed } = work.underWay;
      const last = withEntries(closed.slice(-1), (entry) =>
        entry.id === id ? { ...entry, status: 'stopped' } : entry,
      );
      return plansKeeping({ ...work, underWay: { closed: [...closed.slice(0, -1), ...last] } });
    };
    for (const { row, without } of found) {
      expect(scoreOf(work, without)).toBeGreaterThan(scoreOf(work, plan));
      expect(highest(stopping(portfolio.projects[row].id))).toBeGreaterThan(scoreOf(work, without) - 1e-4);
    }
    const isPlain = portfolio.projects.every((row) => !row.needs && !row.after) && !work.settings.rules;
    if (isPlain && work.settings.goal === 'deadline')
      portfolio.projects.forEach(({ id, began, outcome }, row) => {
        if (began && !outcome)
          expect(found.some((one) => one.row === row)).toBe(
            highest(stopping(id)) > scoreOf(work, plan) + 1e-4,
          );
      });
    return found.length > 0;
  }));

it.each([
  ['with windows', windowedQuestion(5)],
  ['under way', workUnderWay(5)],
])('says that a project can never fit only if no plan has it, %s', (_, works) =>
  forPlans(works, 153, 200, (work, portfolio, plan) => {
    const misfits = [...portfolio.projects.keys()].filter((row) => misfitOf(portfolio, work.settings, row));
    expect(everyPlanFor(work).filter(({ starts }) => misfits.some((row) => starts[row]))).toEqual([]);
    // The usual practice gets the same history and windows.
    const { yearlyCosts } = fundByRanking(portfolio, work.settings, plan);
    if (work.settings.goal === 'yearlyBudget')
      expect(everyPlanFor(work).map(({ yearly }) => yearly)).toContainEqual(yearlyCosts);
    return misfits.length > 0;
  }),
);

it('prices the limit on starts against the best plan without it', () =>
  forPlans(windowedQuestion(5), 154, 300, async (work, portfolio, plan) => {
    const { withAnyStart } = await contextOf(portfolio, work.settings, plan, watcher);
    if (!withAnyStart) return false;
    const best = highest(plansKeeping({ ...work, settings: { ...work.settings, startWithin: undefined } }));
    expect(scoreOf(work, withAnyStart)).toBeCloseTo(best, 4);
    return best > scoreOf(work, plan) + 1e-4;
  }));

const fund = adopting({
  portfolio: portfolioOf(
    project('a', 5, [100, 100]),
    project('b', 4, [100, 50]),
    project('c', 3, [100, 10]),
    project('d', 1, [90]),
  ),
  settings: settingsWith({ goal: 'deadline', deadline: 2, funds: 460 }),
  firstYear: null,
});

it('says what went otherwise, and which decisions follow', () => {
  const turns = { a: { spent: 130, remaining: [120] }, b: { status: 'failed' }, c: { status: 'notStarted' } };
  const work = closing(fund, ({ entry }) => turns[entry.id]);
  const portfolio = standingPortfolio(work);
  const { adopted } = work.underWay;
  expect(
    happeningsSince(portfolio, adopted).map((one) => happeningSentence(one, formatFor(portfolio, null))),
  ).toEqual([
    'b has failed.',
    'c did not start in Year 1.',
    'a has spent $0.30 more than planned.',
    'a will cost $0.20 more than planned from here on.',
  ]);
  expect(movesSince(adopted.funded, portfolio, draftPlan(portfolio, work.settings))).toEqual({
    added: ['d'],
    dropped: ['c'],
    moved: [],
  });
});

it('varies only what is still to be spent', () => {
  const chanceAfter = (work) => {
    const portfolio = standingPortfolio(work);
    const plan = draftPlan(portfolio, work.settings);
    const { chosen } = firmness(portfolio, work.settings, plan, {
      costError: 50,
      sharedPart: 0,
      scoreError: 50,
    });
    expect([...chosen.slice(0, 3)]).toEqual([1, 1, 1]);
    return overrunOf(portfolio, work.settings, plan, { costError: 50, sharedPart: 0 }).chance;
  };
  expect(chanceAfter(closing(fund))).toBeCloseTo(0.5, 1);
  expect(chanceAfter(closing(closing(fund)))).toBe(0);
});

it('never gives a project a second lock, even where its own is set aside', () =>
  fc.assert(
    fc.asyncProperty(rescored(workUnderWay(5)), async (work) => {
      const portfolio = standingPortfolio(work);
      const plan = await finalPlan(portfolio, work.settings, watcher);
      fc.pre(locksSetAside(plan).length > 0);
      const adopted = adoptedStarts(portfolio, work.underWay.adopted);
      const { best, keeping = best } = await promiseOffer(portfolio, work.settings, plan, adopted, watcher);
      const { locks } = keeping.settings;
      expect(new Set(locks.map(({ id }) => id)).size).toBe(locks.length);
    }),
    { seed: 155, numRuns: 300 },
  ));

/** R is running, and D needs it. No money pays for X. */
function withRunning(funds, locks) {
  const running = project('R', 1, [100, 1000]);
  const settings = settingsWith({ goal: 'deadline', deadline: 4, funds: 1200 });
  const later = [
    { ...project('D', 1, [100]), needs: ['R'] },
    project('N', 10, [1000]),
    project('X', 1, [90_000]),
  ];
  const work = closing(adopting({ portfolio: portfolioOf(running), settings }));
  const portfolio = standingPortfolio({ ...work, portfolio: portfolioOf(running, ...later) });
  const given = { ...settings, funds, locks };
  return [portfolio, given, draftPlan(portfolio, given)];
}

it('does not advise ending a project that a lock relies on, beside a clash of other locks', () => {
  const advised = (...ids) =>
    betterEnded(
      ...withRunning(
        1200,
        ids.map((id) => ({ id, kind: 'in' })),
      ),
    ).found.length;
  expect([advised('X'), advised('D', 'X')]).toEqual([1, 0]);
});

it('asks for the same amount whether or not the money covers what has begun', () => {
  const askedAt = (funds) => {
    const [portfolio, settings, plan] = withRunning(funds, [{ id: 'R', kind: 'out' }]);
    return leastMoneyFor(portfolio, withoutImpossible(settings, plan), { share: 1 }).reached.money;
  };
  expect([500, 1200].map(askedAt)).toEqual([92_200, 92_200]);
});

it('says that no plan funds more promises only of those that keep the same locks', async () => {
  const portfolio = portfolioOf(project('P', 1, [500]), project('A', 9, [1000]), project('B', 1, [500]));
  const settings = settingsWith({ funds: 1000, locks: ['A', 'B'].map((id) => ({ id, kind: 'in' })) });
  const plan = draftPlan(portfolio, settings);
  const offer = await promiseOffer(portfolio, settings, plan, Uint8Array.of(1, 0, 0), watcher);
  expect(offerSentence(offer, settings, formatFor(portfolio, null))).toContain(
    'no plan that keeps the same locks and rules funds more',
  );
});
