// A later version of a sheet is read as the earlier one was.
import { readdirSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { inSheet } from '../../model/recipe';
import {
  acceptedIn,
  agreed,
  amountsOf,
  column,
  fixture,
  follow,
  HEADER,
  idsOf,
  imported,
  leftOut,
  lines,
  MINT,
  obstacles,
  open,
  typed,
} from '../testing/reading';

const update = async (earlier, content, ...steps) => follow(await open(content, earlier), steps);
const updated = async (...all) => acceptedIn(await update(...all));
const benefitsOf = ({ portfolio }) =>
  Object.fromEntries(portfolio.projects.map(({ id, benefit }) => [id, benefit]));

const FIRST = lines(
  'Land list',
  'Site,Acres,Asked,Granted,Match funds',
  'Fen,10,5,4,1',
  'Bog,20,7,6,2',
  'Mire,N/A,9,8,3',
  'Moor,N/A,11,10,3',
);
const SAID = [
  column('B', { role: 'benefit', mends: { 'N/A': '2' } }),
  column('D', 'cost'),
  inSheet(0, { scale: 3 }),
  { currency: '£' },
];

describe('what the user said', () => {
  test('holds wherever the columns and the header have moved, with nothing asked', async () => {
    const next = lines(
      'New list',
      'June',
      '',
      'Granted,Owner,Match funds,site,Asked,ACRES',
      '4,Ann,1,Fen,5,11',
      '3,Bo,2,Heath,7,N/A',
    );
    const result = await updated(await agreed(FIRST, ...SAID), next);
    expect([result.asked, amountsOf(result), benefitsOf(result)]).toEqual([
      [],
      { Fen: [4000], Heath: [3000] },
      { Fen: 11, Heath: 2 },
    ]);
    expect(result.portfolio).toMatchObject({ currency: '£', benefitUnit: 'acres', textColumns: ['Owner'] });
  });

  test('still holds after a second update', async () => {
    const second = await updated(await agreed(FIRST, ...SAID), FIRST);
    expect(await updated(second, FIRST)).toEqual(second);
  });

  test('gives way to a doubt about a column that has gone, or new money', async () => {
    const earlier = await agreed(FIRST, ...SAID);
    const { review } = await update(
      earlier,
      lines('Site,Asked,Granted,Match funds,Legal fees', 'Fen,5,4,1,2', 'Bog,7,6,2,1'),
    );
    expect(obstacles(review).join()).toMatch(
      /"Legal fees"\) may hold money.*no longer a column "Acres" \(Benefit\)/,
    );
  });

  test('is not applied to another table altogether', async () => {
    expect(amountsOf(await updated(await agreed(FIRST, ...SAID), lines(HEADER, MINT)))).toEqual({
      Mint: [100, 200],
    });
  });

  test('follows a sheet to its new name, and leaves the unread ones unread', async () => {
    const files = (name, cost) => ({
      [name]: lines('Site,Benefit,Cost', `Fen,1,${cost}`),
      Old: lines('Place,Benefit,Year 1', 'Bog,1,500', 'Mire,1,600'),
    });
    const result = await updated(await agreed(files('May', 700), 'Read "May"'), files('June', 800));
    expect(amountsOf(result)).toEqual({ Fen: [800] });
  });
});

test('years roll forward with nothing asked', async () => {
  const earlier = await imported(lines('id,Benefit,2027,2028', 'a,1,500,600'));
  const result = await updated(earlier, lines('id,Benefit,2028,2029', 'a,1,600,700'));
  expect([result.asked, result.firstYear, amountsOf(result)]).toEqual([[], 2028, { a: [600, 700] }]);
});

test('a guess that was accepted is not asked again, but a new case is', async () => {
  const text = (...statuses) =>
    lines(
      'All costs in thousands',
      'id,Benefit,Status,Cost',
      ...statuses.map((status, i) => `p${i},1,${status},${5 + 2 * i}`),
    );
  const earlier = await agreed(text('Open', 'Withdrawn', 'Open'));
  expect(earlier.asked).toEqual(['scale', 'withdrawn']);
  expect((await updated(earlier, text('Open', 'Withdrawn', 'Open', 'Open'))).asked).toEqual([]);
  const result = await updated(earlier, text('Withdrawn', 'Open', 'Open'));
  expect([result.asked, amountsOf(result)]).toEqual([['withdrawn'], { p1: [7000], p2: [9000] }]);
});

