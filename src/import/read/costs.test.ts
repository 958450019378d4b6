import { describe, expect, test } from 'vitest';
import { agreed, amountsOf, complaints, lines, read, stopped } from '../testing/reading';

const SCORES = 'id,Benefit,Uniqueness,Feasibility';
const [A, B] = ['a,0.9,0.5,0.8', 'b,0.6,0.3,0.7'];

async function expectCosts(_, rows, amounts, questions = []) {
  const result = await agreed(lines(...rows));
  expect([amountsOf(result), result.asked]).toEqual([amounts, questions]);
}

describe('a row for each year', () => {
  test.each([
    [
      'with the id on the first alone',
      [`${SCORES},Year,Cost`, `${A},2027,100`, ',,,,2029,200', `${B},2028,50`, 'Total,,,,,350'],
      { a: [100, 0, 200], b: [0, 50] },
    ],
    [
      'sorted by year',
      [`${SCORES},Project year,Amount`, `${A},1,100`, `${B},1,50`, `${A},2,200`],
      { a: [100, 200], b: [50] },
    ],
    [
      'with subtotals',
      [`${SCORES},FY,Cost`, `${A},FY27,1`, `${A},FY28,2`, 'a,,,,Total,3', `${B},FY27,4`, 'b total,,,,,4'],
      { a: [1, 2], b: [4] },
    ],
    ['with one year twice', [`${SCORES},Year,Cost`, `${A},1,100`, `${A},1,200`], { a: [300] }, ['repeats']],
    [
      'with a column for each kind of cost',
      [`${SCORES},Year,Staff,Travel`, `${A},1,100,5`, `${A},2,200,5`],
      { a: [105, 205] },
      ['cost'],
    ],
    [
      'with two kinds of row in a year',
      [`${SCORES},Year,Type,Amount`, `${A},1,Cost,9`, `${A},1,Income,4`],
      { a: [9] },
      ['repeats', 'an income'],
    ],
    [
      'with one row for each project',
      [`${SCORES},Year,Cost`, `${A},2027,100`, `${B},2028,50`],
      { a: [100], b: [50] },
      ['when'],
    ],
  ])('%s', expectCosts);

  test.each([
    ['a,0.1,0.5,0.8,2028,5', 'Cell B4 and cell B2 give "a" different scores'],
    [`${A},soon,5`, 'Cell E4, "soon", is not a year'],
    [`${A},2190,5`, 'past the limit of 100 years'],
  ])('%s is a bad row', async (row, complaint) => {
    expect(await complaints(lines(`${SCORES},Year,Cost`, `${A},2027,5`, `${A},2029,5`, row))).toContain(
      complaint,
    );
  });
});

describe('cost lines', () => {
  const TYPED = 'id,Cost type,Benefit,Uniqueness,Feasibility,Y1';
  test.each([
    [
      'with subtotals',
      [TYPED, 'a,Staff,1,1,1,1', ',Travel,,,,2', ',Subtotal,,,,3', 'b,Staff,1,1,1,4', ',Total,,,,7'],
      { a: [3], b: [4] },
    ],
    ['under their total', [TYPED, 'a,,1,1,1,3', ',Staff,,,,1', ',Travel,,,,2'], { a: [3] }],
    ['added up before rounding', [TYPED, 'a,Staff,1,1,1,0.0040', ',Travel,,,,0.0040'], { a: [0.01] }],
    [
      'labelled in the id column',
      [`${SCORES},Y1`, `${A},`, 'Staff,,,,1', 'Travel,,,,2', `${B},4`, 'Staff,,,,4'],
      { a: [3], b: [4] },
      ['repeats'],
    ],
    [
      'named as actions',
      ['Project,Action,Benefit,Uniqueness,Feasibility,Y1', 'a,Fence,1,1,1,1', 'a,Weed,1,1,1,2'],
      { a: [3] },
      ['repeats'],
    ],
  ])('%s', expectCosts);

  test('a subtotal that disagrees is asked about', async () => {
    const text = lines(TYPED, 'a,Staff,1,1,1,100', ',Travel,,,,100', ',Subtotal,,,,300', 'b,Staff,1,1,1,50');
    expect(await complaints(text)).toContain(
      'The total in cell F4 is 300.00, but the rows read add up to 200.00',
    );
  });

  test('a row pasted twice is no cost line', async () => {
    expect(await complaints(lines(`${SCORES},Y1`, `${A},5`, `${A},5`))).toContain('share the id');
  });

  test('a project is left out with all its lines', async () => {
    const { badCells } = await stopped(lines(TYPED, 'a,Staff,1,1,1,1', 'b,Staff,?,1,1,1', ',Travel,,,,2'));
    expect(badCells[0].rows.map(({ row }) => row)).toEqual([3, 4]);
  });
});

