// What the values in a column mean: the top of a score's scale, scores in words, and one group spelt in two ways.
import { holdsShares, inColumns, type ColumnRecipe, type SheetRecipe } from '../../model/recipe';
import type { Row } from '../cells/sheet';
import { isPercentage, numberIn } from '../cells/writtenNumber';
import type { Findings } from '../findings';
import { saysPercent } from '../headings/words';
import { indexesOf, mostly } from '../table/layout';
import { describeColumns } from '../table/places';
import { rowsRead, SCORE_ROLES, textIn, withRole, type Table, type TableColumn } from '../table/table';
import { timesAYear, timeUnits } from '../table/units';
import { isBlank } from '../table/values';
import { guessRateTop } from './rates';
import { isScoreWord, usualValue } from './scoreWords';

const CHANCES_SAMPLED = 3000;
const USUAL_TOPS = [3, 5, 10, 20, 100];
/** Above this, a scale is one of percentages. */
const HIGHEST_POINTS = 20;

function valuesIn(rows: readonly Row[], columns: readonly TableColumn[], enough = Infinity): number[] {
  const values: number[] = [];
  for (const { cells, retyped } of rows)
    for (const { index, decimalMark } of columns) {
      const value =
        isBlank(cells[index]) || retyped?.has(index) || isPercentage(cells[index])
          ? undefined
          : numberIn(cells[index], decimalMark);
      if (value !== undefined) values.push(value);
      if (values.length >= enough) return values;
    }
  return values;
}

/** A few scores above 1 are slips, but a whole column is another scale. */
function highestOnScale(values: readonly number[]): number {
  const inRange = values.filter((value) => value > 1 && value <= 100);
  return inRange.length > values.filter((value) => value !== 0 && value !== 1).length / 2
    ? inRange.reduce((a, b) => Math.max(a, b))
    : 1;
}

function topInHeading({ fullHeading }: TableColumn): number | undefined {
  const top = saysPercent(fullHeading)
    ? 100
    : Number(/(?:\b[01] ?(?:-|–|to) ?|\bout of |\/ ?)(\d{1,3})\b(?!\.\d)/i.exec(fullHeading)?.[1]);
  return top || undefined;
}

function guessTop(table: Table, column: TableColumn, siblings: readonly Table[], findings: Findings): number {
  const values = valuesIn(rowsRead(table), [column]);
  const stated = topInHeading(column);
  // Under "(%)", numbers up to 1 are percentages that have lost their format.
  if (stated && stated > 1)
    return values.some((value) => value > 1) || (stated !== 100 && values.every(Number.isInteger))
      ? stated
      : 1;
  const own = highestOnScale(values);
  // A sheet of ones shows no scale by itself.
  const mayBePoints = own > 1 || (values.includes(1) && values.every((value) => value === 0 || value === 1));
  const elsewhere = mayBePoints
    ? siblings.map((other) => highestOnScale(valuesIn(rowsRead(other), withRole(other, column.role))))
    : [];
  const highest = Math.max(own, ...elsewhere.filter((value) => value <= HIGHEST_POINTS));
  if (highest === 1 || highest > HIGHEST_POINTS) return highest === 1 ? 1 : 100;
  const tops = [...new Set([Math.min(10, Math.max(3, Math.ceil(highest))), ...USUAL_TOPS])].filter(
    (top) => top >= highest,
  );
  const text = `${describeColumns(table, column)} should run from 0 to 1, but goes up to ${highest}${highest > own ? ' in another sheet' : ''}. What is the top of its scale?`;
  findings.doubtIn(
    table,
    { kind: 'top', columns: [column] },
    text,
    tops.map((outOf) => [
      outOf === 100 ? '100: percentages' : String(outOf),
      inColumns([column.index], { outOf }),
    ]),
  );
  return tops[0];
}

/** The chances of one sheet all run to 1 or all to 100. A scale that ends at 5 or 10 holds no chances. */
function arePercentages(table: Table, columns: readonly TableColumn[]): boolean {
  const values = valuesIn(rowsRead(table), columns, CHANCES_SAMPLED);
  return columns.some(({ heading }) => saysPercent(heading))
    ? values.some((value) => value > 1)
    : highestOnScale(values) > 10;
}

