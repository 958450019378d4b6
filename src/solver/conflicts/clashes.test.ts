import fc from 'fast-check';
import { expect, it } from 'vitest';
import { opposite } from '../../insight/why';
import { goalOf } from '../../model/goals';
import { clashCounts, setsAside } from '../../model/plan';
import { withExtraMoney } from '../../model/settings';
import {
  expectTrueExplanation,
  expectTrueOfDemands,
  isSettled,
  plansKeepingMost,
} from '../../testing/account';
import { bestScore } from '../../testing/bruteForce';
import { savedInputs } from '../../testing/files';
import { generatePortfolio } from '../../testing/generate';
import { ruledQuestion } from '../../testing/linked';
import { crowdedQuestion, portfolioOf, project, settingsWith, watcher } from '../../testing/portfolios';
import { formatFor } from '../../wording/format';
import { clashReport } from '../../wording/clash';
import { impossibleSentence } from '../../wording/locks';
import { draftPlan, explainClash, finalPlan, plannerFor } from '../solve';

async function explained({ portfolio, settings }) {
  const plan = await finalPlan(portfolio, settings, watcher);
  const explanation = plan.clash && (await explainClash(portfolio, settings, plan.clash, watcher));
  const report =
    plan.clash && clashReport({ portfolio, settings, plan, explanation }, formatFor(portfolio, null));
  return { plan, report, ...explanation };
}

it('says only what is true of locks that clash, and makes the best of the plans that keep the most', async () => {
  let clashes = 0;
  const property = fc.asyncProperty(crowdedQuestion, async ([portfolio, settings]) => {
    const { score } = goalOf(settings);
    const draft = draftPlan(portfolio, settings);
    const best = bestScore(portfolio, expectTrueOfDemands(portfolio, settings, draft), []);
    expect(score.of(draft)).toBeGreaterThanOrEqual(best * (1 - draft.selection.gap) - 1e-9);
    const plan = await finalPlan(portfolio, settings, watcher);
    expectTrueOfDemands(portfolio, settings, plan);
    expect(score.of(plan)).toBeCloseTo(bestScore(portfolio, plansKeepingMost(portfolio, settings), []), 9);
    expect([plan.selection.proven, plan.clash?.mostKept]).not.toContain(false);
    if (!plan.clash) return;
    clashes++;
    expect(await expectTrueExplanation(portfolio, settings, plan)).toSatisfy(isSettled);
  });
  await fc.assert(property, { seed: 31, numRuns: 400 });
  expect(clashes).toBeGreaterThan(100);
});

it('keeps the best two of three locks that fit only in pairs', async () => {
  const { plan, report } = await explained(savedInputs('three-locks'));
  expect(plan.benefit).toBe(11);
  expect(report).toBe(
    'A, B and C cannot fit the budget together, however the start years are chosen. ' +
      'Without any one of them, the rest of these would hold. The plan sets aside the lock on B. No plan keeps more locks. ' +
      '$1,000.00 more a year would meet all the locks, and no less would.',
  );
});

it('asks for the least extra money, not that of the first arrangement tried', async () => {
  expect((await explained(savedInputs('shortfall'))).mend).toEqual({ extra: 100_000, isLeast: true });
});

it('does not add a project at the price of a lock', async () => {
  const { portfolio, settings } = savedInputs('why-with-locks');
  const plan = await finalPlan(portfolio, settings, watcher);
  expect(await opposite(portfolio, settings, plan, 2, watcher)).toMatchObject({
    core: { locks: ['A', 'B', 'C'], proven: true },
  });
});

it('reports a lock on an unknown id, and a pin past the last year without citing a deadline', () => {
  const portfolio = portfolioOf(project('a', 1, [1, 1]));
  const locks = [
    { id: 'gone', kind: 'out' },
    { id: 'a', kind: 'pin', start: 100 },
  ];
  const settings = settingsWith({ funds: 2, locks });
  expect(
    draftPlan(portfolio, settings).impossible.map((one) =>
      impossibleSentence(one, settings, formatFor(portfolio, null)),
    ),
  ).toEqual([
    'There is a lock on “gone”, but no project has that id.',
    'a would end in Year 101, and no plan can last more than 100 years.',
  ]);
});

it.each(['deadline', 'yearlyBudget'])(
  'keeps as many of 40 locks as it can under %s, and meets them all with the extra money',
  async (goal) => {
    const portfolio = generatePortfolio(60, 4, [2, 3, 5]);
    const locks = portfolio.projects.slice(0, 40).map(({ id }) => ({ id, kind: 'in' }));
    const settings = settingsWith({ goal, deadline: 8, funds: 3e8, yearlyBudget: 4e7, locks });
    const { plan, cores, mend } = await explained({ portfolio, settings });
    expect([plan.clash.mostKept, cores[0].proven]).toEqual([true, true]);
    expect((await finalPlan(portfolio, withExtraMoney(settings, mend.extra), watcher)).clash).toBeUndefined();
  },
);

