// Tables in which a row is no project: species, chances, actions. Their columns are told by heading alone.
import { labelText } from '../cells/display';
import { filledColumns } from '../cells/sheet';
import type { Cell, Row, Sheet } from '../cells/sheet';
import { plainWords, withoutBrackets } from '../headings/words';

export interface GridColumn {
  readonly index: number;
  readonly text: string;
}

export interface Grid {
  readonly sheet: Sheet;
  /** As a table's. */
  readonly key: string;
  readonly above: readonly Row[];
  readonly header: Row;
  readonly body: readonly Row[];
  /** Notes under the table. */
  readonly below: readonly Row[];
  /** Those with a heading. */
  readonly columns: readonly GridColumn[];
}

export interface Place {
  readonly grid: Grid;
  readonly row: Row;
  readonly column: number;
}

/** A cell that names a row or a column. */
export interface Label extends Place {
  readonly name: string;
}

const ROWS_SAMPLED = 30;

export const headingsIn = (header: Row): GridColumn[] =>
  filledColumns(header).map((index) => ({ index, text: labelText(header.cells[index]) }));

export function gridOf(sheet: Sheet, key: string): Grid {
  const { rows } = sheet;
  const widths = rows.slice(0, ROWS_SAMPLED).map((row) => filledColumns(row).length);
  const widest = Math.max(...widths);
  const start = widths.findIndex((width) => width >= Math.max(Math.min(2, widest), widest / 2));
  const last = Math.max(
    start + 1,
    rows.findLastIndex((row) => filledColumns(row).length >= Math.min(2, widest)),
  );
  const gap = rows.findIndex((row, i) => i > last && row.number > rows[i - 1].number + 1);
  const end = gap < 0 ? rows.length : gap;
  return {
    sheet,
    key,
    above: rows.slice(0, start),
    header: rows[start],
    body: rows.slice(start + 1, end),
    below: rows.slice(end),
    columns: headingsIn(rows[start]),
  };
}

export const cellAt = ({ row, column }: Place): Cell | undefined => row.cells[column];

export const labelAt = (grid: Grid, row: Row, column: number): Label => ({
  grid,
  row,
  column,
  name: labelText(row.cells[column]),
});

export const labelsDown = (grid: Grid, column: number): Label[] =>
  grid.body.map((row) => labelAt(grid, row, column));

export const labelsAcross = (grid: Grid): Label[] =>
  grid.columns.map(({ index }) => labelAt(grid, grid.header, index));

export const columnHeaded = ({ columns }: Grid, words: RegExp): GridColumn | undefined =>
  columns.find(({ text }) => words.test(plainWords(withoutBrackets(text))));

/** The same for "Sand dune" and "sand.dune", as R writes a heading. */
export const nameKey = (name: string): string =>
  name
    .normalize()
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, '')
    .replace(/^x(?=\d)/, '');

/** Finds by the exact name, or else by a looser spelling that fits one alone. */
export function finderOf<T extends { readonly name: string }>(
  all: readonly T[],
): (name: string) => T | undefined {
  const exact = new Map(all.map((one) => [one.name, one]));
  const loose = new Map<string, T | undefined>();
  for (const one of all) loose.set(nameKey(one.name), loose.has(nameKey(one.name)) ? undefined : one);
  loose.delete('');
  return (name) => exact.get(name) ?? loose.get(nameKey(name));
}

/** The first few columns, with or without a heading: R puts row numbers before the names. */
const LABEL_COLUMNS = [0, 1, 2, 3, 4];

/** The column in which most rows are among `names`, if there is one. */
export function columnNaming(grid: Grid, names: readonly Label[]): number | undefined {
  const keys = new Set(names.map(({ name }) => nameKey(name)).filter(Boolean));
  const rows = grid.body.slice(0, 10 * ROWS_SAMPLED);
  const hits = LABEL_COLUMNS.map(
    (column) => rows.filter(({ cells }) => keys.has(nameKey(labelText(cells[column])))).length,
  );
  const most = Math.max(...hits);
  return most > 0 && most * 2 >= Math.min(rows.length, keys.size) ? hits.indexOf(most) : undefined;
}
