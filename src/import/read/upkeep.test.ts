import { expect, test } from 'vitest';
import { agreed, amountsOf, column, complaints, imported, lines } from '../testing/reading';

const upkeepOf = ({ portfolio }) => portfolio.projects.map(({ upkeep }) => upkeep && upkeep / 100);
const sheet = (heading, a = '50', costs = 'Year 1,Year 2') =>
  lines(`id,Benefit,${costs},${heading}`, `a,1,100,200,${a}`, 'b,2,300,400,');

test.each(['Upkeep', 'Annual upkeep cost ($)', 'upkeep_per_year', 'Upkeep ($/yr)'])(
  'reads %s apart from the costs, and says so',
  async (heading) => {
    const result = await imported(sheet(heading));
    expect(upkeepOf(result)).toEqual([50, undefined]);
    expect(amountsOf(result)).toEqual({ a: [100, 200], b: [300, 400] });
    expect(result.summary).toContain('$50.00 a year of upkeep afterwards');
  },
);

test('is never taken for the one cost, wherever it stands', async () => {
  const result = await imported(lines('id,Benefit,Annual upkeep cost,Cost', 'a,1,5,100', 'b,2,7,300'));
  expect([upkeepOf(result), amountsOf(result)]).toEqual([[5, 7], { a: [100], b: [300] }]);
});

test.each([
  ['a duration', lines('id,Benefit,Duration,Total cost,Upkeep', 'a,1,2,100,50', 'b,2,1,300,')],
  ['other words', sheet('Upkeep during works')],
  ['a percentage', sheet('Upkeep (%)')],
  ['a year', sheet('Upkeep year')],
  ['a total', sheet('Total upkeep')],
])('asks where there is %s', async (_, text) => {
  expect(await complaints(text)).toContain('begins once the project has ended');
  expect(upkeepOf(await agreed(text, 'Add it to every year'))).toEqual([undefined, undefined]);
});

test('can be chosen for a column of another name', async () => {
  expect(upkeepOf(await agreed(sheet('Maintenance cost'), 'It is yearly upkeep'))).toEqual([50, undefined]);
  expect(upkeepOf(await agreed(sheet('x'), column('E', 'upkeep')))).toEqual([50, undefined]);
});

test('has its own scale, and asks where only the costs give one', async () => {
  const own = await imported(sheet('Upkeep ($000)'));
  expect([upkeepOf(own)[0], amountsOf(own).a]).toEqual([50_000, [100, 200]]);
  const scaled = sheet('Upkeep', '50', 'Year 1 ($000),Year 2 ($000)');
  expect(await complaints(scaled)).toContain('The costs are in thousands. Is');
  expect(upkeepOf(await agreed(scaled, 'Upkeep is in whole'))[0]).toBe(50);
  expect(upkeepOf(await agreed(scaled, 'Upkeep is in thousands'))[0]).toBe(50_000);
});

test('asks for its scale where the rows have units, or the costs are elsewhere', async () => {
  const units = lines('id,Benefit,Cost,Unit,Upkeep', 'a,2,100,thousands,500', 'b,3,2,millions,7');
  expect(await complaints(units)).toContain('Each row has a unit');
  expect(upkeepOf(await agreed(units, 'Upkeep is in whole'))).toEqual([500, 7]);
  expect(upkeepOf(await agreed(units, 'Upkeep is in whole', 'Upkeep is in the unit'))).toEqual([
    500_000, 7_000_000,
  ]);
  const apart = {
    P: lines('id,Benefit,Upkeep', 'a,2,5', 'b,1,6'),
    C: lines('id,Year 1 ($000)', 'a,500', 'b,20'),
  };
  expect(upkeepOf(await agreed(apart, 'Upkeep is in thousands'))).toEqual([5000, 6000]);
});

test('asks where several rows of a project give one', async () => {
  const rows = ['a,2,Fence,1000,50', 'a,2,Traps,300,50', 'b,3,Fence,2000,70', 'b,3,Traps,200,30'];
  expect(await complaints(lines('id,Benefit,Item,Cost,Upkeep', ...rows), 'Add up')).toContain(
    'upkeep in several rows',
  );
  const apart = {
    P: lines('id,Benefit,Upkeep', 'a,2,10', 'b,1,'),
    C: lines('id,Year 1,Upkeep', 'a,500,100', 'b,20,'),
  };
  expect(await complaints(apart)).toContain('upkeep in several rows');
});

test('names a bad cell', async () => {
  expect(await complaints(sheet('Upkeep', '-5'))).toMatch(/E2.*is negative/);
});

test('counts once what every line of a project repeats', async () => {
  const rows = ['a,1,1,100,50', 'a,1,2,200,50', 'b,2,1,300,', 'b,2,2,400,8'];
  expect(upkeepOf(await agreed(lines('id,Benefit,Year,Cost,Upkeep', ...rows)))).toEqual([50, 8]);
});