it('counts the money for a lock that returns with it, and keeps its promise', async () => {
  const { portfolio, settings } = savedInputs('rule-extra');
  const { mend } = await explained({ portfolio, settings });
  expect(mend).toEqual({ extra: 8_000_000, isLeast: true });
  expect(setsAside(await finalPlan(portfolio, withExtraMoney(settings, mend.extra), watcher))).toBe(false);
});

it.each([
  ['lock-extra', { locks: 1, quotas: 0 }],
  ['more-money-would-help', { locks: 1, quotas: 0 }],
])('says what money mends, where it cannot mend everything: %s', async (name, stillAside) => {
  const { portfolio, settings } = savedInputs(name);
  const { mend, report } = await explained({ portfolio, settings });
  expect(report).toContain('No amount meets them all.');
  expect(report).not.toContain('would not help');
  const mended = await finalPlan(portfolio, withExtraMoney(settings, mend.extra), watcher);
  expect([mend.stillAside, clashCounts(mended)]).toEqual([stillAside, stillAside]);
});

it('names every lock that a rule clashes with', async () => {
  expect((await explained(savedInputs('rule-clash-wrong-lock'))).report).toBe(
    'The rule “at most 1 project for Region: S” cannot hold beside the locks on C and G, whatever the money. ' +
      'Without any one of them, the rest of these would hold. ' +
      'The plan sets aside “at most 1 project for Region: S”. No plan keeps as many locks and more rules. ' +
      'The least that S can have beside what is kept is 2 projects. More money would not help.',
  );
});

it('keeps, of two locks that exclude each other, the one with the better plan', async () => {
  expect((await explained(savedInputs('lock-tie'))).plan).toMatchObject({
    benefit: 5,
    clash: { locks: ['Fence'] },
  });
});

it('keeps what it promises for more money, with links, locks and rules together', async () => {
  let mends = 0;
  const property = fc.asyncProperty(ruledQuestion(6), async ([portfolio, settings]) => {
    const { mend } = await explained({ portfolio, settings });
    if (!mend) return;
    mends++;
    const mended = await finalPlan(portfolio, withExtraMoney(settings, mend.extra), watcher);
    expect(clashCounts(mended)).toEqual(mend.stillAside ?? { locks: 0, quotas: 0 });
  });
  await fc.assert(property, { seed: 32, numRuns: 200 });
  expect(mends).toBeGreaterThan(20);
});

const grouped = (...rows) => ({
  ...portfolioOf(...rows.map(([id, costs, texts, links]) => ({ ...project(id, 1, costs), texts, ...links }))),
  textColumns: ['First', 'Second'],
});
const rule = (column, group, kind, amount) => ({ column, group, kind, amount });

it('does not blame locks and a rule that a lock out reconciles', async () => {
  const others = ['X', 'Y', 'Z'];
  const portfolio = grouped(
    ...['A', 'B'].map((id) => [id, [100], ['', '']]),
    ['C', [], ['G', ''], { needs: ['A', 'B'] }],
    ['D', [10], ['G', 'H']],
    ['E', [100], ['', 'H']],
    ...others.map((id) => [id, [5], ['', '']]),
  );
  const settings = settingsWith({
    goal: 'deadline',
    deadline: 1,
    funds: 250,
    locks: ['A', 'B', 'C', ...others].map((id, k) => ({ id, kind: k < 2 ? 'in' : 'out' })),
    rules: [rule('First', 'G', 'mostProjects', 0), rule('Second', 'H', 'leastProjects', 1)],
  });
  const { cores } = await expectTrueExplanation(portfolio, settings, draftPlan(portfolio, settings));
  expect(cores[0].quotas.map(({ group }) => group)).toContain('H');
});

it('does not say that a curve starts at the least money, where other rules could be kept for less', () => {
  const portfolio = grouped(['A', [100], ['G', 'X']], ['B', [10], ['G', 'Y']], ['C', [1000], ['G', 'Y']]);
  const rules = [rule('First', 'G', 'mostProjects', 1), rule('Second', undefined, 'leastProjects', 1)];
  const { points, startsAtLeast } = [...plannerFor(portfolio, settingsWith({ rules })).curves()].at(-1);
  expect(startsAtLeast && points[0].money > 10).toBeFalsy();
});

it.each([
  [
    { goal: 'deadline', deadline: 1, funds: 500 },
    'A, with all that it needs, costs $6.00 more than the funds.',
  ],
  [
    { goal: 'yearlyBudget', deadline: 1, yearlyBudget: 500 },
    'A, with all that it needs, would exceed the budget by $6.00 in Year 1.',
  ],
])('does not give a project the cost of what it needs, under %j', async (changes, sentence) => {
  const portfolio = portfolioOf(project('B', 0, [1000]), { ...project('A', 1, [100]), needs: ['B'] });
  const settings = settingsWith({ ...changes, locks: [{ id: 'A', kind: 'in' }] });
  expect((await explained({ portfolio, settings })).report).toContain(sentence);
});
