import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { MAX_FILE_BYTES, MAX_PROJECTS, MAX_YEARS } from '../model/limits';
import { portfolioCost } from '../model/portfolio';
import { openSpreadsheets } from './read';
import {
  complaints,
  costsOf,
  fixture,
  HEADER,
  idsOf,
  imported,
  LILY,
  lines,
  MINT,
  notesOf,
  refusal,
  stopped,
  withoutTexts,
} from './testing/reading';
import { formatted, sheet, TABLE, workbook } from './testing/workbooks';
import { NO_ANSWERS, SHEET_QUESTION } from './types';

const clean = await imported(fixture('same/clean.csv'));

describe('sample files', () => {
  test('the clean one', () => {
    expect(idsOf(clean)).toEqual([
      'Orquídea fantasma',
      'Scrub mint',
      '007',
      'Pawpaw, four-petal',
      'Total eclipse lily',
      'Tree cactus',
    ]);
    expect(clean.portfolio.projects[2]).toEqual({
      id: '007',
      benefit: 0.49,
      uniqueness: 1,
      feasibility: 0.45,
      costs: [0, 1_540_000, 910_075],
    });
    expect(portfolioCost(clean.portfolio)).toBe(160_300_160);
    expect(clean).toMatchObject({ years: 11, notes: [] });
  });

  test.each(readdirSync(new URL('fixtures/same', import.meta.url)))(
    '%s reads as the clean one',
    async (name) => {
      const { portfolio, firstYear } = await imported(fixture(`same/${name}`));
      expect(withoutTexts(portfolio)).toEqual(clean.portfolio.projects);
      expect(portfolio.currency).toBe(name === 'german-excel.csv' ? '€' : '$');
      expect(firstYear).toBe(name === 'calendar-years.csv' ? 2027 : undefined);
    },
  );

  test.each([
    ['cost-tbd.csv', 'Cell F3, "TBD", is not an amount', { F3: '21,000' }],
    ['cost-negative.csv', 'Cell F3, "($21,000.00)", is negative', { F3: '21000' }],
    ['error-cell.xlsx', 'Cell F3 holds #DIV/0!', { F3: '21000.00' }],
    [
      'formula-never-calculated.xlsx',
      'Cell F3 is a formula with no stored result: open and save',
      { F3: '21000' },
    ],
    ['feasibility-above-one.csv', 'Cell D3, 60, is above 1: was 60% meant?', { D3: '60%' }],
    ['benefit-blank.csv', 'Cell B3 is empty', { B3: '0,66' }],
    ['duplicate-id.csv', 'Rows 3 and 5 share the id "Scrub mint"', { A5: 'Pawpaw, four-petal' }],
    ['no-costs.csv', 'Row 3 has no cost in any year', { E3: '30250.25', F3: '21000' }],
  ])('%s is located and can be mended', async (name, message, fixes) => {
    const bytes = fixture(`problem/${name}`);
    const { cellProblems } = await stopped(bytes);
    expect(cellProblems).toMatchObject([
      { address: Object.keys(fixes)[0], message: expect.stringContaining(message) },
    ]);
    expect((await imported(bytes, { fixes })).portfolio).toEqual(clean.portfolio);
  });

  test('later years do not slide into a missing one', async () => {
    const bytes = fixture('problem/year-3-missing.csv');
    expect(await complaints(bytes)).toContain('There is no column for Year 3');
    expect(costsOf(await imported(bytes, { choices: { 'no-year-3': 'yes' } }))[3]).toEqual([
      720_000, 0, 0, 1_830_000,
    ]);
  });

  test('with no header, the guessed columns need only be confirmed', async () => {
    const bytes = fixture('problem/no-header.tsv');
    expect(await complaints(bytes)).toContain('No header was found');
    expect((await imported(bytes, { choices: { 'no-header': 'yes' } })).portfolio).toEqual(clean.portfolio);
  });
});

