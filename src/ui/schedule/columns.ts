import { formatMoney, formatShortMoney, type Cents } from '../../model/money';

/** The year columns that the bars and the schedule share, in pixels. */
interface Columns {
  readonly labelWidth: number;
  readonly yearWidth: number;
}

const MIN_YEAR_WIDTH = 30;
const CHARACTER_WIDTH = 7.2;

export function columnsFor(width: number, years: number): Columns {
  const labelWidth = width < 560 ? 128 : width < 900 || years > 20 ? 200 : 250;
  return {
    labelWidth,
    yearWidth: Math.max(MIN_YEAR_WIDTH, (width - labelWidth) / Math.max(1, years)),
  };
}

const tiny = new Intl.NumberFormat('en-US', { notation: 'compact' });

/** Writes amounts up to `largest` as exactly as a column of this width allows. */
export function amountWriter(yearWidth: number, largest: Cents, currency: string): (cents: Cents) => string {
  const room = (yearWidth - 8) / CHARACTER_WIDTH;
  if (formatMoney(largest, currency).length <= room) return (cents) => formatMoney(cents, currency);
  if (currency.length + 5 <= room) return (cents) => formatShortMoney(cents, currency);
  return (cents) => tiny.format(cents / 100);
}
