import { describe, expect, test } from 'vitest';
import { inSheet } from '../../model/recipe';
import {
  agreed,
  complaints,
  costsOf,
  HEADER,
  imported,
  lines,
  MINT,
  notesOf,
  stopped,
  typed,
} from '../testing/reading';
import { formatted, HEADINGS, sheet, TABLE, workbook, xlsx } from '../testing/workbooks';

const tabs = (...rows: string[]) =>
  lines(HEADER.replaceAll(',', '\t'), ...rows.map((row) => row.replaceAll(' ', '\t')));
const headed = (years: string, ...rows: string[]) =>
  lines(`id,Benefit,Uniqueness,Feasibility,${years}`, ...rows);

describe('the decimal mark', () => {
  test('one cell settles it for the file', async () => {
    expect(costsOf(await imported(tabs('a 1 1 1 1.234', 'b 1 0,5 1 2.000')))).toEqual([[123_400], [200_000]]);
    expect(costsOf(await imported(tabs('a 1 1.000 1 1,234')))).toEqual([[123_400]]);
  });

  test.each(['a 1 1 1 1.234', 'a 1 0.5 1 1.234'])('is asked for in %s', async (row) => {
    expect(await complaints(tabs(row))).toContain('Cell E2, "1.234", can be read in two ways');
    expect(costsOf(await agreed(tabs(row), '1234 '))).toEqual([[123_400]]);
    expect(costsOf(await agreed(tabs(row), '1.234 '))).toEqual([[123]]);
  });

  test('a currency sign settles it where nothing else does', async () => {
    expect(costsOf(await imported(tabs('a 1 50% 80% $1,200 $300')))).toEqual([[120_000, 30_000]]);
    expect(await complaints(tabs('a 1 50% 80% $1,200 $1.200'))).toContain('can be read in two ways');
  });

  test('a cell with the other mark is a problem', async () => {
    const { badCells } = await stopped(tabs('a 0.5 0.5 0.5 10.50 12,5'));
    expect(badCells).toMatchObject([{ cells: [{ address: 'F2' }], suggestion: '12.5' }]);
  });

  test('scores and costs may differ once the user agrees', async () => {
    const text = tabs('a 0,5 0,5 1 1,000.50 2.50');
    expect(await complaints(text)).toContain('scores have a decimal comma');
    expect(costsOf(await agreed(text))).toEqual([[100_050, 250]]);
  });

  test.each([
    ['1.500', 150_000],
    ['1500,25', 150_025],
    ['1500.25', 150_025],
  ])('%s typed into a file with decimal commas', async (text, cents) => {
    expect(costsOf(await imported(tabs('a 0,5 1 1 ?'), typed({ E2: text })))).toEqual([[cents]]);
  });
});

describe('the scale of amounts', () => {
  test.each([
    ['$000', 3],
    ["£'000", 3],
    ['k€', 3],
    ['in thousands', 3],
    ['x 1000', 3],
    ['USD m', 6],
    ['1.000 €', 3],
    ['kSEK', 3],
    ['T€', 3],
    ['NZ$m', 6],
    ['lakh', 5],
    ['cents', -2],
  ])('headings in %s', async (unit, power) => {
    const result = await imported(headed(`Year 1 (${unit}),Year 2 (${unit})`, MINT));
    expect(costsOf(result)).toEqual([[10 ** (4 + power), 2 * 10 ** (4 + power)]]);
    expect(notesOf(result)).toContain('Read the costs as');
  });

  test.each([lines(',,,,Cost ($000),', HEADER), lines(HEADER, ',,,,$000,$000')])(
    'a second row of the header',
    async (header) => {
      expect(costsOf(await imported(lines(header, MINT)))).toEqual([[10_000_000, 20_000_000]]);
    },
  );

  test('a title is asked about, unless it only names a sum', async () => {
    const text = lines('All figures in thousands', HEADER, MINT);
    expect(await complaints(text)).toContain('Are all the costs here in thousands?');
    expect(costsOf(await agreed(text))).toEqual([[10_000_000, 20_000_000]]);
    expect(costsOf(await imported(lines('A fund of $5 million or 4 000 000 €', HEADER, MINT)))).toEqual([
      [10_000, 20_000],
    ]);
  });

  test('a note beside a project or the name of the sheet is asked about, but not a person', async () => {
    expect(await complaints(lines(`${HEADER},Notes`, `${MINT},All in $000`))).toContain('in thousands?');
    expect(await complaints(workbook({ 'Costs £k': sheet(TABLE) }))).toContain('in thousands?');
    expect(costsOf(await imported(lines('Checked by Maud', HEADER, MINT)))).toEqual([[10_000, 20_000]]);
  });

  test.each([
    ['"($ mil)"', headed('2027 ($ mil),2028 ($ mil)')],
    ['"(plants)"', headed('2027 (plants),2028 (plants)')],
    ['"Cumulative cost"', lines(',,,,Cumulative cost,', HEADER)],
    ['"Population"', lines(headed('Population,'), ',,,,2027,2028')],
  ])('years marked %s are not taken for costs unasked', async (words, header) => {
    const text = lines(header, MINT);
    expect(await complaints(text)).toContain(`The sheet says ${words}`);
    expect(costsOf(await agreed(text, inSheet(0, { scale: 3, cumulative: false })))).toEqual([
      [10_000_000, 20_000_000],
    ]);
  });

  test.each([
    headed('Year 1 (est.),Year 2 (excl. GST)'),
    headed('Year 1 (2027/28),Year 2 (2028/29)'),
    lines(',,,,Funding sought by year,', HEADER),
  ])('%j needs no question', async (header) => {
    expect(costsOf(await imported(lines(header, MINT)))).toEqual([[10_000, 20_000]]);
  });

  test('notes that speak of other thousands are not', async () => {
    const text = lines(`${HEADER},Notes`, `${MINT},Thousands of seedlings`);
    expect(costsOf(await imported(text))).toEqual([[10_000, 20_000]]);
  });

  test('a page of notes may speak for the sheet', async () => {
    const bytes = workbook({ About: sheet([['All figures are in thousands']]), Data: sheet(TABLE) });
    expect(await complaints(bytes)).toContain('Another sheet says "All figures are in thousands"');
  });

  test('a format that adds a "k" changes no value unasked', async () => {
    const bytes = xlsx([HEADINGS, ['a', 1, 1, 1, formatted(12, '0"k"')]]);
    expect(costsOf(await agreed(bytes, 'They are the numbers'))).toEqual([[1200]]);
    expect(costsOf(await agreed(bytes, 'They are in'))).toEqual([[1_200_000]]);
    expect(await complaints(bytes)).toContain('Cell E2 holds 12');
  });

  test('a number format that shows thousands is not applied twice', async () => {
    const header = [...HEADINGS.slice(0, 4), 'Year 1 ($000)', 'Year 2 ($000)'];
    const bytes = xlsx([header, ['a', 1, 1, 1, formatted(12_000, '#,##0,'), formatted(12, '0"k"')]]);
    expect(costsOf(await imported(bytes))).toEqual([[1_200_000, 1_200_000]]);
  });
});