test.for(['xlsx', 'csv'])('the threatened plants data as %s', async (extension, { skip }) => {
  const file = new URL(`../../../shared/tpd/ThreatenedPlantsData.${extension}`, import.meta.url);
  skip(!existsSync(file), '../shared/tpd is absent');
  const { portfolio, years } = await imported(readFileSync(file));
  expect([portfolio.projects.length, years, portfolioCost(portfolio)]).toEqual([48, 25, 5_098_610_847]);
});

describe('the blank template', () => {
  const years = Array.from({ length: 10 }, (_, i) => `Year ${i + 1} cost`);
  const template = `\ufeffProject id,Name,Benefit,Uniqueness,Feasibility,${years.join()}\r\n`;

  test('reads once filled in, with columns left empty', async () => {
    const result = await imported(`${template}1,,2,0.5,0.8,100,,300,,,,,,,\r\n`);
    expect([result.portfolio.projects, result.notes]).toEqual([
      [{ id: '1', benefit: 2, uniqueness: 0.5, feasibility: 0.8, costs: [10_000, 0, 30_000] }],
      [],
    ]);
  });

  test('asks for projects while empty', async () => {
    expect(await refusal(template)).toContain('a header but no projects. Add a row');
  });
});

describe('the review', () => {
  test('a row can be left out, and brought back', async () => {
    const read = await openSpreadsheets([{ name: 'Plants', bytes: fixture('problem/cost-tbd.csv') }]);
    expect(read({ ...NO_ANSWERS, leftOut: ['3'] })).toMatchObject({
      imported: { portfolio: { name: 'Plants' }, notes: ['Skipped row 3 ("Scrub mint"): left out by you.'] },
    });
    expect(read(NO_ANSWERS)).toMatchObject({ review: { badRows: ['3'] } });
  });

  test('lists the first problems and counts them all', async () => {
    const review = await stopped(lines(HEADER, ...Array.from({ length: 150 }, (_, i) => `p${i},1,1,1,?,?`)));
    expect([review.cellProblems.length, review.cellProblemCount, review.badRows.length]).toEqual([
      200, 300, 150,
    ]);
    expect(review.tables[0].preview[0]).toEqual({ row: 2, cells: ['p0', '1', '1', '1', '?', '?'] });
  });

  test('shows the rows that hold bad cells, however far down', async () => {
    const rows = Array.from({ length: 99 }, (_, i) => `p${i},1,1,1,5,${i === 70 ? 'soon' : 5}`);
    const [{ preview }] = (await stopped(lines(HEADER, ...rows))).tables;
    expect(preview.map(({ row }) => row)).toEqual([2, 3, 4, 5, 6, 7, 8, 9, 72]);
  });

  test('leaving out every row gives no portfolio', async () => {
    expect(await complaints(lines(HEADER, MINT), { leftOut: ['2'] })).toContain('No row is left');
  });
});

