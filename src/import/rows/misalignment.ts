// Faults in which every cell reads well alone, but stands in the wrong place.
import { isNumber } from '../cells/writtenNumber';
import type { Layout } from '../columns/layout';
import { cellText } from '../cells/display';
import { DAMAGED, Refusal } from '../refusal';
import { cellAddress, filledColumns } from '../cells/sheet';
import type { Row, Sheet } from '../cells/sheet';
import type { Table } from '../tables/table';
import { quote } from '../wording';

export interface Misalignment {
  readonly column: number;
  readonly message: string;
}

const MAX_MERGED_CELLS = 3_000_000;

/** The number of fields that most rows of a text file have. */
export function usualWidth(rows: readonly Row[]): number {
  const counts = new Map<number, number>();
  for (const { cells } of rows) counts.set(cells.length, (counts.get(cells.length) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1] || a[0] - b[0])[0]?.[0] ?? 0;
}

/** Finds rows of a text file in which an unquoted separator, as in 1,234, has pushed the cells along. */
export function shiftFinder(
  table: Table,
  layout: Layout,
  rows: readonly Row[],
): (row: Row) => Misalignment | undefined {
  const { separator } = table.sheet;
  if (!separator) return () => undefined;
  const usual = usualWidth(rows);
  const lastUsed = layout.columns.findLast(({ role }) => role !== 'ignore' && role !== 'text')?.index ?? 0;
  const width = Math.max(lastUsed + 1, ...(table.header?.rows.map(({ cells }) => cells.length) ?? [usual]));

  return (row) => {
    const text = (index: number): string => cellText(row.cells[index]);
    const isLong = row.cells.length > width;
    const beyond = isLong ? filledColumns(row).filter((index) => index >= width) : [];
    // Without a surplus of cells, only a leading zero gives a split amount away.
    const tail =
      beyond.length > 0 || (isLong && row.cells.length > usual) ? /^\d{3}(?:\.\d+)?$/ : /^0\d\d(?:\.\d+)?$/;
    const split =
      separator === ','
        ? layout.costs.find(
            ({ index }) => tail.test(text(index + 1)) && /^\D{0,3}[1-9]\d{0,2}$/.test(text(index)),
          )
        : undefined;
    const surplus = beyond.find((index) => isNumber(row.cells[index]));
    if (!split && surplus === undefined) return undefined;

    const column = surplus ?? (isLong ? row.cells.length - 1 : (split?.index ?? 0) + 1);
    const symptom = isLong
      ? `has ${row.cells.length} cells where the table has ${width}`
      : 'seems out of line';
    const cause = split
      ? `${quote(`${text(split.index)},${text(split.index + 1)}`)} at ${cellAddress(row.number, split.index)} may be one amount split at its comma`
      : 'a separator inside a cell may have pushed the others along';
    const cure = `Correct the file or leave the row out. If the row is right as it is, retype or clear cell ${cellAddress(row.number, column)}.`;
    return { column, message: `Row ${row.number} ${symptom}: ${cause}. ${cure}` };
  };
}

/** For each cost cell that is covered by a merge, the address of the cell that covers it. */
export function mergedCosts({ merges }: Sheet, layout: Layout, rows: readonly Row[]): Map<string, string> {
  const covered = new Map<string, string>();
  if (merges.length === 0) return covered;
  const byNumber = new Map(rows.map((row) => [row.number, row]));
  const lastRow = rows.at(-1)?.number ?? 0;
  let steps = 0;
  for (const { top, left, bottom, right } of merges) {
    const columns = layout.costs.filter(({ index }) => index >= left && index <= right);
    if (columns.length === 0 || !byNumber.get(top)?.cells[left]) continue;
    for (let row = top; row <= Math.min(bottom, lastRow); row++) {
      // Only merges that overlap, which no spreadsheet allows, can cover this much.
      if ((steps += columns.length) > MAX_MERGED_CELLS) throw new Refusal(DAMAGED);
      for (const { index } of columns) covered.set(cellAddress(row, index), cellAddress(top, left));
    }
  }
  return covered;
}
