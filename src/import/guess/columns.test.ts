import { expect, test } from 'vitest';
import {
  agreed,
  column,
  complaints,
  costsOf,
  HEADER,
  idsOf,
  imported,
  LILY,
  lines,
  MINT,
  notesOf,
  read,
  stopped,
} from '../testing/reading';

const SCORES = 'id,Benefit,Uniqueness,Feasibility';

test('a name beside the id is kept, and a name alone is the id', async () => {
  const both = await imported(lines(`Species,${HEADER}`, `Scrub mint,${MINT}`));
  expect(both.portfolio.projects[0]).toMatchObject({ id: 'Mint', name: 'Scrub mint' });
  expect(idsOf(await imported(lines(`No.,${HEADER.replace('id', 'Name')}`, `1,${MINT}`)))).toEqual(['Mint']);
});

test('a category is not taken for the id', async () => {
  const text = lines(`Taxon,${HEADER.replace('id', 'Name')}`, `Herb,${MINT}`, `Herb,${LILY}`);
  expect(idsOf(await imported(text))).toEqual(['Mint', 'Lily']);
});

test('a missing score is 1, and a doubt only where a column could be it', async () => {
  const result = await imported(lines('id,Benefit,Feasibility,Year 1', 'Mint,2,0.8,100'));
  expect([result.portfolio.projects[0].uniqueness, result.lacks]).toEqual([1, ['uniqueness']]);
  const text = lines('id,Benefit,Odds,Year 1', 'Mint,2,0.8,100');
  expect(await complaints(text)).toContain('Column C ("Odds") runs from 0 to 1');
  expect((await imported(text, column('C', 'feasibility'))).portfolio.projects[0].feasibility).toBe(0.8);
});

test('two columns for one role wait for the user to choose', async () => {
  const text = lines(`${HEADER},Year 2`, `${MINT},7`);
  expect(await complaints(text)).toContain('F ("Year 2") and G ("Year 2") are of one year');
  expect(costsOf(await agreed(text, column('G', { role: 'cost', year: 3 })))).toEqual([
    [10_000, 20_000, 700],
  ]);
});

test('the parts of a year are added up once the user agrees', async () => {
  const text = lines(',,,,Year 1,,Year 2,', `${SCORES},Staff,Travel,Staff,Travel`, `${MINT},5,6`);
  expect(await complaints(text)).toContain('The columns of Year 1 and Year 2 were added up');
  expect(costsOf(await agreed(text))).toEqual([[30_000, 1100]]);
});

test.each([
  ['its total', ',,,,Year 1,,,Year 2,,', 'Staff,Travel,Total,Staff,Travel,Total', '1,2,3,4,5,9'],
  ['its cost', ',,,,Year 1,,Year 2,', 'Cost,Notes,Cost,Notes', '3,fence,9,seed'],
])('a year with several columns is read from %s', async (_, years, parts, cells) => {
  const result = await imported(lines(years, `${SCORES},${parts}`, `Mint,1,1,1,${cells}`));
  expect(costsOf(result)).toEqual([[300, 900]]);
});

test.each(['Yaer 3', '2026 actual', '', 'Years 3-5', 'Later years', '2029'])(
  'numbers under %j beside the years are not skipped unasked',
  async (heading) => {
    expect(await complaints(lines(`${HEADER},${heading}`, `${MINT},7`))).toContain('Column G');
  },
);

test('Year 0 is the first year', async () => {
  const result = await imported(lines(`${SCORES},Year 0,Year 1`, MINT));
  expect(costsOf(result)).toEqual([[10_000, 20_000]]);
  expect(notesOf(result)).toContain('Year 0');
});

test.each([
  ['FY30,FY29', 2029, [20_000, 10_000]],
  ['2029/30,2030/31', 2029, [10_000, 20_000]],
  ['Year 1 (2029),Year 2 (2030)', 2029, [10_000, 20_000]],
  ['Year 1 (2020 dollars),Year 2 (2020 dollars)', undefined, [10_000, 20_000]],
  ['Jun-29,Jun-30', 2029, [10_000, 20_000]],
  ['FY1,FY2', undefined, [10_000, 20_000]],
  ['1,2', undefined, [10_000, 20_000]],
])('years headed %s', async (years, firstYear, costs) => {
  const result = await imported(lines(`${SCORES},${years}`, MINT));
  expect([result.firstYear, ...costsOf(result)]).toEqual([firstYear, costs]);
});