describe('sheets', () => {
  const other = sheet([TABLE[0], ['Fern', 1, 1, 1, 5]]);

  test('the user picks among several, hidden ones last', async () => {
    const bytes = workbook({ Old: other, New: sheet(TABLE) }, 'xlsx', ['Old']);
    expect((await stopped(bytes)).questions[0].options.map(({ label }) => label)).toEqual([
      '"New", with 2 rows',
      '"Old" (hidden), with 1 row',
    ]);
    const result = await imported(bytes, { choices: { [SHEET_QUESTION]: 'Old' } });
    expect([...result.sheets, ...idsOf(result)]).toEqual(['Old', 'Fern']);
    expect(notesOf(result)).toContain('hidden sheet "Old"');
  });

  test.each(['€', 'NZD ', '$', 'kr ', 'R$'])('an exported workbook in "%s" reads back', async (currency) => {
    const money = (amount: number) => formatted(amount, `"${currency}"#,##0.00`);
    const bytes = workbook({
      Schedule: sheet([
        ['Project', 'Start year', 'End year', 'Effective benefit', 'Total cost', 2027, 2028],
        ['007', 2027, 2028, 0.8, money(3), money(1), money(2)],
        ['Total', null, null, 0.8, money(3), money(1), money(2)],
      ]),
      Projects: sheet([
        'Project id,Name,Benefit,Uniqueness,Feasibility,Year 1 cost,Year 2 cost,Total cost,Effective benefit,Duration (years),Decision,Start year,Lock'.split(
          ',',
        ),
        ['007', 'Mint', 2, 0.5, 0.8, money(1), money(2), money(3), 0.8, 2, 'Funded', 2027],
        ['=1+1', null, 1, 1, 1, money(1), money(2), money(3), 1, 2, 'Funded', 2027],
        ['Total', null, 0, 1, 1, money(2), money(4), money(6), 0, 2, 'Not funded', null, 'Out'],
      ]),
      Curve: sheet([
        ['Funds', 'Benefit', 'Duration (years)', 'Cost'],
        [3, 0.8, 2, 3],
      ]),
      Settings: sheet([['Funds', money(3)]]),
    });
    expect((await imported(bytes)).portfolio).toEqual({
      name: 'Test',
      currency: currency.trim(),
      projects: [
        { id: '007', name: 'Mint', benefit: 2, uniqueness: 0.5, feasibility: 0.8, costs: [100, 200] },
        { id: '=1+1', benefit: 1, uniqueness: 1, feasibility: 1, costs: [100, 200] },
        { id: 'Total', benefit: 0, uniqueness: 1, feasibility: 1, costs: [200, 400] },
      ],
    });
  });
});

describe('refusals', () => {
  test.each([
    ['', 'empty'],
    ['Dear board,\nhere is our plan.', 'No table of projects'],
    [
      lines('Project,Start year,End year,Effective benefit,Total cost,Year 1', 'Mint,1,1,0.8,5.00,5.00'),
      'schedule exported',
    ],
    [lines('id,Mint,Lily', 'Benefit,0.5,0.6', 'Uniqueness,0.5,0.5', 'Year 1,100,200'), 'Transpose'],
    [lines(`"${HEADER}"`, `"${MINT}"`), 'Text to Columns'],
  ])('%j', async (text, cause) => {
    expect(await refusal(text)).toContain(cause);
  });

  test('too many projects', async () => {
    const rows = Array.from({ length: MAX_PROJECTS }, (_, i) => `p${i},1,1,1,5`).join('\n');
    expect(idsOf(await imported(lines(HEADER, rows, 'Total,,,,100000')))).toHaveLength(MAX_PROJECTS);
    expect(await refusal(lines(HEADER, rows, MINT))).toContain('20,000 projects');
  });

  test('too many years', async () => {
    const table = (years: number) =>
      lines(
        `id,Benefit,Uniqueness,Feasibility${Array.from({ length: years }, (_, i) => `,Year ${i + 1}`).join('')}`,
        `Mint,1,1,1${',5'.repeat(years)}`,
      );
    expect((await imported(table(MAX_YEARS))).years).toBe(MAX_YEARS);
    expect(await refusal(table(MAX_YEARS + 1))).toContain('100 years');
  });

  test('too large a file, amount or total', async () => {
    expect(await refusal(new Uint8Array(MAX_FILE_BYTES + 1))).toContain('25 MB');
    expect(await complaints(lines(HEADER, 'Mint,1e16,1,1,1e999'))).toMatch(
      /B2.*too large.*\n.*E2.*above the limit/,
    );
    expect(costsOf(await imported(lines(HEADER, 'Mint,1,1,1,9999999999999.99')))).toEqual([
      [999_999_999_999_999],
    ]);
    expect(await refusal(lines(HEADER, 'Mint,1,1,1,9999999999999.99', LILY))).toContain('exact totals');
  });
});
