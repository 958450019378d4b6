import { expect, test } from 'vitest';
import { complaints, costsOf, HEADER, idsOf, imported, LILY, lines, MINT, notesOf } from '../testing/reading';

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
  ['"Mint', 'Lily 5"', ['"Mint', 'Lily 5"']],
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
  expect(costsOf(await imported(lines(HEADER, `${MINT},7`), { fixes: { G2: '' } }))).toEqual([
    [10_000, 20_000],
  ]);
});

test('a short row and a rounded cost are noted', async () => {
  const notes = notesOf(await imported(lines(HEADER, MINT, LILY, 'Fern,1,1,1,1.10E+06')));
  expect(notes).toMatch(/Row 4 ended early.*\n.*scientific notation, in row 4/);
});