test('a row that was left out or retyped is found again, and asked about once it changes', async () => {
  const text = (...rows) => lines('id,Benefit,Feasibility,Cost', ...rows);
  const earlier = await imported(
    text('a,1,1,TBD', 'b,1,1,soon', 'c,1,1,500'),
    leftOut(2),
    typed({ D3: '600' }),
  );
  const moved = await updated(earlier, text('c,1,1,500', 'b,1,1,soon', 'a,1,1,TBD'));
  expect([moved.asked, amountsOf(moved)]).toEqual([[], { c: [500], b: [600] }]);
  const filled = text('a,1,1,400', 'b,1,1,700', 'c,1,1,500');
  expect((await updated(earlier, filled)).asked).toEqual(['changed row']);
  expect(amountsOf(await updated(earlier, filled, 'Read it'))).toEqual({ a: [400], b: [700], c: [500] });
});

test('a table that the user ended ends before the same row', async () => {
  const text = (...rows) => lines('id,Benefit,Cost', ...rows, 'Reserve list,9,900', 'z,1,300');
  const earlier = await agreed(text('a,1,500'), inSheet(0, { lastRow: 2 }));
  expect(idsOf(await updated(earlier, text('a,1,500', 'b,1,600')))).toEqual(['a', 'b']);
});

test('ids that were made stay with their rows, however those are sorted, dropped, added to or repriced', async () => {
  const row = fc.record({
    site: fc.constantFrom('Marsh', 'Creek', 'Fen'),
    order: fc.nat(99),
    fate: fc.constantFrom('stays', 'stays', 'repriced', 'goes', 'comes'),
  });
  const property = fc.asyncProperty(
    fc.array(row, { minLength: 2, maxLength: 9 }),
    fc.boolean(),
    async (drawn, hasIds) => {
      // Its benefit tells each row from the others.
      const rows = [...drawn, { site: 'Fen', order: 50, fate: 'stays' }].map((one, i) => ({
        ...one,
        benefit: 2 + i,
        cost: 1009 + 37 * i * i,
      }));
      const table = (some) =>
        lines(
          `${hasIds ? 'Site,' : ''}Benefit,Cost`,
          ...some.map(({ site, benefit, cost }) => `${hasIds ? `${site},` : ''}${benefit},${cost}`),
        );
      const idsBy = ({ portfolio }) => new Map(portfolio.projects.map(({ id, benefit }) => [benefit, id]));
      const earlier = await agreed(table(rows.filter(({ fate }) => fate !== 'comes')));
      const later = rows
        .filter(({ fate }) => fate !== 'goes')
        .map((one) => (one.fate === 'repriced' ? { ...one, cost: one.cost + 3 } : one));
      const [before, after] = [
        idsBy(earlier),
        idsBy(await updated(earlier, table(later.sort((a, b) => a.order - b.order)))),
      ];
      expect(new Set(after.values()).size).toBe(later.length);
      for (const [benefit, id] of after) expect(id).toBe(before.get(benefit) ?? id);
    },
  );
  await fc.assert(property, { seed: 2020, numRuns: 150 });
});

describe('a later sheet that is counted in something else', () => {
  const [COST, FEASIBLE, LASTING] = [
    'id,Benefit,Cost',
    'id,Benefit,Feasibility,Cost',
    'id,Benefit,Duration,Annual cost',
  ];
  test.each([
    [
      'scale',
      ['Costs in thousands', COST, 'a,1,12'],
      ['Costs in dollars', COST, 'a,1,12000'],
      'Read in whole',
      { costs: [1200000] },
    ],
    [
      'top',
      [FEASIBLE, 'a,1,3,9', 'b,1,5,8'],
      [FEASIBLE, 'a,1,0.6,9', 'b,1,1,8'],
      'Read out of 1',
      { feasibility: 0.6 },
    ],
    [
      'running total',
      ['Cumulative costs', 'id,Benefit,Year 1,Year 2', 'a,1,5,7'],
      ['Plan', 'id,Benefit,Year 1,Year 2', 'a,1,5,7'],
      'Read as each',
      { costs: [500, 700] },
    ],
    [
      'unit of time',
      [LASTING, 'a,1,24,5', 'b,1,36,5'],
      [LASTING, 'a,1,2,5', 'b,1,3,5'],
      'Read in years',
      { costs: [500, 500] },
    ],
    [
      'decimal mark',
      [COST, 'a,1,1.200'],
      [COST, 'a,1,"1,200"'],
      'Read with a decimal point',
      { costs: [120000] },
    ],
  ])('is doubted for its %s, once', async (_, before, after, choice, project) => {
    const earlier = await agreed(lines(...before));
    expect((await updated(earlier, lines(...before))).asked).toEqual([]);
    const result = await updated(earlier, lines(...after), choice);
    expect(result.portfolio.projects[0]).toMatchObject(project);
    const kept = await updated(earlier, lines(...after));
    expect([kept.asked, (await updated(kept, lines(...after))).asked]).toEqual([['measure'], []]);
  });

  test('is doubted for its currency', async () => {
    const earlier = await imported(lines(COST, 'a,1,500'), { currency: '£' });
    expect((await updated(earlier, lines(COST, 'a,1,€600'), 'Read in €')).portfolio.currency).toBe('€');
  });
});

