// The files that stand for kinds of misreading, and for the shapes that budgets have.
import { expect, test } from 'vitest';
import { portfolioCost } from '../model/portfolio';
import {
  agreed,
  amountsOf,
  fixture,
  idsOf,
  imported,
  notesOf,
  refusal,
  stopped,
  withoutTexts,
} from './testing/reading';

const clean = await imported(fixture('same/clean.csv'));
const scoresOf = ({ portfolio }, score) => portfolio.projects.map((project) => project[score]);

test.each([
  ['misread/benefit-99-among-percentages.csv', ['percent']],
  ['misread/struck-through-row.xlsx', ['withdrawn']],
  ['misread/status-withdrawn.xlsx', ['withdrawn']],
  ['misread/scale-in-a-note.xlsx', ['scale']],
  ['misread/risk-of-failure.xlsx', ['opposite']],
  ['shapes/row-for-each-year.xlsx', []],
  ['shapes/scores-and-costs-apart.xlsx', []],
  ['shapes/cost-lines.xlsx', []],
  ['shapes/unit-for-each-row.xlsx', []],
  ['shapes/sheet-for-each-region.xlsx', ['sheet']],
])('%s is the clean portfolio after the questions %j', async (path, questions) => {
  const { portfolio, asked } = await agreed(fixture(path));
  expect([withoutTexts(portfolio), asked]).toEqual([clean.portfolio.projects, questions]);
});

test.each([
  ['misread/shown-in-thousands.ods', {}, 'Orquídea fantasma', [12_500.5, 8000, 800]],
  ['misread/two-year-band.xlsx', { band: 'spread' }, 'Tree cactus', [1_104_000, 23_000, 23_000, 23_000]],
  [
    'misread/future-years.xlsx',
    { band: 'spread', 'band-years': '8' },
    'Tree cactus',
    amountsOf(clean)['Tree cactus'],
  ],
  ['misread/shares-of-a-total.xlsx', {}, 'Pawpaw, four-petal', [7191, 0, 0, 18_309]],
  ['shapes/k-and-m-amounts.csv', {}, 'Tree cactus', amountsOf(clean)['Tree cactus']],
  ['shapes/quarters.xlsx', {}, 'Total eclipse lily', [54_000, 41_000.1]],
  ['shapes/duration-and-annual-cost.xlsx', { start: 'free' }, 'Tree cactus', Array(11).fill(10_000)],
  ['shapes/duration-and-annual-cost.xlsx', { start: 'wait' }, 'Scrub mint', [10_000, 10_000]],
])('%s with the answers %j gives the costs of %s', async (path, choices, id, amounts) => {
  const result = await agreed(fixture(path), choices);
  expect(amountsOf(result)[id]).toEqual(amounts);
  expect(result.asked).toEqual(Object.keys(choices).slice(0, 1));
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
  expect([idsOf(result), result.asked]).toEqual([idsOf(clean), ['sheet', 'no-uniqueness']]);
});

test('ids that became dates are as the sheet shows them', async () => {
  const result = await imported(fixture('misread/ids-turned-to-dates.xlsx'));
  expect(idsOf(result).slice(0, 3)).toEqual(['1-Mar', '2-Mar', '468768768835']);
  expect(notesOf(result)).toContain('rows 2 and 3 are dates');
});

test('formulas stored as 0.0 are reported', async () => {
  const { cellProblems } = await stopped(fixture('misread/formula-stored-as-zero.xlsx'));
  expect(cellProblems.map(({ address }) => address).join()).toBe('G7,H7,I7,J7,K7,L7,M7,N7,O7');
});

test('a web archive is named as one', async () => {
  expect(await refusal(fixture('misread/web-archive.xls'))).toMatch(/web archive.*save it as xlsx or CSV/);
});

test('each word gets its number once', async () => {
  const bytes = fixture('shapes/high-medium-low.xlsx');
  const result = await agreed(bytes, { 'word:high': '1', 'word:low': '10%' });
  expect([scoresOf(result, 'benefit'), result.asked]).toEqual([[1, 0.5, 0.1, 0.5, 1, 0.5], ['words']]);
  const { questions } = await stopped(bytes, { choices: { words: 'yes', 'word:high': '3' } });
  expect(questions[0].fields[0]).toMatchObject({ label: 'High', fault: 'Type a number from 0 to 1.' });
});

test('a small scale gets its top', async () => {
  const result = await agreed(fixture('shapes/scores-1-to-3.xlsx'));
  expect(scoresOf(result, 'uniqueness')).toEqual([2, 2, 3, 1, 2, 2].map((score) => score / 3));
});

test('the benefit is the difference that the project makes', async () => {
  const result = await imported(fixture('shapes/with-and-without.xlsx'));
  expect(scoresOf(result, 'benefit')).toEqual([0.89, 0.56, 0.39, 0.56, 0.89, 0.56]);
});
