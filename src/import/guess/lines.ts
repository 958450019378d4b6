// A row that may be a project, one of its cost lines or a total, and how such rows add up.
import { sum } from '../../model/lists';
import { cellText } from '../cells/display';
import type { Cell, Row } from '../cells/sheet';
import { Tally } from '../table/amounts';
import { looseName } from '../table/names';
import { idReader, SCORE_ROLES, textIn, withRole, type Table, type TableColumn } from '../table/table';
import { moneyUnits } from '../table/units';
import { readAmount } from '../table/values';
import { isScoreWord } from './scoreWords';

export interface Line {
  readonly row: Row;
  readonly id: string;
  /** A row that others need, or that has chances, may do without scores and still counts as having them. */
  readonly isScored: boolean;
  /** Its name and its other texts. */
  readonly labels: readonly string[];
  readonly time: string;
  /** NaN for a bad cell. */
  amount(column: TableColumn): number;
}

/** Where a score comes first, the word "Total" stands under it. */
const isLabel = (cell: Cell | undefined): boolean =>
  typeof cell === 'string' && !/\d/.test(cell) && !isScoreWord(cell);

export function linesOf(table: Table, rows: readonly Row[], excused: ReadonlySet<string>): Line[] {
  const [idOf, units] = [idReader(table), moneyUnits(table)];
  const [scores, labels] = [withRole(table, ...SCORE_ROLES), withRole(table, 'name', 'text', 'species')];
  const times = table.columns.filter(
    ({ role, meaning }) => role === 'when' || (table.first.when && meaning?.kind === 'when'),
  );
  return rows.map((row) => {
    const id = idOf(row);
    return {
      row,
      id,
      isScored:
        scores.some(({ index }) => row.cells[index] && (id !== '' || !isLabel(row.cells[index]))) ||
        (scores.length > 0 && excused.size > 0 && excused.has(looseName(id))),
      labels: labels.map((column) => textIn(row, column)),
      time: times.map(({ index }) => cellText(row.cells[index])).join(''),
      amount(column) {
        const amount = readAmount(table, row, column, units?.of(row));
        return typeof amount === 'number' ? amount : NaN;
      },
    };
  });
}

export const totalOf = ({ costs }: Table, line: Line): number => sum(costs.map(line.amount));

/** The first cell of a row of totals that `parts` do not bear out. An empty one claims nothing. */
export function disagreement(
  table: Table,
  total: Line,
  parts: readonly Line[],
): { column: TableColumn; sum: number } | undefined {
  const claims = table.costs.filter((column) => column.role !== 'share' && total.amount(column));
  for (const column of claims.length > 0 ? claims : withRole(table, 'total').filter(total.amount)) {
    const sources =
      column.role === 'total' && !table.first.share && !table.first.annual ? table.costs : [column];
    const tally = new Tally(parts.flatMap((part) => sources.map(part.amount)));
    if (!tally.agrees(total.amount(column))) return { column, sum: tally.value };
  }
}

/** Whether a row has amounts, and they are the sums of `parts` in every column. */
export const isSumOf = (table: Table, total: Line, parts: readonly Line[]): boolean =>
  parts.length > 0 &&
  (totalOf(table, total) > 0
    ? table.costs.every((column) =>
        new Tally(parts.map((part) => part.amount(column))).agrees(total.amount(column)),
      )
    : withRole(table, 'total').some(total.amount) && !disagreement(table, total, parts));
