// Places in a sheet, named as its file has them, even where the sheet is read turned.
import { capitalise, listed } from '../../model/words';
import { labelText } from '../cells/display';
import { columnLetter, filledColumns, type Row, type Sheet } from '../cells/sheet';
import type { ShownCell } from '../review';
import { named, quote, shorten } from '../wording';
import type { Column, Layout } from './layout';

type Within = { readonly sheet: Sheet };

const LONGEST_CONTENT = 200;

export const rowName = ({ sheet }: Within, number: number): string =>
  sheet.turned ? columnLetter(number - 1) : String(number);

export const columnName = ({ sheet }: Within, index: number): string =>
  sheet.turned ? String(index + 1) : columnLetter(index);

export const address = ({ sheet }: Within, { number }: Row, index: number): string =>
  sheet.turned ? columnLetter(number - 1) + (index + 1) : columnLetter(index) + number;

export const firstText = (row: Row): string => labelText(row.cells[filledColumns(row)[0]]);

/** 'rows 3 and 5' */
export const describeRows = (within: Within, rows: readonly Row[]): string =>
  named(
    within.sheet.turned ? 'column' : 'row',
    rows.map(({ number }) => rowName(within, number)),
  );

/** 'row 3 ("Fern")' */
export const describeRow = (within: Within, row: Row, label = firstText(row)): string =>
  `${describeRows(within, [row])} (${quote(label)})`;

/** 'row 3 ("Fern") and row 5 ("Moss")' */
export const quoteRows = (within: Within, rows: readonly Row[]): string =>
  listed(
    rows.map((row) => describeRow(within, row)),
    4,
  );

/** 'columns E ("Staff") and F ("Travel")' */
export const describeColumns = (within: Within, ...columns: readonly Column[]): string =>
  named(
    within.sheet.turned ? 'row' : 'column',
    columns.map(({ index, heading }) => columnName(within, index) + (heading && ` (${quote(heading)})`)),
  );

export const sheetName = ({ sheet }: Within): string =>
  quote(sheet.name ?? '', 60) + (sheet.hidden ? ' (hidden)' : '');

export const shownCell = (layout: Layout, row: Row, column: number): ShownCell => ({
  sheet: layout.at,
  row: row.number,
  column,
  address: address(layout, row, column),
  content: shorten(labelText(row.cells[column]), LONGEST_CONTENT),
});

/** A column as one of the answers to "Which column?" */
export const columnLabel = (within: Within, column: Column): string =>
  column.heading ? quote(column.heading) : capitalise(describeColumns(within, column));
