import { expect, test } from 'vitest';
import { agreed, amountsOf, complaints, idsOf, imported } from '../testing/reading';
import { HEADINGS } from '../testing/workbooks';

const row = (cells) => `<tr>${cells.map((cell) => (cell.startsWith('<td') ? cell : `<td>${cell}`)).join('')}`;
const table = (...rows) => `<table>${[HEADINGS, ...rows].map(row).join('\n')}</table>`;

test('text is kept for us to read, with every entity', async () => {
  const result = await imported(
    table(
      ['007', '0,5', '1', '1', '1.500', '&nbsp;'],
      ['Orqu&#237;dea &amp; &Lstrok;', '1', '1', '1', '', '2'],
    ),
  );
  expect(amountsOf(result)).toEqual({ '007': [1500], 'Orquídea & Ł': [0, 2] });
});

test('a stored number wins over its rounded display', async () => {
  const result = await imported(
    table([
      'a',
      '1',
      '1',
      '1',
      '<td sdval="812.5" sdnum="1033;0;#,##0.0,&quot;k&quot;">0.8k',
      '<td x:num="1.25">1',
    ]),
  );
  expect(amountsOf(result)).toEqual({ a: [812.5, 1.25] });
});

test('spans keep the later cells in their columns', async () => {
  const page = table(['<td rowspan=2>a', '1', '1', '1', '<td colspan=1>', '5'], ['', '', '', '7', '']);
  expect(amountsOf(await agreed(page))).toEqual({
    a: [7, 5],
  });
});

test('a table inside a page of tables is found, without what is hidden', async () => {
  const inner = table(['a<script>1</script>', '1', '1', '1', '5<span style="display: none">000</span>']);
  const result = await imported(`<table><tr><td>Menu<td>${inner}</table>`);
  expect([idsOf(result), amountsOf(result)]).toEqual([['a'], { a: [5] }]);
});

test.each([
  ['a footnote mark', table(['a', '1', '1', '1', '720<sup>1</sup>']), '"720¹", is not an amount'],
  ['a heading over the table', `<h2>Costs in $000</h2>${table(['a', '1', '1', '1', '5'])}`, 'in thousands?'],
  ['a struck row', table(['<s>a</s>', '1', '1', '1', '5'], ['b', '1', '1', '1', '5']), 'is struck through'],
])('%s is not passed over', async (_, page, complaint) => {
  expect(await complaints(page)).toContain(complaint);
});
