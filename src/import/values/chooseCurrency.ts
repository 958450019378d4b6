import { DEFAULT_CURRENCY } from '../../model/portfolio';
import { listed } from '../../model/words';
import { currencyIn, distinctCurrencies } from '../cells/currency';
import { cellText } from '../cells/display';
import { cellAddress } from '../cells/sheet';
import type { Row } from '../cells/sheet';
import type { Layout } from '../columns/layout';
import { describeColumn } from '../columns/listColumns';
import type { Interview } from '../interview';
import { readUnit } from './rowUnits';

/** The currencies that a table names, each with the first place that does. */
export type Currencies = ReadonlyMap<string, string>;

/** `inCells` gives the address of the first cost in each currency. The text around the table counts last. */
export function findCurrencies(
  inCells: Currencies,
  rows: readonly Row[],
  layout: Layout,
  remarks: readonly string[],
  interview: Interview,
): Currencies {
  const places = new Map([...inCells].map(([currency, address]) => [currency, `cell ${address}`]));
  const add = (currency: string | undefined, place: string): unknown =>
    currency && !places.has(currency) && places.set(currency, place);
  for (const { index } of layout.columns.filter(({ role }) => role === 'unit')) {
    const firstRows = new Map(rows.toReversed().map((row) => [cellText(row.cells[index]), row.number]));
    for (const [text, row] of firstRows) add(readUnit(text)?.currency, `cell ${cellAddress(row, index)}`);
  }
  for (const column of layout.costs) add(currencyIn(column.fullText), `column ${describeColumn(column)}`);
  if (places.size > 0 || layout.costs.length === 0) return places;

  const mentioned = distinctCurrencies(remarks.flatMap((text) => currencyIn(text) ?? []));
  if (mentioned.length !== 1) return places;
  if (mentioned[0] !== DEFAULT_CURRENCY)
    interview.note(`Took the currency, ${mentioned[0]}, from the text around the table.`);
  return new Map([[mentioned[0], 'the text around the table']]);
}

export function chooseCurrency(places: Currencies, interview: Interview): string {
  const currencies = distinctCurrencies([...places.keys()]);
  if (currencies.length < 2) return currencies[0] ?? DEFAULT_CURRENCY;
  const where = listed(currencies.map((currency) => `${currency} in ${places.get(currency)}`));
  const chosen =
    interview.ask(
      'currency',
      `The costs are in more than one currency: ${where}. Nothing is converted, so go on only if they are all really the same.`,
      currencies.map((currency) => [currency, `They are all in ${currency}`] as const),
    ) ?? currencies[0];
  interview.note(`Read every cost as ${chosen}, with no conversion.`);
  return chosen;
}