/** Bare numbers are years, unless they are such as 12, 18 and 36. */
function unitsInYear(table: Table, column: TableColumn, findings: Findings): number {
  const headed = /month/i.test(column.heading)
    ? 12
    : column.heading
        .split(/[^a-z]+/i)
        .map(timesAYear)
        .find(Boolean);
  if (
    headed ||
    timeUnits(table) ||
    !mostly(column, (cell) => (numberIn(cell) ?? 1) % 6 === 0 && (numberIn(cell) ?? 0) >= 12)
  )
    return headed ?? 1;
  const choices = [
    ['Months', inColumns([column.index], { outOf: 12 })],
    ['Years', inColumns([column.index], { outOf: 1 })],
  ] as const;
  const text = `Is ${describeColumns(table, column)} in years or in months?`;
  findings.doubtIn(table, { kind: 'months', columns: [column] }, text, choices);
  return 12;
}

const textsIn = (table: Table, { index }: TableColumn): string[] =>
  [...new Set(table.layout.body.map((row) => textIn(row, { index })))].filter(Boolean);

/** "North" and "north" are one group, under the spelling that comes first. */
function otherSpellings(table: Table, column: TableColumn, firsts: Map<string, string>): [string, string][] {
  return textsIn(table, column).flatMap((text) => {
    const key = `${column.heading}\n${text.normalize().toLowerCase().replace(/\s+/g, ' ')}`;
    if (!firsts.has(key)) firsts.set(key, text);
    return firsts.get(key) === text ? [] : [[text, firsts.get(key) as string]];
  });
}

/** `spellings` gathers the first spelling of each group, over all the sheets. */
export function guessColumnValues(
  table: Table,
  siblings: readonly Table[],
  spellings: Map<string, string>,
  findings: Findings,
): SheetRecipe {
  const columns: Record<number, Partial<ColumnRecipe>> = {};
  for (const column of withRole(table, ...SCORE_ROLES)) {
    const outOf = holdsShares(column.role) ? guessTop(table, column, siblings, findings) : 1;
    const words = textsIn(table, column).filter(isScoreWord);
    const mends = Object.fromEntries(words.map((word) => [word, String((usualValue(word) ?? 0) * outOf)]));
    columns[column.index] = { ...(outOf > 1 && { outOf }), ...(words.length > 0 && { mends }) };
  }
  const worded = withRole(table, ...SCORE_ROLES).filter(({ index }) => columns[index].mends);
  if (worded.length > 0)
    findings.doubtIn(
      table,
      {
        kind: 'words',
        columns: worded,
        about: worded.flatMap(({ index }) => Object.keys(columns[index].mends ?? {})),
      },
      `There are scores in words in ${describeColumns(table, ...worded)}. Check the number for each word.`,
    );
  const together = withRole(table, 'chance', 'baseline');
  for (const some of [together, withRole(table, 'target')])
    if (arePercentages(table, some))
      Object.assign(columns, inColumns(indexesOf(some), { outOf: 100 }).columns);
  // An end of a range is on the scale of its best estimate, unless its heading gives another.
  const bestTop = table.first.feasibility && topInHeading(table.first.feasibility);
  for (const column of withRole(table, 'lowFeasibility', 'highFeasibility'))
    if ((topInHeading(column) ?? bestTop) !== bestTop)
      columns[column.index] = { outOf: guessTop(table, column, [], findings) };
  for (const column of withRole(table, 'loss', 'cap'))
    columns[column.index] = { outOf: guessRateTop(table, column, findings) };
  for (const column of withRole(table, 'duration'))
    columns[column.index] = { outOf: unitsInYear(table, column, findings) };
  for (const column of table.isExported ? [] : withRole(table, 'text')) {
    const mends = otherSpellings(table, column, spellings);
    if (mends.length > 0) columns[column.index] = { mends: Object.fromEntries(mends) };
  }
  return { columns };
}
