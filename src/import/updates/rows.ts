// How a row that the user has changed is remembered, and found again in a later sheet.
import { bestFirst, listUnder } from '../../model/lists';
import type { Role, RowRecipe, SheetRecipe } from '../../model/recipe';
import { labelText } from '../cells/display';
import type { Row } from '../cells/sheet';
import type { Layout } from '../table/layout';
import { firstText } from '../table/places';
import { SCORE_ROLES } from '../table/table';
import { shorten } from '../wording';

const CELLS_KEPT = 40;

const textAt = ({ cells }: Row, index: number): string => shorten(labelText(cells[index]));

/** A row as it is remembered: its first cells, and as far as any that were retyped. */
export function cellsOf(row: Row, typed: RowRecipe['typed'] = {}): string[] {
  const width = Math.max(
    Math.min(CELLS_KEPT, row.cells.length),
    ...Object.keys(typed).map((index) => Number(index) + 1),
  );
  return Array.from({ length: width }, (_, index) => textAt(row, index));
}

/** By each row's number, its id and year. A cost line, whose id is blank or such as "Staff", also has the id of the project that it stands under. */
export function rowKeys(layout: Layout, columns: SheetRecipe['columns'] = {}): Map<number, string> {
  const having = (...roles: readonly Role[]): number[] =>
    Object.keys(columns)
      .map(Number)
      .filter((index) => roles.includes(columns[index].role ?? 'ignore'));
  const ids = having('id', 'species').length > 0 ? having('id', 'species') : having('name');
  const [whens, scores] = [having('when'), having(...SCORE_ROLES)];
  // Sorted, since the columns may move.
  const textsAt = (row: Row, indexes: readonly number[]): string =>
    indexes
      .map((index) => textAt(row, index))
      .sort()
      .join(' ')
      .trim();
  const rows = [...layout.above, ...layout.body];
  const [seen, repeated] = [new Set<string>(), new Set([''])];
  for (const id of rows.map((row) => textsAt(row, ids))) (seen.has(id) ? repeated : seen).add(id);
  let project = '';
  return new Map(
    rows.map((row) => {
      const id = textsAt(row, ids);
      if (id && (scores.length === 0 || textsAt(row, scores))) project = id;
      const under = repeated.has(id) && !textsAt(row, scores) && project !== id ? project : '';
      return [row.number, [under, id, textsAt(row, whens)].filter(Boolean).join(' / ')];
    }),
  );
}

/**
 * What was said of a row holds for the row with the same key that is most like it. A retyped cell must be unchanged.
 * `changedOut` are those that were left out, and have changed since.
 */
export function carryRows(
  stored: SheetRecipe,
  layout: Layout,
  columns: SheetRecipe['columns'],
  oldIndexes: ReadonlyMap<number, number>,
): { rows: Record<number, RowRecipe>; changedOut: Row[] } {
  const rows: Record<number, RowRecipe> = {};
  const changedOut: Row[] = [];
  if (Object.keys(stored.rows ?? {}).length === 0) return { rows, changedOut };
  const keys = rowKeys(layout, columns);
  const byKey = new Map<string | undefined, Row[]>();
  for (const row of [...layout.above, ...layout.body]) listUnder(byKey, keys.get(row.number), row);
  for (const [number, { key = '', was = [], typed = {}, ...said }] of Object.entries(stored.rows ?? {})) {
    const pairs = [...oldIndexes].filter(([, old]) => old < Math.max(CELLS_KEPT, was.length));
    const isSame = (row: Row, [index, old]: readonly number[]): boolean =>
      textAt(row, index) === (was[old] ?? '');
    const cellsChanged = (row: Row): number => pairs.filter((pair) => !isSame(row, pair)).length;
    const free = (byKey.get(key) ?? []).filter((one) => !rows[one.number]);
    const [row] = bestFirst(free, (one) => [-cellsChanged(one), one.number === Number(number)]);
    const goesByKey = said.use === 'out' && key !== '';
    if (!row || (!goesByKey && cellsChanged(row) * 2 > pairs.length)) continue;
    const cells = pairs.filter((pair) => pair[1] in typed && isSame(row, pair));
    rows[row.number] = {
      ...said,
      ...(cells.length > 0 && {
        typed: Object.fromEntries(cells.map(([index, old]) => [index, typed[old]])),
      }),
    };
    if (said.use === 'out' && cellsChanged(row) > 0) changedOut.push(row);
  }
  return { rows, changedOut };
}

/** The row that the table ended before. */
export const findEnd = ({ endsBefore = [] }: SheetRecipe, { body }: Layout): Row | undefined =>
  bestFirst(
    body.filter((row) => endsBefore.length > 0 && shorten(firstText(row)) === endsBefore.find(Boolean)),
    (row) => [cellsOf(row).filter((text) => endsBefore.includes(text)).length, row.number],
  )[0];
