// Years that stand in cells, and not in headings.
import { MAX_YEARS } from '../../model/limits';
import { cellText } from '../cells/display';
import type { Cell } from '../cells/sheet';
import { readYear } from '../headings/yearHeadings';
import type { YearHeading } from '../headings/yearHeadings';
import type { Entry } from '../rows/entry';
import { fault } from '../values/readCell';
import type { Fault } from '../values/readCell';

export interface Calendar {
  readonly firstYear?: number;
  readonly countsFromZero: boolean;
  /** The plan's year that a cell names, from 1. */
  yearIn(cell: Cell | undefined): number | Fault;
}

const ordinalOf = ({ ordinal, calendar, part }: YearHeading): number | undefined =>
  ordinal ?? (part && !calendar ? Math.ceil(part.number / part.of) : undefined);

/** Counts from the earliest year in some columns. */
export function calendarOf(entries: readonly Entry[], columns: readonly number[]): Calendar {
  const texts = new Set(columns.flatMap((column) => entries.map(({ row }) => cellText(row.cells[column]))));
  const headings = new Map([...texts].map((text) => [text, readYear(text)]));
  const known = [...headings.values()].filter((heading) => heading !== undefined);
  const calendars = known.flatMap(({ calendar }) => calendar ?? []);
  const isCalendar = calendars.length * 2 > known.length;
  const first = (
    isCalendar ? calendars : [1, ...known.flatMap((heading) => ordinalOf(heading) ?? [])]
  ).reduce((a, b) => Math.min(a, b));
  const cure = `Type a year such as ${first}, or leave the row out.`;
  return {
    firstYear: isCalendar ? first : undefined,
    countsFromZero: first === 0,
    yearIn(cell) {
      if (cell === undefined) return { complaint: ` is empty. ${cure}` };
      const heading = headings.get(cellText(cell));
      const year = heading && (isCalendar ? heading.calendar : ordinalOf(heading));
      if (year === undefined) return fault(cell, `is not a year like the others. ${cure}`);
      return year - first < MAX_YEARS
        ? year - first + 1
        : fault(cell, `is past the limit of ${MAX_YEARS} years from ${first}. Type an earlier year.`);
    },
  };
}
