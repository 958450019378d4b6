// The files that stand for kinds of misreading, and for the shapes that budgets have.
import { expect, test } from 'vitest';
import { portfolioCost } from '../model/portfolio';
import {
  agreed,
  amountsOf,
  badAddresses,
  column,
  complaints,
  fixture,
  idsOf,
  imported,
  notesOf,
  read,
  refusal,
  stopped,
  withoutTexts,
} from './testing/reading';

const clean = await imported(fixture('same/clean.csv'));
const scoresOf = ({ portfolio }, score) => portfolio.projects.map((project) => project[score]);

test.each([
  ['misread/struck-through-row.xlsx', ['withdrawn']],
  ['misread/status-withdrawn.xlsx', ['withdrawn']],
  ['misread/scale-in-a-note.xlsx', ['scale']],
  ['misread/risk-of-failure.xlsx', ['failure']],
  ['shapes/row-for-each-year.xlsx', []],
  ['shapes/scores-and-costs-apart.xlsx', []],
  ['shapes/cost-lines.xlsx', []],
  ['shapes/unit-for-each-row.xlsx', []],
  ['shapes/sheet-for-each-region.xlsx', ['projects']],
])('%s is the clean portfolio, with the doubts %j', async (path, doubts) => {
  const { portfolio, asked } = await agreed(fixture(path));
  expect([withoutTexts(portfolio), asked]).toEqual([clean.portfolio.projects, doubts]);
});

test('99 among percentages is a toss-up', async () => {
  const bytes = fixture('misread/benefit-99-among-percentages.csv');
  expect((await read(bytes)).imported).toBeUndefined();
  expect((await agreed(bytes, 'Yes')).portfolio).toEqual(clean.portfolio);
  expect(scoresOf(await agreed(bytes, 'No'), 'benefit')).toContain(99);
});

test.each([
  ['misread/shown-in-thousands.ods', [], 'Orquídea fantasma', [12_500.5, 8000, 800], []],
  ['misread/two-year-band.xlsx', [], 'Tree cactus', [1_104_000, 23_000, 23_000, 23_000], ['band']],
  [
    'misread/two-year-band.xlsx',
    ['The amount is spent'],
    'Tree cactus',
    [1_104_000, 23_000, 46_000, 46_000],
    ['band'],
  ],
  [
    'misread/future-years.xlsx',
    [column('H', { years: 8 })],
    'Tree cactus',
    amountsOf(clean)['Tree cactus'],
    ['band'],
  ],
  ['misread/shares-of-a-total.xlsx', [], 'Pawpaw, four-petal', [7191, 0, 0, 18_309], []],
  ['shapes/k-and-m-amounts.csv', [], 'Tree cactus', amountsOf(clean)['Tree cactus'], []],
  ['shapes/quarters.xlsx', [], 'Total eclipse lily', [54_000, 41_000.1], []],
  ['shapes/duration-and-annual-cost.xlsx', [], 'Tree cactus', Array(11).fill(10_000), ['start']],
  ['shapes/duration-and-annual-cost.xlsx', ['Use each one'], 'Scrub mint', [10_000, 10_000], ['start']],
])('%s after %j gives the costs of %s', async (path, steps, id, amounts, doubts) => {
  const result = await agreed(fixture(path), ...steps);
  expect([amountsOf(result)[id], result.asked]).toEqual([amounts, doubts]);
});

test('shares and bands lose no cent', async () => {
  for (const path of ['misread/shares-of-a-total.xlsx', 'misread/future-years.xlsx'])
    expect(portfolioCost((await agreed(fixture(path))).portfolio)).toBe(portfolioCost(clean.portfolio));
});

test('each region is a group', async () => {
  const { portfolio } = await agreed(fixture('shapes/sheet-for-each-region.xlsx'));
  expect([portfolio.textColumns, portfolio.projects[0].texts, portfolio.projects[5].texts]).toEqual([
    ['Sheet'],
    ['North'],
    ['South'],
  ]);
});

test('the real sheet comes before the example', async () => {
  const result = await agreed(fixture('misread/example-sheet.xlsx'));
  expect([idsOf(result), result.asked]).toEqual([idsOf(clean), ['projects']]);
});

test('ids that became dates are as the sheet shows them', async () => {
  const result = await imported(fixture('misread/ids-turned-to-dates.xlsx'));
  expect(idsOf(result).slice(0, 3)).toEqual(['1-Mar', '2-Mar', '468768768835']);
  expect(notesOf(result)).toContain('rows 2 and 3 are dates');
});

test('formulas stored as 0.0 are reported', async () => {
  expect(badAddresses(await stopped(fixture('misread/formula-stored-as-zero.xlsx'))).join()).toBe(
    'G7,H7,I7,J7,K7,L7,M7,N7,O7',
  );
});

test('a web archive is named as one', async () => {
  expect(await refusal(fixture('misread/web-archive.xls'))).toMatch(/web archive.*save it as xlsx or CSV/);
});

test('each word gets its number once', async () => {
  const bytes = fixture('shapes/high-medium-low.xlsx');
  const result = await agreed(bytes, column('B', { mends: { High: '1', Low: '10%' } }));
  expect([scoresOf(result, 'benefit'), result.asked]).toEqual([[1, 0.5, 0.1, 0.5, 1, 0.5], ['words']]);
  expect(await complaints(bytes, column('D', { mends: { High: '3' } }))).toContain('is above 1');
});

test('a small scale gets its top', async () => {
  const result = await agreed(fixture('shapes/scores-1-to-3.xlsx'));
  expect(scoresOf(result, 'uniqueness')).toEqual([2, 2, 3, 1, 2, 2].map((score) => score / 3));
});

test('the benefit is the difference that the project makes', async () => {
  const result = await imported(fixture('shapes/with-and-without.xlsx'));
  expect(scoresOf(result, 'benefit')).toEqual([0.89, 0.56, 0.39, 0.56, 0.89, 0.56]);
});
