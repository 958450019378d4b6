import fc from 'fast-check';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import {
  agreed,
  amountsOf,
  complaints,
  fixture,
  HEADER,
  idsOf,
  imported,
  lines,
  notesOf,
  obstacles,
  read,
  typed,
} from '../testing/reading';
import { xlsx } from '../testing/workbooks';

const ROWS = ['a,0.9,0.5,0.8,1000,2000', 'b,0.6,0.3,0.7,4000,500', 'c,0.4,1,0.5,3000,2000'];
const PLAIN = { a: [1000, 2000], b: [4000, 500], c: [3000, 2000] };
const withColumn = (heading, ...cells) =>
  lines(`${HEADER},${heading}`, ...ROWS.map((row, i) => `${row},${cells[i]}`));

test.each([
  ['Qty', [3, 1, 1], [1, 1, 1]],
  ['Frequency', ['Every 2 years', 'Annual', ''], ['Every year', 'Annual', 'One-off']],
  ['Overhead rate', ['15%', '10%', ''], ['0%', '0%', '']],
])('a column headed %s is asked about where it would change the costs', async (heading, some, none) => {
  expect(await complaints(withColumn(heading, ...some))).toContain('may change what the costs come to');
  expect(amountsOf(await imported(withColumn(heading, ...none)))).toEqual(PLAIN);
});

test('bare durations that look like months are asked about', async () => {
  const text = lines(
    'id,Benefit,Uniqueness,Feasibility,Duration,Annual cost',
    'a,0.9,0.5,0.8,24,100',
    'b,0.6,0.3,0.7,18,200',
  );
  expect(await complaints(text)).toContain('in years or in months');
  const read = await agreed(text);
  expect(amountsOf(read)).toEqual({ a: [100, 100], b: [200, 100] });
});

describe('a column of money', () => {
  const [header, ...rows] = Papa.parse(new TextDecoder().decode(fixture('same/clean.csv')).trim()).data;
  const WORDS =
    'Notes Name Project id Region Status Unit Currency Rank No. Year Start Date Duration Total Cost Annual Benefit Success Baseline Future years Q1 May 0 7 12 2030 FY29 % ($000) (k) Year 11 - per'.split(
      ' ',
    );
  const heading = fc.oneof(
    fc.string(),
    fc.array(fc.constantFrom(...WORDS), { maxLength: 3 }).map((words) => words.join(' ')),
  );
  const place = fc.nat(header.length);
  const withCells = (text, at, cells, asWorkbook) => {
    const table = [header, ...rows].map((row, i) => row.toSpliced(at, 0, i === 0 ? text : cells[i - 1]));
    return asWorkbook ? xlsx(table) : Papa.unparse(table);
  };

  test('under any heading is never dropped or added unseen', async () => {
    const clean = await imported(fixture('same/clean.csv'));
    const amount = fc.integer({ min: 5000, max: 1e8 }).map((cents) => cents / 100);
    const amounts = fc
      .array(fc.oneof(amount, fc.constant('')), { minLength: 6, maxLength: 6 })
      .filter((cells) => cells.some(Boolean));
    const property = fc.asyncProperty(heading, place, amounts, fc.boolean(), async (...column) => {
      const { review, imported: result } = await read(withCells(...column));
      // A further year, or a figure that the summary names, needs no doubt.
      const isNamed =
        /kept as a figure|over 12 years/.test(review.summary) || /^Skipped column/m.test(notesOf(review));
      const isKept = result?.portfolio.textColumns !== undefined;
      expect(obstacles(review).length > 0 || isNamed || isKept).toBe(true);
      if (obstacles(review).length === 0 && !/12/.test(column[0]))
        expect(amountsOf(result)).toEqual(amountsOf(clean));
    });
    await fc.assert(property, { seed: 2020, numRuns: 400 });
  });

  test('unless it is the total', async () => {
    const clean = await imported(fixture('same/clean.csv'));
    const totals = Object.entries(amountsOf(clean));
    const cells = rows.map(([id]) => totals.find(([own]) => own === id)[1].reduce((a, b) => a + b));
    const property = fc.asyncProperty(
      fc.constantFrom('Total', 'Whole life', 'Ask', 'Σ', ''),
      place,
      async (text, at) => {
        expect((await imported(withCells(text, at, cells, true))).portfolio).toEqual(clean.portfolio);
      },
    );
    await fc.assert(property, { seed: 2020, numRuns: 25 });
  });

  test.each([
    ['Ongoing', 2000, 500, 2000],
    ['Upkeep', '$500/yr', 'n/a', '$200/yr'],
    ['Co-funding', -500, 0, 0],
  ])('such as %s is asked about', async (...column) => {
    expect(await complaints(withColumn(...column))).toContain(`Column G ("${column[0]}") may hold money`);
  });

  test('can be added to the first year or to all', async () => {
    const text = withColumn('Overhead', 100, 0, '');
    expect(amountsOf(await agreed(text, "Add it to each project's first"))).toEqual({
      ...PLAIN,
      a: [1100, 2000],
    });
    expect(amountsOf(await agreed(text, 'Add it to every'))).toEqual({
      ...PLAIN,
      a: [1100, 2100],
    });
  });
});

