// In a text file, an unquoted separator, as in 1,234, pushes the cells of its row along. Each still reads well alone.
import { cellText } from '../cells/display';
import { filledColumns, type Row } from '../cells/sheet';
import { isNumber } from '../cells/writtenNumber';
import { address } from '../table/places';
import type { Table } from '../table/table';
import { quote } from '../wording';
import type { Report } from './costs';

/** The number of fields that most rows of a text file have. */
export function usualFieldCount(rows: readonly Row[]): number {
  const counts = new Map<number, number>();
  for (const { cells } of rows) counts.set(cells.length, (counts.get(cells.length) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1] || a[0] - b[0])[0]?.[0] ?? 0;
}

export function shiftChecker(table: Table): ((row: Row, report: Report) => void) | undefined {
  const { separator } = table.sheet;
  if (!separator) return undefined;
  const usual = usualFieldCount(table.body);
  const lastUsed = table.columns.findLast(({ role }) => role !== 'ignore' && role !== 'text')?.index ?? 0;
  const width = Math.max(
    lastUsed + 1,
    ...(table.header.length > 0 ? table.header.map(({ cells }) => cells.length) : [usual]),
  );
  return (row, report) => {
    const text = (index: number): string => cellText(row.cells[index]);
    const isLong = row.cells.length > width;
    const beyond = isLong ? filledColumns(row).filter((index) => index >= width) : [];
    // Without a surplus of cells, only a leading zero gives a split amount away.
    const tail =
      beyond.length > 0 || (isLong && row.cells.length > usual) ? /^\d{3}(?:\.\d+)?$/ : /^0\d\d(?:\.\d+)?$/;
    const split =
      separator === ','
        ? table.costs.find(
            ({ index }) => tail.test(text(index + 1)) && /^\D{0,3}[1-9]\d{0,2}$/.test(text(index)),
          )
        : undefined;
    const surplus = beyond.find((index) => isNumber(row.cells[index]));
    const column = surplus ?? (isLong ? row.cells.length - 1 : (split?.index ?? 0) + 1);
    if ((!split && surplus === undefined) || row.retyped?.has(column)) return;
    const symptom = isLong
      ? `has ${row.cells.length} cells where the table has ${width}`
      : 'seems out of line';
    const cause = split
      ? `${quote(`${text(split.index)},${text(split.index + 1)}`)} at ${address(table, row, split.index)} may be one amount split at its comma`
      : 'a separator inside a cell may have pushed the others along';
    report(column, {
      complaint: `: Row ${row.number} ${symptom}, so ${cause}. Correct the file or leave the row out. If the row is right, retype or clear this cell.`,
    });
  };
}