describe('a duration', () => {
  test.each([
    ['of part of a year', [`${SCORES},Years,Cost per year`, `${A},2.5,200`], { a: [200, 200, 100] }],
    [
      'in months, with a whole cost',
      [`${SCORES},Duration (months),Total cost`, `${A},36,100`],
      { a: [33.33, 33.34, 33.33] },
      [],
    ],
    [
      'from a first and a last year',
      [`${SCORES},Start,End,Annual budget`, `${A},2027,2028,5`],
      { a: [5, 5] },
    ],
    [
      'whose total disagrees',
      [`${SCORES},Duration,Annual cost,Total cost`, `${A},2,100,300`],
      { a: [100, 100] },
      ['total column'],
    ],
    ...[
      ['2027-07-01', '2028-06-30'],
      ['Jul 2027', 'Jun 2028'],
      ['01/07/2027', '30/06/2028'],
      ['7/15/2027', '7/14/2028'],
      ['Q3 2027', 'Q2 2028'],
    ].map((dates) => [
      `from ${dates.join(' to ')}`,
      [`${SCORES},Start,End,Annual cost`, `${A},${dates},100`],
      { a: [100] },
    ]),
    [
      'between dates that end within a year',
      [`${SCORES},Start,End,Annual cost`, `${A},2027-01-01,2028-06-30,100`],
      { a: [100, 50] },
    ],

    [
      'with a column of units',
      [`${SCORES},Duration,Unit,Annual cost`, `${A},18,months,100`, `${B},2,years,100`],
      { a: [100, 50], b: [100, 100] },
    ],
    [
      'with units that stand apart',
      [`${SCORES},Duration,Annual cost,Basis`, `${A},26,100,weeks`],
      { a: [50] },
      ['unit'],
    ],
    ['with a monthly cost', [`${SCORES},Duration,Monthly cost`, `${A},2,100`], { a: [1200, 1200] }],
    [
      'with what may be no cost',
      [`${SCORES},Duration,Annual grant income`, `${A},1,100`],
      { a: [100] },
      ['annual'],
    ],
    ['that is missing', [`${SCORES},Annual cost`, `${A},100`], { a: [100] }, ['annual']],
  ])('%s', expectCosts);

  test('from July to July may be twelve months or thirteen', async () => {
    const text = lines(`${SCORES},Start,End,Annual cost`, `${A},Jul 2027,Jul 2028,120`);
    expect(amountsOf(await agreed(text, 'No'))).toEqual({ a: [120] });
    expect(amountsOf(await agreed(text, 'Yes'))).toEqual({ a: [120, 10] });
  });

  test('dates in either order are a toss-up', async () => {
    const text = lines(`${SCORES},Start,End,Annual cost`, `${A},05/01/2027,04/07/2028,120`);
    expect((await read(text)).imported).toBeUndefined();
    expect(amountsOf(await agreed(text, 'The day'))).toEqual({ a: [120, 60] });
    expect(amountsOf(await agreed(text, 'The month'))).toEqual({ a: [110] });
  });

  test('a set-up cost can be added', async () => {
    const text = lines(`${SCORES},Duration,Set-up cost,Annual cost`, `${A},2,5000,100`);
    expect(amountsOf(await agreed(text, "Add it to each project's first"))).toEqual({ a: [5100, 100] });
  });
});

