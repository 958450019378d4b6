// A column that says, row by row, what the costs are counted in.
import { currencyIn, isCurrency } from '../cells/currency';
import { powerOfTenIn, powerOfWord } from '../cells/magnitude';
import { wordsBesideMoney } from '../columns/words';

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
