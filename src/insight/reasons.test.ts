import { describe, expect, it } from 'vitest';
import { fingerprintOf } from '../model/fingerprint';
import { draftPlan } from '../solver/solve';
import { portfolioOf, project, settingsWith, watcher } from '../testing/portfolios';
import { contextOf } from './context';
import { betterPoints } from './curve';
import { misfitOf } from './misfit';
import { nearMisses } from './nearMisses';
import { fundByRanking } from './ranking';
import { fundedOnlyBy, scenarioOf, withUniqueNames } from './scenarios';
import { opposite } from './why';

// Ranking takes `small` first, and then has room for only one of the pair.
const portfolio = portfolioOf(
  project('small', 3, [20]),
  project('left', 5, [50]),
  project('right', 5, [50]),
  project('slow', 14, [30, 30, 30]),
);
const settings = settingsWith({ funds: 100 });
const plan = draftPlan(portfolio, settings);

describe('the opposite decision', () => {
  it('shows who comes in and who goes out', async () => {
    expect(await opposite(portfolio, settings, plan, 0, watcher)).toMatchObject({
      lock: { id: 'small', kind: 'in' },
      plan: { benefit: 8 },
      comeIn: [],
      goOut: [2],
    });
    expect(await opposite(portfolio, settings, plan, 1, watcher)).toMatchObject({
      lock: { id: 'left', kind: 'out' },
      comeIn: [0],
      goOut: [],
    });
  });

  it('says why it is impossible', async () => {
    const poor = settingsWith({ funds: 80, locks: [{ id: 'left', kind: 'in' }] });
    const ask = (index) => opposite(portfolio, poor, draftPlan(portfolio, poor), index, watcher);
    expect(await ask(3)).toEqual({ misfit: { kind: 'tooDear', cost: 90, funds: 80 } });
    expect(await ask(2)).toMatchObject({ core: { locks: ['left', 'right'], shortfalls: [{ short: 20 }] } });
  });

  it('orders the projects left out by what each would lose', () => {
    expect(nearMisses(portfolio, settings, plan).closest).toEqual([
      { project: 0, loss: expect.closeTo(0.2) },
      { project: 3, loss: expect.closeTo(1 - 14 / 30) },
    ]);
  });
});

it('sets a plan against the ranking, the deadline goal and the free plan', async () => {
  expect(await contextOf(portfolio, settings, plan, watcher)).toMatchObject({
    nextStep: 120,
    byRanking: { benefit: 8 },
    byDeadline: { benefit: 14 },
    withoutLocks: undefined,
  });
  const locked = settingsWith({ funds: 100, locks: [{ id: 'small', kind: 'out' }] });
  expect(await contextOf(portfolio, locked, draftPlan(portfolio, locked), watcher)).toMatchObject({
    byRanking: { benefit: 10 },
    withoutLocks: { benefit: 10, proven: true },
  });
});

it('funds the ranking as early as a yearly budget allows', () => {
  const yearly = settingsWith({ goal: 'yearlyBudget', yearlyBudget: 80, deadline: 3 });
  expect(fundByRanking(portfolio, yearly, draftPlan(portfolio, yearly)).yearlyCosts).toEqual([50, 80, 80]);
});

it('says why a project can never fit a yearly budget', () => {
  const why = (changes, costs) =>
    misfitOf(
      portfolioOf(project('p', 1, costs)),
      settingsWith({ goal: 'yearlyBudget', yearlyBudget: 40, deadline: 3, ...changes }),
      0,
    );
  expect(why({}, [1, 1, 1, 1])).toEqual({ kind: 'tooLong', years: 4, endYear: 4, deadline: 3 });
  expect(why({ yearAmounts: [{ year: 3, amount: 49 }] }, [10, 50])).toMatchObject({
    year: 3,
    needed: 50,
    available: 49,
  });
  expect(why({ carryOver: true }, [10, 50])).toBeUndefined();
  expect(why({ carryOver: true }, [81, 1])).toMatchObject({ year: 2, needed: 81, available: 80 });
});

it('picks a few better plans from the curve', () => {
  const points = [90, 101, 105, 110, 111, 140, 400, 500].map((money) => ({
    money,
    score: Math.min(400, money),
  }));
  expect(betterPoints({ points }, 100, 90).map(({ money }) => money)).toEqual([101, 110, 111, 140, 400]);
});

describe('scenarios', () => {
  it('notice an edit, but not a new row order', () => {
    const [first, ...rest] = portfolio.projects;
    expect(fingerprintOf(portfolioOf(...rest, first), {})).toBe(fingerprintOf(portfolio, {}));
    expect(fingerprintOf(portfolioOf({ ...first, costs: [21] }, ...rest), {})).not.toBe(
      fingerprintOf(portfolio, {}),
    );
  });

  it('list the projects gained, and keep their names apart', () => {
    const more = settingsWith({ funds: 120 });
    const [base, richer] = [
      scenarioOf('A', portfolio, settings, plan),
      scenarioOf('A', portfolio, more, draftPlan(portfolio, more)),
    ];
    expect([fundedOnlyBy(richer, base), fundedOnlyBy(base, richer)]).toEqual([['small'], []]);
    expect(withUniqueNames([richer, richer], [base]).map(({ name }) => name)).toEqual(['A (2)', 'A (3)']);
  });
});

it('does not recommend a deadline that would break a pin', async () => {
  const pinned = portfolioOf(project('a', 1, [900, 900]), project('b', 5, [1000]), project('c', 5, [800]));
  const locked = settingsWith({ funds: 1800, locks: [{ id: 'a', kind: 'pin', start: 2 }] });
  expect((await contextOf(pinned, locked, draftPlan(pinned, locked))).byDeadline).toBeUndefined();
});
