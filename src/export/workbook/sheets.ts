// Rows of cells to an xlsx file.
import { utils, write, type CellObject, type WorkSheet } from '@e965/xlsx';
import type { Cents } from '../../model/money';
import { fitCell } from './cellLimit';

/** A string is always written as a text cell, so it can never become a formula. */
export type Row = (string | number | CellObject | undefined)[];

export type MoneyCell = (cents: Cents) => CellObject;

export const tidy = (value: number): number => Number(value.toPrecision(13));

export const percentCell = (share: number): CellObject => ({ t: 'n', v: tidy(share), z: '0.0%' });

/** In a workbook `_x0041_` stands for "A", unless its underscore is written in the same way. */
const literally = (cell: Row[number]): Row[number] =>
  typeof cell === 'string' ? fitCell(cell.replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_')) : cell;

function toSheet(rows: Row[]): WorkSheet {
  const sheet = utils.aoa_to_sheet(
    rows.map((row) => row.map(literally)),
    { dense: true },
  );
  const widthOf = (cell: Row[number]): number =>
    typeof cell === 'object' ? Number(cell.v).toFixed(2).length * 1.4 + 4 : String(cell ?? '').length;
  sheet['!cols'] = rows[0].map((_, column) => ({
    wch: Math.min(
      rows[0].length > 1 ? 60 : 120,
      2 + rows.reduce((widest, row) => Math.max(widest, widthOf(row[column])), 0),
    ),
  }));
  return sheet;
}

/** By sheet name, in order. */
export function toXlsx(sheets: Record<string, Row[]>): Uint8Array<ArrayBuffer> {
  const book = utils.book_new();
  for (const [name, rows] of Object.entries(sheets)) utils.book_append_sheet(book, toSheet(rows), name);
  return new Uint8Array(write(book, { type: 'array', bookType: 'xlsx', compression: true, bookSST: true }));
}
