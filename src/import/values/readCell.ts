import { MAX_BENEFIT, MAX_CENTS } from '../../model/limits';
import { groupedAmount, toCents } from '../../model/money';
import type { Cents } from '../../model/money';
import type { Dialect } from './dialect';
import type { Score } from '../columns/headings';
import { cellText } from '../cells/display';
import { parseNumber, timesPowerOfTen } from '../cells/writtenNumber';
import type { DecimalMark } from '../cells/writtenNumber';
import type { Cell, OtherCell } from '../cells/sheet';
import { quote } from '../wording';

/** What is wrong with a cell, worded to follow "Cell F3". */
export interface Fault {
  readonly complaint: string;
  readonly suggestion?: string;
}

interface Quantity {
  readonly value: number;
  readonly percent?: boolean;
  readonly dash?: boolean;
  readonly powerOfTen?: number;
}

const fault = (cell: Cell, complaint: string, suggestion?: string): Fault => {
  const text = cellText(cell);
  return { complaint: `, ${/^-?[\d.]{1,20}%?$/.test(text) ? text : quote(text)}, ${complaint}`, suggestion };
};

export function otherCellFault(cell: OtherCell, wanted: string): Fault {
  if (cell.kind === 'error')
    return { complaint: ` holds ${cell.shown} in place of ${wanted}. Mend the formula, or type the value.` };
  if (cell.kind === 'uncalculated') {
    return {
      complaint:
        ' is a formula with no stored result: open and save the file in your spreadsheet program, or type the value.',
    };
  }
  return fault(
    cell,
    `is ${cell.kind === 'date' ? 'a date' : 'a true-or-false value'}, not ${wanted}. Type the number.`,
  );
}

function readQuantity(cell: Cell, wanted: string, mark: DecimalMark, isTyped: boolean): Quantity | Fault {
  if (typeof cell !== 'string') {
    if (cell.kind !== 'number') return otherCellFault(cell, wanted);
    return { value: cell.value, percent: cell.format?.percent, powerOfTen: cell.format?.powerOfTen };
  }
  const number = parseNumber(cell);
  if (!number) {
    if (/^#[A-Z/0]+[!?]?$/.test(cell)) return otherCellFault({ kind: 'error', shown: cell }, wanted);
    const suggestion = /^(?:n\/?a|nil|none|null)$/i.test(cell) && wanted === 'an amount' ? '0' : undefined;
    return fault(cell, `is not ${wanted}. Type a number, or leave the row out.`, suggestion);
  }
  const otherwise = number[mark === '.' ? ',' : '.'] ?? 0;
  if (number[mark] === undefined && !isTyped) {
    const suggestion = String(otherwise).replace('.', mark) + (number.percent ? '%' : '');
    const name = mark === '.' ? 'point' : 'comma';
    return fault(
      cell,
      `does not fit the decimal ${name} used in the rest of the file. Was ${suggestion} meant?`,
      suggestion,
    );
  }
  const value = number[mark] ?? otherwise;
  return {
    value: number.percent ? timesPowerOfTen(value, -2) : value,
    percent: number.percent,
    dash: number.dash,
  };
}

export function readCost(
  cell: Cell | undefined,
  column: number,
  dialect: Dialect,
  isTyped: boolean,
): Cents | Fault {
  if (cell === undefined) return 0;
  const quantity = readQuantity(cell, 'an amount', dialect.costMark, isTyped);
  if ('complaint' in quantity) return quantity;
  if (quantity.percent) return fault(cell, 'is a percentage, not an amount. Type the cost.');
  const power = quantity.powerOfTen ?? dialect.powersOfTen.get(column) ?? 0;
  const amount = timesPowerOfTen(quantity.value, power);
  // Exact rounding is slow, and only matters near half a cent.
  const nearest = Math.round(amount * 100);
  const cents = Math.abs(amount * 100 - nearest) < 0.4 ? nearest : toCents(amount);
  if (cents < 0) return fault(cell, 'is negative. Type a cost of 0 or more, or leave the row out.');
  if (cents > MAX_CENTS)
    return fault(cell, `is above the limit of ${groupedAmount(MAX_CENTS)}. Type a smaller cost.`);
  // A formula can leave a speck below zero, which rounds to -0.
  return Math.abs(cents);
}

export function readScore(
  cell: Cell | undefined,
  column: number,
  score: Score,
  dialect: Dialect,
  isTyped: boolean,
): number | Fault {
  const range = score === 'benefit' ? 'of 0 or more' : 'from 0 to 1';
  if (cell === undefined) return { complaint: ` is empty. Type a ${score} ${range}, or leave the row out.` };
  const quantity = readQuantity(cell, 'a number', dialect.scoreMark, isTyped);
  if ('complaint' in quantity) return quantity;
  if (quantity.dash) return fault(cell, `may mean 0 or unknown. Type a ${score} ${range}.`, '0');
  if (quantity.value < 0) return fault(cell, `is negative. Type a ${score} ${range}.`);
  if (score === 'benefit') {
    return quantity.value > MAX_BENEFIT
      ? fault(cell, 'is too large. Type a benefit of at most 15 digits.')
      : quantity.value;
  }

  const { value, percent } = quantity;
  const asPercent = (n: number): string => `${String(n).replace('.', dialect.scoreMark)}%`;
  const outOf = percent ? 1 : (dialect.outOf.get(column) ?? 1);
  if (outOf === 100 && value > 0 && value < 1) {
    const meant = asPercent(timesPowerOfTen(value, 2));
    return isTyped ? value : fault(cell, `is below 1 in a column of percentages: was ${meant} meant?`, meant);
  }
  if (value <= outOf) return outOf === 1 ? value : timesPowerOfTen(value * (100 / outOf), -2);
  if (outOf === 1 && !percent && value <= 100)
    return fault(cell, `is above 1: was ${asPercent(value)} meant?`, asPercent(value));
  return fault(cell, `is above ${percent ? '100%' : outOf}. Type a ${score} from 0 to ${outOf}.`);
}
