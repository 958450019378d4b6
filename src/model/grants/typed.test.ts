import { expect, it } from 'vitest';
import { portfolioOf, project, settingsWith } from '../../testing/portfolios';
import { adopting, closing } from '../../testing/underWay';
import { fromTypedGrant, toTypedGrant } from './typed';

const grant = { name: 'Trust', amount: 30_000 };
const work = {
  portfolio: portfolioOf(project('a', 1, [10_000, 10_000])),
  settings: settingsWith({ funds: 0, grants: [grant] }),
  firstYear: 2027,
};
const edited = (within, fields) => fromTypedGrant({ ...toTypedGrant(grant, 2027), ...fields }, within, grant);

it.each([
  [
    { from: '2028', until: 'Year 28' },
    { from: 2, until: 28 },
  ],
  [{ share: '0.5%' }, { share: 0.005 }],
  [{ name: 'Fund' }, { name: 'Fund' }],
])('takes %j', (fields, changes) =>
  expect(edited(work, fields)).toEqual({ grant: { ...grant, ...changes } }),
);

it.each([
  [{ until: '28' }, /Type a year from 2027/, work],
  [{ share: '0.5' }, /Type 50 for a half/, work],
  [{ name: 'Fund' }, /keeps that name/, adopting(work)],
  [{ amount: '99' }, /has paid 100.00/, closing(adopting(work))],
])('refuses %j, and names the cure', (fields, cure, within) => {
  expect(Object.values(edited(within, fields).faults)).toEqual([expect.stringMatching(cure)]);
});
