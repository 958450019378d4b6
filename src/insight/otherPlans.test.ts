import fc from 'fast-check';
import { expect, it } from 'vitest';
import { goalOf } from '../model/goals';
import { kindOf } from '../model/links';
import { setsAside } from '../model/plan';
import { quotasOf } from '../model/rules';
import { standingPortfolio } from '../model/work';
import { finalPlan } from '../solver/solve';
import { portfolioOf, project, settingsWith, smallPortfolio, watcher } from '../testing/portfolios';
import { isMissing, readTpd } from '../testing/shared';
import { questionWithStrings } from '../testing/strings';
import { everyTimetable, excessOf, windowedQuestion, workUnderWay } from '../testing/underWay';
import { otherPlans, settingsGiving } from './otherPlans';

const choiceOf = (starts) => [...starts].map(Math.sign).join('');

/** Every plan that keeps the locks and rules, scores at least `least`, and could not drop a row without loss. */
function goodPlans(work, least) {
  const { portfolio, settings } = work;
  const { projects } = standingPortfolio(work);
  const quotas = quotasOf(portfolio, settings.rules ?? []);
  const allowed = everyTimetable(work).filter(
    ({ meets, keeps }) => settings.locks.every(meets) && quotas.every(keeps),
  );
  const paidRows = (starts, without) =>
    starts.map((start, i) => (projects[i].costs.length && i !== without ? start : 0)).join();
  const values = new Map(allowed.map(({ starts, value }) => [paidRows(starts), value]));
  const hasIdleRow = ({ starts, value }) =>
    starts.some((start, i) => start && projects[i].costs.length && values.get(paidRows(starts, i)) >= value);
  return allowed.filter((plan) => plan.score >= least && excessOf(work, plan) <= 0 && !hasIdleRow(plan));
}

async function expectFurthest(work, share) {
  const [portfolio, { settings }] = [standingPortfolio(work), work];
  const plan = await finalPlan(portfolio, settings, watcher);
  fc.pre(!setsAside(plan));
  const { score } = goalOf(settings);
  const already = score.of({ ...plan, benefit: 0, weighted: 0 });
  const least = (1 - share) * score.of(plan) - already;
  // The brute force rounds each gain to a millionth, so it cannot judge a plan that lies right at the edge.
  const good = goodPlans(work, least - 1e-5);
  fc.pre(good.length === goodPlans(work, least + 1e-5).length);

  const rows = [...portfolio.projects.keys()].filter((i) => kindOf(portfolio, i) !== 'sharedCost');
  const before = [plan.starts];
  const distanceOf = (starts) =>
    Math.min(...before.map((other) => rows.filter((i) => other[i] > 0 !== starts[i] > 0).length));
  const largest = () => Math.max(0, ...good.map(({ starts }) => distanceOf(starts)));
  const { plans, isComplete, keptByAll } = await otherPlans(portfolio, settings, plan, share, watcher);
  for (const other of plans) {
    expect(good.map(({ starts }) => choiceOf(starts))).toContain(choiceOf(other.starts));
    expect([other.distance, other.distance, other.proven]).toEqual([
      distanceOf(other.starts),
      largest(),
      true,
    ]);
    before.push(other.starts);

    const taken = await finalPlan(
      portfolio,
      await settingsGiving(portfolio, settings, plan, other.starts, watcher),
      watcher,
    );
    expect([choiceOf(taken.starts), setsAside(taken), taken.cost]).toEqual([
      choiceOf(other.starts),
      false,
      other.cost,
    ]);
    expect(score.of(taken)).toBeGreaterThanOrEqual(score.of(other) - 1e-9);
  }
  if (plans.length < 3) expect([isComplete, largest()]).toEqual([true, 0]);
  expect(keptByAll.toSorted()).toEqual(rows.filter((i) => before.every((starts) => starts[i])).toSorted());
}

const plainQuestion = fc
  .record({
    portfolio: smallPortfolio(7, 3),
    goal: fc.constantFrom('perYear', 'deadline'),
    part: fc.constantFrom(0.3, 0.6),
  })
  .map(({ portfolio, goal, part }) => {
    const cost = portfolio.projects.flatMap(({ costs }) => costs).reduce((a, b) => a + b);
    return { portfolio, settings: settingsWith({ goal, deadline: 3, funds: Math.round(cost * part) }) };
  });

it.each([
  ['plain portfolios', plainQuestion],
  ['links, rules and windows', windowedQuestion(5)],
  ['grants and waiting', questionWithStrings(5)],
  ['plans under way', workUnderWay(5, questionWithStrings(5))],
])('other plans differ as much as any can, and locks give them back: %s', (_, works) =>
  fc.assert(fc.asyncProperty(works, fc.constantFrom(0.03, 0.27, 0.47), expectFurthest), {
    seed: 221,
    numRuns: 100,
  }),
);

it('does not differ by funding a lesser alternative beside a better one', async () => {
  const option = (id, benefit) => ({ ...project(id, benefit, [1]), alternativeFor: 'Skink' });
  const portfolio = portfolioOf(option('release', 100), option('trapping', 10), option('signs', 1));
  const settings = settingsWith({ goal: 'deadline', funds: 3 });
  const plan = await finalPlan(portfolio, settings, watcher);
  expect(await otherPlans(portfolio, settings, plan, 0.05, watcher)).toEqual({
    plans: [],
    isComplete: true,
    keptByAll: [0],
  });
});

it.skipIf(isMissing('tpd'))('finds the reference differences on the TPD', async () => {
  const [tpd, settings] = [
    await readTpd(),
    settingsWith({ goal: 'deadline', deadline: 25, funds: 240_000_000 }),
  ];
  const plan = await finalPlan(tpd, settings, watcher);
  const firstWithin = async (share) => (await otherPlans(tpd, settings, plan, share, watcher)).plans[0];
  expect(plan.benefit).toBeCloseTo(4.394798, 6);
  expect([await firstWithin(0.01), await firstWithin(0.05)]).toMatchObject([
    { distance: 5, proven: true },
    { distance: 9, proven: true },
  ]);
});

it('switches off a rule that is set aside, so that the plan taken can be stored', async () => {
  const rows = ['a', 'b', 'c', 'd'].map((id, k) => ({
    ...project(id, 1, [k < 3 ? 100 : 900]),
    texts: [k < 3 ? 'N' : 'S'],
  }));
  const portfolio = { ...portfolioOf(...rows), textColumns: ['Region'] };
  const rule = { column: 'Region', kind: 'leastProjects', amount: 1 };
  const settings = settingsWith({ goal: 'deadline', funds: 200, rules: [rule] });
  const plan = await finalPlan(portfolio, settings, watcher);
  const [{ starts }] = (await otherPlans(portfolio, settings, plan, 0.05, watcher)).plans;
  const taken = await settingsGiving(portfolio, settings, plan, starts, watcher);
  expect(taken.rules).toEqual([{ ...rule, off: true }]);
  expect(choiceOf((await finalPlan(portfolio, taken, watcher)).starts)).toBe(choiceOf(starts));
});
