// Gives the columns headed by a time their years of the plan, counted from 1.
import { CALENDAR_YEARS } from '../../model/limits';
import type { Column } from './listColumns';
import { readBand, yearAmongWords } from '../headings/yearHeadings';
import type { BandHeading, YearHeading } from '../headings/yearHeadings';

/** `length` is absent where the heading does not say where the band ends. */
export interface Band {
  readonly from: number;
  readonly length?: number;
}

export interface GuessedYears {
  /** By column index. */
  readonly years: ReadonlyMap<number, number>;
  readonly bands: ReadonlyMap<number, Band>;
  /** Set where the columns are calendar years. */
  readonly firstYear?: number;
}

type Dated = YearHeading & { readonly index: number; readonly text: string };
type Banded = BandHeading & { readonly index: number };

/** "Q1" to "Q8", or "Jan" to "Dec" twice, are two years. */
function withPartsDated(columns: readonly Dated[]): Dated[] {
  let [laps, previous] = [0, 0];
  return columns.map((column) => {
    const { part, ordinal, calendar } = column;
    if (!part || ordinal !== undefined || calendar) return column;
    if (part.number <= previous) laps++;
    previous = part.number;
    return { ...column, ordinal: laps + Math.ceil(part.number / part.of) };
  });
}

/** A year's own total stands for its parts, which are then checked against it. */
function withoutParts(columns: readonly Dated[]): Dated[] {
  const isTotal = ({ text }: Dated): boolean => /total/i.test(text);
  return columns.filter((column) => {
    const same = columns.filter(
      ({ ordinal, calendar }) => ordinal === column.ordinal && calendar === column.calendar,
    );
    if (same.length > 2 && same.some((other) => isTotal(other) && !other.part))
      return isTotal(column) && !column.part;
    return !column.part || same.every(({ part }) => part);
  });
}

function datedColumns(columns: readonly Column[]): Dated[] {
  const dated = columns.flatMap(({ index, heading, text }) =>
    heading?.kind === 'year' ? [{ ...heading, index, text }] : [],
  );
  const isNumber = ({ text }: Dated): boolean => /^\d{1,3}$/.test(text);
  const isLonePart = ({ part, ordinal, calendar }: Dated): boolean =>
    part !== undefined && ordinal === undefined && !calendar;
  const worded = dated.filter((column) => !isNumber(column) && !isLonePart(column)).length;
  // A bare "3" is a year after "2" or "Year 2". A stray "0" only mirrors an empty cell, and a stray "May" is no year.
  const isYear = (column: Dated, i: number): boolean => {
    if (isLonePart(column)) return worded === 0;
    if (!isNumber(column) || dated[i - 1]?.ordinal === (column.ordinal ?? 0) - 1) return true;
    return worded === 0 && (column.text !== '0' || dated[i + 1]?.text === '1');
  };
  return withoutParts(withPartsDated(dated.filter(isYear)));
}

/** "2029-2030" is a financial year among its like, but two years beside "2028" or "2031-2032". */
function isTwoYears({ straddles, calendar = 0, ordinal, part }: Dated, all: readonly Dated[]): boolean {
  if (!straddles || part || ordinal !== undefined || all.length === 1) return false;
  return !all.some((other) => other.straddles && Math.abs((other.calendar ?? 0) - calendar) === 1);
}

/** "Year 1 (2027)" sets the first year, but "(2020 dollars)" on every year does not. */
function statedFirstYear(years: readonly Dated[], first: number): number | undefined {
  const starts = new Set(
    years.flatMap(({ ordinal, calendar }) =>
      ordinal !== undefined && calendar ? calendar - ordinal + first : [],
    ),
  );
  const [start] = starts;
  return starts.size === 1 && start >= CALENDAR_YEARS.min ? start : undefined;
}

function count(dated: readonly Dated[], banded: readonly Banded[]): GuessedYears {
  const starts = [...dated, ...banded.flatMap(({ from }) => from ?? [])];
  const having = (key: 'ordinal' | 'calendar'): number[] => starts.flatMap((heading) => heading[key] ?? []);
  const key = having('calendar').length > having('ordinal').length ? 'calendar' : 'ordinal';
  const first = Math.min(...having(key), key === 'calendar' ? Infinity : 1);
  const years = new Map(
    dated.flatMap(({ index, [key]: year }) => (year === undefined ? [] : [[index, year - first + 1]])),
  );

  const taken = new Set(years.values());
  const bands = new Map<number, Band>();
  const shortestFirst = banded.toSorted((a, b) => (a.length ?? Infinity) - (b.length ?? Infinity) || 0);
  for (const { index, from: heading, length } of shortestFirst) {
    const stated = heading?.[key];
    if (length && stated === undefined) continue;
    const own = stated === undefined ? 1 : stated - first + 1;
    const from = length ? own : Math.max(own, ...[...taken].map((year) => year + 1));
    const covered = Array.from({ length: length ?? 0 }, (_, i) => from + i);
    // A band over years that have columns of their own is their subtotal.
    if (covered.some((year) => taken.has(year))) continue;
    covered.forEach((year) => taken.add(year));
    bands.set(index, { from, length });
  }
  return { years, bands, firstYear: key === 'calendar' ? first : statedFirstYear(dated, first) };
}

/** "2029-2031 total" after the last year that has a column is a band, and no total of the others. */
function totalledBands(
  columns: readonly Column[],
  dated: readonly Dated[],
  banded: readonly Banded[],
): Banded[] {
  const totals = columns.flatMap(({ index, heading, content, text }) => {
    const band =
      content === 'numbers' &&
      (!heading || heading.kind === 'total') &&
      /total/i.test(text) &&
      readBand(text);
    return band ? [{ ...band, index }] : [];
  });
  const isAfter = (year: YearHeading, { from }: Banded): boolean =>
    !from ||
    (['ordinal', 'calendar'] as const).some((key) => (from[key] ?? -Infinity) > (year[key] ?? Infinity));
  const bands = [...banded, ...totals];
  if (dated.length > 0) return totals.filter((band) => dated.every((year) => isAfter(year, band)));
  // Alone, it is the project's whole cost.
  return bands.some(({ from }) => from && bands.some((other) => isAfter(from, other))) ? totals : [];
}

export function guessYears(columns: readonly Column[]): GuessedYears {
  const dated = datedColumns(columns);
  const doubles = dated.filter((column) => isTwoYears(column, dated));
  const banded = columns.flatMap(({ index, heading, content }) =>
    heading?.kind === 'band' && content === 'numbers' ? [{ ...heading, index }] : [],
  );
  return count(
    dated.filter((column) => !doubles.includes(column)),
    [
      ...banded,
      ...totalledBands(columns, dated, banded),
      ...doubles.map((from): Banded => ({ kind: 'band', index: from.index, from, length: 2 })),
    ],
  );
}

/** A last resort, for "Year 1 staff" and "Year 1 travel". The words left over are asked about. */
export function guessYearsAmongWords(columns: readonly Column[]): GuessedYears {
  const dated = columns.flatMap(({ index, text, heading, content }) => {
    const found = !heading && content === 'numbers' && yearAmongWords(text);
    return found ? [{ ...found.year, index, text }] : [];
  });
  return count(dated.length > 1 ? dated : [], []);
}
