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
