import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { readPlanFile } from '../../export/readPlanFile';
import { opposite } from '../../insight/why';
import { goalOf } from '../../model/goals';
import { locksSetAside } from '../../model/plan';
import { withExtraMoney } from '../../model/settings';
import { bestScore, everyPlan, meets } from '../../testing/bruteForce';
import { generatePortfolio } from '../../testing/generate';
import { crowdedQuestion, portfolioOf, project, settingsWith, watcher } from '../../testing/portfolios';
import { formatFor } from '../../wording/format';
import { conflictReport, conflictSentence } from '../../wording/locks';
import { without } from '../constraints/all';
import { draftPlan, finalPlan } from '../solve';

const claim = (name) =>
  readPlanFile(readFileSync(new URL(`../../testing/fixtures/${name}.json`, import.meta.url), 'utf8')).work;

function expectTrueOfLocks(portfolio, settings, plan) {
  const plans = everyPlan(portfolio, settings);
  const locksOn = (ids) => settings.locks.filter(({ id }) => ids.includes(id));
  const canMeet = (locks, among = plans) => bestScore(portfolio, among, locks) !== undefined;
  const metBy = ({ starts }) => settings.locks.filter((lock) => meets(portfolio, lock, starts));
  const kept = metBy(plan);
  expect(locksSetAside(plan).sort()).toEqual(
    without(settings.locks, kept)
      .map(({ id }) => id)
      .sort(),
  );
  const mostKept = plans.reduce((most, other) => Math.max(most, metBy(other).length), 0);
  const best = bestScore(portfolio, plans, kept);
  expect(goalOf(settings).score.of(plan)).toBeGreaterThanOrEqual(best * (1 - plan.selection.gap) - 1e-9);

  const clash = plan.conflicts.find(({ kind }) => kind === 'money');
  const untimely = plan.conflicts.filter((conflict) => conflict !== clash).flatMap(({ ids }) => ids);
  const rich = { ...settings, funds: Infinity, yearlyBudget: Infinity, yearAmounts: [] };
  for (const lock of locksOn(untimely)) expect(canMeet([lock], everyPlan(portfolio, rich))).toBe(false);
  if (clash?.proven.mostKept ?? true) expect(kept.length).toBe(mostKept);
  if (clash) {
    const named = locksOn(clash.ids);
    const timely = without(settings.locks, locksOn(untimely));
    const meetsAllWith = (extra) => canMeet(timely, everyPlan(portfolio, withExtraMoney(settings, extra)));
    if (clash.proven.clash) expect(canMeet(named)).toBe(false);
    if (clash.proven.eachNeeded) for (const one of named) expect(canMeet(without(named, [one]))).toBe(true);
    expect(meetsAllWith(clash.extra)).toBe(true);
    if (clash.proven.leastExtra) expect(meetsAllWith(clash.extra - 1)).toBe(false);
  }
  const rivals = plans.filter(
    (other) =>
      metBy(other).length === mostKept &&
      settings.locks.every((lock) => lock.kind !== 'out' || metBy(other).includes(lock)),
  );
  return { clash, bestOfAll: bestScore(portfolio, rivals, []) };
}

it('says only what is true of locks that clash, and makes the best of the plans that keep the most', async () => {
  let clashes = 0;
  const property = fc.asyncProperty(crowdedQuestion, async ([portfolio, settings]) => {
    expectTrueOfLocks(portfolio, settings, draftPlan(portfolio, settings));
    const plan = await finalPlan(portfolio, settings, watcher);
    const { clash, bestOfAll } = expectTrueOfLocks(portfolio, settings, plan);
    expect(goalOf(settings).score.of(plan)).toBeCloseTo(bestOfAll, 9);
    expect([plan.selection.proven, ...Object.values(clash?.proven ?? {})]).not.toContain(false);
    if (clash) clashes++;
  });
  await fc.assert(property, { seed: 31, numRuns: 400 });
  expect(clashes).toBeGreaterThan(100);
});

it('keeps the best two of three locks that fit only in pairs', async () => {
  const { portfolio, settings } = claim('three-locks');
  const plan = await finalPlan(portfolio, settings, watcher);
  expect(plan.benefit).toBe(11);
  expect(conflictReport(plan.conflicts[0], plan, settings, formatFor(portfolio, null))).toBe(
    'A, B and C cannot fit the budget together, however the start years are chosen. ' +
      'Without any one of them, the rest would fit. The plan sets aside the lock on B. No plan keeps more locks. ' +
      '$1,000.00 more a year would meet all the locks, and no less would.',
  );
});

it('asks for the least extra money, not that of the first arrangement tried', async () => {
  const { portfolio, settings } = claim('shortfall');
  expect((await finalPlan(portfolio, settings, watcher)).conflicts).toMatchObject([
    { extra: 100_000, proven: { leastExtra: true } },
  ]);
});

it('does not add a project at the price of a lock', async () => {
  const { portfolio, settings } = claim('why-with-locks');
  const plan = await finalPlan(portfolio, settings, watcher);
  expect(await opposite(portfolio, settings, plan, 2, watcher)).toMatchObject({
    conflict: { ids: ['A', 'B', 'C'], proven: { clash: true } },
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
    draftPlan(portfolio, settings).conflicts.map((one) =>
      conflictSentence(one, settings, formatFor(portfolio, null)),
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
    const [clash] = (await finalPlan(portfolio, settings, watcher)).conflicts;
    expect(clash.proven).toMatchObject({ clash: true, mostKept: true });
    const mended = await finalPlan(portfolio, withExtraMoney(settings, clash.extra), watcher);
    expect(mended.conflicts).toEqual([]);
  },
);
