import { MAX_BENEFIT, MAX_CENTS } from '../../model/limits';
import { groupedAmount } from '../../model/money';
import type { Dialect } from './dialect';
import type { Score } from '../headings/headings';
import { cellText } from '../cells/display';
import { parseNumber, timesPowerOfTen } from '../cells/writtenNumber';
import type { DecimalMark } from '../cells/writtenNumber';
import type { Cell, OtherCell, Row } from '../cells/sheet';
import { wordKey } from './scoreWords';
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
  /** Set where the cell speaks for its own scale, as "$8k" does. */
  readonly powerOfTen?: number;
}

export const fault = (cell: Cell, complaint: string, suggestion?: string): Fault => {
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
    return { value: cell.value, percent: cell.format?.percent };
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
    powerOfTen: number.powerOfTen,
  };
}

/** `rowPower` is 3 where the row's own unit is thousands. */
export function readAmount(
  row: Row,
  column: number,
  dialect: Pick<Dialect, 'costMark' | 'powersOfTen' | 'suffixesCount'>,
  rowPower = 0,
): number | Fault {
  const cell = row.cells[column];
  if (cell === undefined) return 0;
  const quantity = readQuantity(cell, 'an amount', dialect.costMark, row.retyped?.has(column) ?? false);
  if ('complaint' in quantity) return quantity;
  if (quantity.percent) return fault(cell, 'is a percentage, not an amount. Type the cost.');
  const format = typeof cell === 'object' && cell.kind === 'number' ? cell.format : undefined;
  const own = format?.abridged
    ? 0
    : (quantity.powerOfTen ?? (dialect.suffixesCount ? format?.suffixPower : undefined));
  const amount = timesPowerOfTen(quantity.value, own ?? (rowPower || (dialect.powersOfTen.get(column) ?? 0)));
  if (amount <= -0.005) return fault(cell, 'is negative. Type a cost of 0 or more, or leave the row out.');
  if (amount > MAX_CENTS / 100)
    return fault(cell, `is above the limit of ${groupedAmount(MAX_CENTS)}. Type a smaller cost.`);
  // A formula can leave a speck below zero.
  return Math.max(0, amount);
}

type Measure = Score | 'without' | 'chance';

const isShare = (score: Measure): boolean => score !== 'benefit' && score !== 'without';

export const wantedScore = (score: Measure): string =>
  isShare(score) ? `a ${score} from 0 to 1` : 'a benefit of 0 or more';

/** Nothing for an empty cell. */
export function readScore(
  row: Row,
  column: number,
  score: Score | 'without',
  dialect: Dialect,
): number | Fault | undefined {
  const cell = row.cells[column];
  if (cell === undefined) return undefined;
  const { outOf = 1, reversed = false } = dialect.scales.get(column) ?? {};
  const worded =
    dialect.words.size > 0 && typeof cell === 'string' ? dialect.words.get(wordKey(cell)) : undefined;
  const value =
    worded ?? readNumericScore(cell, score, outOf, dialect.scoreMark, row.retyped?.has(column) ?? false);
  // 1 - 0.55 is not quite 0.45.
  return reversed && typeof value === 'number' ? Number((1 - value).toFixed(14)) : value;
}

/** `top` is 100 among percentages. */
export const readChance = (row: Row, column: number, top: number, mark: DecimalMark): number | Fault =>
  readNumericScore(row.cells[column] ?? '', 'chance', top, mark, row.retyped?.has(column) ?? false);

function readNumericScore(
  cell: Cell,
  score: Measure,
  top: number,
  mark: DecimalMark,
  isTyped: boolean,
): number | Fault {
  const quantity = readQuantity(cell, 'a number', mark, isTyped);
  if ('complaint' in quantity) return quantity;
  if (quantity.dash) return fault(cell, `may mean 0 or unknown. Type ${wantedScore(score)}.`, '0');
  if (quantity.value < 0) return fault(cell, `is negative. Type ${wantedScore(score)}.`);
  const { percent, powerOfTen = 0 } = quantity;
  const value = timesPowerOfTen(quantity.value, powerOfTen);
  if (!isShare(score))
    return value > MAX_BENEFIT ? fault(cell, 'is too large. Type a benefit of at most 15 digits.') : value;

  const asPercent = (n: number): string => `${String(n).replace('.', mark)}%`;
  const outOf = percent ? 1 : top;
  if (outOf === 100 && value > 0 && value < 1) {
    const meant = asPercent(timesPowerOfTen(value, 2));
    return isTyped ? value : fault(cell, `is below 1 in a column of percentages: was ${meant} meant?`, meant);
  }
  if (value <= outOf) return outOf === 100 ? timesPowerOfTen(value, -2) : value / outOf;
  if (outOf === 1 && !percent && value <= 100)
    return fault(cell, `is above 1: was ${asPercent(value)} meant?`, asPercent(value));
  return fault(cell, `is above ${percent ? '100%' : outOf}. Type a ${score} from 0 to ${outOf}.`);
}
