// Titles and notes are skipped, but not if they hold money that nothing accounts for.
import { isCalendarYear } from '../../model/limits';
import { listed } from '../../model/words';
import { cellText } from '../cells/display';
import { cellAddress, filledColumns } from '../cells/sheet';
import type { Row } from '../cells/sheet';
import { currencyOf, isPercentage, numberIn } from '../cells/writtenNumber';
import { firstText } from '../rows/sortRows';
import type { Entry, OpenTable } from '../rows/entry';
import { quote } from '../wording';
import { knownAmounts } from './knownAmounts';
import { trifleBeside } from './mayBeMoney';

export function reconcileOtherRows(
  remarks: readonly Row[],
  entries: readonly Entry[],
  { layout, dialect, interview }: OpenTable,
): void {
  const numbers = remarks.flatMap((row) =>
    filledColumns(row).flatMap((column) => {
      const cell = row.cells[column];
      const value = Math.abs(numberIn(cell, dialect.costMark) ?? 0);
      const isYear = isCalendarYear(value) && !currencyOf(cell);
      return value === 0 || isYear || isPercentage(cell) ? [] : [{ row, column, value }];
    }),
  );
  if (numbers.length === 0 || entries.some(({ problems }) => problems.length > 0)) return;
  // A row that only numbers the columns holds no money.
  const trifle = Math.max(trifleBeside(entries), layout.columns.length + 1);
  const isKnown = knownAmounts(entries);
  const isCost = (column: number, value: number): boolean =>
    layout.costs.some(({ index }) => index === column) && !Number.isInteger(value) && value > 2;
  const loose = numbers.filter(
    ({ column, value }) =>
      (value > trifle || isCost(column, value)) &&
      !isKnown(value * 10 ** (dialect.powersOfTen.get(column) ?? 0)),
  );
  if (loose.length === 0) return;
  const places = loose.map(({ row, column }) => {
    const [text, label] = [cellText(row.cells[column]), firstText(row)];
    return `${text} in cell ${cellAddress(row.number, column)}${label === text ? '' : ` (${quote(label)})`}`;
  });
  const text = `Outside the rows of projects there is ${listed(places, 4)}. That is neither a project's cost nor a total of them.`;
  interview.confirm('other-rows', text, 'Leave it out');
}
