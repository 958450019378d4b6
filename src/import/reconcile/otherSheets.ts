// A sheet that is not read holds no money, only repeats what is read, or is asked about.
import { isCalendarYear } from '../../model/limits';
import { counted } from '../../model/words';
import { filledColumns } from '../cells/sheet';
import { currencyOf, isPercentage, numberIn } from '../cells/writtenNumber';
import { SCORES } from '../headings/headings';
import { holdsMoney, WINDOW_ROLES } from '../columns/roles';
import type { Interview } from '../interview';
import type { Entry } from '../rows/entry';
import { idsIn, looseId } from '../tables/ids';
import { sheetName } from '../tables/sheetName';
import type { Table } from '../tables/table';
import { hasRole } from '../tables/traits';
import type { Role } from '../types';
import { named } from '../wording';
import { knownAmounts } from './knownAmounts';
import { trifleBeside } from './mayBeMoney';

const NOT_MONEY: readonly Role[] = ['id', 'without', ...SCORES];

/** `settled` are exact copies, and the tables that the user has passed over. */
export function reconcileOtherSheets(
  tables: readonly Table[],
  settled: readonly Table[],
  entries: readonly Entry[],
  interview: Interview,
): void {
  if (tables.length === 0) return;
  interview.note(`Skipped ${named('sheet', tables.map(sheetName))}.`);
  const unasked = tables.filter((table) => !settled.includes(table));
  if (unasked.length === 0 || entries.length === 0 || entries.some(({ problems }) => problems.length > 0))
    return;

  const isKnown = knownAmounts(entries);
  const trifle = trifleBeside(entries);
  const ids = new Set(entries.flatMap(({ id, name }) => [looseId(id), looseId(name)]));
  const holdsProjects = (table: Table): boolean =>
    table.columns.some(
      ({ index, content }) => table.guess.roles.get(index) === 'benefit' && content !== 'nothing',
    ) &&
    hasRole(table, 'id') &&
    [...idsIn(table)].filter((id) => !ids.has(id)).length > 1;
  const holdsOtherMoney = ({ header, above, body, guess }: Table): boolean =>
    [...(header ? above : []), ...(header ? body : [...above, ...body])].some((row) =>
      filledColumns(row).some((column) => {
        const cell = row.cells[column];
        const role = guess.roles.get(column) ?? 'ignore';
        const value = Math.abs(numberIn(cell) ?? 0);
        if (
          value === 0 ||
          NOT_MONEY.includes(role) ||
          isPercentage(cell) ||
          isKnown(value) ||
          isKnown(numberIn(cell, ',') ?? 0)
        )
          return false;
        return (
          holdsMoney(role) || currencyOf(cell) !== undefined || (value > trifle && !isCalendarYear(value))
        );
      }),
    );
  const hasWindows = entries.some(({ windowCells }) => windowCells.length > 0);
  const findings: readonly (readonly [(table: Table) => boolean, string])[] = [
    [holdsProjects, 'projects that are not among those read'],
    [holdsOtherMoney, 'numbers that are neither the costs read nor totals of them'],
    [
      (table) => !hasWindows && WINDOW_ROLES.some((role) => hasRole(table, role)),
      'start windows. To use those, put their columns beside the scores or the costs',
    ],
  ];
  for (const table of unasked) {
    const what = findings.find(([holds]) => holds(table))?.[1];
    const text = `Sheet ${sheetName(table)} is not used, but its ${counted(table.sheet.rows.length, 'row')} hold${table.sheet.rows.length > 1 ? '' : 's'} ${what}.`;
    if (what) interview.confirm('other-sheets', text, 'Leave it out');
  }
}
