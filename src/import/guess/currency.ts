// The currency: from the cells, a column of units or the headings, and failing those from the text around the table.
import { DEFAULT_CURRENCY } from '../../model/portfolio';
import type { Recipe } from '../../model/recipe';
import { listed } from '../../model/words';
import { currencyIn, distinctCurrencies } from '../cells/currency';
import { currencyOf } from '../cells/writtenNumber';
import type { Findings } from '../findings';
import { address, describeColumns } from '../table/places';
import { rowsRead, textIn, withRole, type Table } from '../table/table';
import { readMoneyUnit } from '../table/units';

/** A bare code in a remark may be a programme's or a partner's name. */
const statedIn = (text: string): string | undefined => {
  const currency = currencyIn(text);
  const isStated =
    currency &&
    (!/^[A-Z]{3}$/.test(currency) ||
      /\b(?:cost|amount|figure|budget|currenc|price)/i.test(text) ||
      new RegExp(`(?:\\bin |\\(|^)${currency}(?![a-z ]{6})|${currency} ?\\d`).test(text));
  return isStated ? currency : undefined;
};

export function guessCurrency(
  tables: readonly Table[],
  remarks: readonly string[],
  said: Recipe,
  findings: Findings,
): string {
  const places = new Map<string, string>();
  for (const table of tables) {
    const money = [
      ...(table.first.share ? withRole(table, 'total') : table.costs),
      ...withRole(table, 'lowCost', 'highCost', 'upkeep', 'amount'),
    ];
    const units = withRole(table, 'unit');
    const seen = new Set<string>();
    for (const row of rowsRead(table)) {
      const record = (currency: string | undefined, index: number): void => {
        if (currency && !places.has(currency)) places.set(currency, `cell ${address(table, row, index)}`);
      };
      // Plain digits name no currency, and most cells are that.
      for (const { index } of money)
        if (typeof row.cells[index] !== 'string' || /[^\d.,]/.test(row.cells[index]))
          record(currencyOf(row.cells[index]), index);
      for (const column of units) {
        const text = textIn(row, column);
        if (!seen.has(text)) record(readMoneyUnit(text)?.currency, column.index);
        seen.add(text);
      }
    }
    for (const column of money) {
      const currency = currencyIn(column.fullHeading);
      if (currency && !places.has(currency)) places.set(currency, describeColumns(table, column));
    }
  }
  const currencies = distinctCurrencies([...places.keys()]);
  if (currencies.length > 1) {
    const text = `The costs are in more than one currency: ${listed(currencies.map((one) => `${one} in ${places.get(one)}`))}. Nothing is converted, so go on only if they are all really the same.`;
    findings.doubt(
      { kind: 'currency', about: currencies, blocks: !said.currency },
      text,
      currencies.map((currency) => [`They are all in ${currency}`, { currency }]),
    );
  }
  const [mentioned, another] = distinctCurrencies(remarks.flatMap((text) => statedIn(text) ?? []));
  if (currencies.length > 0 || !mentioned || another) return currencies[0] ?? DEFAULT_CURRENCY;
  if (mentioned !== DEFAULT_CURRENCY && !said.currency)
    findings.note(`Took the currency, ${mentioned}, from the text around the table.`);
  return mentioned;
}
