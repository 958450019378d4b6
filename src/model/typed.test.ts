import { describe, expect, it } from 'vitest';
import { portfolioOf, project } from '../testing/portfolios';
import { formatGap } from '../wording/proof';
import { formatMoney, parseTypedAmount, toCents } from './money';
import { parseTypedNumber } from './typed';
import { fromTyped, toTyped } from './typedProject';
import { formatPercent } from './words';

describe('typed amounts', () => {
  it.each([
    ['11,010,118.27', 1_101_011_827],
    ['$ 2 400 000', 240_000_000],
    ['2.4M', 240_000_000],
    ['1.250,50', 125_050],
    ['1,250', 125_000],
    ['0.1', 10],
  ])('reads %s', (text, cents) => expect(parseTypedAmount(text, '$')).toBe(cents));

  it.each(['', '-5', '1.234', '12,34,5', 'lots', '1e400', '10000000000000'])('refuses "%s"', (text) =>
    expect(parseTypedAmount(text, '$')).toBeUndefined(),
  );

  it('refuses a number with two readings', () => {
    expect(['0,125', '1.5', '1,200', '-1', ''].map(parseTypedNumber)).toEqual([
      0.125,
      1.5,
      undefined,
      undefined,
      undefined,
    ]);
  });
});

it('rounds and writes money as a spreadsheet shows it', () => {
  expect([1.005, 0.285, 9_999_999_999_999.99].map(toCents)).toEqual([101, 29, 999_999_999_999_999]);
  expect([formatMoney(123_450, '€'), formatMoney(-5, 'NZD')]).toEqual(['€1,234.50', '−NZD\u00a00.05']);
});

it('never rounds a gap down, or a chance to certainty', () => {
  expect([1e-9, 0.00121, 0.0301].map(formatGap)).toEqual(['0.01%', '0.13%', '3.1%']);
  expect([0, 1e-9, 0.9996, 1].map(formatPercent)).toEqual(['0%', 'under 0.1%', 'over 99.9%', '100%']);
});

describe('a typed project', () => {
  const mint = { ...project('mint', 1e-7, [100, 0, 123_456_789], 0.07), name: 'Scrub mint' };
  const portfolio = portfolioOf(mint, project('lily', 1, [1]));

  it('is unchanged by opening and saving it', () => {
    expect(fromTyped(toTyped(mint), { portfolio }, mint)).toEqual({ project: mint });
  });

  it('takes percentages, and ends with its last cost', () => {
    const typed = { ...toTyped(mint), feasibility: '57 %', costs: ['', '2k', '0', ''] };
    expect(fromTyped(typed, { portfolio }, mint).project).toMatchObject({
      feasibility: 0.57,
      costs: [0, 200_000],
    });
  });

  it('keeps its figures, which may be negative or empty', () => {
    const own = { ...mint, figures: [-1e-7, null, 1234.5] };
    const work = { portfolio: { ...portfolioOf(own), figureColumns: ['Depth', 'Area', 'Length'] } };
    const read = (figures) => fromTyped({ ...toTyped(own), figures }, work, own);
    expect(fromTyped(toTyped(own), work, own)).toEqual({ project: own });
    expect(read(['−2,5', '-0']).project.figures).toEqual([-2.5, 0, null]);
    expect(Object.keys(read(['deep', '1,200', '1e999']).faults)).toEqual([
      'figure 0',
      'figure 1',
      'figure 2',
    ]);
  });

  it('names every bad field', () => {
    const typed = {
      ...toTyped(),
      id: 'lily',
      name: '',
      benefit: '',
      uniqueness: '60',
      feasibility: '1',
      costs: ['1', 'TBD'],
    };
    expect(Object.keys(fromTyped(typed, { portfolio }, mint).faults)).toEqual([
      'id',
      'benefit',
      'uniqueness',
      'year 2',
    ]);
    expect(Object.keys(fromTyped({ ...toTyped(mint), costs: [''] }, { portfolio }, mint).faults)).toEqual([
      'costs',
    ]);
  });

  it('is free where 0 is typed, unless it joins other rows', () => {
    const costsOf = (changes) =>
      fromTyped({ ...toTyped(mint), ...changes }, { portfolio }, mint).project.costs;
    expect(costsOf({ costs: ['', '0', '0.00'] })).toEqual([0]);
    expect(costsOf({ costs: ['0'], needs: 'lily' })).toEqual([]);
  });
});

it("reads a start window in the plan's years or in calendar years", () => {
  const mint = { id: 'mint', benefit: 1, uniqueness: 1, feasibility: 1, costs: [100] };
  const work = { portfolio: { name: '', currency: '$', projects: [mint] }, firstYear: 2027 };
  const read = (earliest, latest) => fromTyped({ ...toTyped(mint), earliest, latest }, work, mint);
  expect(read('Year 2', '2030').project).toEqual({ ...mint, earliest: 2, latest: 4 });
  expect(toTyped(read('2', '').project, 2027)).toMatchObject({ earliest: '2028', latest: '' });
  expect(read('2026', '1.5').faults).toEqual({
    earliest: 'Type a year from 2027 to 2126, or leave it empty.',
    latest: 'Type a year from 2027 to 2126, or leave it empty.',
  });
  expect(read('3', '2').faults.latest).toContain('before the earliest');
});
