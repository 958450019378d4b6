import { expect, it } from 'vitest';
import { settingsWith } from '../testing/portfolios';
import { curveKey } from './settings';

const settings = settingsWith({ goal: 'yearlyBudget' });

it('shares a curve between positions of the slider', () => {
  expect(curveKey({ ...settings, funds: 7, yearlyBudget: 8, extraSearches: 2 })).toBe(curveKey(settings));
});

it.each([{ deadline: 77 }, { carryOver: true }, { startWithin: 2 }, { notYetThoughtOf: 1 }])(
  'draws a new curve for any other setting: %j',
  (changes) => expect(curveKey({ ...settings, ...changes })).not.toBe(curveKey(settings)),
);
