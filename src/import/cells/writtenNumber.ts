import type { DecimalMark } from '../../model/recipe';
import { isCurrency } from './currency';
import { powerOfWord } from './magnitude';
import type { Cell } from './sheet';

/** A number as text. It has a value for each decimal mark under which it is well formed. */
export interface WrittenNumber {
  readonly '.'?: number;
  readonly ','?: number;
  readonly currency?: string;
  readonly percent?: boolean;
  /** 3 for "$8k", whose values are 8. */
  readonly powerOfTen?: number;
  /** The accountant's zero. */
  readonly dash?: boolean;
}

const LONGEST = 64;
const REMEMBERED_UNITS = 1000;

/** Groups of three, or Indian lakhs and crores, and one grouping mark throughout. */
const form = (decimal: string, grouping: string): RegExp =>
  new RegExp(
    `^(\\d*|[1-9]\\d{0,2}([${grouping}' ])(?:(?:\\d{3}\\2)*|(?:\\d{2}\\2)+)\\d{3})(?:[${decimal}](\\d+))?([eE][-+]?\\d+)?$`,
  );
const FORMS = { '.': form('.', ','), ',': form(',', '.') };

function valueOf(digits: string, mark: DecimalMark, sign: number): number | undefined {
  const match = FORMS[mark].exec(digits);
  // Scientific notation is never grouped.
  if (!match || (match[2] && match[4])) return undefined;
  const whole = match[2] ? match[1].replace(/\D/g, '') : match[1];
  return sign * Number(`${whole}.${match[3] ?? 0}${match[4] ?? ''}`) || 0;
}

const plainCharacters = (text: string): string =>
  text
    .replace(/[\u200b-\u200f\u202a-\u202e\u061c]/g, '')
    .replace(/[！-～￠-￦]/g, (wide) => wide.normalize('NFKC'))
    .replace(/\s/g, ' ')
    .replace(/[’‘ʼ´]/g, "'")
    .replace(/[‐‑‒–—―−]/g, '-');

/** What the text around the digits says. */
interface Frame {
  readonly sign: number;
  readonly currency?: string;
  readonly percent?: boolean;
  readonly powerOfTen?: number;
}

/** Takes the text with "0" in place of the number. */
function readFrame(frame: string): Frame | undefined {
  // A leading apostrophe is how people keep a number as text; "500,-" and "500." are whole amounts.
  const [before, tail] = plainCharacters(frame)
    .replace(/^'/, '')
    .replace(/0[.,]--?|0\.$/, '0')
    .split('0');
  const [suffix = '', word = ''] = /^ ?([a-z]+)\.?/i.exec(tail) ?? [];
  const powerOfTen = powerOfWord(word);
  const after = powerOfTen ? tail.slice(suffix.length) : tail;
  const bracketed = before.includes('(') && after.includes(')');
  const around = bracketed ? `${before.replace('(', '')} ${after.replace(')', '')}` : `${before} ${after}`;
  const words = around.replace(/[-+]/, ' ').split(' ').filter(Boolean);
  const sign = bracketed || around.includes('-') ? -1 : 1;
  if (words.length === 1 && words[0] === '%' && !powerOfTen) return { sign, percent: true };
  // Of "$500 NZD", the code says more than the sign.
  return words.every(isCurrency)
    ? { sign, powerOfTen, currency: words.sort((a, b) => b.length - a.length)[0] }
    : undefined;
}

/** A sheet has many numbers but few ways of framing them. */
const units = new Map<string, Frame | undefined>();

function parseDash(text: string): WrittenNumber | undefined {
  const [, before, dash, after] = /^([^- ]*) *(-{1,3}) *([^- ]*)$/.exec(plainCharacters(text)) ?? [];
  const currency = before || after || undefined;
  if (!dash || (before && after) || (currency && !isCurrency(currency))) return undefined;
  return { '.': 0, ',': 0, currency, dash: true };
}

const isDigit = (code: number): boolean => code >= 48 && code <= 57;

function parseDigits(
  digits: string,
  { sign, currency, percent, powerOfTen }: Frame,
): WrittenNumber | undefined {
  // The commonest forms first: they spare a large sheet most of its time.
  let point: number | undefined;
  let comma: number | undefined;
  if (/^\d+$/.test(digits)) point = comma = sign * Number(digits) || 0;
  else if (/^\d+\.\d\d?$/.test(digits)) point = sign * Number(digits) || 0;
  else if (/^[1-9]\d{0,2},\d{3}\.\d\d$/.test(digits)) point = sign * Number(digits.replace(',', ''));
  else {
    const plain = /[^\d.,]/.test(digits) ? plainCharacters(digits) : digits;
    [point, comma] = [valueOf(plain, '.', sign), valueOf(plain, ',', sign)];
  }
  return point === undefined && comma === undefined
    ? undefined
    : { '.': point, ',': comma, currency, percent, powerOfTen };
}

/** Reads "1,234.50", "(12 500,00 €)", "85%", "$ -" and the like. Undefined if the text is no number. */
export function parseNumber(text: string): WrittenNumber | undefined {
  if (text.length > LONGEST) return undefined;
  let start = 0;
  let end = text.length;
  while (start < end && !isDigit(text.charCodeAt(start))) start++;
  if (start === end) return /[０-９]/.test(text) ? parseNumber(plainCharacters(text)) : parseDash(text);
  while (!isDigit(text.charCodeAt(end - 1))) end--;
  if (start === 0 && end === text.length) return parseDigits(text, { sign: 1 });
  // The point of ".5" belongs to the number, but that of "Rs.5" does not.
  if ((text[start - 1] === '.' || text[start - 1] === ',') && !/\p{L}/u.test(text[start - 2] ?? '')) start--;

  const frame = `${text.slice(0, start)}0${text.slice(end)}`;
  const unit = units.has(frame) ? units.get(frame) : readFrame(frame);
  if (units.size < REMEMBERED_UNITS) units.set(frame, unit);
  return unit && parseDigits(text.slice(start, end), unit);
}

export const isNumber = (cell: Cell | undefined): boolean =>
  typeof cell === 'string' ? parseNumber(cell) !== undefined : cell?.kind === 'number';

/** A cell's number, where its rough size is enough or the decimal mark is known. */
export function numberIn(cell: Cell | undefined, mark: DecimalMark = '.'): number | undefined {
  if (typeof cell !== 'string') return cell?.kind === 'number' ? cell.value : undefined;
  const number = parseNumber(cell);
  const value = number?.[mark] ?? number?.['.'] ?? number?.[','];
  return value && timesPowerOfTen(value, number?.percent ? -2 : (number?.powerOfTen ?? 0));
}

export const isPercentage = (cell: Cell | undefined): boolean =>
  typeof cell === 'string' ? cell.includes('%') : cell?.kind === 'number' && cell.format?.percent === true;

export const currencyOf = (cell: Cell | undefined): string | undefined =>
  typeof cell === 'string'
    ? parseNumber(cell)?.currency
    : cell?.kind === 'number'
      ? cell.format?.currency
      : undefined;

/** What people type where they have no number yet. */
export const isPlaceholder = (cell: Cell | undefined): boolean =>
  typeof cell === 'string' && /^(?:tb[acd]|n\/?a|nil|null|none|unknown|pending|\?+|#.*)\.?$/i.test(cell);

/** Moves the decimal point in the digits, because 1.1 / 100 is not quite 0.011. */
export function timesPowerOfTen(value: number, power: number): number {
  if (power === 0 || !Number.isFinite(value)) return value;
  const [digits, exponent] = value.toExponential().split('e');
  return Number(`${digits}e${Number(exponent) + power}`);
}
