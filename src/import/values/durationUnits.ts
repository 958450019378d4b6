// What a duration is counted in: its own cell may say, or a column of units, or its heading.
import { cellText } from '../cells/display';
import type { Row } from '../cells/sheet';
import { numberIn } from '../cells/writtenNumber';
import type { PlacedColumn } from '../columns/layout';
import { describeColumn, mostly } from '../columns/listColumns';
import type { OpenTable } from '../rows/entry';

const TIMES_A_YEAR: readonly (readonly [RegExp, number])[] = [
  [/^(?:y|yrs?|years?|year\(s\))$/i, 1],
  [/^(?:qtrs?|quarters?)$/i, 4],
  [/^(?:mos?|mths?|months?|month\(s\))$/i, 12],
  [/^(?:wks?|weeks?)$/i, 52],
  [/^days?$/i, 365],
];

/** 12 for "months". */
export const timesAYear = (unit: string): number | undefined =>
  TIMES_A_YEAR.find(([says]) => says.test(unit))?.[1];

function unitColumn(duration: PlacedColumn, { layout, interview }: OpenTable): PlacedColumn | undefined {
  const columns = layout.texts.filter((column) => mostly(column, (cell) => timesAYear(cellText(cell))));
  const column = columns.find(({ index }) => index === duration.index + 1) ?? columns.at(0);
  if (!column) return undefined;
  // Elsewhere, "month" may be what a cost is paid per.
  const isPlain = column.index === duration.index + 1 && !/\bper\b|cost|freq/i.test(column.text);
  const text = `Does column ${describeColumn(column)} give the unit of column ${describeColumn(duration)}?`;
  const options = [
    ['yes', 'Yes'],
    ['no', 'No, it is only text'],
  ] as const;
  if (!isPlain && interview.ask('duration-unit', text, options) === 'no') return undefined;
  interview.note(`Read column ${describeColumn(duration)} in the units of column ${describeColumn(column)}.`);
  return column;
}

/** Bare numbers are years, unless they are such as 12, 18 and 36. */
function bareUnit(duration: PlacedColumn, { interview }: OpenTable): number {
  if (!mostly(duration, (cell) => (numberIn(cell) ?? 1) % 6 === 0 && (numberIn(cell) ?? 0) >= 12)) return 1;
  const text = `Is column ${describeColumn(duration)} in years or in months?`;
  const options = [
    ['years', 'Years'],
    ['months', 'Months'],
  ] as const;
  return interview.ask('duration-months', text, options) === 'months' ? 12 : 1;
}

/** Gives how many of a row's units make a year, or nothing where its cell in a column of units does not say. */
export function durationUnits(duration: PlacedColumn, source: OpenTable): (row: Row) => number | undefined {
  const column = unitColumn(duration, source);
  const headed = /month/i.test(duration.text)
    ? 12
    : (duration.text
        .split(/[^a-z]+/i)
        .map(timesAYear)
        .find(Boolean) ?? (column ? 1 : bareUnit(duration, source)));
  return ({ cells }) => (column ? timesAYear(cellText(cells[column.index])) : headed);
}
