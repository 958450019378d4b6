import fc from 'fast-check';
import { expect, it } from 'vitest';
import { creditedBenefits } from '../model/gains';
import { sum } from '../model/lists';
import { isEmpty } from '../model/plan';
import { draftPlan, finalPlan } from '../solver/solve';
import { bestScore, meets } from '../testing/bruteForce';
import { everyLinkedPlan, linkedQuestion, linkedValue } from '../testing/linked';
import { portfolioOf, project, settingsWith, watcher } from '../testing/portfolios';
import { formatFor } from '../wording/format';
import { lockEffectSentence, sharingSentences } from '../wording/links';
import { barOf, foldedRows } from './schedule/bars';
import { nearMisses } from './nearMisses';
import { fundByRanking } from './ranking';
import { rowsInOrder } from './schedule/rowOrder';
import { lockEffects, sharingOf } from './sharing';
import { successesOf } from './species';
import { opposite } from './why';

const scoreOf = (plan, { goal }) => plan.benefit / (goal === 'perYear' ? plan.yearlyCosts.length || 1 : 1);

function forLinkedPlans(seed, numRuns, test, question = linkedQuestion(6, 2)) {
  const property = fc.asyncProperty(question, async ([portfolio, settings]) => {
    const plan = await finalPlan(portfolio, settings, watcher);
    const kept = settings.locks.filter((lock) => meets(portfolio, lock, plan.starts));
    const best = (...more) => {
      const locks = [...kept.filter(({ id }) => !more.some((lock) => lock.id === id)), ...more];
      return bestScore(portfolio, everyLinkedPlan(portfolio, { ...settings, locks }), locks);
    };
    await test({ portfolio, settings, plan, best });
  });
  return fc.assert(property, { seed, numRuns });
}

/** Three projects behind one fence, and one that needs nothing. */
const behindAFence = fc
  .tuple(
    fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 4, maxLength: 4 }),
    fc.integer({ min: 10, max: 14 }),
  )
  .map(([benefits, funds]) => [
    portfolioOf(
      project('fence', 0, [8]),
      ...benefits.map((benefit, i) =>
        i ? { ...project(`p${i}`, benefit, [i]), needs: ['fence'] } : project('p0', benefit, [9]),
      ),
    ),
    settingsWith({ funds }),
  ]);

it('explains each row truly, by the opposite decision and by its links', async () => {
  let onlyIfShared = 0;
  await forLinkedPlans(
    71,
    400,
    async ({ portfolio, settings, plan, best }) => {
      const { projects } = portfolio;
      const valueWith = (i) => linkedValue(portfolio, plan.starts.with(i, 1), settings.targets);
      for (const [i, { id }] of projects.entries()) {
        const lock = { id, kind: plan.starts[i] ? 'out' : 'in' };
        const answer = await opposite(portfolio, settings, plan, i, watcher);
        expect(answer.plan && scoreOf(answer.plan, settings)).toEqual(
          best(lock) === undefined ? undefined : expect.closeTo(best(lock), 5),
        );
        const sharing = await sharingOf(portfolio, settings, plan, i, watcher);
        if (sharing.outdoneBy.length)
          expect(valueWith(i)).toBe(linkedValue(portfolio, plan.starts, settings.targets));
        if (!sharing.onlyIfShared) continue;
        onlyIfShared++;
        const others = sharing.shares.with.map((k) => ({ id: projects[k].id, kind: 'out' }));
        expect(best(...others, { id, kind: 'in' })).toBeLessThan(best(...others));
      }
    },
    fc.oneof(linkedQuestion(6, 2), behindAFence),
  );
  expect(onlyIfShared).toBeGreaterThan(0);
});

it('prices near misses, and ranks within the links and the money', () =>
  forLinkedPlans(72, 250, ({ portfolio, settings, plan, best }) => {
    const { closest, obstacles } = nearMisses(portfolio, settings, plan);
    for (const { project: i, loss } of closest.filter((miss) => miss.loss !== undefined)) {
      const already = settings.goal === 'perYear' ? 0 : (plan.already ?? 0);
      expect(loss).toBeCloseTo(
        1 - (best({ id: portfolio.projects[i].id, kind: 'in' }) + already) / (best() + already),
        5,
      );
    }
    if (isEmpty(plan)) expect(obstacles.length + closest.length).toBeGreaterThan(0);
    expect(scoreOf(fundByRanking(portfolio, settings, plan), settings)).toBeLessThanOrEqual(best() + 1e-5);
  }));

it('credits each gain to one row, and draws every cent in one bar', () =>
  forLinkedPlans(73, 150, ({ portfolio, settings, plan }) => {
    expect(sum(creditedBenefits(portfolio, plan.starts, settings))).toBeCloseTo(plan.benefit, 9);
    const folds = foldedRows(portfolio, settings);
    const drawn = plan.yearlyCosts.map(() => 0);
    for (const i of rowsInOrder(portfolio, plan, 'start', folds).funded) {
      const { from, costs } = barOf(portfolio, plan.starts, folds, i);
      costs.forEach((cost, k) => (drawn[from - 1 + k] += cost));
    }
    expect(drawn).toEqual(plan.yearlyCosts);
  }));

const fenced = portfolioOf(
  project('fence', 0, [90]),
  { ...project('a', 5, [10]), needs: ['fence'] },
  { ...project('b', 5, [10]), needs: ['fence'] },
  project('c', 7, [100]),
);

it('charges each project of the ranking all that it needs', () => {
  const settings = settingsWith({ funds: 110 });
  const plan = draftPlan(fenced, settings);
  expect([plan.count, plan.benefit, fundByRanking(fenced, settings, plan).benefit]).toEqual([2, 10, 7]);
});

it('says that a project is worth it only because a cost is shared, and what locks bring and drop', async () => {
  const settings = settingsWith({ funds: 110 });
  const sharing = await sharingOf(fenced, settings, draftPlan(fenced, settings), 1, watcher);
  expect(sharingSentences(sharing, fenced, formatFor(fenced, null))).toEqual([
    'It is worth it only because fence is shared with 1 other (b).',
  ]);
  const effectOf = (lock) => {
    const locked = { ...settings, locks: [lock] };
    return lockEffectSentence(lockEffects(fenced, locked, draftPlan(fenced, locked)), fenced);
  };
  expect(effectOf({ id: 'a', kind: 'in' })).toBe('What is locked in needs, and so brings in, fence.');
  expect(effectOf({ id: 'fence', kind: 'out' })).toBe('a and b are dropped: they need what is locked out.');
});

it('lets the species of one project succeed or fail together, beyond their baselines', () => {
  const species = ['x', 'y'].map((id) => ({ id, weight: 1, baseline: 0.2 }));
  const row = { ...project('a', 0, [1], 0.5), helps: species.map(({ id }) => ({ species: id, chance: 1 })) };
  const chancesFor = (portfolio) =>
    successesOf(portfolio, {}, draftPlan(portfolio, settingsWith({ funds: 1 }))).outcomes.map(
      ({ chance }) => chance,
    );
  const expected = [0.5 + 0.5 * 0.04, 0.5 * 0.32, 0.5 * 0.64].map((chance) => expect.closeTo(chance, 12));
  expect(chancesFor({ ...portfolioOf(row), species })).toEqual(expected);
  const allowed = { ...row, helps: row.helps.map((help) => ({ ...help, chance: 0.6 })) };
  expect(chancesFor({ ...portfolioOf(allowed), species, chancesAllowForFeasibility: true })).toEqual(
    expected,
  );
});
