// Numbers, shares and years as the user types them.
import { MAX_YEARS } from './limits';
import { yearNumber } from './work';

/** "0.6" or "0,6". Not "1,200", which may be a thousand or one and a bit. */
export function parseTypedNumber(text: string): number | undefined {
  const bare = text.trim();
  const readable = /^(\d+[.,]?\d*|[.,]\d+)(e[+-]?\d+)?$/i.test(bare) && !/^[1-9]\d{0,2},\d{3}$/.test(bare);
  return readable ? Number(bare.replace(',', '.')) : undefined;
}

/** The same with either sign. */
export function parseTypedFigure(text: string): number | undefined {
  const size = parseTypedNumber(text.replace(/^\s*[-−]/, '')) ?? NaN;
  if (!Number.isFinite(size)) return undefined;
  return /^\s*[-−]/.test(text) ? 0 - size : size;
}

/** 0.07 is 7, and not 7.000000000000001. */
export const inPercent = (share: number): number => Number((100 * share).toPrecision(12));

export const fromPercent = (percent: number): number => Number((percent / 100).toPrecision(12));

/** "5" or "5%", as a share of up to 1. */
export function parsePercent(text: string): number | undefined {
  const percent = parseTypedNumber(text.replace(/%\s*$/, '')) ?? NaN;
  return percent <= 100 ? fromPercent(percent) : undefined;
}

export const AMOUNT_CURE = 'Type an amount, such as 12,500.50.';
export const SHARE_CURE = 'Type a number from 0 to 1, or a percentage such as 60%.';

export const parseShare = (text: string): number | undefined =>
  text.includes('%') ? parseTypedNumber(text.replace(/\s*%\s*$/, 'e-2')) : parseTypedNumber(text);

/** "95%" is a share of the peak, and "1.5" a score. */
export function parseTarget(text: string): { score: number } | { share: number } | undefined {
  const value = parseShare(text);
  if (value === undefined) return undefined;
  return text.includes('%') ? { share: value } : { score: value };
}

/** So many years past the first, two digits may well be short for a calendar year. */
export const NEAR_YEARS = 20;

/** "3", "Year 3" or, where years have their calendar numbers, "2029". */
export function parseTypedYear(text: string, firstYear: number | null): number | undefined {
  const number = Number(/^(?:y(?:ear)?\s*)?(\d+)$/i.exec(text.trim())?.[1]);
  // In a plan that begins in 2027, a bare 28 is more likely 2028 than Year 28.
  const yearsOn = 2000 + Number(text) - (firstYear ?? 0);
  if (Number(text) >= 10 && yearsOn >= 0 && yearsOn <= NEAR_YEARS) return undefined;
  const year = firstYear !== null && number > MAX_YEARS ? number - firstYear + 1 : number;
  return year >= 1 && year <= MAX_YEARS ? year : undefined;
}

export const yearCure = (firstYear: number | null): string =>
  `Type a year from ${yearNumber(1, firstYear)} to ${yearNumber(MAX_YEARS, firstYear)}, or leave it empty.`;
