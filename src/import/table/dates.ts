// Where in its year a date, a month or a quarter lies.
import { readYear } from '../headings/yearHeadings';

/** In months from the start of its year. July is 6 to 7, and a whole year is 0 to 12. */
interface Stretch {
  readonly from: number;
  readonly to: number;
  /** "Jun 2028", or its first day, which is how a workbook stores that. */
  readonly isMonth: boolean;
}

export const SLASHED_DATE = /^(\d\d?)[/.](\d\d?)[/.]\d{4}$/;
const DAYS_IN_MONTH = 30.5;

export function monthsInto(text: string, monthFirst = false): Stretch {
  const slashed = SLASHED_DATE.exec(text)?.slice(1);
  const date =
    slashed && !monthFirst ? slashed.toReversed() : (slashed ?? /^\d{4}-(\d\d)-(\d\d)$/.exec(text)?.slice(1));
  if (date) {
    const [month, day] = date.map(Number);
    const from = month - 1 + (day - 1) / DAYS_IN_MONTH;
    return { from, to: day === 1 ? month : from + 1 / DAYS_IN_MONTH, isMonth: day === 1 };
  }
  const { number, of } = readYear(text)?.part ?? { number: 1, of: 1 };
  // "Month 13" is the first of its year.
  const from = (((number - 1) % of) * 12) / of;
  return { from, to: from + 12 / of, isMonth: of === 12 };
}