describe('percentages', () => {
  const feasibilities = async (...args: Parameters<typeof imported>) =>
    (await imported(...args)).portfolio.projects.map(({ feasibility }) => feasibility);

  test('a whole column far above 1 holds them', async () => {
    const text = tabs('a 1 1 57 5', 'b 1 1 1 5', 'c 1 1 80% 5');
    expect(await feasibilities(text)).toEqual([0.57, 0.01, 0.8]);
  });

  test('a heading with % settles it', async () => {
    const header = 'id,Benefit,Uniqueness,Feasibility (%),Year 1';
    expect(await feasibilities(lines(header, 'a,1,1,57,5'))).toEqual([0.57]);
    expect(await complaints(lines(header, 'a,1,1,57,5', 'b,1,1,0.6,5'))).toContain('was 60% meant?');
  });

  test('a cost is never one', async () => {
    expect(await complaints(tabs('a 1 1 1 5%'))).toContain('is a percentage, not an amount');
  });
});

describe('the currency', () => {
  test.each([
    [headed('Year 1 (NZD),Year 2 (NZD)', 'a,1,1,1,$5,$6'), 'NZD'],
    [headed('Year 1 (EUR),Year 2', 'a,1,1,1,5 €,6'), '€'],
    [lines('Costs in euros', HEADER, MINT), '€'],
    [headed('Year 1 (M€),Year 2 (M€)', MINT), '€'],
    [lines(`${HEADER},Currency`, `${MINT},GBP`), 'GBP'],
    [lines('ALL PROJECTS', HEADER, MINT), '$'],
  ])('of %j is %s', async (text, currency) => {
    expect((await imported(text)).portfolio.currency).toBe(currency);
  });

  test('a mix is asked about', async () => {
    const text = tabs('a 1 1 1 £5 €6');
    expect(await complaints(text)).toContain('£ in cell E2 and € in cell F2');
    expect((await agreed(text, 'They are all in €')).portfolio.currency).toBe('€');
  });
});

test.each(['Costs in thousands.csv', 'budget_in_thousands.csv', 'plan ($000).csv'])(
  'the name %s is asked about',
  async (name) => {
    const file = { [name]: lines(HEADER, 'Mint,2,0.5,0.8,1,2') };
    expect(await complaints(file)).toContain("The file's name says");
    expect(costsOf(await agreed(file, 'Yes'))).toEqual([[100_000, 200_000]]);
  },
);

test.each(['export_000.csv', 'Million Trees.csv', 'fund 5000.csv'])('the name %s is not', async (name) => {
  expect(costsOf(await imported({ [name]: lines(HEADER, 'Mint,2,0.5,0.8,1,2') }))).toEqual([[100, 200]]);
});

test('one answer scales every region that says so, however it says it', async () => {
  const files = {
    North: lines('In thousands', HEADER, 'Mint,2,0.5,0.8,1,2'),
    South: lines('In thousands', HEADER.replace('Year 1', 'Year 1 ($000)'), 'Lily,2,0.5,0.8,3,4'),
  };
  expect(costsOf(await agreed(files))).toEqual([
    [100_000, 200_000],
    [300_000, 400_000],
  ]);
});
