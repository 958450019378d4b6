// Years that stand in cells. A sheet counts its years from 0 or 1, or writes calendar years.
import { MAX_YEARS } from '../../model/limits';
import { isByCalendar, type UploadSettings } from '../../model/recipe';
import { cellText } from '../cells/display';
import { isUnworked, type Cell } from '../cells/sheet';
import { readYear, type YearHeading } from '../headings/yearHeadings';
import { fault, otherCellFault, type Fault } from './values';

export type Calendar = Pick<UploadSettings, 'firstYear' | 'countsFromZero'>;

/** The year of the plan, from 1, for a year as the sheet counts it. It may lie outside the plan. */
export const planYear = (year: number, { firstYear = year, countsFromZero }: Calendar): number =>
  isByCalendar(year) ? year - firstYear + 1 : year + Number(countsFromZero);

const NUMBER = /^(?:y(?:ea)?r? |y)?([-−]?\d+)(?:[.,](\d+))?$/i;
/** "2029-03-01 00:00", "1 March 2029" and "March 1, 2029". */
const LONG_DATE =
  /^(\d{4})[-/.]\d\d?[-/.]\d\d?(?:[T ][\d:.]+Z?)?$|^(?:\d\d?(?:st|nd|rd|th|\.)?[ /.-](?:\p{L}+\.?|\d\d?)|\p{L}+\.? \d\d?(?:st|nd|rd|th)?,?)[ /.-](\d{4})$/u;
/** Headings are read without their signs, but ">3", "2029?", "3 years" and "March 31" name no one year. */
const VAGUE = /[^\p{L}\d\s/.,'’()–-]|^[-–]|\d ?(?:years|yrs)|^(?!fy|year|yr)\p{L}{3,} [23]\d$/iu;
/** A workbook shows 3 or 2029 as a day of these years, if the cell has the format of a date. */
const LAST_ACCIDENTAL_YEAR = 1906;

export interface WrittenYear extends Omit<YearHeading, 'kind'> {
  readonly isDate?: boolean;
}

function parseYear(cell: Cell): WrittenYear | Fault {
  if (isUnworked(cell)) return otherCellFault(cell, 'a year');
  // A format with separators writes 2029 as 2,029.
  const text = cellText(cell).replace(/^2[,.'’\s](?=[01]\d\d$)/, '2');
  if (/^[4-9]\d{4}$/.test(text))
    return fault(cell, 'is not a year, but may be a date that has lost its format. Type its year.');
  const [, digits, decimals = ''] = NUMBER.exec(text) ?? [];
  if (/[1-9]/.test(decimals) || decimals.length > 2)
    return fault(cell, 'is not a whole year. Type one such as 3 or 2029.');
  if (digits && digits.length < 4) return { ordinal: Number(digits.replace('−', '-')) };
  const date = LONG_DATE.exec(text);
  const year = date ? readYear(date[1] ?? date[2]) : VAGUE.test(text) ? undefined : readYear(text);
  if (!year || (year.calendar ?? Infinity) <= LAST_ACCIDENTAL_YEAR)
    return fault(cell, 'is not a year. Type one such as 3 or 2029.');
  return { ...year, isDate: date !== null || year.part !== undefined };
}

/** A column of years repeats a few, and each is slow to read. */
const parsed = new Map<string, WrittenYear | Fault>();
const REMEMBERED_YEARS = 5000;

function writtenYear(cell: Cell): WrittenYear | Fault {
  const year = parsed.get(cellText(cell)) ?? parseYear(cell);
  if (parsed.size < REMEMBERED_YEARS) parsed.set(cellText(cell), year);
  return year;
}

/** Nothing for a cell that is empty or no year. */
export function yearIn(cell: Cell | undefined): WrittenYear | undefined {
  const year = cell === undefined ? undefined : writtenYear(cell);
  return year && 'complaint' in year ? undefined : year;
}

/** The year of the plan that a cell names. It may be below 1. */
export function readPlanYear(cell: Cell | undefined, calendar: Calendar): number | Fault {
  const { firstYear } = calendar;
  if (cell === undefined)
    return fault(cell, `is empty. Type a year such as ${firstYear ?? 1}, or leave the row out.`);
  const written = writtenYear(cell);
  if ('complaint' in written) return written;
  const { part } = written;
  const [counted, dated] = [written.ordinal, firstYear && written.calendar].map((year) =>
    year === undefined ? year : planYear(year, calendar),
  );
  const year = counted ?? dated ?? (part && !written.calendar ? Math.ceil(part.number / part.of) : undefined);
  if (year === undefined)
    return fault(cell, 'is a calendar year, unlike the others. Write them all one way.');
  if ((dated ?? year) !== year)
    return fault(cell, `does not fit a plan that begins in ${firstYear}. Type one year alone.`);
  return year > MAX_YEARS
    ? fault(cell, `is past the limit of ${MAX_YEARS} years. Type an earlier year.`)
    : year;
}
