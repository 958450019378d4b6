import { expect, test } from 'vitest';
import {
  agreed,
  complaints,
  HEADER,
  idsOf,
  imported,
  LILY,
  lines,
  MINT,
  notesOf,
  typed,
} from '../testing/reading';

test.each([
  ['a blank row', [MINT, '', ',,,,,', LILY], ''],
  ['the header again', [MINT, HEADER, LILY], 'row 3 ("id"): the header again'],
  [
    'sections',
    ['Herbs', MINT, 'Subtotal,,,,100,200', 'Bulbs', LILY, 'Total bulbs,,,,400,50', 'Grand total,,,,500,250'],
    'rows 4, 7 and 8: a total',
  ],
  ['a total on top', ['Total,,,,500,250', MINT, LILY], /row 2 .*: a total/],
  ['a total with no label', [MINT, LILY, ',,,,500,250'], /row 4 .*: a total/],
  ['a total that adds the scores too', [MINT, LILY, 'TOTAL,5,0.75,1.4,500,250'], /row 4 .*: a total/],
  ['subtotals over their rows', ['Herbs total,,,,500,250', MINT, LILY], /row 2 .*: a total/],
  ['rows that mirror empty ones', [MINT, LILY, '0,0,0,0,0,0'], 'row 4'],
  [
    'notes',
    [MINT, LILY, 'Source: our survey', '', 'Discount rate,0.04'],
    'row 4 ("Source: our survey") and row 6 ("Discount rate")',
  ],
  ['unused rows of a template', [MINT, LILY, ',,,,0,0'], 'row 4'],
])('%s', async (_, rows, note) => {
  const result = await imported(lines(HEADER, ...rows));
  expect(idsOf(result)).toEqual(['Mint', 'Lily']);
  expect(notesOf(result)).toMatch(note);
});

test('a row with only an id is asked about', async () => {
  const text = lines(HEADER, MINT, 'Fern', LILY);
  expect(await complaints(text)).toContain('Row 3 ("Fern")');
  expect(idsOf(await agreed(text))).toEqual(['Mint', 'Lily']);
  const fixes = { B3: '1', C3: '1', D3: '1', E3: '5' };
  expect(idsOf(await imported(text, typed(fixes)))).toEqual(['Mint', 'Fern', 'Lily']);
});

test.each([
  ['Total eclipse lily,,,,7,7', 'Cell B4 is empty'],
  ['\nFern,2,0.5', 'Row 5 has no cost'],
  [',1,1,1,7,7', 'Row 4 lacks an id'],
  ['Fern,TBD,TBD,TBD,TBD', 'Cell B4, "TBD"'],
  ['Total,5,0.375,0.7,500,250', 'seems to sum up other rows'],
  ['Average,2.5,0.375,0.7,250,125', 'seems to sum up other rows'],
  ['id,Benefit,Feasibility,Uniqueness,Year 1,Year 2', 'Cell B4, "Benefit"'],
])('%s is neither dropped nor read unasked', async (row, complaint) => {
  expect(await complaints(lines(HEADER, MINT, LILY, row))).toContain(complaint);
});

test('ids that differ only by a no-break space are one id', async () => {
  expect(await complaints(lines(HEADER, `Scrub ${MINT}`, `Scrub\u00a0${MINT}`))).toContain('share the id');
});

test('projects sorted above the header can be read', async () => {
  const text = lines(LILY, HEADER, MINT);
  expect(await complaints(text)).toContain('above the header');
  expect(idsOf(await agreed(text))).toEqual(['Lily', 'Mint']);
});
