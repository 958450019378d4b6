// How long a project runs, from its first and last year or date.
import { cellText } from '../cells/display';
import type { Cell } from '../cells/sheet';
import type { PlacedColumn } from '../columns/layout';
import { describeColumn } from '../columns/listColumns';
import { readYear } from '../headings/yearHeadings';
import type { Interview } from '../interview';
import type { Entry } from '../rows/entry';
import { quote } from '../wording';

/** A time within its year, in months from the year's start. July is 6 to 7. */
interface Span {
  readonly from: number;
  readonly to: number;
  /** "Jun 2028", or its first day, which is how a workbook stores that. */
  readonly isMonth?: boolean;
}

const SLASHED = /^(\d\d?)[/.](\d\d?)[/.]\d{4}$/;
const DAYS_IN_MONTH = 30.5;

function isDayFirst(texts: readonly string[], interview: Interview): boolean {
  const dates = texts.map((text) => SLASHED.exec(text)).filter((date) => date !== null);
  if (dates.some(([, first]) => Number(first) > 12)) return true;
  if (dates.some(([, , second]) => Number(second) > 12)) return false;
  const doubtful = dates.find(([, first, second]) => Number(first) !== Number(second));
  if (!doubtful) return true;
  const answer = interview.ask('date-order', `Which comes first in dates such as ${quote(doubtful[0])}?`, [
    ['day', 'The day'],
    ['month', 'The month'],
  ]);
  return answer !== 'month';
}

function spanOf(text: string, dayFirst: boolean): Span {
  const slashed = SLASHED.exec(text)?.slice(1);
  const date =
    slashed && dayFirst ? slashed.toReversed() : (slashed ?? /^\d{4}-(\d\d)-(\d\d)$/.exec(text)?.slice(1));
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

/** Gives the whole months that a row runs for, beyond the difference of its two years: 12 from 2027 to 2027. */
export function monthCounter(
  entries: readonly Entry[],
  start: PlacedColumn,
  end: PlacedColumn,
  interview: Interview,
): (entry: Entry) => number {
  const texts = [
    ...new Set(entries.flatMap(({ row }) => [start, end].map(({ index }) => cellText(row.cells[index])))),
  ];
  const dayFirst = isDayFirst(texts, interview);
  const spans = new Map(texts.map((text) => [text, spanOf(text, dayFirst)]));
  const spanIn = (cell: Cell | undefined): Span => spans.get(cellText(cell)) ?? { from: 0, to: 12 };
  const months = ({ row }: Entry): number =>
    Math.round(spanIn(row.cells[end.index]).to - spanIn(row.cells[start.index]).from);

  // July to June is plainly a year, but July to July may be twelve months or thirteen.
  const isDoubtful = (entry: Entry): boolean =>
    Boolean(spanIn(entry.row.cells[end.index]).isMonth) && months(entry) % 12 !== 0;
  const doubtful = entries.find(isDoubtful);
  const answer =
    doubtful &&
    interview.ask(
      'last-month',
      `By column ${describeColumn(end)}, row ${doubtful.row.number} ends with ${quote(cellText(doubtful.row.cells[end.index]))}. Does a project still run in its end month?`,
      [
        ['through', 'Yes, to the end of that month'],
        ['until', 'No, it ends as that month begins'],
      ],
    );
  return (entry) => months(entry) - Number(answer === 'until' && isDoubtful(entry));
}
