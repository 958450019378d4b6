// The words around a table, which may say what its amounts are.
import { oncePer } from '../../model/cache';
import { cellText } from '../cells/display';
import { filledColumns, type Row } from '../cells/sheet';
import { withRole, type Table } from '../table/table';

const LONGEST_REMARK = 500;
const ROWS_SEARCHED = 200;
/** A note beside a project may well speak of thousands of seedlings. */
const ABOUT_AMOUNTS =
  /\p{Sc}|\b(?:cost|amount|figure|value|number|budget|currency|in (?:thousands|millions)|usd|eur|gbp|[a-z]{2}d\b ?'?000)|['’]000|\b000s/iu;

const isAboutAmounts = (text: string): boolean => ABOUT_AMOUNTS.test(text);

const textsOf = (rows: readonly Row[]): string[] =>
  rows.flatMap((row) => filledColumns(row).map((index) => cellText(row.cells[index])));

const clipped = (texts: readonly string[]): string[] =>
  [...new Set(texts)].filter(Boolean).map((text) => text.slice(0, LONGEST_REMARK));

/** Titles, notes, comments and the sheet's name. */
export function remarksAround(table: Table, notes: readonly Row[]): string[] {
  // A remark can also stand in the header: over the ids, or over nothing.
  const inHeader = table.columns.filter(
    ({ role, content }) => role === 'id' || (role === 'ignore' && content === 'nothing'),
  );
  return clipped([
    ...textsOf([...table.above, ...notes]),
    ...inHeader.map(({ heading }) => heading),
    table.sheet.name ?? '',
    ...(table.sheet.asides ?? []),
  ]);
}

/** What its columns of text say of amounts, such as "All in $000". A sentence about one project does not count. */
export function remarksInside(table: Table): string[] {
  const cells = withRole(table, 'text', 'ignore').flatMap(({ index }) =>
    table.body.map((row) => row.cells[index]),
  );
  return clipped(cells.filter((cell) => typeof cell === 'string' && cell.length < 60) as string[]).filter(
    (text) => isAboutAmounts(text) && /[a-z]{2}|['’\p{Sc}]000/iu.test(text),
  );
}

/** What another sheet says of amounts: in its titles, or anywhere if it is a page of notes. */
export const remarksOn = oncePer(({ sheet, above, columns }: Table): string[] => {
  const isNotes = columns.every(({ content }) => content !== 'numbers');
  const rows = (isNotes ? sheet.rows : above).slice(0, ROWS_SEARCHED);
  return clipped([...textsOf(rows), ...(sheet.asides ?? [])]).filter(
    (text) => isAboutAmounts(text) && / /.test(text),
  );
});
