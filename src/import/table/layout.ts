// A sheet split at its header, with a sample of each column.
import { oncePer } from '../../model/cache';
import type { SheetSettings } from '../../model/recipe';
import { filledColumns, isUnworked, type Cell, type Row, type Sheet } from '../cells/sheet';
import { isNumber, isPlaceholder } from '../cells/writtenNumber';
import { readHeader, type HeaderColumn } from './header';
import { isExportedProjects } from './ownExports';

export interface Column extends HeaderColumn {
  readonly index: number;
  /** Its first filled cells. */
  readonly sample: readonly Cell[];
  /** What most of those are. */
  readonly content: 'numbers' | 'text' | 'nothing';
}

export interface Layout {
  /** The sheet's place in the upload. */
  readonly at: number;
  readonly sheet: Sheet;
  readonly above: readonly Row[];
  readonly header: readonly Row[];
  /** Every row under the header. */
  readonly body: readonly Row[];
  /** Those with a heading or a value, from left to right. */
  readonly columns: readonly Column[];
  /** It is the Projects sheet of a workbook that Torreya wrote, which needs no guessing. */
  readonly isExported: boolean;
}

type Split = Pick<SheetSettings, 'turned' | 'headerRow' | 'headerRows'>;

const CELLS_SAMPLED = 20;

export const turn = oncePer((sheet: Sheet): Sheet => {
  const rows = new Map<number, Cell[]>();
  for (const row of sheet.rows)
    for (const column of filledColumns(row)) {
      if (!rows.has(column)) rows.set(column, []);
      (rows.get(column) as Cell[])[row.number - 1] = row.cells[column] as Cell;
    }
  return {
    ...sheet,
    turned: true,
    separator: undefined,
    rows: [...rows].sort(([a], [b]) => a - b).map(([column, cells]) => ({ number: column + 1, cells })),
    merges: sheet.merges.map(({ top, left, bottom, right }) => ({
      top: left + 1,
      left: top - 1,
      bottom: right + 1,
      right: bottom - 1,
    })),
    hiddenRows: sheet.hiddenColumns.map(([first, last]) => [first + 1, last + 1]),
    hiddenColumns: sheet.hiddenRows.map(([first, last]) => [first - 1, last - 1]),
  };
});

/** A formula that failed or was never worked out most likely stands for a number. */
const standsForNumber = (cell: Cell): boolean => isNumber(cell) || isUnworked(cell);

function contentOf(sample: readonly Cell[]): Column['content'] {
  if (sample.length === 0) return 'nothing';
  const numbers = sample.filter(standsForNumber).length;
  return numbers > 0 && numbers * 2 >= sample.filter((cell) => !isPlaceholder(cell)).length
    ? 'numbers'
    : 'text';
}

function listColumns(header: readonly Row[], body: readonly Row[]): Column[] {
  const headings = readHeader(header).columns;
  const samples: Cell[][] = [];
  for (const index of headings.keys()) samples[index] = [];
  // Every sample before this one is full, which spares most of a wide table.
  let open = 0;
  for (const { cells } of body) {
    while (samples[open]?.length === CELLS_SAMPLED) open++;
    if (open < cells.length)
      cells.forEach((cell, index) => {
        if (cell !== undefined && (samples[index] ??= []).length < CELLS_SAMPLED) samples[index].push(cell);
      });
  }
  return samples.flatMap((sample, index) => ({
    index,
    sample,
    content: contentOf(sample),
    ...(headings.get(index) ?? { heading: '', fullHeading: '' }),
  }));
}

/** An upload is read again with every change, and most changes leave the header where it is. */
const layoutsOf = oncePer<Sheet, Map<string, Layout>>(() => new Map());

export function layOut(original: Sheet, at: number, { turned, headerRow, headerRows }: Split): Layout {
  const sheet = turned ? turn(original) : original;
  const key = `${headerRow} ${headerRows}`;
  const known = layoutsOf(sheet).get(key);
  if (known) return known;
  const above = sheet.rows.filter(({ number }) => number <= headerRow - headerRows);
  const header = sheet.rows.filter(({ number }) => number > headerRow - headerRows && number <= headerRow);
  const body = sheet.rows.slice(above.length + header.length);
  const layout = {
    at,
    sheet,
    above,
    header,
    body,
    columns: listColumns(header, body),
    isExported: isExportedProjects(header[0]),
  };
  layoutsOf(sheet).set(key, layout);
  return layout;
}

export const mostly = ({ sample }: Column, holds: (cell: Cell) => unknown): boolean =>
  sample.filter(holds).length * 2 > sample.length;

export const indexesOf = (columns: readonly Pick<Column, 'index'>[]): number[] =>
  columns.map(({ index }) => index);

export const numbersOf = (rows: readonly Row[]): number[] => rows.map(({ number }) => number);

/** Where the header is, as a recipe says it. */
export function headerPlace({ header }: Layout): Omit<Split, 'turned'> {
  const headerRow = header.at(-1)?.number ?? 0;
  return { headerRow, headerRows: header.length > 0 ? headerRow - header[0].number + 1 : 1 };
}
