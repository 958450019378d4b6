// Cells that say what the costs or the duration of their row are counted in.
import { currencyIn, isCurrency } from '../cells/currency';
import { powerOfTenIn, powerOfWord } from '../cells/magnitude';
import type { Row } from '../cells/sheet';
import { wordsBesideMoney } from '../headings/words';
import { textIn, withRole, type Table, type TableColumn } from './table';

interface MoneyUnit {
  readonly scale: number;
  readonly currency?: string;
}

/** Reads "$", "$000", "k", "NZD m", "1000" and the like. Undefined for "hectares". */
export function readMoneyUnit(text: string): MoneyUnit | undefined {
  const multiplier = /^1(?:[, ]?000){0,3}$/.test(text) ? text.replace(/\D/g, '').length - 1 : undefined;
  const scale = multiplier ?? powerOfWord(text) ?? powerOfTenIn(text);
  const currency = isCurrency(text) ? text : currencyIn(text);
  const isWhole = multiplier === 0 || /^(?:units?|ones|whole|actuals?|dollars?|pounds?)$/i.test(text);
  const saysOnlyMoney =
    currency && (isCurrency(text) || (!/\bper\b|[/\d]/.test(text) && wordsBesideMoney(text).length < 12));
  return scale || isWhole || saysOnlyMoney ? { scale, currency } : undefined;
}

const TIMES_A_YEAR: readonly (readonly [RegExp, number])[] = [
  [/^(?:y|yrs?|years?|year\(s\))$/i, 1],
  [/^(?:qtrs?|quarters?)$/i, 4],
  [/^(?:mos?|mths?|months?|month\(s\))$/i, 12],
  [/^(?:wks?|weeks?)$/i, 52],
  [/^days?$/i, 365],
];

/** 12 for "months". */
export const timesAYear = (unit: string): number | undefined =>
  TIMES_A_YEAR.find(([says]) => says.test(unit))?.[1];

interface UnitColumn {
  readonly column: TableColumn;
  /** Nothing where the row's cell is no such unit. */
  of(row: Row): number | undefined;
}

function unitColumn(table: Table, read: (text: string) => number | undefined): UnitColumn | undefined {
  for (const column of withRole(table, 'unit')) {
    const texts = new Set(table.body.map((row) => textIn(row, column)));
    const units = new Map([...texts].map((text) => [text, read(text)]));
    if ([...units.values()].some(Boolean)) return { column, of: (row) => units.get(textIn(row, column)) };
  }
}

/** The column that scales some rows' costs, if there is one. */
export const moneyUnits = (table: Table): UnitColumn | undefined =>
  unitColumn(table, (text) => readMoneyUnit(text)?.scale);

export const timeUnits = (table: Table): UnitColumn | undefined => unitColumn(table, timesAYear);