describe('parts and bands of years', () => {
  test.each([
    [
      'quarters under their year',
      [',,,,2027,,2028,', `${SCORES},Q1,Q2,Q1,Q2`, `${A},1,2,3,4`],
      { a: [3, 7] },
    ],
    ['quarters counted on', [`${SCORES},Q1,Q2,Q3,Q4,Q5`, `${A},1,2,3,4,5`], { a: [10, 5] }],
    [
      'quarters with their totals',
      [`${SCORES},Q1 2027,Q2 2027,2027 total`, `${A},100,200,300`],
      { a: [300] },
    ],
    [
      'quarters whose total disagrees',
      [`${SCORES},Q1 2027,Q2 2027,2027 total`, `${A},100,200,350`],
      { a: [350] },
      ['money in Q1 2027', 'money in Q2 2027'],
    ],
    ['months', [`${SCORES},Jan 2027,Feb 2027,Jan 2028`, `${A},1,2,4`], { a: [3, 4] }],
    ['several bands', [`${SCORES},Years 1-2,Years 3-5`, `${A},10,30`], { a: [5, 5, 10, 10, 10] }, ['band']],
    ['bands of two years', [`${SCORES},2027-2028,2029-2030`, `${A},10,30`], { a: [5, 5, 15, 15] }, ['band']],
    [
      'a band headed as a total',
      [`${SCORES},2027,2028,2029-2031 total`, `${A},1,2,90`],
      { a: [1, 2, 30, 30, 30] },
      ['band'],
    ],
    [
      'bands that are all headed as totals',
      [`${SCORES},Total years 1-2,Total years 3-4,Total years 1-4`, `${A},10,30,40`],
      { a: [5, 5, 15, 15] },
      ['band'],
    ],
    [
      'a total that names its years',
      [`${SCORES},2027,2028,Total 2027-2028`, `${A},10,20,30`],
      { a: [10, 20] },
    ],
    [
      'a band that is a subtotal',
      [`${SCORES},2027,2028,2029,2027-2028`, `${A},300,200,30,500`],
      { a: [300, 200, 30] },
    ],
  ])('%s', expectCosts);

  test('months that begin in July can make years of their own', async () => {
    const text = lines(`${SCORES},Jul-27,Jun-28,Jul-28`, `${A},1,2,4`);
    expect(amountsOf(await agreed(text, 'Calendar'))).toEqual({ a: [1, 6] });
    expect(amountsOf(await agreed(text, 'Twelve'))).toEqual({ a: [3, 4] });
  });
});

describe('shares and units', () => {
  test.each([
    ['unmarked shares', [`${SCORES},Total cost,Y1,Y2`, `${A},1000,0.25,0.75`], { a: [250, 750] }, ['shares']],
    ['percentages', [`${SCORES},Budget,Y1,Y2`, `${A},1000,40%,60%`], { a: [400, 600] }],
    [
      'units under any heading',
      [`${SCORES},Denomination,Y1`, `${A},$000,12`, `${B},$,12`],
      { a: [12_000], b: [12] },
    ],
    [
      'units in words',
      [`${SCORES},Denomination,Y1`, `${A},thousands,12`, `${B},dollars,12`],
      { a: [12_000], b: [12] },
    ],
    [
      'units in words under an unknown heading',
      [`${SCORES},Basis,Y1`, `${A},thousands,12`, `${B},millions,1`],
      { a: [12_000], b: [1e6] },
      ['unit'],
    ],
    ['sizes that look like units', [`${SCORES},Size,Y1`, `${A},M,12`], { a: [12] }],
    [
      'a suffix in a column of thousands',
      [`${SCORES},Y1 ($000)`, `${A},8k`, `${B},9`],
      { a: [8000], b: [9000] },
    ],
  ])('%s', expectCosts);

  test.each([
    [[`${SCORES},Budget,Y1,Y2`, `${A},1000,25%,70%`], 'The shares in row 2 do not add up'],
    [[`${SCORES},Y1 %,Y2 %`, `${A},25,75`], 'no column gives the total cost'],
    [
      [`${SCORES},Unit,Y1`, `${A},$000,12`, `${B},,12`],
      'Cell E3 does not say what the costs of its row are in',
    ],
  ])('%j is stopped', async (rows, complaint) => {
    expect(await complaints(lines(...rows))).toContain(complaint);
  });
});
