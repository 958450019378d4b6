// The cells under Earliest start and Latest start, before it is known which year is Year 1.
import { cellText } from '../cells/display';
import type { Cell, Row } from '../cells/sheet';
import type { WindowRole } from '../columns/roles';
import { plainWords, whole } from '../headings/words';
import { readYear } from '../headings/yearHeadings';
import type { YearHeading } from '../headings/yearHeadings';
import type { OpenTable } from '../rows/entry';
import { fault, otherCellFault } from '../values/readCell';
import type { Fault } from '../values/readCell';

export interface WindowCell {
  readonly role: WindowRole;
  readonly source: OpenTable;
  readonly row: Row;
  readonly column: number;
  readonly cell: Cell;
}

/** A year as a cell writes it. It has an ordinal, a calendar year or both. */
export interface WrittenYear extends Pick<YearHeading, 'ordinal' | 'calendar' | 'straddles'> {
  readonly isDate?: boolean;
}

const NO_LIMIT = whole(
  '|any(?: ?time| year)?|n ?a|none|nil|null|no(?: (?:limit|constraint|deadline|restriction))?|open|flexible|cualquiera|qualquer|aucune?|beliebig|egal|keine?',
);
const AT_ONCE = whole('now|asap|immediate(?:ly)?|ready(?: now)?');

const saysNoLimit = (cell: Cell, role: WindowRole): boolean =>
  typeof cell === 'string' &&
  !/[?#]/.test(cell) &&
  (NO_LIMIT.test(plainWords(cell)) || (role === 'earliest' && AT_ONCE.test(plainWords(cell))));

export const windowCellsIn = (row: Row, source: OpenTable): WindowCell[] =>
  source.layout.windows.flatMap(({ index: column, limit: role }) => {
    const cell = row.cells[column];
    return cell === undefined || saysNoLimit(cell, role) ? [] : { role, source, row, column, cell };
  });

const NUMBER = /^(?:y(?:ea)?r? |y)?([-−]?\d+)(?:[.,](\d+))?$/i;
/** "2029-03-01 00:00", "1 March 2029" and "March 1, 2029". */
const LONG_DATE =
  /^(\d{4})[-/.]\d\d?[-/.]\d\d?(?:[T ][\d:.]+Z?)?$|^(?:\d\d?(?:st|nd|rd|th|\.)?[ /.-](?:\p{L}+\.?|\d\d?)|\p{L}+\.? \d\d?(?:st|nd|rd|th)?,?)[ /.-](\d{4})$/u;
/** Headings are read without their signs, but ">3", "2029?", "3 years" and "March 31" name no one year. */
const VAGUE = /[^\p{L}\d\s/.,'’()–-]|^[-–]|\d ?(?:years|yrs)|^(?!fy|year|yr)\p{L}{3,} [23]\d$/iu;
/** A workbook shows 3 or 2029 as a day of these years, if the cell has the format of a date. */
const LAST_ACCIDENTAL_YEAR = 1906;

export function readWrittenYear(cell: Cell): WrittenYear | Fault {
  if (typeof cell === 'object' && (cell.kind === 'error' || cell.kind === 'uncalculated'))
    return otherCellFault(cell, 'a year');
  // A format with separators writes 2029 as 2,029.
  const text = cellText(cell).replace(/^2[,.'’\s](?=[01]\d\d$)/, '2');
  if (/^[4-9]\d{4}$/.test(text))
    return fault(cell, 'is not a year, but may be a date that has lost its format. Type its year.');
  const [, digits, decimals = ''] = NUMBER.exec(text) ?? [];
  if (/[1-9]/.test(decimals) || decimals.length > 2)
    return fault(cell, 'is not a whole year. Type one such as 3 or 2029, or empty the cell.');
  if (digits && digits.length < 4) return { ordinal: Number(digits.replace('−', '-')) };

  const date = LONG_DATE.exec(text);
  const year = date ? readYear(date[1] ?? date[2]) : VAGUE.test(text) ? undefined : readYear(text);
  const isAccident = year?.calendar !== undefined && year.calendar <= LAST_ACCIDENTAL_YEAR;
  if (year && (year.ordinal ?? year.calendar) !== undefined && !isAccident)
    return { ...year, isDate: date !== null || year.part !== undefined };
  return fault(
    cell,
    'is not a year. Type one such as 3 or 2029, or empty the cell. If the column holds no start years, change it in the table below.',
  );
}
