import { goalOf } from '../model/goals';
import { moneyOf, type Settings } from '../model/settings';
import { listed } from '../model/words';
import type { Format } from './format';

/** The years with a budget of their own: "$0.00 in Year 2 and $900.00 in Year 3". */
export const ownAmountList = ({ yearAmounts }: Settings, { money, year }: Format, most: number): string =>
  listed(
    yearAmounts.map((row) => `${money(row.amount)} in ${year(row.year)}`),
    most,
  );

export function moneyPhrase(settings: Settings, format: Format): string {
  const { byYear, per } = goalOf(settings).money;
  const amount = format.money(moneyOf(settings)) + per;
  if (!byYear) return amount;
  const own = ownAmountList(settings, format, 3);
  return `${amount}${own && ` (but ${own})`}${settings.carryOver ? ', with carry-over' : ''}`;
}
