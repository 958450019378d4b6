import { utils, write, type BookType, type WorkSheet } from '@e965/xlsx';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';

export const HEADINGS = ['id', 'Benefit', 'Uniqueness', 'Feasibility', 'Year 1', 'Year 2'];
export const TABLE = [HEADINGS, ['Mint', 2, 0.5, 0.8, 100, 200], ['Lily', 3, 0.25, 0.6, 400, 50]];

export const formatted = (value: number, code: string) => ({ t: 'n', v: value, z: code });

export const sheet = (rows: unknown[][], extras: Partial<WorkSheet> = {}): WorkSheet =>
  Object.assign(utils.aoa_to_sheet(rows), extras);

export function workbook(
  sheets: Record<string, WorkSheet>,
  bookType: BookType = 'xlsx',
  hidden: string[] = [],
): Uint8Array {
  const book = utils.book_new();
  for (const [name, content] of Object.entries(sheets)) utils.book_append_sheet(book, content, name);
  book.Workbook = { Sheets: Object.keys(sheets).map((name) => ({ Hidden: hidden.includes(name) ? 1 : 0 })) };
  const written: ArrayBuffer | string = write(book, { type: 'buffer', bookType, cellStyles: true });
  return typeof written === 'string' ? strToU8(written) : new Uint8Array(written);
}

export const xlsx = (rows: unknown[][], extras?: Partial<WorkSheet>): Uint8Array =>
  workbook({ Data: sheet(rows, extras) });

export const zip = (parts: Record<string, string>): Uint8Array =>
  zipSync(Object.fromEntries(Object.entries(parts).map(([name, text]) => [name, strToU8(text)])));

/** For what SheetJS will not write. */
export function edited(bytes: Uint8Array, part: string, edit: (xml: string) => string): Uint8Array {
  const parts = unzipSync(bytes);
  return zipSync({ ...parts, [part]: strToU8(edit(strFromU8(parts[part]))) });
}
