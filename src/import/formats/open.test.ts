import { expect, test } from 'vitest';
import { refusal } from '../testing/reading';
import { edited, TABLE, xlsx, zip } from '../testing/workbooks';

const SHEET = 'xl/worksheets/sheet1.xml';

test.each([
  ['a PDF', '%PDF-1.7'],
  ['an image', Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 13, 10)],
  ['a Word document', zip({ 'word/document.xml': '' })],
  ['a zip archive', zip({ 'plants.csv': '' })],
  ['JSON data', '{ "projects": [] }'],
  ['no table', '<!DOCTYPE html><p>Sign in</p>'],
  ['binary data', Uint8Array.from({ length: 999 }, (_, i) => (i * 37) % 251)],
  ['password-protected', zip({ 'META-INF/manifest.xml': '<manifest:encryption-data/>' })],
  ['damaged', xlsx(TABLE).slice(0, 2000)],
])('refused as %s', async (cause, content) => {
  expect(await refusal(content)).toContain(cause);
});

test.each([
  ['admits to', 2 ** 31],
  ['lies about', 1000],
])('a workbook that %s its unpacked size is refused', async (_, size) => {
  const bytes = Buffer.from(edited(xlsx(TABLE), SHEET, (xml) => xml + ' '.repeat(1e6)));
  // The size stands 22 bytes before the name in the archive's directory.
  bytes.writeUInt32LE(size, bytes.lastIndexOf(SHEET) - 22);
  expect(await refusal(bytes)).toContain('absurd size');
});

test('a workbook with a spoiled digit is refused', async () => {
  const bytes = Buffer.from(xlsx(TABLE));
  bytes.write('9', bytes.indexOf('<v>400') + 3);
  expect(await refusal(bytes)).toContain('damaged');
});
