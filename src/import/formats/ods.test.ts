import { expect, test } from 'vitest';
import { agreed, complaints, costsOf, idsOf, imported, notesOf, refusal } from '../testing/reading';
import { HEADINGS, zip } from '../testing/workbooks';

const cell = (attributes: string, inner = '') =>
  `<table:table-cell ${attributes}>${inner}</table:table-cell>`;
const text = (content: string) => cell('office:value-type="string"', `<text:p>${content}</text:p>`);
const ones = (times: number) =>
  cell(`office:value-type="float" office:value="1" table:number-columns-repeated="${times}"`);
const row = (cells: string, attributes = '') => `<table:table-row ${attributes}>${cells}</table:table-row>`;
const flat = (...rows: string[]) =>
  `<?xml version="1.0"?><office:spreadsheet><table:table table:name="Data">${row(HEADINGS.map(text).join(''))}${rows.join('')}</table:table></office:spreadsheet>`;
const ods = (...rows: string[]) =>
  zip({ 'META-INF/manifest.xml': '<manifest/>', 'content.xml': flat(...rows) });

test('repeats, currencies, comments and hidden rows', async () => {
  const euros = cell(
    'office:value-type="currency" office:currency="EUR" office:value="12.5"',
    '<office:annotation><text:p>Ask Ana</text:p></office:annotation><text:p>12,50 €</text:p>',
  );
  const result = await imported(
    ods(
      row(cell('table:number-columns-repeated="16384"'), 'table:number-rows-repeated="1048000"'),
      row(text('Scrub<text:s text:c="2"/>mint') + ones(4) + euros, 'table:visibility="collapse"'),
    ),
  );
  expect([idsOf(result), costsOf(result), result.portfolio.currency]).toEqual([
    ['Scrub  mint'],
    [[100, 1250]],
    '€',
  ]);
  expect(notesOf(result)).toBe('Included hidden row 1048002.');
});

test('an error, or a formula with no result, is not 0', async () => {
  const error = cell(
    'table:formula="of:=1/0" office:value-type="float" office:value="0"',
    '<text:p>#DIV/0!</text:p>',
  );
  const problems = await complaints(
    flat(row(text('Mint') + ones(3) + error + cell('table:formula="of:=2*3"'))),
  );
  expect(problems).toMatch(/E2 holds #DIV\/0!.*\n.*F2 is a formula with no stored result/);
});

test('a value repeated over the whole sheet is refused', async () => {
  expect(await refusal(ods(row(ones(16_384), 'table:number-rows-repeated="1048575"')))).toContain(
    'far more cells',
  );
});

test('styles say what is struck through, and what is only shown in thousands', async () => {
  const styles = `<number:number-style style:name="N1"><number:number number:display-factor="1000"/></number:number-style>
    <style:style style:name="short" style:data-style-name="N1"/>
    <style:style style:name="gone"><style:text-properties style:text-line-through-style="solid"/></style:style>`;
  const shown = cell(
    'table:style-name="short" office:value-type="float" office:value="400"',
    '<text:p>0</text:p>',
  );
  const gone = cell('table:style-name="gone" office:value-type="string"', '<text:p>Lily</text:p>');
  const content = flat(row(text('Mint') + ones(3) + shown), row(gone + ones(4)))
    .replace('Year 1', 'Year 1 ($000)')
    .replace('Year 2', 'Year 2 ($000)');
  const bytes = zip({ 'META-INF/manifest.xml': '<manifest/>', 'styles.xml': styles, 'content.xml': content });
  expect(await complaints(bytes)).toContain('Row 3 ("Lily") is struck through');
  expect(costsOf(await agreed(bytes))).toEqual([[40_000]]);
});
