const whole = new Intl.NumberFormat('en-US');
const threeDecimals = new Intl.NumberFormat('en-US', { minimumFractionDigits: 3, maximumFractionDigits: 3 });

export const formatCount = (count: number): string => whole.format(count);

/** "1 year", "1,200 projects" */
export const counted = (count: number, noun: string): string =>
  `${formatCount(count)} ${noun}${count === 1 ? '' : 's'}`;

const compact = new Intl.NumberFormat('en-US', { notation: 'compact', maximumSignificantDigits: 3 });

/** "1.23K", or "4.5e-7": for axes and narrow cells. */
export const shortNumber = (value: number): string =>
  value !== 0 && value < 1e-5 ? Number(value.toPrecision(3)).toExponential() : compact.format(value);

/** Benefit has no fixed scale, so three decimals suit only the usual sizes. */
export function formatBenefit(benefit: number): string {
  if (benefit >= 1e7 || (benefit > 0 && benefit < 0.01)) return shortNumber(benefit);
  return benefit >= 10_000 ? whole.format(Math.round(benefit)) : threeDecimals.format(benefit);
}

const upToThreeDecimals = new Intl.NumberFormat('en-US', {
  maximumFractionDigits: 3,
  maximumSignificantDigits: 3,
  roundingPriority: 'morePrecision',
});

/** "1,234.5" or "−2": a number in the sheet's own units. */
export const formatFigure = (figure: number): string =>
  upToThreeDecimals.format(figure || 0).replace('-', '−');

/** A benefit in the sheet's own unit needs no padding: "12 acres". */
export const formatOwnBenefit = (benefit: number): string =>
  formatBenefit(benefit).replace(/\.000$|(\.\d*[1-9])0+$/, '$1');

/** Never rounds to 0% or 100% what is not. */
export function formatPercent(share: number): string {
  if (share > 0 && share < 0.001) return 'under 0.1%';
  if (share > 0.999 && share < 1) return 'over 99.9%';
  return `${whole.format(Number((share * 100).toFixed(1)))}%`;
}

const DIRECTION_CONTROLS = /[\u202a-\u202e\u2066-\u2069]/g;
const RIGHT_TO_LEFT =
  /[\u0590-\u08ff\u200f\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;

/** Without the invisible characters that make all the text after them run backwards. */
export const withoutOverrides = (text: string): string => text.replace(DIRECTION_CONTROLS, '');

export const capitalise = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** A user's text, made safe to stand in a sentence: whichever way it runs, it cannot reorder the words around it. */
export function inSentence(text: string): string {
  const plain = withoutOverrides(text);
  return RIGHT_TO_LEFT.test(plain) ? `\u2068${plain}\u2069` : plain;
}

/** "a, b and 3 more" */
export function listed(items: readonly (string | number)[], most = 7, last = 'and'): string {
  const shown =
    items.length > most
      ? [...items.slice(0, most - 1), `${formatCount(items.length - most + 1)} more`]
      : items;
  return shown.length > 1 ? `${shown.slice(0, -1).join(', ')} ${last} ${shown.at(-1)}` : shown.join('');
}

export const formatExpected = new Intl.NumberFormat('en-US', {
  minimumFractionDigits: 1,
  maximumFractionDigits: 1,
}).format;

/** Wider than most letters, as a share of their size. Text is not measured, since fonts differ where it is shown. */
const LETTER_WIDTH = 0.56;

/** Cuts the middle out of a text, so that it fits `width` pixels in letters of this size. */
export function shortened(text: string, width: number, size: number): string {
  const letters = [...withoutOverrides(text)];
  const most = Math.floor(width / size / LETTER_WIDTH);
  if (letters.length <= most) return letters.join('');
  // Names often differ only at the end.
  const tail = Math.floor(most / 3);
  return `${letters.slice(0, most - tail - 1).join('')}…${letters.slice(-tail).join('')}`;
}

/** Orders "P9" before "P10". */
export const naturally = new Intl.Collator('en', { numeric: true });

/** For searching: without accents or capitals. */
export const folded = (text: string): string =>
  text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase().trim();
