import { isCurrency } from './currency';

export type DecimalMark = '.' | ',';

/** A number as text. It has a value for each decimal mark under which it is well formed. */
export interface WrittenNumber {
  readonly '.'?: number;
  readonly ','?: number;
  readonly currency?: string;
  readonly percent?: boolean;
  /** The accountant's zero. */
  readonly dash?: boolean;
}

const LONGEST = 64;
const DASH = /^[-‐‑‒–—―−]{1,3}$/;
const PARTS = /^(\D*?)((?:(?<!\p{L})[.,])?\d(?:[\d.,' ]*\d)?(?:[eE][-+]?\d+)?)(\D*)$/u;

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

/** Reads "1,234.50", "(12 500,00 €)", "85%", "$ -" and the like. Undefined if the text is no number. */
export function parseNumber(written: string): WrittenNumber | undefined {
  if (written.length > LONGEST) return undefined;
  if (/^\d+$/.test(written)) return { '.': Number(written), ',': Number(written) };
  if (/^\d+\.\d\d?$/.test(written)) return { '.': Number(written) };

  // A leading apostrophe is how people keep a number as text; "500,-" is a whole amount.
  const text = plainCharacters(written)
    .replace(/^'/, '')
    .replace(/(\d)[.,]--?(?!\d)|(\d)\.$/, '$1$2');
  const parts = PARTS.exec(text);
  if (!parts) return parseDash(text);

  const [, before, digits, after] = parts;
  const bracketed = before.includes('(') && after.includes(')');
  const around = bracketed ? `${before.replace('(', '')} ${after.replace(')', '')}` : `${before} ${after}`;
  const units = around.replace(/[-+]/, ' ').split(' ').filter(Boolean);
  const percent = units.length === 1 && units[0] === '%';
  if (!percent && !units.every(isCurrency)) return undefined;

  const sign = bracketed || around.includes('-') ? -1 : 1;
  const point = valueOf(digits, '.', sign);
  const comma = valueOf(digits, ',', sign);
  if (point === undefined && comma === undefined) return undefined;
  // Of "$500 NZD", the code says more than the sign.
  const currency = percent ? undefined : units.sort((a, b) => b.length - a.length)[0];
  return { '.': point, ',': comma, currency, percent };
}

function parseDash(text: string): WrittenNumber | undefined {
  const [, before, dash, after] = /^([^- ]*) *(-+) *([^- ]*)$/.exec(text) ?? [];
  const currency = before || after || undefined;
  if (!dash || !DASH.test(dash) || (before && after) || (currency && !isCurrency(currency))) return undefined;
  return { '.': 0, ',': 0, currency, dash: true };
}

/** Moves the decimal point in the digits, as 57 / 100 is not quite 0.57 in every case. */
export function timesPowerOfTen(value: number, power: number): number {
  if (power === 0 || !Number.isFinite(value)) return value;
  const [digits, exponent] = value.toExponential().split('e');
  return Number(`${digits}e${Number(exponent) + power}`);
}
