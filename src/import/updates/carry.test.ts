// A later version of a sheet is read as the earlier one was.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { inSheet } from '../../model/recipe';
import {
  acceptedIn,
  agreed,
  amountsOf,
  column,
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