test('a year that was not used does not hide the next new one', async () => {
  const earlier = await agreed(lines('id,Benefit,2026,2027,2028', 'a,1,4,5,6'), column('C', 'ignore'));
  expect(amountsOf(await updated(earlier, lines('id,Benefit,2027,2028,2029', 'a,1,5,6,7')))).toEqual({
    a: [5, 6, 7],
  });
});

test('a cost over another number of years is spread over those', async () => {
  const earlier = await agreed(lines('id,Benefit,3-year cost', 'a,1,600'));
  expect(amountsOf(await updated(earlier, lines('id,Benefit,2-year cost', 'a,1,600')))).toEqual({
    a: [300, 300],
  });
});

test('money in a column that was empty is doubted', async () => {
  const text = (extra) => lines('id,Benefit,Cost,Extra cost', `a,1,300,${extra}`);
  expect((await updated(await imported(text('')), text(400))).asked).toEqual(['money in Extra cost']);
});

test('a row that was left out stays out, in doubt, however much it changes', async () => {
  const text = (row) => lines('id,Benefit,Cost', 'a,1,500', row);
  const result = await updated(await imported(text('b,2,300'), leftOut(3)), text('b,5,350'));
  expect([result.asked, idsOf(result)]).toEqual([['changed row'], ['a']]);
});

test('the end of a table is found among rows with one id, and is doubted once it cuts off others', async () => {
  const text = (...rows) => lines('id,Benefit,Year,Cost', ...rows);
  const [a, b] = [
    ['a,4,2027,50', 'a,4,2028,80'],
    ['b,2,2027,10', 'b,2,2028,40', 'b,2,2029,70'],
  ];
  const earlier = await agreed(text(...a, ...b), inSheet(0, { lastRow: 4 }));
  expect(await updated(earlier, text(...a, ...b))).toEqual({ ...earlier, asked: [] });
  expect((await updated(earlier, text(...b, ...a))).asked).toEqual(['end']);
});

test('sheets with the same headings are paired by their names', async () => {
  const [north, south] = ['a,1,5', 'b,1,7000'].map((row) => lines('id,Benefit,Cost', row));
  const earlier = await agreed({ 'North Jan': north, 'South Jan': south }, inSheet(0, { scale: 3 }));
  const result = await updated(earlier, { 'South Feb': south, 'North Feb': north });
  expect(amountsOf(result)).toEqual({ a: [5000], b: [7000] });
});

test('the same file again gives the same projects, with nothing asked', async () => {
  const paths = ['same', 'shapes', 'ordinary', 'misread', 'told'].flatMap((folder) =>
    readdirSync(new URL(`../fixtures/${folder}`, import.meta.url))
      .filter((name) => name.includes('.'))
      .map((name) => `${folder}/${name}`),
  );
  const costLines = lines(
    'id,Benefit,Cost type,Year 1',
    'a,6,Staff,117',
    ',,Travel,79',
    'b,13,Staff,228',
    ',,Travel,228',
  );
  let compared = 0;
  for (const content of [costLines, 'Fern,3,1,1,2000,2050\nMint,2,0.5,0.8,100,200', ...paths.map(fixture)]) {
    const { imported: earlier } = (await open(content))();
    if (!earlier) continue;
    const again = await updated(earlier, content);
    expect([again.asked, again.portfolio]).toEqual([[], earlier.portfolio]);
    compared++;
  }
  expect(compared).toBeGreaterThan(paths.length * 0.8);
});

