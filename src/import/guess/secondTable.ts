// A table under the first, whose columns hold other things.
import { cellText } from '../cells/display';
import { filledColumns, type Row } from '../cells/sheet';
import { isNumber } from '../cells/writtenNumber';
import type { Findings } from '../findings';
import { readHeading } from '../headings/headings';
import { describeRow } from '../table/places';
import { rowsInTable, type Table } from '../table/table';

/** After a gap, it has only words, with a cost's heading where the first table has no cost. */
function isOtherHeader({ costs, columns }: Table, rows: readonly Row[], i: number): boolean {
  const { cells, number } = rows[i];
  if (i < 2 || rows[i - 2].number === number - 2 || cells.some(isNumber)) return false;
  const headsCosts = (index: number): boolean =>
    ['total', 'year', 'annual'].includes(readHeading(cellText(cells[index]))?.kind ?? '') &&
    isNumber(rows[i + 1]?.cells[index]);
  return (
    costs.some(({ index }) => cells[index]) &&
    filledColumns(rows[i]).some(
      (index) =>
        headsCosts(index) &&
        !columns.some(
          (one) => one.index === index && (costs.includes(one) || one.heading === cellText(cells[index])),
        ),
    )
  );
}

/** Its rows, from its header on. Read under the first header, its acres might be taken for dollars. */
export function secondTable(table: Table, findings: Findings): Row[] {
  const rows = rowsInTable(table);
  const start = rows.findIndex((_, i) => isOtherHeader(table, rows, i));
  if (start < 0) return [];
  const text = `${describeRow(table, rows[start])} begins another table, with its columns in other places. It was left out. To plan with both, give it a sheet of its own.`;
  findings.doubtIn(table, { kind: 'second table', rows: [rows[start]] }, text);
  return rows.slice(start);
}