test('a missing calendar year is named', async () => {
  expect(await complaints(lines(`${SCORES},2029,2031`, MINT))).toContain('no column for Year 2 (2030)');
});

test('a lone total cost falls in Year 1', async () => {
  const text = lines(`${SCORES},Total cost`, 'Mint,2,0.5,0.8,300');

  expect(costsOf(await imported(text))).toEqual([[30_000]]);
});

test.each([
  ['a group above', lines(',Scores,,,Cost,', HEADER)],
  ['years below', lines(`${SCORES},Year,`, ',,,,1,2')],
  [
    'headings on two lines',
    lines('Project,,Taxonomic,Feasibility of,Year 1,Year 2', 'id,Benefit,uniqueness,success,cost,cost'),
  ],
  ['units below', lines(HEADER, ',-,-,-,$,$')],
  ['calendar years below', lines(HEADER, ',,,,2029,2030')],
  ['a dated title', lines('Recovery plan,2027', HEADER)],
  ['a key above', lines('Benefit,what we gain', 'Feasibility,how likely', '', HEADER)],
])('a header with %s', async (_, header) => {
  const result = await imported(lines(header, MINT));
  expect(result.portfolio.projects).toEqual([
    { id: 'Mint', benefit: 2, uniqueness: 0.5, feasibility: 0.8, costs: [10_000, 20_000] },
  ]);
});

test('addresses hold for a table away from A1', async () => {
  expect(await complaints(lines('', '', `,,${HEADER}`, ',,Mint,2,0.5,0.8,100,soon'))).toContain('Cell H4');
});

test('unknown headings are shown beside a guess by position', async () => {
  const review = await stopped(lines('Laji,Hyöty,Harvinaisuus,Toteutus,Eka,Toka', MINT));
  expect(review.recipe.sheets[0].columns[1]).toEqual({ heading: 'Hyöty', role: 'benefit' });
});

test('a first project with costs like years is not a header', async () => {
  const result = await agreed(lines('Fern,3,1,1,2000,2050', MINT));
  expect(idsOf(result)).toEqual(['Fern', 'Mint']);
});

test.each([
  ['species,lead_region,cost', 'Mint,4,100', 'Lily,2,200'],
  ['name,lead_region,status,listed', 'Plant,4,Endangered,1985', 'Lily,2,Threatened,1990'],
  ['Date,Amount,Balance', '2027-01-01,5,100', '2027-01-02,7,107'],
])('the first row under %s stays out of the header', async (header, ...rows) => {
  const { columns, headerRow } = (await stopped(lines(header, ...rows))).recipe.sheets[0];
  expect([
    Object.values(columns)
      .map(({ heading }) => heading)
      .join(),
    headerRow,
  ]).toEqual([header, 1]);
});

test('a table with no heading of a cost is no dead end', async () => {
  const text = lines('Name,Age,Height,Outlay', 'Al,30,180,50000', 'Bo,40,170,20000');
  expect((await read(text)).imported).toBeUndefined();
  expect(costsOf(await agreed(text, '"Outlay"'))).toEqual([[5_000_000], [2_000_000]]);
});

test('a best estimate is taken over its bounds', async () => {
  const text = lines('Strategy,Benefit,Min.Cost,Best.Cost,Min.Feas,Avg.Feas', 'S1,3,500,1000,0.6,0.8');
  const { portfolio } = await agreed(text);
  expect(portfolio.projects).toEqual([
    {
      id: 'S1',
      benefit: 3,
      uniqueness: 1,
      feasibility: 0.8,
      costs: [100_000],
      lowCost: 50_000,
      lowFeasibility: 0.6,
    },
  ]);
});

test('a score whose heading has words left over is asked about', async () => {
  const header = HEADER.replace('Benefit', 'Benefit to landowners');
  expect(await complaints(lines(header, MINT))).toContain('its heading also says "landowners"');
});

test('text columns are kept, under headings that differ', async () => {
  const { portfolio } = await imported(
    lines(`Region,${HEADER},Notes,Notes`, `North,${MINT},<b>wet</b>,`, `,${LILY},=1+1,x`),
  );
  expect(portfolio.textColumns).toEqual(['Region', 'Notes', 'Notes 2']);
  expect(portfolio.projects.map(({ texts }) => texts)).toEqual([
    ['North', '<b>wet</b>', ''],
    ['', '=1+1', 'x'],
  ]);
});