test.each([
  ['Rank', 2, 1, 3],
  ['Year listed', 1985, 1990, 2001],
  ['Running total', 3000, 7500, 12_500],
  ['Average cost', 1500, 2250, 2500],
  ['Effective benefit', 0.36, 0.126, 0.2],
  ['Match', '10%', '50%', '0%'],
  ['Grant,Match', '1000,2000', '4500,0', '2500,2500'],
])('%s needs no question', async (...column) => {
  expect(amountsOf(await imported(withColumn(...column)))).toEqual(PLAIN);
});

describe('a total that disagrees', () => {
  test('in a column is a question, and either side can win', async () => {
    const text = withColumn('Total', 3000, 9000, 5000);
    expect(await complaints(text)).toContain('"b" has a total of 9,000.00, but its years add up to 4,500.00');
    expect(amountsOf(await agreed(text, 'The yearly'))).toEqual(PLAIN);
    expect(amountsOf(await agreed(text, 'The totals'))).toEqual({
      ...PLAIN,
      b: [8000, 1000],
    });
  });

  test('in a row is a question', async () => {
    const text = lines(HEADER, ...ROWS, 'Total,,,,9000,4500');
    expect(await complaints(text)).toContain('cell E5 is 9,000.00, but the rows read add up to 8,000.00');
    expect(amountsOf(await agreed(text))).toEqual(PLAIN);
  });

  test('only by rounding is none', async () => {
    expect(amountsOf(await imported(lines(HEADER, ...ROWS, 'Total,,,,8001,4499')))).toEqual(PLAIN);
  });
});

test('money outside the table is asked about, unless it is a total', async () => {
  expect(await complaints(lines(HEADER, ...ROWS, '', 'Contingency,1250'))).toContain(
    'an amount in row 6 ("Contingency")',
  );
  expect(amountsOf(await imported(lines('We ask for,12500', HEADER, ...ROWS)))).toEqual(PLAIN);
});

test('another sheet with money is asked about, unless it holds only totals', async () => {
  const projects = lines(HEADER, ...ROWS);
  expect(await complaints({ projects, overheads: lines('Item,Amount', 'Rent,12000') })).toContain(
    'Sheet "overheads": It is not read',
  );
  expect(
    amountsOf(await imported({ projects, summary: lines('Year,Total', '1,8000', '2,4500', 'All,12500') })),
  ).toEqual(PLAIN);
});

test.each([
  ['d,0.5,1,1,7200000,900', 'Cell E5, "7200000", is far above'],
  ['d,0.5,1,1,7.2,900', 'Cell E5, "7.2", is far below'],
  ['d,66,1,1,7200,900', 'was 66% meant?'],
])('the odd value in %s is asked about', async (row, complaint) => {
  const text = lines(HEADER, ...ROWS, row);
  expect(await complaints(text)).toContain(complaint);
  expect(idsOf(await imported(text, typed({ B5: '0.66', E5: '7200' })))).toHaveLength(4);
});

test.each([
  ['Status', 'Open', 'Cancelled', 'Open'],
  ['Include?', 'Y', 'N', 'Y'],
  ['Notes', '', 'Withdrawn in May', 'Exclude deer'],
])('a row set aside under %s goes or stays as the user says', async (...column) => {
  expect(idsOf(await agreed(withColumn(...column), 'Leave'))).toEqual(['a', 'c']);
  expect(idsOf(await agreed(withColumn(...column), 'Plan with'))).toEqual(['a', 'b', 'c']);
});

test('a whole year out of scale is asked about', async () => {
  const rows = [12, 21, 15, 8].map((cost, i) => `p${i},1,1,1,${cost * 1000},${cost}`);
  expect(await complaints(lines(HEADER, ...rows))).toContain(
    'around 12,000 in column E ("Year 1"), but around 12 in column F',
  );
});

test('a duration that runs past the costs is asked about', async () => {
  const text = withColumn('Duration', 4, 2, 2);
  expect(await complaints(text)).toContain('run on after their last cost');
  expect(amountsOf(await agreed(text, 'The same'))).toEqual({
    ...PLAIN,
    a: [1000, 2000, 2000, 2000],
  });
});

