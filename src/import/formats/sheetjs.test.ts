import { CFB } from '@e965/xlsx';
import { expect, test } from 'vitest';
import { costsOf, idsOf, imported, refusal } from '../testing/reading';
import { formatted, HEADINGS, sheet, workbook } from '../testing/workbooks';

test.each(['biff8', 'xlsb', 'xlml'] as const)('%s', async (format) => {
  const rows = [HEADINGS, ['Orquídea', 1, 1, 1, formatted(12.5, '"£"#,##0.00')]];
  const result = await imported(workbook({ Data: sheet(rows) }, format));
  expect([idsOf(result), costsOf(result), result.portfolio.currency]).toEqual([['Orquídea'], [[1250]], '£']);
});

test('Excel 95 text is read in its code page', async () => {
  const bytes = Buffer.from(workbook({ Data: sheet([HEADINGS, ['Mint ?', 1, 1, 1, 5]]) }, 'biff5'));
  bytes[bytes.indexOf('Mint ?') + 5] = 0x80;
  expect(idsOf(await imported(bytes))).toEqual(['Mint €']);
});

test.each([
  ['EncryptedPackage', 'password-protected'],
  ['WordDocument', 'a Word document'],
])('a container with %s is refused', async (stream, cause) => {
  const container = CFB.utils.cfb_new();
  CFB.utils.cfb_add(container, stream, new Uint8Array(64));
  expect(await refusal(new Uint8Array(CFB.write(container, { type: 'buffer' })))).toContain(cause);
});
