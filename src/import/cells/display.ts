import { oncePer } from '../../model/cache';
import { isCurrency } from './currency';
import { powerOfTenIn, withoutScale } from './magnitude';
import type { Cell, NumberCell, NumberFormat } from './sheet';

const TOKEN = /"[^"]*"|\[[^\]]*\]|[\\_*].|General|./gis;

/** The format for positive numbers, split into placeholders and literal text. */
function tokens(code: string): { text: string; literal: boolean }[] {
  const all: string[] = code.slice(0, 255).match(TOKEN) ?? [];
  const end = all.indexOf(';');
  return (end < 0 ? all : all.slice(0, end)).map((token) => {
    if (token.startsWith('"')) return { text: token.slice(1, -1), literal: true };
    if (token.startsWith('\\')) return { text: token.slice(1), literal: true };
    if (token.startsWith('[')) return { text: /^\[\$([^\]-]*)/.exec(token)?.[1] ?? '', literal: true };
    if (/^[_*]/.test(token)) return { text: '', literal: true };
    if (/^General$/i.test(token)) return { text: '#', literal: false };
    return { text: token, literal: !/[0#?.,%@dmyhs]/i.test(token) };
  });
}

function split(code: string): { prefix: string; pattern: string; suffix: string; placeholders: string } {
  const parts = tokens(code);
  const first = parts.findIndex((part) => !part.literal);
  const end = parts.findLastIndex((part) => !part.literal) + 1;
  const text = (some: typeof parts): string => some.map((part) => part.text).join('');
  return {
    prefix: text(parts.slice(0, Math.max(first, 0))),
    pattern: text(parts.slice(Math.max(first, 0), end)),
    suffix: text(parts.slice(end)),
    placeholders: text(parts.filter((part) => !part.literal)),
  };
}

/** 3 for the text after the digits of "12k" or "12 T€". */
export const powerOfSuffix = (suffix: string): number | undefined =>
  (/[a-z]/i.test(suffix) && powerOfTenIn(`(${suffix.trim()})`)) || undefined;

/** Reads a format code such as `"€"#,##0.00`, `0%` or `d-mmm`. */
export function parseNumberFormat(code: string): NumberFormat {
  const { prefix, suffix, placeholders } = split(code);
  const lead = prefix.replace(/[()+-]/g, '').trim();
  // Any text before an amount with cents is its currency, known to us or not.
  const labelsMoney = lead !== '' && placeholders === '#,##0.00';
  const abridged = /[0#],+(?:\.[0#]+)?$/.test(placeholders);
  return {
    code,
    currency: labelsMoney ? lead : [lead, withoutScale(suffix).trim()].find(isCurrency),
    percent: placeholders.includes('%'),
    date: /[dmyhs]/i.test(placeholders) && !/[#?]|^0/.test(placeholders),
    abridged,
    suffixPower: abridged ? undefined : powerOfSuffix(suffix),
  };
}

const DAYS_FROM_1900_TO_1970 = 25_569;
const DAYS_FROM_1900_TO_1904 = 1462;

const MONTHS = 'January February March April May June July August September October November December'.split(
  ' ',
);

/** Nothing for formats with weekdays or times, which no id turns into. */
function dateLabel(date: Date, code: string): string | undefined {
  const { prefix, pattern, suffix } = split(code);
  if (/[hs]|ddd/i.test(pattern)) return undefined;
  const filled = pattern.toLowerCase().replace(/d+|m+|y+/g, (mark) => {
    if (mark[0] === 'y') return String(date.getUTCFullYear()).slice(mark.length > 2 ? 0 : 2);
    if (mark.length > 2) return MONTHS[date.getUTCMonth()].slice(0, mark.length === 3 ? 3 : undefined);
    return String(mark[0] === 'd' ? date.getUTCDate() : date.getUTCMonth() + 1).padStart(mark.length, '0');
  });
  return prefix + filled + suffix;
}

export function numberCell(value: number, format: NumberFormat | undefined, from1904: boolean): Cell {
  if (!Number.isFinite(value)) return { kind: 'error', shown: '#NUM!' };
  if (!format?.date) return { kind: 'number', value, format };
  const days = value - DAYS_FROM_1900_TO_1970 + (from1904 ? DAYS_FROM_1900_TO_1904 : 0);
  const date = new Date(days * 86_400_000);
  if (Number.isNaN(date.getTime())) return { kind: 'date', shown: String(value) };
  return { kind: 'date', shown: date.toISOString().slice(0, 10), label: dateLabel(date, format.code) };
}

const partsOf = oncePer(({ code }: NumberFormat) => split(code));

/** A number as a label: 7 formatted as `000` is the id 007, and 29 as `"FY"0` is the heading FY29. */
function numberText({ value, format, shown }: NumberCell): string {
  if (shown !== undefined) return shown;
  const plain = (n: number): string => String(Number.isInteger(n) ? n : Number(n.toPrecision(15)));
  if (!format) return plain(value);
  if (format.percent) return `${plain(value * 100)}%`;
  const { prefix, pattern, suffix } = partsOf(format);
  const decimals = /^0\.(0{1,15})$/.exec(pattern)?.[1].length;
  if (decimals && Number(value.toFixed(decimals)) === value) return prefix + value.toFixed(decimals) + suffix;
  if (!Number.isSafeInteger(value) || value < 0 || !/^[0#][0# /-]*$/.test(pattern)) return plain(value);

  const digits = [...String(value)];
  const filled = [...pattern].reverse().map((mark) => (/[0#]/.test(mark) ? (digits.pop() ?? mark) : mark));
  return (prefix + digits.join('') + filled.reverse().join('').replaceAll('#', '') + suffix).trim() || '0';
}

export function cellText(cell: Cell | undefined): string {
  if (typeof cell !== 'object') return cell ?? '';
  return cell.kind === 'number' ? numberText(cell) : cell.shown;
}

/** A cell as an id, a name or other text. A no-break space would let two ids that look the same differ. */
export const labelText = (cell: Cell | undefined): string =>
  (typeof cell === 'object' && cell.kind === 'date' && cell.label) ||
  cellText(cell).replace(/[\u00a0\u202f]/g, ' ');
