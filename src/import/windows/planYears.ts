// From the years that window cells write to years of the plan.
import { CALENDAR_YEARS, MAX_YEARS, isCalendarYear } from '../../model/limits';
import { cellText } from '../cells/display';
import { readYear } from '../headings/yearHeadings';
import type { Interview } from '../interview';
import { numberField } from '../numberField';
import { addressOf, problemAt } from '../rows/entry';
import type { Entry, OpenTable } from '../rows/entry';
import { fault } from '../values/readCell';
import type { Fault } from '../values/readCell';
import { quote } from '../wording';
import { readWrittenYear } from './windowCells';
import type { WindowCell, WrittenYear } from './windowCells';

export interface PlanYears {
  readonly firstYear?: number;
  /** Below 1 for an earliest start that has passed. Nothing while the first year is not known. */
  yearOf(cell: WindowCell, entry: Entry): number | Fault | undefined;
}

type Written = WindowCell & WrittenYear;

/** Beside costs that begin in 2027, a bare 27 to 47 is more likely a calendar year than a year of the plan. */
const NEAR_YEARS = 20;

const describe = (one: WindowCell): string => `${addressOf(one, one.column)} (${quote(cellText(one.cell))})`;

/** The cells that are on the rarer of their table's two scales, each with a cell on the other. */
function oddOnesOut(all: readonly Written[]): Map<Written, Written> {
  const odd = new Map<Written, Written>();
  for (const source of new Set(all.map((one) => one.source))) {
    const own = all.filter((one) => one.source === source);
    const [rare, usual] = [
      own.filter(({ calendar }) => calendar === undefined),
      own.filter(({ ordinal }) => ordinal === undefined),
    ].sort((a, b) => a.length - b.length);
    for (const one of rare) odd.set(one, usual[0]);
  }
  return odd;
}

function askForFirstYear(dated: readonly Written[], interview: Interview): number | undefined {
  if (dated.length === 0) return undefined;
  const { min, max } = CALENDAR_YEARS;
  const { field, value } = numberField(
    {
      id: 'first-year-is',
      label: 'Year 1 is',
      suggested: dated.reduce<number>((least, { calendar = max }) => Math.min(least, calendar), max),
      wanted: `a year from ${min} to ${max}`,
      accepts: isCalendarYear,
    },
    interview,
  );
  const text = `${dated[0].source.interview.place}Cell ${describe(dated[0])} limits a start by the calendar, but the costs have no calendar years. Which year is Year 1 of the plan?`;
  // A suggestion that nobody has agreed to makes no cell bad.
  return interview.confirm('first-year', text, 'The plan begins in this year', { fields: [field] })
    ? value
    : undefined;
}

/** Two years that are written in different styles may be the same one: FY29, 2028/29 and March 2029. */
function styleOf(text: string, year: WrittenYear | undefined): 'date' | 'split' | 'fiscal' | undefined {
  if (year?.straddles) return 'split';
  if (/fy|fiscal|financial/i.test(text)) return 'fiscal';
  return year?.isDate ? 'date' : undefined;
}

/** The first calendar year that a table's costs name, in a heading or in a column of years. */
function costYearIn({ layout, table }: OpenTable): string[] {
  const when = layout.columns.filter(({ role }) => role === 'when');
  return [
    ...layout.costs.map(({ text }) => text),
    ...when.flatMap(({ index }) => table.body.slice(0, 10).map(({ cells }) => cellText(cells[index]))),
  ]
    .filter((text) => readYear(text)?.calendar)
    .slice(0, 1);
}

function askAboutFinancialYears(
  dated: readonly Written[],
  sources: readonly OpenTable[],
  interview: Interview,
): void {
  const [costYear = ''] = sources.flatMap(costYearIn);
  const style = styleOf(costYear, readYear(costYear));
  const doubtful = dated.filter(
    (one) => style !== undefined && (styleOf(cellText(one.cell), one) ?? style) !== style,
  );
  if (doubtful.length === 0) return;
  const asRead = (one: Written): string =>
    `Cell ${describe(one)} counts as ${style === 'split' ? `${one.calendar}/${String(Number(one.calendar) + 1).slice(2)}` : `FY${one.calendar}`}.`;
  interview.confirm(
    'financial-years',
    `The costs are by financial year, as in ${quote(costYear)}, and some starts are written another way. ${asRead(doubtful[0])}`,
    'Those are the right years',
    { cells: doubtful.map((one) => problemAt(one, one.column, asRead(one))) },
  );
}

function planYear(one: Written, entry: Entry, firstYear: number | undefined): number | Fault | undefined {
  const { cell, role, ordinal, calendar } = one;
  const counted = ordinal === undefined ? undefined : ordinal + (entry.countsFromZero ? 1 : 0);
  const dated = calendar && firstYear && calendar - firstYear + 1;
  const year = counted ?? dated;
  if (year === undefined) return undefined;
  if (dated !== undefined && dated !== year)
    return fault(cell, `does not fit a plan that begins in ${firstYear}. Type one year alone.`);
  const meant = firstYear && /^\d\d$/.test(cellText(cell)) ? 2000 + Number(ordinal) : undefined;
  if (firstYear && meant && meant >= firstYear && meant <= firstYear + NEAR_YEARS)
    return fault(cell, `may mean ${meant} or Year ${ordinal}. Type one of those.`, String(meant));
  const first = counted === undefined ? firstYear : `Year ${entry.countsFromZero ? 0 : 1}`;
  if (year > MAX_YEARS)
    return fault(cell, `is past the limit of ${MAX_YEARS} years from ${first}. Type an earlier year.`);
  return year < 1 && role === 'latest'
    ? fault(
        cell,
        `is before the plan begins, so the project could never start. Type ${first} or later, empty the cell, or leave the row out.`,
      )
    : year;
}

/** `known` is the first year where the costs give it. Otherwise it is asked for, if any cell needs it. */
export function planYearsOf(
  cells: readonly WindowCell[],
  sources: readonly OpenTable[],
  known: number | undefined,
  interview: Interview,
): PlanYears {
  const read = new Map<WindowCell, Written | Fault>();
  const byText = new Map<string, WrittenYear | Fault>();
  for (const one of cells) {
    const year = byText.get(cellText(one.cell)) ?? readWrittenYear(one.cell);
    byText.set(cellText(one.cell), year);
    read.set(one, 'complaint' in year ? year : { ...one, ...year });
  }
  const written = [...read.values()].filter((one) => 'cell' in one);
  const odd = oddOnesOut(written);
  const dated = written.filter((one) => one.ordinal === undefined && !odd.has(one));
  const firstYear = known ?? askForFirstYear(dated, interview);
  askAboutFinancialYears(dated, sources, interview);
  const rounded = dated.find(({ isDate, straddles }) => isDate || straddles);
  if (rounded)
    rounded.source.interview.note(`Read cell ${describe(rounded)} as the year ${rounded.calendar}.`);
  return {
    firstYear,
    yearOf(cell, entry) {
      const one = read.get(cell);
      if (!one || 'complaint' in one) return one;
      const usual = odd.get(one);
      if (!usual) return planYear(one, entry, firstYear);
      const scales = ['a year of the plan', 'a calendar year'];
      const [own, other] = one.calendar ? scales.toReversed() : scales;
      return fault(one.cell, `is ${own}, but cell ${describe(usual)} is ${other}. Write them all one way.`);
    },
  };
}
