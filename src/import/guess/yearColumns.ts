// The columns of costs that are headed by a time: a year, a part of one, or a band of several.
import { asRole, inColumns, isByCalendar, type SheetRecipe } from '../../model/recipe';
import { listed } from '../../model/words';
import type { Row } from '../cells/sheet';
import { numberIn } from '../cells/writtenNumber';
import { TOTAL_RANK } from '../headings/headings';
import {
  readBand,
  yearAmongWords,
  yearsSpanned,
  type BandHeading,
  type YearHeading,
} from '../headings/yearHeadings';
import { Tally } from '../table/amounts';
import type { Column } from '../table/layout';
import { describeColumns } from '../table/places';
import { best, rankOf, type Casting } from './casting';

type Dated = YearHeading & { readonly column: Column };
type Banded = BandHeading & { readonly column: Column };
type Count = 'ordinal' | 'calendar';

/** Over so many years a column of "later years" is spread, until the user says. */
const LATER_YEARS = 5;

const yearName = (year: number): string => (isByCalendar(year) ? String(year) : `Year ${year}`);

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

/** A year's own total stands for its parts. */
function withoutParts(columns: readonly Dated[]): Dated[] {
  const isTotal = ({ column, part }: Dated): boolean => !part && /total/i.test(column.heading);
  return columns.filter((one) => {
    const same = columns.filter(
      ({ ordinal, calendar }) => ordinal === one.ordinal && calendar === one.calendar,
    );
    return same.length > 2 && same.some(isTotal) ? isTotal(one) : !one.part || same.every(({ part }) => part);
  });
}

function datedColumns(columns: readonly Column[]): Dated[] {
  const dated = columns.flatMap((column) =>
    column.meaning?.kind === 'year' ? [{ ...column.meaning, column }] : [],
  );
  const isBare = ({ column }: Dated): boolean => /^\d{1,3}$/.test(column.heading);
  const isLonePart = ({ part, ordinal, calendar }: Dated): boolean =>
    part !== undefined && ordinal === undefined && !calendar;
  const worded = dated.filter((one) => !isBare(one) && !isLonePart(one)).length;
  const follows = (i: number): boolean => dated[i - 1]?.ordinal === (dated[i]?.ordinal ?? 0) - 1;
  const isYear = (one: Dated, i: number): boolean => {
    const { heading } = one.column;
    // A stray "May" is no year, and a stray "0" only mirrors an empty cell.
    if (isLonePart(one)) return worded === 0;
    if (isBare(one)) return follows(i) || (worded === 0 && (heading !== '0' || follows(i + 1)));
    // "3 years" is the third only after "2 years".
    if ((yearsSpanned(heading) ?? 1) > 1)
      return follows(i) && yearsSpanned(dated[i - 1].column.heading) !== undefined;
    return true;
  };
  // "Cost_0", "Cost_3" and "Cost_7" count something else, such as a discount rate.
  const isNumbered = ({ column }: Dated): boolean =>
    /^[a-z]{4,}[\s._-]*\d{1,2}$/i.test(column.heading) &&
    !/^(?:year|ann[oe]|jahr|jaar|month|quarter|half)/i.test(column.heading);
  const skips = dated.every(isNumbered) && dated.some((_, i) => i > 0 && !follows(i));
  return skips ? [] : withoutParts(withPartsDated(dated.filter(isYear)));
}

/** A last resort, for "Year 1 staff" and "Year 1 travel". */
function datedAmongWords({ free: columns, layout }: Casting): Dated[] {
  const dated = columns.flatMap((column) => {
    const found = !column.meaning && column.content === 'numbers' && yearAmongWords(column.heading);
    return found ? [{ ...found.year, column }] : [];
  });
  // Beside a cost that they do not add up to, they are such as "Population 2020".
  const [cost] = best(columns, 'total').filter(
    (one) => one.content === 'numbers' && rankOf(one) >= TOTAL_RANK.cost,
  );
  const addUp = ({ cells }: Row): boolean =>
    new Tally(dated.map(({ column }) => numberIn(cells[column.index]) ?? 0)).agrees(
      numberIn(cells[cost.index]) ?? NaN,
    );
  return dated.length > 1 && (!cost || layout.body.some(addUp)) ? dated : [];
}

/** "2029-2030" is a financial year among its like, but two years beside "2028" or "2031-2032". */
function isTwoYears({ straddles, calendar = 0, ordinal, part }: Dated, all: readonly Dated[]): boolean {
  if (!straddles || part || ordinal !== undefined || all.length === 1) return false;
  return !all.some((other) => other.straddles && Math.abs((other.calendar ?? 0) - calendar) === 1);
}

function bandedColumns(columns: readonly Column[], hasYears: boolean): Banded[] {
  const bands = columns.flatMap((column) => {
    const { meaning, heading, content } = column;
    const isTotalled = (!meaning || meaning.kind === 'total') && /total/i.test(heading);
    const band = meaning?.kind === 'band' ? meaning : isTotalled && readBand(heading);
    return band && content === 'numbers' ? [{ ...band, column }] : [];
  });
  // Alone, "Total 2027-2031" is the project's whole cost.
  return hasYears || bands.length > 1 ? bands : bands.filter(({ column }) => column.meaning?.kind === 'band');
}

