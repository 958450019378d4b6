// The words around a table, which may say what its amounts are in.
import { oncePer } from '../../model/cache';
import { cellText } from '../cells/display';
import { filledColumns } from '../cells/sheet';
import type { Row } from '../cells/sheet';
import { isNumber } from '../cells/writtenNumber';
import type { Layout } from '../columns/layout';
import { holdsMoney } from '../columns/roles';
import type { SortedRows } from '../rows/sortRows';
import type { Table } from '../tables/table';

const LONGEST_REMARK = 500;
const PROSE_ROWS = 200;

/** A note beside a project may well speak of thousands of seedlings. */
const ABOUT_AMOUNTS =
  /\p{Sc}|\b(?:cost|amount|figure|value|number|budget|in (?:thousands|millions)|usd|eur|gbp|[a-z]{2}d\b ?'?000)|['’]000|\b000s/iu;

/** A row that may be a note or the label of a section. */
export const isOnlyWords = (row: Row): boolean => filledColumns(row).length < 3 && !row.cells.some(isNumber);

export const textsOf = (rows: readonly Row[]): string[] =>
  rows.flatMap((row) => filledColumns(row).map((index) => cellText(row.cells[index])));

const clipped = (texts: readonly string[]): string[] =>
  [...new Set(texts)].map((text) => text.slice(0, LONGEST_REMARK));

/** Titles, notes, comments and the sheet's name. */
export function remarksAround({ sheet }: Table, layout: Layout, { remarks }: SortedRows): string[] {
  // A remark can also stand in the header: over the ids, or over nothing.
  const inHeader = layout.columns.filter(
    ({ role, content }) => role === 'id' || (role === 'ignore' && content === 'nothing'),
  );
  return clipped([
    ...textsOf(remarks),
    ...inHeader.map(({ text }) => text),
    sheet.name ?? '',
    ...(sheet.asides ?? []),
  ]);
}

/** What the text columns say of amounts. */
export function remarksInside(layout: Layout, { entries }: SortedRows): string[] {
  const columns = layout.columns.filter(({ role }) => role === 'text' || role === 'ignore');
  const cells = columns.flatMap(({ index }) => entries.map((row) => row.cells[index]));
  return clipped(cells.filter((cell) => typeof cell === 'string')).filter(
    (text) => ABOUT_AMOUNTS.test(text) && /[a-z]{2}|['’\p{Sc}]000/iu.test(text),
  );
}

/** What another sheet says of amounts: in its titles, or anywhere if it is a page of notes. */
export const remarksOn = oncePer(({ sheet, above, guess }: Table): string[] => {
  const isNotes = ![...guess.roles.values()].some((role) => role === 'benefit' || holdsMoney(role));
  const rows = (isNotes ? sheet.rows : above).slice(0, PROSE_ROWS);
  return clipped([...textsOf(rows), ...(sheet.asides ?? [])]).filter(
    (text) => ABOUT_AMOUNTS.test(text) && / /.test(text),
  );
});
