import { expect, test } from 'vitest';
import {
  complaints,
  costsOf,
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
  ['mixed line ends', `${HEADER}\r${MINT}\r\n${LILY}\n\x1a`],
  ['a title full of commas', lines('a, b, c, d, e, f, g', lines(HEADER, MINT, LILY).replaceAll(',', ';'))],
  ['spaces before quotes', lines(HEADER, 'Mint, 2, 0.5, 0.8, "100" , "200"', LILY)],
  ['ids guarded from Excel', lines(HEADER, MINT.replace('Mint', '="Mint"'), LILY)],
  ['a remark past the last column', lines(HEADER, MINT, `${LILY},check this`)],
])('%s', async (_, text) => {
  const result = await imported(text);
  expect([idsOf(result), costsOf(result)]).toEqual([
    ['Mint', 'Lily'],
    [
      [10_000, 20_000],
      [40_000, 5000],
    ],
  ]);
});

test.each([
  ['"Ghost" orchid', '"Lily"', ['"Ghost" orchid', 'Lily']],
  ['"Mint', '"Lily, white"', ['"Mint', 'Lily, white']],
])('the stray quote of %s before %s swallows no row', async (first, second, ids) => {
  expect(idsOf(await imported(lines(HEADER, `${first},1,1,1,5`, `${second},1,1,1,5`)))).toEqual(ids);
});

test('rows are numbered as Excel shows them', async () => {
  const text = lines('sep=,', HEADER, '"Scrub\nmint",1,1,1,5', '', 'Lily,1,1,1,soon');
  expect(await complaints(text)).toContain('Cell E4');
});

test.each([
  ['Fern,1,1,1,1,234,50', '"1,234" at E4'],
  ['Fern,1,1,1,1,234,', '"1,234" at E4'],
  ['Fern,1,1,1,12,000', '"12,000" at E4'],
  ['Fern,1,1,1,5,6,7', 'Row 4 has 7 cells where the table has 6'],
])('the shifted row %s is caught', async (row, complaint) => {
  expect(await complaints(lines(HEADER, MINT, LILY, row))).toContain(complaint);
});

test('a surplus cell can be cleared', async () => {
  expect(costsOf(await imported(lines(HEADER, `${MINT},7`), typed({ G2: '' })))).toEqual([[10_000, 20_000]]);
});

test('valid CSV is read as valid, and a cell that may hold a row is asked about', async () => {
  const note = 'Land is $1,104,000\n2027 start agreed';
  const { portfolio } = await imported(lines(`${HEADER},Notes`, `${MINT},"${note}"`, `${LILY},5" pots`));
  expect(portfolio.projects.map(({ texts }) => texts)).toEqual([[note], ['5" pots']]);
  expect(await complaints(lines(HEADER, '"Mint,1,1,1,5', 'Lily 5",1,1,1,5'))).toContain(
    'seems to hold another row',
  );
});

test('a short row is noted, and a rounded cost asked about', async () => {
  expect(notesOf(await imported(lines(HEADER, MINT, LILY, 'Fern,1,1,1,5')))).toContain('Row 4 ended early');
  expect(await complaints(lines(HEADER, MINT, 'Fern,1,1,1,1.10E+03,5'))).toContain('may have lost digits');
});
