// Headings, cells and rows that look like one thing and are another. Each has its right amounts, and the doubts that it calls for.
import { describe, expect, test } from 'vitest';
import { agreed, amountsOf, column, complaints, idsOf, imported, lines } from '../testing/reading';

const TOP = 'Project,Benefit';

test.each([
  ['a length', [`${TOP},Total cost,Length (km)`, 'a,5,1200,3', 'b,4,2500,12'], { a: [1200], b: [2500] }, []],
  ['a lifespan', [`${TOP},Total cost,Lifespan (years)`, 'a,5,1200,75'], { a: [1200] }, []],
  ['metres', [`${TOP},Unit,Cost`, 'a,400,m,1200', 'b,900,m,5000'], { a: [1200], b: [5000] }, ['unit']],
  [
    'tabs between grouped amounts',
    [
      'Project\tBenefit\tFY27\tFY28\tFY29',
      ...['a', 'b', 'c', 'd'].map((id) => `${id}\t15\t$9,000\t1,000\t5,000`),
    ],
    Object.fromEntries(['a', 'b', 'c', 'd'].map((id) => [id, [9000, 1000, 5000]])),
    [],
  ],
  [
    'a total with more in it',
    [`${TOP},Cost`, 'a,1,300', 'b,1,600', 'c,2,700', 'Total with overheads,4,1760'],
    { a: [300], b: [600], c: [700] },
    ['sums up'],
  ],
  [
    'subtotals named by region',
    [`${TOP},Cost`, 'a,5,1000', 'b,4,2500', 'North,9,3500', 'c,3,700', 'd,2,900', 'South,5,1600'],
    { a: [1000], b: [2500], c: [700], d: [900] },
    ['sums up'],
  ],
  [
    'actuals under the budget',
    [`${TOP},Cost type,Year 1`, 'a,1,Actual,280', 'a,1,Budget,300', 'b,2,Budget,350', 'b,2,Actual,410'],
    { a: [300], b: [350] },
    ['another version'],
  ],
  ['a scale in Dutch', ['Bedragen x € 1.000', `${TOP},Cost`, 'a,5,12'], { a: [12000] }, ['scale']],
  [
    'a total under a score',
    ['Benefit,Feasibility,Project,Year 1', '2,0.9,a,9000', '8,0.5,b,4000', 'Total,,,13000'],
    { a: [9000], b: [4000] },
    [],
  ],
  [
    'a title with a year',
    ['Budget 2027', `Hectares,${TOP},Cost`, '300,a,2,8000', '250,b,3,9000'],
    { a: [8000], b: [9000] },
    [],
  ],
  [
    'a year that costs nothing',
    [`${TOP},Year,Cost`, 'a,5,2027,5000', ',,2028,4000', 'b,2,2027,2000', ',,2028,0', ',,2029,4000'],
    { a: [5000, 4000], b: [2000, 0, 4000] },
    [],
  ],
  [
    'a year left empty',
    [`${TOP},Year,Cost`, 'a,5,2027,5000', ',,2028,4000', 'b,2,2027,2000', ',,2028,', ',,2029,4000'],
    { a: [5000, 4000], b: [2000, 0, 4000] },
    [],
  ],
  [
    'a first row that adds up by chance',
    [`${TOP},Cost`, 'a,19,7000', 'b,9,1000', 'c,13,3000', 'd,1,3000'],
    { a: [7000], b: [1000], c: [3000], d: [3000] },
    [],
  ],
  [
    'a last row that adds up by chance',
    [`${TOP},Cost`, 'P1,15,1000', 'P2,20,5000', 'P3,2,3000', 'P4,13,9000'],
    { P1: [1000], P2: [5000], P3: [3000], P4: [9000] },
    [],
  ],
  [
    'a band of yearly amounts',
    [`${TOP},Year 1,Years 2-3 (per year)`, 'a,1,500,40'],
    { a: [500, 40, 40] },
    ['band'],
  ],
  ['counts by year', [`${TOP},Population 2020,Population 2024,Cost`, 'a,1,40,30,900'], { a: [900] }, []],
  [
    'parts under each year',
    [`${TOP},2027,,2028,`, ',,Capital,Operating,Capital,Operating', 'a,1,100,20,0,25', 'b,2,0,15,0,15'],
    { a: [120, 25], b: [15, 15] },
    ['shared years'],
  ],
  [
    'a region over its sites',
    ['Region,Site,Benefit,Cost', 'North,a,1,500', ',b,2,700', 'South,c,3,910', ',d,1,400'],
    { a: [500], b: [700], c: [910], d: [400] },
    [],
  ],
  [
    'a second table',
    ['Parcel,Benefit,Cost', 'a,220,880', 'b,75,150', '', 'Restoration', 'Site,Budget,Benefit', 'c,950,30'],
    { a: [880], b: [150] },
    ['second table'],
  ],
  [
    'a first year of 100 thousand',
    ['Project;Benefit;Feasibility;Year 1;2-year cost', 'a;1;0,6;300.000;500.000', 'b;1;0,5;100.000;180.000'],
    { a: [300000, 200000], b: [100000, 80000] },
    ['rest of total'],
  ],
])('%s', async (_, rows, amounts, asked) => {
  const result = await agreed(lines(...rows));
  expect([amountsOf(result), result.asked]).toEqual([amounts, asked]);
});

test('numbers beside the scores are no cost where another sheet has the costs', async () => {
  const result = await imported({
    Scores: lines('Project,Rank,Sites,Benefit', 'a,1,4,3', 'b,2,7,5'),
    Costs: lines('Project,Year 1', 'a,7000', 'b,9000'),
  });
  expect([amountsOf(result), result.portfolio.figureColumns]).toEqual([
    { a: [7000], b: [9000] },
    ['Rank', 'Sites'],
  ]);
});

test('years are no options', async () => {
  const text = lines('Project,Cost 2027,Benefit 2027,Cost 2028,Benefit 2028', 'a,500,1,600,2');
  expect(amountsOf(await agreed(text, column('E', 'benefit')))).toEqual({ a: [500, 600] });
});

test('a code is the id where the names repeat, and the words beside a running number are the name', async () => {
  const streams = ['Mill', 'Unnamed', 'Unnamed', 'Bear'].map((name, i) => `${name},W${i},1,${503 + 7 * i}`);
  expect(idsOf(await imported(lines('Stream,Site ID,Benefit,Cost', ...streams)))).toEqual([
    'W0',
    'W1',
    'W2',
    'W3',
  ]);
  const { portfolio } = await imported(lines('No.,Measure,Benefit,Cost', '1,Fence,1,500', '2,Hedge,1,700'));
  expect(portfolio.projects.map(({ name }) => name)).toEqual(['Fence', 'Hedge']);
});

describe('feasibility', () => {
  const feasibilities = ({ portfolio }) => portfolio.projects.map(({ feasibility }) => feasibility);
  const text = (uptake) =>
    lines(`${TOP},Uptake,Technical success,Cost`, 'a,1,0.9,0.7,500', `b,1,${uptake},0.9,700`);

  test('that goes up to 10 is out of 10', async () => {
    expect(feasibilities(await agreed(lines(`${TOP},Feasibility,Cost`, 'a,1,8,500', 'b,1,10,700')))).toEqual([
      0.8, 1,
    ]);
  });

  test('in two columns can be multiplied, where both are filled', async () => {
    expect(feasibilities(await agreed(text(0.5), 'Multiply'))).toEqual([0.63, 0.45]);
    expect(await complaints(text(''), 'Multiply')).toMatch(/Cell C3 is empty/);
  });
});