function castBands(casting: Casting, bands: readonly Banded[], count: Count, taken: Set<number>): void {
  const shortestFirst = bands.toSorted((a, b) => (a.length ?? Infinity) - (b.length ?? Infinity) || 0);
  for (const { column, from, length } of shortestFirst) {
    const stated = from?.[count];
    if (length && stated === undefined) continue;
    const year = length ? (stated as number) : Math.max(stated ?? 1, ...[...taken].map((one) => one + 1));
    const covered = Array.from({ length: length ?? LATER_YEARS }, (_, i) => year + i);
    // A band over years that have columns of their own is their subtotal.
    if (covered.some((one) => taken.has(one))) continue;
    covered.forEach((one) => taken.add(one));
    const years = casting.said.columns?.[column.index]?.years ?? covered.length;
    casting.give(
      column,
      /\b(?:(?:per|each|a) (?:year|yr|annum)|p\.?a)\b/i.test(column.heading) ? 'annual' : 'cost',
      { year, years },
    );
    const last = yearName(year + covered.length - 1);
    const span = length ? `${yearName(year)} to ${last}` : `the years from ${yearName(year)} on`;
    const text = `${describeColumns(casting.layout, column)} covers ${span}.`;
    casting.findings.doubtIn(casting.layout, { kind: 'band', columns: [column] }, text, [
      ['Spread the amount evenly over the years', inColumns([column.index], { role: 'cost', year, years })],
      [
        'The amount is spent in each of the years',
        inColumns([column.index], { role: 'annual', year, years }),
      ],
    ]);
  }
}

/** Months that do not begin in January may make years of their own. */
function doubtMonths({ layout, findings }: Casting, dated: readonly Dated[]): void {
  if (dated.length === 0 || !dated.every(({ part, calendar }) => part?.of === 12 && calendar)) return;
  const months = dated.map(({ part, calendar = 0 }) => 12 * calendar + (part?.number ?? 1) - 1);
  const first = Math.min(...months);
  const years = new Set(months.map((month) => Math.floor(month / 12)));
  if (first % 12 === 0 || years.size === 1 || years.size === months.length) return;
  const fromMonth = (start: number): SheetRecipe => ({
    columns: Object.fromEntries(
      dated.map(({ column }, i) => [
        column.index,
        asRole('cost', { year: Math.floor((months[i] - start) / 12) }),
      ]),
    ),
  });
  const text = 'The months do not begin with a January. How do they make years?';
  findings.doubtIn(layout, { kind: 'months', about: [''] }, text, [
    ['Calendar years, January to December', fromMonth(0)],
    ['Twelve months at a time, from the first', fromMonth(first % 12)],
  ]);
}

/** The quarters of a year add up to it without a doubt, unless one is there twice or months stand beside them. */
function doubtSharedYears({ layout, findings }: Casting, dated: readonly Dated[], count: Count): void {
  const shared = [...new Set(dated.map((one) => one[count]))]
    .map((year) => dated.filter((one) => one[count] === year))
    .filter((same) => same.length > 1);
  const areParts = (same: readonly Dated[]): boolean =>
    same.every(({ part }) => part && part.of === same[0].part?.of) &&
    new Set(same.map(({ part }) => part?.number)).size === same.length;
  if (shared.some(areParts)) findings.note('Added up the parts of each year.', layout);
  const doubtful = shared.filter((same) => !areParts(same));
  if (doubtful.length === 0) return;
  const columns = doubtful[0].map(({ column }) => column);
  const years = listed(doubtful.map(([first]) => yearName(first[count] as number)));
  const text = `${describeColumns(layout, ...columns)} are of one year. The columns of ${years} were added up.`;
  findings.doubtIn(layout, { kind: 'shared years', columns }, text);
}

/** Returns whether there are any. */
export function castYearColumns(casting: Casting): boolean {
  const { free } = casting;
  const found = datedColumns(free);
  const doubles = found.filter((one) => isTwoYears(one, found));
  const bands = [
    ...bandedColumns(free, found.length > 0),
    ...doubles.map((from): Banded => ({ kind: 'band', column: from.column, from, length: 2 })),
  ];
  const all =
    found.length + bands.length > 0
      ? found.filter((one) => !doubles.includes(one))
      : datedAmongWords(casting);
  const starts = [...all, ...bands.flatMap(({ from }) => from ?? [])];
  const having = (count: Count): number => starts.filter((one) => one[count] !== undefined).length;
  const count = having('calendar') > having('ordinal') ? 'calendar' : 'ordinal';
  const dated = all.filter((one) => one[count] !== undefined);
  for (const one of dated) casting.give(one.column, 'cost', { year: one[count] });
  castBands(casting, bands, count, new Set(dated.map((one) => one[count] as number)));
  doubtSharedYears(casting, dated, count);
  doubtMonths(casting, dated);
  return casting.free.length < free.length;
}
