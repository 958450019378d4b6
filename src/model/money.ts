import { MAX_CENTS } from './limits';
import { sum } from './lists';
import { inSentence, shortNumber } from './words';

/** A whole number of hundredths of the portfolio's currency. */
export type Cents = number;

/** Rounds half up on the decimal digits a spreadsheet shows, so 1.005 is 101 cents. */
export const toCents = (amount: number): Cents =>
  Math.round(Math.abs(amount) < 1e12 ? Number((amount * 100).toPrecision(15)) : amount * 100);

/** "1234.50": for files. */
export function plainAmount(cents: Cents): string {
  const digits = String(Math.abs(Math.round(cents))).padStart(3, '0');
  return `${cents <= -0.5 ? '-' : ''}${digits.slice(0, -2)}.${digits.slice(-2)}`;
}

/** "1,234.50": for fields. */
export const groupedAmount = (cents: Cents): string => plainAmount(cents).replace(/\B(?=(\d{3})+\.)/g, ',');

function withCurrency(amount: string, currency: string): string {
  const prefix = /\p{L}$/u.test(currency) ? `${inSentence(currency)}\u00a0` : inSentence(currency);
  return amount.startsWith('-') ? `−${prefix}${amount.slice(1)}` : prefix + amount;
}

/** "$1,234.50" */
export const formatMoney = (cents: Cents, currency: string): string =>
  withCurrency(groupedAmount(cents), currency);

/** "$1,235": for the first page of the memo. */
export const formatWholeMoney = (cents: Cents, currency: string): string =>
  cents > 0 && cents < 50
    ? `under ${withCurrency('1', currency)}`
    : withCurrency(groupedAmount(100 * Math.round(cents / 100)).slice(0, -3), currency);

/** "$1.23K": for axes and narrow cells. */
export const formatShortMoney = (cents: Cents, currency: string): string =>
  withCurrency(shortNumber(cents / 100), currency);

const headline = new Intl.NumberFormat('en-US', {
  notation: 'compact',
  maximumFractionDigits: 2,
  maximumSignificantDigits: 4,
  roundingPriority: 'lessPrecision',
});

/** "$11.01M" or "$269K": for headlines. */
export const formatRoundMoney = (cents: Cents, currency: string): string =>
  withCurrency(cents < 100_000 ? groupedAmount(cents) : headline.format(cents / 100), currency);

const MULTIPLIERS: Record<string, number> = { '': 1, k: 1e3, m: 1e6, million: 1e6, b: 1e9, bn: 1e9 };

/** Each form has one reading only. "1.234" fits none: it may be a thousand or one and a bit. */
const AMOUNT_FORMS = [
  /^(\d*)(?:[.,](\d{0,2}))?$/,
  /^([1-9]\d{0,2}(?:,\d{2,3})*,\d{3})(?:\.(\d{0,2}))?$/,
  /^([1-9]\d{0,2}(?:\.\d{3})+),(\d{0,2})$/,
  /^([1-9]\d{0,2}(?:\.\d{3}){2,})$/,
];

/** Reads an amount as people type it: "2,400,000", "$2.4M", "1.250,50". Undefined if it is not one. */
export function parseTypedAmount(text: string, currency: string): Cents | undefined {
  const bare = text
    .replace(currency, '')
    .replace(/[\s'’\p{Sc}]/gu, '')
    .toLowerCase();
  const [, digits, suffix] = /^([\d.,]*\d[.,]?)(k|m|million|bn?|)$/.exec(bare) ?? [];
  if (!digits) return undefined;
  const forms = suffix ? [/^(\d*)\.(\d+)$/, ...AMOUNT_FORMS] : AMOUNT_FORMS;
  const match = forms.map((form) => form.exec(digits)).find(Boolean);
  if (!match) return undefined;
  const cents = toCents(Number(`0${match[1].replace(/\D/g, '')}.${match[2] ?? ''}`) * MULTIPLIERS[suffix]);
  return cents <= MAX_CENTS ? cents : undefined;
}

/** The smallest round number (1, 1.2, 1.5, 2, 2.5… times a power of ten) at or above `value`. */
export function roundUpNicely(value: number): number {
  if (value <= 0) return 0;
  const power = 10 ** Math.floor(Math.log10(value));
  const step = [1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8].find((s) => s * power >= value) ?? 10;
  return Number((step * power).toPrecision(2));
}

/** Up to three digits, for an amount that must not be understated. */
export function roundedUp(amount: number): Cents {
  const unit = 10 ** Math.max(0, Math.floor(Math.log10(Math.max(1, amount))) - 2);
  return Math.ceil(amount / unit) * unit;
}

/** Splits an amount in proportion to some weights, into whole cents that add up to it. */
export function apportioned(amount: Cents, weights: readonly number[]): Cents[] {
  const whole = sum(weights);
  let [weight, given] = [0, 0];
  return weights.map((own) => {
    weight += own;
    const share = Math.round(amount * (weight / whole)) - given;
    given += share;
    return share;
  });
}