test('usual headings may change to other usual ones, with nothing asked', async () => {
  const earlier = await imported(
    lines('Project id,Name,Benefit,Uniqueness,Year 1 cost,Year 2 cost', 'a,Mint,1,0.5,5,6'),
  );
  const result = await updated(
    earlier,
    lines('unique_id,Benefit,Taxonomic Uniqueness,Year 1 cost,Year 2 cost,Year 3', 'a,1,0.4,5,6,7'),
  );
  expect([result.asked, amountsOf(result)]).toEqual([[], { a: [5, 6, 7] }]);
});

describe('what was said of a row', () => {
  const text = (...rows) =>
    lines('id,Benefit,Cost type,Year 1', 'a,6,Staff,117', ',,Travel,40', 'b,13,Staff,228', ...rows);

  test('stays with its project, where another has the same line', async () => {
    const earlier = await agreed(text(',,Travel,40'), typed({ D5: '400' }));
    expect(amountsOf(await updated(earlier, text(',,Travel,40')))).toEqual({ a: [157], b: [628] });
    expect(amountsOf(await updated(earlier, text()))).toEqual({ a: [157], b: [228] });
  });

  test('outlasts a corrected name', async () => {
    const named = (name) => lines('id,Name,Benefit,Cost', 'a,Mint,1,500', `b,${name},2,600`);
    const earlier = await imported(named('Lilly'), typed({ D3: '650' }));
    expect(amountsOf(await updated(earlier, named('Lily'))).b).toEqual([650]);
  });

  test('holds for a cell far to the right', async () => {
    const years = Array.from({ length: 45 }, (_, i) => i + 1);
    const wide = lines(`id,Benefit,${years.map((year) => `Year ${year}`)}`, `a,1,${years}`);
    expect(amountsOf(await updated(await imported(wide, typed({ AU2: '7' })), wide)).a.at(-1)).toBe(7);
  });
});

test.each([
  ['a cost that the user dated is renamed', 'id,Benefit,Setup,Upkeep', 'id,Benefit,Setup,Aftercare'],
  ['another like it appears', 'id,Benefit,Phase 1,Phase 2', 'id,Benefit,Phase 1,Phase 2,Phase 3'],
])('it is a doubt where %s', async (_, before, after) => {
  const row = (header) => ['a', 1, 500, 600, 700].slice(0, header.split(',').length).join();
  const dated = [column('C', { role: 'cost', year: 1 }), column('D', { role: 'cost', year: 2 })];
  const earlier = await agreed(lines(before, row(before)), ...dated);
  expect((await updated(earlier, lines(after, row(after)))).asked).toContain('changed columns');
});

test.each([
  [
    'its duration is gone',
    ['id,Benefit,Duration,Cost', 'a,1,3,600'],
    {},
    ['id,Benefit,Runs for,Cost', 'a,1,3,600'],
    'changed columns',
  ],
  [
    'the row that it ended before is gone',
    ['id,Benefit,Cost', 'a,1,500', 'y,1,610', 'z,1,720'],
    inSheet(0, { lastRow: 2 }),
    ['id,Benefit,Cost', 'a,1,500', 'z,1,720'],
    'lost end',
  ],
  [
    'its years pass the first',
    ['id,Benefit,Year 1', 'a,1,500'],
    { firstYear: 2027 },
    ['id,Benefit,2028', 'a,1,500'],
    'measure',
  ],
  [
    'its scale cannot be carried over',
    ['Site,Acres,Cost', 'a,1,5'],
    inSheet(0, { scale: 3 }),
    ['id,Benefit,Year 1', 'a,1,5'],
    'afresh',
  ],
])('a sheet is doubted where %s', async (_, before, said, after, kind) => {
  expect((await updated(await agreed(lines(...before), said), lines(...after))).asked).toContain(kind);
});

test('a scale holds when every year has a new heading', async () => {
  const earlier = await imported(lines('Site,Benefit,2027,2028,2029', 'a,1,4,5,6'), inSheet(0, { scale: 3 }));
  const result = await updated(earlier, lines('Site,Benefit,FY2028,FY2029,FY2030', 'a,1,5,6,7'));
  expect([result.asked, amountsOf(result)]).toEqual([[], { a: [5000, 6000, 7000] }]);
});

test('a scale that was set for one sheet does not excuse another', async () => {
  const files = (title) => ({
    North: lines('id,Benefit,Cost', 'a,1,5'),
    South: lines(title, 'id,Benefit,Cost', 'b,1,7'),
  });
  const earlier = await agreed(files('Costs in thousands'), { sheets: { 0: { scale: 3 }, 1: { scale: 3 } } });
  expect((await updated(earlier, files('Costs in dollars'))).asked).toEqual(['measure']);
});
