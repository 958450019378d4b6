import { Refusal, TOO_MUCH_DATA } from '../refusal';

/** What a workbook's number format says about a number. */
export interface NumberFormat {
  readonly code: string;
  readonly currency?: string;
  readonly percent?: boolean;
  readonly date?: boolean;
  /** The format shows 12000 as "12" or "12k", so a heading's "in thousands" speaks of the display alone. */
  readonly abridged?: boolean;
  /** 3 where 12 is shown as "12k". It raises a question, and never changes a value by itself. */
  readonly suffixPower?: number;
}

export interface NumberCell {
  readonly kind: 'number';
  readonly value: number;
  readonly format?: NumberFormat;
  /** The text on screen, where the file stores it. */
  readonly shown?: string;
}

/** A workbook stores these as numbers or as nothing, but none is an amount. */
export interface OtherCell {
  readonly kind: 'date' | 'boolean' | 'error' | 'uncalculated';
  /** For a date, as in 2027-03-01. */
  readonly shown: string;
  /** A date as the sheet shows it, such as "1-Mar". */
  readonly label?: string;
}

/** Text is trimmed and never empty. */
export type Cell = string | NumberCell | OtherCell;

export interface Row {
  /** As the spreadsheet numbers it, from 1. */
  readonly number: number;
  /** By column index, with holes. */
  readonly cells: readonly (Cell | undefined)[];
  /** The columns whose cells are struck through. */
  readonly struck?: readonly number[];
  /** The columns that the user has retyped in the review step. */
  readonly retyped?: ReadonlySet<number>;
}

/** Row numbers and column indexes, all inclusive. */
export interface Merge {
  readonly top: number;
  readonly left: number;
  readonly bottom: number;
  readonly right: number;
}

export type Span = readonly [first: number, last: number];

export interface Sheet {
  readonly name?: string;
  /** Without its ending. */
  readonly fileName?: string;
  readonly hidden?: boolean;
  /** Only the rows that hold something, in order. */
  readonly rows: readonly Row[];
  readonly merges: readonly Merge[];
  readonly hiddenRows: readonly Span[];
  readonly hiddenColumns: readonly Span[];
  /** Text outside the cells: comments, and what surrounds a table on a web page. */
  readonly asides?: readonly string[];
  /** For text files, where the length of a row's `cells` is its number of fields. */
  readonly separator?: string;
  /** Set where its rows are the columns of the file. */
  readonly turned?: boolean;
}

export const MAX_COLUMNS = 16_384;
const MAX_FILLED_CELLS = 5_000_000;
const MAX_FILLED_ROWS = 500_000;

/** Counts what a file holds, so that a small file cannot unfold until memory runs out. */
export class CellAllowance {
  private rows = 0;
  private cells = 0;

  spend(rows: number, cells: number): void {
    this.rows += rows;
    this.cells += cells;
    if (this.rows > MAX_FILLED_ROWS || this.cells > MAX_FILLED_CELLS) throw new Refusal(TOO_MUCH_DATA);
  }
}

export const textCell = (text: string): string | undefined => {
  const trimmed = text.trim();
  // Text copied from the web brings zero-width characters, which trim() leaves.
  if (trimmed.charCodeAt(0) !== 0x200b && !trimmed.endsWith('\u200b')) return trimmed || undefined;
  return trimmed.replace(/^[\s\u200b]+|(?<![\s\u200b])[\s\u200b]+$/g, '') || undefined;
};

export function columnLetter(index: number): string {
  const last = String.fromCharCode(65 + (index % 26));
  return index < 26 ? last : columnLetter(Math.floor(index / 26) - 1) + last;
}

export function parseAddress(address: string): { row: number; column: number } {
  let column = 0;
  let at = 0;
  for (; address.charCodeAt(at) >= 65; at++) column = column * 26 + (address.charCodeAt(at) & 31);
  return { row: Number(address.slice(at)), column: column - 1 };
}

/** The columns in which a row holds something, without a walk to a lone cell in column XFD. */
export function filledColumns({ cells }: Row): number[] {
  if (cells.length > 4096)
    return Object.keys(cells)
      .map(Number)
      .filter((column) => cells[column] !== undefined);
  const columns: number[] = [];
  for (let column = 0; column < cells.length; column++) if (cells[column] !== undefined) columns.push(column);
  return columns;
}

/** A formula that failed, or that was never worked out. */
export const isUnworked = (cell: Cell | undefined): cell is OtherCell =>
  typeof cell === 'object' && (cell.kind === 'error' || cell.kind === 'uncalculated');
