// What the review shows of the cells: a part of one sheet, and the bad ones of all.
import { listUnder } from '../model/lists';
import { cellText, labelText } from './cells/display';
import { isNumber } from './cells/writtenNumber';
import type { Findings } from './findings';
import type { Flaw } from './read/entry';
import type { BadCells, Place, Preview, View } from './review';
import { address, columnName, rowName, shownCell } from './table/places';
import type { Table } from './table/table';
import { shorten } from './wording';

const LAST_ROWS = 3;
/** Of the rows that are marked, and of those that are set aside. */
const MOST_ROWS_OF_A_KIND = 30;
const LONGEST_CELL = 80;

export function previewOf(table: Table, marked: readonly Place[], view: View): Preview {
  const { at, recipe, header } = table;
  const body = table.body.filter(({ number }) => number > recipe.headerRow);
  const own = marked.filter(({ sheet }) => sheet === at);
  const end = body.findLastIndex(({ number }) => number <= recipe.lastRow) + 1;
  const wanted = new Set([
    ...[
      ...body.slice(0, view.rows),
      ...body.slice(Math.max(0, end - LAST_ROWS), end + LAST_ROWS),
      ...body.slice(-1),
    ].map(({ number }) => number),
    ...[...new Set(own.flatMap(({ row }) => row ?? []))].slice(0, MOST_ROWS_OF_A_KIND),
    ...Object.entries(recipe.rows)
      .filter(([, { use, typed }]) => typed ?? (use !== 'read' && use !== 'line'))
      .slice(0, MOST_ROWS_OF_A_KIND)
      .map(([number]) => Number(number)),
  ]);
  const rows = [
    ...table.above.slice(-view.rows),
    ...header,
    ...body.filter(({ number }) => wanted.has(number)),
  ];
  const afterGaps = new Set(
    body.filter((_, i) => i > 0 && !wanted.has(body[i - 1].number)).map(({ number }) => number),
  );
  const markedColumns = new Set(own.slice(0, view.columns).map(({ column }) => column));
  const columns = table.columns.filter(({ index }, k) => k < view.columns || markedColumns.has(index));
  return {
    sheet: at,
    columns: columns.map(({ index }) => ({ index, name: columnName(table, index) })),
    rows: rows.map(({ number, cells }) => ({
      number,
      name: rowName(table, number),
      followsGap: afterGaps.has(number),
      cells: columns.map(({ index, role }) =>
        shorten((role === 'id' ? labelText : cellText)(cells[index]), LONGEST_CELL),
      ),
    })),

    hasMoreColumns: columns.length < table.columns.length,
  };
}

/** Like cells are mended together: all that say "N/A", or all that lack a benefit. */
export function badCellsOf(flaws: readonly Flaw[], findings: Findings): BadCells[] {
  const alike = new Map<string, Flaw[]>();
  const inOrder = flaws.toSorted(
    (a, b) => a.table.at - b.table.at || a.row.number - b.row.number || a.column - b.column,
  );
  for (const flaw of inOrder) listUnder(alike, `${flaw.table.at}${flaw.complaint}`, flaw);
  return [...alike.values()].map((same) => {
    const [{ table, row, column, complaint, suggestion }] = same;
    const cell = row.cells[column];
    const cells = same.filter(
      (flaw, i) => flaw.row !== same[i - 1]?.row || flaw.column !== same[i - 1].column,
    );
    const rows = new Map(
      same
        .flatMap((flaw) => flaw.rows ?? [flaw])
        .map((one) => [`${one.table.at} ${one.row.number}`, { sheet: one.table.at, row: one.row.number }]),
    );
    return {
      message: findings.placed(`Cell ${address(table, row, column)}${complaint}`, table),
      cells: cells.map((flaw) => shownCell(table, flaw.row, flaw.column)),
      suggestion,
      word:
        cells.length > 1 &&
        typeof cell === 'string' &&
        !isNumber(cell) &&
        cells.every((flaw) => flaw.row.cells[flaw.column] === cell)
          ? labelText(cell)
          : undefined,
      rows: [...rows.values()],
    };
  });
}