describe('what a table says in passing', () => {
  test.each([
    [
      'a section of withdrawn projects',
      lines(HEADER, ...ROWS.slice(0, 2), '', 'Withdrawn projects', 'd,1,1,1,700,800', '', 'South', ROWS[2]),
      'withdrawn',
    ],
    [
      'a last row that sums up the rest',
      lines(HEADER, ...ROWS, 'Whole programme,1,0.6,0.7,8000,4500'),
      'sums up',
    ],
    ['a first row that sums up the rest', lines(HEADER, 'Portfolio,1,0.6,0.7,8000,4500', ...ROWS), 'sums up'],
    [
      'a row that sums up a section',
      lines(HEADER, ...ROWS.slice(0, 2), 'North,1.5,0.4,0.7,5000,2500', ROWS[2]),
      'sums up',
    ],
    ['money with words', withColumn('Equipment', '5000 one-off', 'about 3000', 'none'), 'money in Equipment'],
    [
      'cumulative costs',
      lines(
        'Cumulative costs by year',
        HEADER,
        'a,1,1,1,1000,3000',
        'b,1,1,1,4000,4500',
        'c,1,1,1,3000,5000',
      ),
      'cumulative',
    ],
  ])('%s is asked about', async (_, text, question) => {
    const result = await agreed(text);
    expect([amountsOf(result), result.asked]).toEqual([PLAIN, [question]]);
  });

  test.each([
    ['a note on withdrawn projects', lines('Withdrawn projects are not shown', HEADER, ...ROWS)],
    ['measures', withColumn('Extent', '500 ha', '120 ha', '3000 plants')],
    ['years with words', withColumn('Origin', '2019 survey', '2021 review', '2019 survey')],
  ])('%s needs no question', async (_, text) => expect(amountsOf(await imported(text))).toEqual(PLAIN));

  test('three costs that add up by chance need no question', async () => {
    const text = lines(HEADER, 'a,0.9,1,1,100,', 'b,0.6,1,1,200,', 'c,0.4,1,1,300,');
    expect(idsOf(await imported(text))).toEqual(['a', 'b', 'c']);
  });

  test('a cumulative cost that falls is a bad cell', async () => {
    const text = lines('Cumulative costs', HEADER, 'a,1,1,1,1000,3000', 'b,1,1,1,4000,500');
    expect(await complaints(text, 'Yes')).toContain('Cell F4 is less than the sum');
  });
});

describe('one answer', () => {
  test("on a score's scale reaches every sheet of points", async () => {
    const { portfolio, asked } = await agreed({
      'East.csv': lines(HEADER, 'a,1,1,1,100,200'),
      'North.csv': lines(HEADER, 'b,1,1,5,150,200'),
      'South.csv': lines(HEADER, 'c,1,1,3,170,200'),
      'West.csv': lines(HEADER, 'd,1,1,0.5,190,200'),
    });
    expect(portfolio.projects.map(({ feasibility }) => feasibility)).toEqual([0.2, 1, 0.6, 0.5]);
    expect(asked).toEqual(['projects', 'top']);
  });

  test('on a withdrawn project reaches its costs on another sheet', async () => {
    const result = await agreed({
      'Scores.csv': lines('id,Benefit,Uniqueness,Feasibility,Status', 'a,1,1,1,Active', 'b,1,1,1,Withdrawn'),
      'Costs.csv': lines('id,2027', 'a,100', 'b,200'),
    });
    expect([amountsOf(result), result.asked]).toEqual([{ a: [100] }, ['withdrawn']]);
  });
});

describe('a sheet kept up to date', () => {
  const SCORED = 'id,Benefit,Uniqueness,Feasibility';

  test('is asked about the projects that have ended', async () => {
    const rows = ['Running', 'Completed', 'Failed', 'Stopped'].map(
      (status, i) => `${status} one,1,1,1,${status},${510 + 7 * i}`,
    );
    const result = await agreed(lines(`${SCORED},Status,Year 1`, ...rows));
    expect([result.asked, amountsOf(result)]).toEqual([['withdrawn'], { 'Running one': [510] }]);
  });

  test.each(['Spent to date', 'Actual 2027', 'Total spent', '2027 spent'])(
    'has no costs under %s',
    async (heading) => {
      const result = await agreed(lines(`${SCORED},2027,2028,${heading}`, 'A,1,1,1,500,300,410'));
      expect([result.asked, amountsOf(result)]).toEqual([[`money in ${heading}`], { A: [500, 300] }]);
    },
  );

  test.each(['Actual spend', 'Spend to date'])('is asked about years under %s', async (label) => {
    const text = lines(`,,,,${label},Budget`, `${SCORED},2026,2027`, 'A,1,1,1,500,300');
    expect(await complaints(text)).toContain(`says "${label}" of column E`);
  });

  test('is asked about costs from a sheet of actuals', async () => {
    const files = { Scores: lines(SCORED, 'A,1,1,1'), Actuals: lines('id,2026,2027', 'A,50,60') };
    expect(await complaints(files)).toContain('says "Actuals" of columns');
  });
});
