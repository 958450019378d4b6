import { describe, expect, test } from 'vitest';
import { agreed, amountsOf, complaints, imported, lines } from '../testing/reading';

const TYPED = 'id,Benefit,Uniqueness,Feasibility,Cost type,Y1';
const project = (id, first, ...rest) => [
  `${id},1,1,1,${first}`,
  ...rest.map((line) => line && `,,,,${line}`),
];
const table = (...projects) => lines(TYPED, ...projects.flat());

async function expectCosts(text, choices, amounts, questions) {
  const result = await agreed(text, ...choices);
  expect([amountsOf(result), result.asked]).toEqual([amounts, questions]);
}

describe('a line that equals its neighbours', () => {
  test.each([
    ['under them', ['Staff,1000', 'Travel,500', 'Direct,1500', 'Indirect,150'], 1650, ['a subtotal Direct']],
    ['over them', ['People,1500', 'Botanist,1000', 'Driver,500', 'Travel,200'], 1700, ['a subtotal People']],
    [
      'that takes in another',
      ['Staff,1000', 'Travel,500', 'Direct,1500', 'Indirect,150', 'Ask,1650'],
      1650,
      ['a subtotal Direct', 'a subtotal Ask'],
    ],
    [
      'before a total',
      ['Staff,1000', 'Travel,500', 'Direct,1500', 'Indirect,150', 'Total,1650'],
      1650,
      ['a subtotal Direct'],
    ],
    [
      'less an income',
      ['Staff,1000', 'Travel,500', 'Less: grant,300', 'Net,1200'],
      1500,
      ['an income', 'a subtotal Net'],
    ],
  ])('%s is asked about', (_, rows, cost, questions) =>
    expectCosts(table(project('a', ...rows)), [], { a: [cost] }, questions),
  );

  test('by chance is kept, while a true subtotal goes', async () => {
    const text = table(
      project('a', 'Staff,100', 'Travel,100', 'Other,200'),
      project('b', 'Staff,300', 'Travel,50', 'Direct,350'),
    );
    expect(amountsOf(await agreed(text, 'Add them'))).toEqual({ a: [400], b: [350] });
  });

  test('casts doubt on others of its name', () =>
    expectCosts(
      table(project('a', 'Staff,100', 'Travel,50', 'Direct,150'), project('b', 'Staff,300', 'Direct,300')),
      [],
      { a: [150], b: [300] },
      ['a subtotal Direct'],
    ));

  test('is sought within each year', async () => {
    const header = 'id,Benefit,Uniqueness,Feasibility,Cost type,Year,Cost';
    const years = project('a', 'Staff,1,100', 'Staff,2,100', 'Staff,3,200');
    expect(amountsOf(await imported(lines(header, ...years)))).toEqual({ a: [100, 100, 200] });
    const summed = lines(header, ...years, ',,,,Travel,1,30', ',,,,Direct,1,130');
    await expectCosts(summed, [], { a: [130, 100, 200] }, ['a subtotal Direct']);
  });
});

describe('a line that is no cost', () => {
  test.each([
    ['Leave', 1000],
    ['Subtract', 700],
    ['Add them', 1300],
  ])('such as an income can be taken as "%s"', (answer, cost) =>
    expectCosts(table(project('a', 'Staff,1000', 'Ticket income,300')), [answer], { a: [cost] }, [
      'an income',
    ]),
  );

  test('cannot take the cost below 0', async () => {
    const text = table(project('a', 'Staff,100', 'Less: grant,300'));
    expect(await complaints(text, 'Subtract')).toContain('Cell F3 takes the cost of "a" below 0');
  });

  test('may be part of another', () =>
    expectCosts(table(project('a', 'Staff,1000', 'of which casual,300')), [], { a: [1000] }, [
      'part of another line',
    ]));

  test("is not told by the project's own description", async () => {
    const text = lines(`${TYPED},Aim`, 'a,1,1,1,Staff,100,Farm income', ',,,,Travel,30,');
    expect(amountsOf(await imported(text))).toEqual({ a: [130] });
  });
});

describe('rows that stand apart', () => {
  const [a, b] = ['a', 'b'].map((id) => project(id, 'Staff,100', 'Travel,30'));
  test.each([
    ['after a blank row', [a, b, ['', ',,,,Management,900']]],
    ['after a label', [a, b, ['Summary:', ',,,,Staff,200', ',,,,Travel,60']], ['repeats']],
    ['between projects', [a, ['', ',,,,Management,900'], b]],
  ])('%s are asked about', (_, rows, also = []) =>
    expectCosts(table(...rows), [], { a: [130], b: [130] }, [...also, 'no project’s cost']),
  );

  test('can be added', async () => {
    const text = table(a, b, ['', ',,,,Fence,900']);
    expect(amountsOf(await agreed(text, 'Add them'))).toEqual({ a: [130], b: [1030] });
  });

  test('in every project are its layout', () =>
    expectCosts(
      table(...['a', 'b'].map((id) => project(id, 'Staff,100', '', 'Travel,30'))),
      [],
      { a: [130], b: [130] },
      [],
    ));
});

test("a project's total that disagrees is held against that project", async () => {
  const text = table(project('a', 'Staff,100', 'Travel,50', 'Project total,160'), project('b', 'Staff,300'));
  expect(await complaints(text)).toContain('is 160.00, but the rows read add up to 150.00');
});

test('a subtotal with no label is told under the first project as under the others', async () => {
  const text = lines(
    'id,Benefit,Uniqueness,Feasibility,Cost type,Year 1',
    ...['A,1,1,1,Staff,500', ',,,,Travel,50', ',,,,,550'],
    ...['B,1,1,1,Staff,700', ',,,,Travel,20', ',,,,,720'],
    ',,,,,1270',
  );
  const result = await agreed(text);
  expect([result.asked, amountsOf(result)]).toEqual([[], { A: [550], B: [720] }]);
});

test('among rows for each year, a sum with no year is the total', async () => {
  const text = lines(
    'id,Benefit,Uniqueness,Feasibility,Year,Cost',
    ...['A,1,1,1,2027,500', 'A,1,1,1,2028,50', ',,,,,550'],
    ...['B,1,1,1,2027,700', 'B,1,1,1,2028,20', ',,,,,720'],
  );
  const result = await agreed(text);
  expect([result.asked, amountsOf(result)]).toEqual([[], { A: [500, 50], B: [700, 20] }]);
});
