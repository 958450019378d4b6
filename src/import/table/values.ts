// One cell to an amount, a score or another value, or to what is wrong with it.
import { MAX_BENEFIT, MAX_CENTS } from '../../model/limits';
import { groupedAmount } from '../../model/money';
import { holdsShares, ROLES } from '../../model/recipe';
import { cellText } from '../cells/display';
import type { Cell, OtherCell, Row } from '../cells/sheet';
import { parseNumber, timesPowerOfTen } from '../cells/writtenNumber';
import { quote } from '../wording';
import type { Table, TableColumn } from './table';

/** What is wrong with a cell, worded to follow "Cell F3". */
export interface Fault {
  readonly complaint: string;
  readonly suggestion?: string;
}

interface Quantity {
  readonly value: number;
  readonly percent?: boolean;
  readonly dash?: boolean;
  /** Set where the cell speaks for its own scale, as "$8k" does. */
  readonly powerOfTen?: number;
}

export function fault(cell: Cell | undefined, complaint: string, suggestion?: string): Fault {
  const text = cellText(cell);
  const shown = cell === undefined ? '' : `, ${/^-?[\d.]{1,20}%?$/.test(text) ? text : quote(text)},`;
  return { complaint: `${shown} ${complaint}`, suggestion };
}

export function otherCellFault(cell: OtherCell, wanted: string): Fault {
  if (cell.kind === 'error')
    return { complaint: ` holds ${cell.shown} in place of ${wanted}. Mend the formula, or type the value.` };
  if (cell.kind === 'uncalculated')
    return {
      complaint:
        ' is a formula with no stored result: open and save the file in your spreadsheet program, or type the value.',
    };
  return fault(
    cell,
    `is ${cell.kind === 'date' ? 'a date' : 'a true-or-false value'}, not ${wanted}. Type the number.`,
  );
}

const FOOTNOTE = /(?:[⁰¹²³⁴-⁹*†‡]+|\^\w)$/;

