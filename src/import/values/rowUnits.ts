// A column that says, row by row, what the costs are counted in.
import { currencyIn, isCurrency } from '../cells/currency';
import { cellText } from '../cells/display';
import { powerOfTenIn, powerOfWord } from '../cells/magnitude';
import { isNumber } from '../cells/writtenNumber';
import type { Column } from '../columns/listColumns';
import { wordsBesideMoney } from '../headings/words';

export interface Unit {
  readonly powerOfTen: number;
  readonly currency?: string;
}

/** Reads "$", "$000", "k", "NZD m", "1000" and the like. Undefined for "hectares". */
export function readUnit(text: string): Unit | undefined {
  const multiplier = /^1(?:[, ]?000){0,3}$/.test(text) ? text.replace(/\D/g, '').length - 1 : undefined;
  const powerOfTen = multiplier ?? powerOfWord(text) ?? powerOfTenIn(text);
  const currency = isCurrency(text) ? text : currencyIn(text);
  const isWhole = multiplier === 0 || /^(?:units?|ones|whole|actuals?|dollars?|pounds?)$/i.test(text);
  const saysOnlyMoney =
    currency && (isCurrency(text) || (!/\bper\b|[/\d]/.test(text) && wordsBesideMoney(text).length < 12));
  return powerOfTen || isWhole || saysOnlyMoney ? { powerOfTen, currency } : undefined;
}

/** Under any heading, entries such as "$" and "$000" side by side are units. */
export function holdsUnits(column: Column): boolean {
  const units = column.sample.map((cell) => readUnit(cellText(cell)));
  if (column.heading?.kind === 'unit') return units.filter(Boolean).length * 2 > units.length;
  return (
    units.some((unit) => unit?.currency) &&
    units.every(Boolean) &&
    new Set(units.map((unit) => unit?.powerOfTen)).size > 1 &&
    column.sample.every((cell) => cellText(cell).length < 12)
  );
}

/**
 * "Thousands" under an unknown heading may count the costs or the seedlings.
 * A lone "M" is a size or a grade, and "All in $000" is a remark on the whole table.
 */
export function mayHoldUnits(column: Column): boolean {
  const texts = column.sample.map(cellText);
  const saysScale = (text: string): boolean =>
    text.length > 1 && !isNumber(text) && Boolean(readUnit(text)?.powerOfTen);
  return (
    holdsUnits(column) ||
    (texts.every((text) => text.length < 14 && !/\bin /i.test(text) && readUnit(text)) &&
      texts.some(saysScale))
  );
}
