import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { MAX_FILE_BYTES, MAX_PROJECTS, MAX_YEARS } from '../model/limits';
import { longestDuration, portfolioCost } from '../model/portfolio';
import {
  agreed,
  column,
  complaints,
  costsOf,
  fixture,
  HEADER,
  idsOf,
  imported,
  leftOut,
  LILY,
  lines,
  MINT,
  open,
  read,
  refusal,
  stopped,
  typed,
  withoutTexts,
} from './testing/reading';
import { formatted, sheet, TABLE, workbook } from './testing/workbooks';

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
    expect(clean).toMatchObject({
      summary: '6 projects over 11 years, costing $1,603,001.60 in all',
      notes: [],
    });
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
    expect(await complaints(bytes)).toContain(message);
    expect((await read(bytes)).imported === undefined).toBe(name !== 'duplicate-id.csv');
    expect((await imported(bytes, typed(fixes))).portfolio).toEqual(clean.portfolio);
  });

  test('later years do not slide into a missing one', async () => {
    const bytes = fixture('problem/year-3-missing.csv');
    expect(await complaints(bytes)).toContain('There is no column for Year 3');
    expect(costsOf(await agreed(bytes))[3]).toEqual([720_000, 0, 0, 1_830_000]);
  });

  test('with no header, the guessed columns need only be confirmed', async () => {
    const bytes = fixture('problem/no-header.tsv');
    expect(await complaints(bytes)).toContain('No header was found');
    expect((await agreed(bytes)).portfolio).toEqual(clean.portfolio);
  });
});

test.for(['xlsx', 'csv'])('the threatened plants data as %s', async (extension, { skip }) => {
  const file = new URL(`../../../shared/tpd/ThreatenedPlantsData.${extension}`, import.meta.url);
  skip(!existsSync(file), '../shared/tpd is absent');
  const { portfolio } = await imported(readFileSync(file));
  expect([portfolio.projects.length, longestDuration(portfolio), portfolioCost(portfolio)]).toEqual([
    48, 24, 5_098_610_847,
  ]);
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
    const importer = await open(fixture('problem/cost-tbd.csv'));
    expect(importer(leftOut(3)).imported.notes).toEqual(['Skipped row 3 ("Scrub mint"): left out by you.']);
    expect(importer().review.badCells[0].rows).toEqual([{ sheet: 0, row: 3 }]);
  });

  test('like cells are one fault, and are mended together', async () => {
    const text = lines(HEADER, ...Array.from({ length: 150 }, (_, i) => `p${i},1,1,1,N/A,${500 + i}`));
    const { badCells, summary } = await stopped(text);
    expect(badCells.map(({ word, suggestion, cells }) => [word, suggestion, cells.length])).toEqual([
      ['N/A', '0', 150],
    ]);
    expect(summary).toBe('150 projects over 2 years, costing $86,175.00 in all');
    expect(costsOf(await imported(text, column('E', { mends: { 'N/A': '7' } })))[149]).toEqual([700, 64_900]);
  });

  test('shows the first rows, the last, and those that hold bad cells however far down', async () => {
    const rows = Array.from({ length: 99 }, (_, i) => `p${i},1,1,1,5,${i === 70 ? 'soon' : 5}`);
    const { preview } = await stopped(lines(HEADER, ...rows));
    expect(preview.rows.map(({ number, followsGap }) => (followsGap ? `…${number}` : number)).join()).toBe(
      '1,2,3,4,5,6,7,8,9,10,11,…72,…98,99,100',
    );
  });

  test('leaving out every row gives no portfolio', async () => {
    expect(await complaints(lines(HEADER, MINT), leftOut(2))).toContain('No row is left');
  });
});

describe('sheets', () => {
  const other = sheet([TABLE[0], ['Fern', 1, 1, 1, 5]]);

  test('the user picks among several, hidden ones last', async () => {
    const bytes = workbook({ Old: other, New: sheet(TABLE) }, 'xlsx', ['Old']);
    expect((await stopped(bytes)).doubts[0].choices.map(([label]) => label)).toEqual([
      'Read "New"',
      'Read "Old" (hidden)',
    ]);
    expect(idsOf(await agreed(bytes, 'Read "Old"'))).toEqual(['Fern']);
    expect(
      idsOf(await agreed(bytes, { sheets: { 0: { holds: 'projects' }, 1: { holds: 'nothing' } } })),
    ).toEqual(['Fern']);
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

    [lines(`"${HEADER}"`, `"${MINT}"`), 'Text to Columns'],
  ])('%j', async (text, cause) => {
    expect(await refusal(text)).toContain(cause);
  });

  test('too many projects', async () => {
    const rows = Array.from({ length: MAX_PROJECTS }, (_, i) => `p${i},1,1,1,5`).join('\n');
    expect(idsOf(await imported(lines(HEADER, rows, 'Total,,,,100000')))).toHaveLength(MAX_PROJECTS);
    expect(await complaints(lines(HEADER, rows, MINT))).toContain('20,000 projects');
  });

  test('too many years', async () => {
    const table = (years: number) =>
      lines(
        `id,Benefit,Uniqueness,Feasibility${Array.from({ length: years }, (_, i) => `,Year ${i + 1}`).join('')}`,
        `Mint,1,1,1${',5'.repeat(years)}`,
      );
    expect(costsOf(await imported(table(MAX_YEARS)))[0]).toHaveLength(MAX_YEARS);
    expect(await complaints(table(MAX_YEARS + 1))).toContain('100 years');
  });

  test('too large a file, amount or total', async () => {
    expect(await refusal(new Uint8Array(MAX_FILE_BYTES + 1))).toContain('25 MB');
    expect(await complaints(lines(HEADER, 'Mint,1e16,1,1,1e999'))).toMatch(
      /B2.*too large.*\n.*E2.*above the limit/,
    );
    expect(costsOf(await imported(lines(HEADER, 'Mint,1,1,1,9999999999999.99')))).toEqual([
      [999_999_999_999_999],
    ]);
    expect(await complaints(lines(HEADER, 'Mint,1,1,1,9999999999999.99', LILY))).toContain('exact totals');
  });
});