function readQuantity(row: Row, { index, decimalMark: mark }: TableColumn, wanted: string): Quantity | Fault {
  const cell = row.cells[index] as Cell;
  if (typeof cell !== 'string')
    return cell.kind === 'number'
      ? { value: cell.value, percent: cell.format?.percent }
      : otherCellFault(cell, wanted);
  const number = parseNumber(cell);
  if (!number) {
    if (/^#[A-Z/0]+[!?]?$/.test(cell)) return otherCellFault({ kind: 'error', shown: cell }, wanted);
    const bare = cell.replace(FOOTNOTE, '');
    const suggestion = parseNumber(bare) ? bare : /^(?:n\/?a|nil|none|null)$/i.test(cell) ? '0' : undefined;
    return fault(cell, `is not ${wanted}. Type a number, or leave the row out.`, suggestion);
  }
  const otherwise = number[mark === '.' ? ',' : '.'] ?? 0;
  if (number[mark] === undefined && !row.retyped?.has(index)) {
    const meant = String(otherwise).replace('.', mark) + (number.percent ? '%' : '');
    const name = mark === '.' ? 'point' : 'comma';
    return fault(
      cell,
      `does not fit the decimal ${name} used in the rest of the sheet. Was ${meant} meant?`,
      meant,
    );
  }
  const value = number[mark] ?? otherwise;
  const { percent, dash, powerOfTen } = number;
  return { value: percent ? timesPowerOfTen(value, -2) : value, percent, dash, powerOfTen };
}

/** An empty cell is 0. `rowScale` is 3 where the row's own unit is thousands. */
export function readAmount({ recipe }: Table, row: Row, column: TableColumn, rowScale = 0): number | Fault {
  const cell = row.cells[column.index];
  if (cell === undefined) return 0;
  const quantity = readQuantity(row, column, 'an amount');
  if ('complaint' in quantity) return quantity;
  const [isShare, noun] = [column.role === 'share', column.role === 'amount' ? 'sum' : 'cost'];
  if (quantity.percent && !isShare) return fault(cell, `is a percentage, not an amount. Type the ${noun}.`);
  const format = typeof cell === 'object' && cell.kind === 'number' ? cell.format : undefined;
  const own =
    format?.abridged || isShare
      ? 0
      : (quantity.powerOfTen ?? (recipe.suffixesCount ? format?.suffixPower : undefined));
  const amount = timesPowerOfTen(quantity.value, own ?? (rowScale || column.scale));
  if (amount <= -0.005) return fault(cell, `is negative. Type a ${noun} of 0 or more, or leave the row out.`);
  if (amount > MAX_CENTS / 100)
    return fault(cell, `is above the limit of ${groupedAmount(MAX_CENTS)}. Type a smaller ${noun}.`);
  // A formula can leave a speck below zero.
  return Math.max(0, amount);
}

/** Nothing for a cell that holds no number. */
export function readFigure(row: Row, column: TableColumn): number | undefined {
  const quantity = row.cells[column.index] === undefined ? undefined : readQuantity(row, column, 'a number');
  if (!quantity || 'complaint' in quantity || quantity.dash) return undefined;
  const value = timesPowerOfTen(quantity.value, quantity.powerOfTen ?? 0);
  return Math.abs(value) <= MAX_BENEFIT ? value : undefined;
}

export const wantedScore = (column: TableColumn): string =>
  holdsShares(column.role)
    ? `a ${ROLES[column.role].toLowerCase()} from 0 to ${column.role === 'loss' || column.role === 'cap' ? '100%' : (column.outOf ?? 1)}`
    : `a ${column.role === 'weight' ? 'weight' : 'benefit'} of 0 or more`;

const asPercent = (value: number, { decimalMark }: TableColumn): string =>
  `${String(value).replace('.', decimalMark)}%`;

/** A benefit, a weight or a share. Nothing for an empty cell. */
export function readScore(row: Row, column: TableColumn): number | Fault | undefined {
  const cell = row.cells[column.index];
  if (cell === undefined) return undefined;
  const quantity = readQuantity(row, column, 'a number');
  if ('complaint' in quantity) return quantity;
  if (quantity.dash) return fault(cell, `may mean 0 or unknown. Type ${wantedScore(column)}.`, '0');
  if (quantity.value < 0) return fault(cell, `is negative. Type ${wantedScore(column)}.`);
  const value = timesPowerOfTen(quantity.value, quantity.powerOfTen ?? 0);
  if (!holdsShares(column.role))
    return value > MAX_BENEFIT ? fault(cell, 'is too large. Type a number of at most 15 digits.') : value;

  const outOf = quantity.percent ? 1 : (column.outOf ?? 1);
  // A loss of half a percent is no slip.
  if (outOf === 100 && value > 0 && value < 1 && column.role !== 'loss') {
    const meant = asPercent(timesPowerOfTen(value, 2), column);
    if (row.retyped?.has(column.index)) return value;
    return fault(cell, `is below 1 in a column of percentages: was ${meant} meant?`, meant);
  }
  if (value <= outOf) return outOf === 100 ? timesPowerOfTen(value, -2) : value / outOf;
  if (outOf === 1 && !quantity.percent && value <= 100)
    return fault(cell, `is above 1: was ${asPercent(value, column)} meant?`, asPercent(value, column));
  return fault(cell, `is above ${quantity.percent ? '100%' : outOf}. Type ${wantedScore(column)}.`);
}

/** Empty, or what R writes for empty. */
export const isBlank = (cell: Cell | undefined): boolean =>
  cell === undefined || cell === 'NA' || (typeof cell === 'string' && /^(?:n\/?a|nan|[-–—])$/i.test(cell));

/** An empty cell is false. */
export function readTruth(cell: Cell | undefined): boolean | Fault {
  if (cell === undefined || cell === 'FALSE') return false;
  if (/^(?:true|t|yes|y|1|x|wahr|vrai|verdadero|verdadeiro)$/i.test(cellText(cell))) return true;
  if (/^(?:false|f|no|n|0|falsch|faux|falso)$/i.test(cellText(cell))) return false;
  return fault(cell, 'is neither TRUE nor FALSE. Type one of them.');
}
