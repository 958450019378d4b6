import type { Cents } from '../../model/money';
import type { Dialect } from './dialect';
import type { Score } from '../columns/headings';
import type { Layout } from '../columns/layout';
import { mergedCosts, shiftFinder } from '../rows/misalignment';
import { cellText } from '../cells/display';
import { cellAddress } from '../cells/sheet';
import type { Cell, Row } from '../cells/sheet';
import type { Table } from '../tables/table';
import type { CellProblem } from '../types';
import { otherCellFault, readCost, readScore } from './readCell';
import type { Fault } from './readCell';
import { shorten } from '../wording';

/** A row as read: a project, unless it has problems or turns out to be a total. */
export interface Entry {
  readonly row: Row;
  readonly id: string;
  readonly name: string;
  /** Those that could be read. */
  readonly scores: Partial<Record<Score, number>>;
  /** For every year of the table. */
  readonly costs: readonly Cents[];
  readonly problems: readonly CellProblem[];
}

const LONGEST_CONTENT = 200;

export const problemAt = (row: Row, column: number, message: string, suggestion?: string): CellProblem => ({
  address: cellAddress(row.number, column),
  row: row.number,
  content: shorten(cellText(row.cells[column]), LONGEST_CONTENT),
  message,
  ...(suggestion === undefined ? {} : { suggestion }),
});

/** A no-break space would let two ids that look the same differ. */
const labelText = (cell: Cell | undefined): string => cellText(cell).replace(/[\u00a0\u202f]/g, ' ');

export function readEntries(rows: readonly Row[], table: Table, layout: Layout, dialect: Dialect): Entry[] {
  const findShift = shiftFinder(table, layout, rows);
  const merged = mergedCosts(table.sheet, layout, rows);

  return rows.map((row) => {
    const problems: CellProblem[] = [];
    const address = (column: number): string => cellAddress(row.number, column);
    const isTyped = (column: number): boolean => row.retyped?.has(column) ?? false;

    const shift = findShift(row);
    if (shift && !isTyped(shift.column)) problems.push(problemAt(row, shift.column, shift.message));

    const scores: Entry['scores'] = {};
    const costs = new Array<Cents>(layout.years).fill(0);
    const faults: [number, Fault][] = [];
    const idCell = layout.id && row.cells[layout.id.index];
    if (layout.id && idCell === undefined) {
      faults.push([
        layout.id.index,
        { complaint: ' is empty. Type an id for the project, or leave the row out.' },
      ]);
    } else if (
      layout.id &&
      typeof idCell === 'object' &&
      (idCell.kind === 'error' || idCell.kind === 'uncalculated')
    ) {
      faults.push([layout.id.index, otherCellFault(idCell, 'an id')]);
    }
    for (const { index, score } of layout.scores) {
      const value = readScore(row.cells[index], index, score, dialect, isTyped(index));
      if (typeof value === 'number') scores[score] = value;
      else faults.push([index, value]);
    }
    const faultsBeforeCosts = faults.length;
    for (const { index, year } of layout.costs) {
      const value = readCost(row.cells[index], index, dialect, isTyped(index));
      const cover = merged.size > 0 && !row.cells[index] && !isTyped(index) && merged.get(address(index));
      if (cover)
        faults.push([
          index,
          { complaint: ` is merged with ${cover}, so its own cost is not known. Type it, or 0.` },
        ]);
      else if (typeof value === 'number') costs[year - 1] += value;
      else faults.push([index, value]);
    }

    for (const [column, { complaint, suggestion }] of faults.sort((a, b) => a[0] - b[0])) {
      problems.push(problemAt(row, column, `Cell ${address(column)}${complaint}`, suggestion));
    }
    if (layout.costs.length > 0 && faults.length === faultsBeforeCosts && !costs.some(Boolean)) {
      const message = `Row ${row.number} has no cost in any year. Type its costs, or leave the row out.`;
      problems.push(problemAt(row, layout.costs[0].index, message));
    }
    const name = labelText(layout.name && row.cells[layout.name.index]);
    return { row, id: labelText(idCell), name, scores, costs, problems };
  });
}
