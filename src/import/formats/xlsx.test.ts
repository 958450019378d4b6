import { utils } from '@e965/xlsx';
import { expect, test } from 'vitest';
import { complaints, costsOf, idsOf, imported, notesOf, refusal, typed } from '../testing/reading';
import { edited, formatted, HEADINGS, TABLE, xlsx } from '../testing/workbooks';

const SHEET = 'xl/worksheets/sheet1.xml';
const withF2 = (cell: string) => edited(xlsx(TABLE), SHEET, (xml) => xml.replace(/<c r="F2".*?<\/c>/, cell));

test('numeric ids read as they are shown', async () => {
  const ids = [formatted(7, '000'), formatted(8, '"P-"00'), formatted(1.1, '0.00'), 1234567890123, 2.5];
  const bytes = xlsx([HEADINGS, ...ids.map((id) => [id, 1, 1, 1, 5])]);
  expect(idsOf(await imported(bytes))).toEqual(['007', 'P-08', '1.10', '1234567890123', '2.5']);
});

test.each([
  ['#,##0.00\\ [$€-407]', '€'],
  ['[$CHF]\\ #,##0', 'CHF'],
  ['_-£* #,##0_-;\\-£* #,##0_-', '£'],
  ['[$-409]#,##0;[Red]0', '$'],
])('the format %s is in %s, and rounds nothing', async (code, currency) => {
  const result = await imported(xlsx([HEADINGS, ['a', 1, 1, 1, formatted(1.005, code)]]));
  expect([result.portfolio.currency, costsOf(result)]).toEqual([currency, [[101]]]);
});

test('dates and truth values are no amounts', async () => {
  const text = await complaints(xlsx([HEADINGS, ['a', 1, 1, true, formatted(46_388, 'd-mmm')]]));
  expect(text).toMatch(/D2, "TRUE", is a true-or-false value.*\n.*E2, "2027-01-01", is a date/);
});

test('years can be dates', async () => {
  const header = [...HEADINGS.slice(0, 4), formatted(46_388, 'yyyy'), formatted(46_753, 'yyyy')];
  expect((await imported(xlsx([header, TABLE[1]]))).firstYear).toBe(2027);
});

test('hidden rows and columns are read and reported', async () => {
  const result = await imported(
    xlsx(TABLE, { '!rows': [{}, {}, { hidden: true }], '!cols': [{}, { hidden: true }] }),
  );
  expect(notesOf(result)).toBe('Included hidden row 3.\nIncluded hidden column B ("Benefit").');
});

test('a cost merged across years is not put in the first unasked', async () => {
  const bytes = xlsx([HEADINGS, ['a', 1, 1, 1, 5]], { '!merges': [utils.decode_range('E2:F2')] });
  expect(await complaints(bytes)).toContain('Cell F2 is merged with another');
  expect(costsOf(await imported(bytes, typed({ F2: '0' })))).toEqual([[500]]);
});

test('a formula that gives empty text is no cost, but a placeholder 0 is no result', async () => {
  expect(costsOf(await imported(withF2('<c r="F2" t="str"><f>""</f><v></v></c>')))[0]).toEqual([10_000]);
  for (const formula of ['E2*2', '1104000'])
    expect(await complaints(withF2(`<c r="F2"><f>${formula}</f><v>0</v></c>`))).toContain('no stored result');
  const zero = withF2('<c r="F2"><f>E2-100</f><v>0</v></c>');
  expect(costsOf(await imported(zero))[0]).toEqual([10_000]);
  const fresh = edited(zero, 'xl/workbook.xml', (xml) =>
    xml.replace('</sheets>', '$&<calcPr fullCalcOnLoad="1"/>'),
  );
  expect(await complaints(fresh)).toContain('Cell F2 is a formula with no stored result');
});

test('prefixes, rich text and cells without addresses', async () => {
  const rich =
    '<c t="inlineStr"><is><r><t>A &amp; </t></r><r><t>B_x000A_&#233;</t></r><rPh><t>x</t></rPh></is></c>';
  const bytes = edited(xlsx(TABLE), SHEET, (xml) =>
    xml
      .replace(/<c r="A2".*?<\/c>/, rich)
      .replace(/ r="\w+"/g, '')
      .replace(/<(\/?)(?=\w)/g, '<$1x:'),
  );
  expect(idsOf(await imported(bytes))).toEqual(['A & B\né', 'Lily']);
});

test('formatting in the last cell of the sheet costs nothing', async () => {
  const far = '<row r="1048576"><c r="XFD1048576" s="0"/></row>$&';
  const bytes = edited(xlsx(TABLE), SHEET, (xml) =>
    xml.replace('</sheetData>', far).replace('A1:F3', 'A1:XFD1048576'),
  );
  expect(idsOf(await imported(bytes))).toEqual(['Mint', 'Lily']);
});

test('a sheet that is cut short is refused', async () => {
  expect(
    await refusal(edited(xlsx(TABLE), SHEET, (xml) => xml.slice(0, xml.indexOf('<row r="3"')))),
  ).toContain('damaged');
});

test.each(['<v>0.00</v>', '<v>-0</v>', '<v>0E0</v>', '<v></v>'])(
  '%s is no result in a file that awaits calculation',
  async (value) => {
    const bytes = edited(withF2(`<c r="F2"><f>E2*2</f>${value}</c>`), 'xl/workbook.xml', (xml) =>
      xml.replace('</sheets>', '$&<calcPr fullCalcOnLoad="true"/>'),
    );
    expect(await complaints(bytes)).toContain('Cell F2 is a formula with no stored result');
  },
);

test("a cell's comment may give the scale", async () => {
  const bytes = xlsx(TABLE, { E1: { t: 's', v: 'Year 1', c: [{ a: 'Finance', t: 'All years in $000' }] } });
  expect(await complaints(bytes)).toContain('in thousands?');
});

test('where other formulas have results, a zero is doubted only if it cannot be right', async () => {
  const mixed = (formula) =>
    edited(
      edited(withF2(`<c r="F2"><f>${formula}</f><v>0</v></c>`), SHEET, (xml) =>
        xml.replace('<v>400', '<f>2*200</f>$&'),
      ),
      'xl/workbook.xml',
      (xml) => xml.replace('</sheets>', '$&<calcPr fullCalcOnLoad="1"/>'),
    );
  expect(await complaints(mixed('$E2*1.03'))).toContain('Cell F2 is a formula with no stored result');
  expect(costsOf(await imported(mixed('E2-100')))[0]).toEqual([10_000]);
});
