import { expect, it } from 'vitest';
import { portfolioOf, project, settingsWith } from '../testing/portfolios';
import { planFault } from './check';

const portfolio = portfolioOf(project('a', 1, [60, 40]), project('b', 1, [50]));
const both = { starts: Uint8Array.of(1, 2), cost: 150, yearlyCosts: [60, 90], impossible: [] };
const yearly = { goal: 'yearlyBudget', deadline: 2 };

it.each([
  [{ funds: 150 }, undefined],
  [{ funds: 149 }, 'it exceeds the funds'],
  [{ goal: 'deadline', deadline: 1, funds: 150 }, 'a ends too late'],
  [{ ...yearly, yearlyBudget: 89 }, 'it exceeds the budget in some year'],
  [{ ...yearly, yearlyBudget: 75, carryOver: true }, undefined],
  [
    { ...yearly, yearlyBudget: 99, yearAmounts: [{ year: 1, amount: 59 }], carryOver: true },
    'it exceeds the budget in some year',
  ],
  [{ funds: 150, locks: [{ id: 'b', kind: 'pin', start: 1 }] }, 'it breaks the lock on b'],
  [{ funds: 150, locks: [{ id: 'a', kind: 'out' }] }, 'it breaks the lock on a'],
])('checks a plan under %j', (changes, fault) => {
  expect(planFault(portfolio, settingsWith(changes), both)).toBe(fault);
});

it('checks that the totals shown are those of the start years', () => {
  expect(planFault(portfolio, settingsWith({ funds: 150 }), { ...both, yearlyCosts: [110, 40] })).toBe(
    'its costs do not add up',
  );
});

const grouped = {
  ...portfolioOf(...portfolio.projects.map((row) => ({ ...row, texts: ['North'] }))),
  textColumns: ['Region'],
};

it.each([
  ['leastProjects', 2, 3],
  ['mostProjects', 2, 1],
  ['leastMoney', 150, 151],
  ['mostMoney', 150, 149],
])('holds a plan to a rule of %s, unless that very rule is set aside', (kind, met, broken) => {
  const rule = (amount, group = 'North') => ({ column: 'Region', group, kind, amount });
  const faultAt = (amount, ...quotas) =>
    planFault(grouped, settingsWith({ funds: 150, rules: [rule(amount)] }), {
      ...both,
      clash: { locks: [], quotas },
    });
  expect([faultAt(met), faultAt(broken, rule(broken))]).toEqual([undefined, undefined]);
  expect([faultAt(broken), faultAt(broken, rule(broken, 'South'))]).toEqual(
    Array(2).fill('it breaks a rule for North'),
  );
});

it('excuses only the locks that the plan says it sets aside', () => {
  const settings = settingsWith({ funds: 150, locks: ['a', 'b'].map((id) => ({ id, kind: 'out' })) });
  const faultWithout = (...locks) =>
    planFault(portfolio, settings, { ...both, clash: { locks, quotas: [] } });
  expect([faultWithout('a'), faultWithout('a', 'b')]).toEqual(['it breaks the lock on b', undefined]);
});

it.each([
  [{ earliest: 2, latest: 2 }, undefined],
  [{ earliest: 3 }, 'b starts when it may not'],
  [{ latest: 1 }, 'b starts when it may not'],
  [{ began: 1 }, 'b does not start when it began'],
])('holds a project to its start window %j', (window, fault) => {
  const [a, b] = portfolio.projects;
  expect(planFault(portfolioOf(a, { ...b, ...window }), settingsWith({ funds: 150 }), both)).toBe(fault);
});
