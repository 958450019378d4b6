// Carries a stored recipe over to a later version of the sheet, and raises doubts about what has changed.
import { bestFirst, listUnder } from '../../model/lists';
import {
  isCost,
  ROLES,
  type ColumnRecipe,
  type Recipe,
  type RowRecipe,
  type SheetRecipe,
} from '../../model/recipe';
import { listed } from '../../model/words';
import { labelText } from '../cells/display';
import type { Row, Sheet } from '../cells/sheet';
import type { Findings } from '../findings';
import { readHeading } from '../headings/headings';
import type { Layout } from '../table/layout';
import { describeColumns, describeRow, firstText } from '../table/places';
import { SCORE_ROLES, type Table } from '../table/table';
import { quote, shorten } from '../wording';
import { matchColumns, matchSheets } from './matching';
import { CELLS_KEPT, cellsOf } from './store';

/** Raises a doubt about something that differs from the earlier sheet, given the tables as they are now read. */
type Change = (findings: Findings, tables: readonly Table[]) => void;

/** What was said of a row holds for the row with the same id that is most like it. A retyped cell must be unchanged. */
function carryRows(
  stored: SheetRecipe,
  layout: Layout,
  oldIndexes: ReadonlyMap<number, number>,
  changes: Change[],
): Record<number, RowRecipe> {
  const pairs = [...oldIndexes].filter(([, old]) => old < CELLS_KEPT);
  const ids = pairs.filter(([, old]) =>
    ['id', 'name', 'species', 'when'].includes(stored.columns?.[old].role ?? ''),
  );
  const textOf = ({ cells }: Row, index: number): string => shorten(labelText(cells[index]));
  const byId = new Map<string, Row[]>();
  for (const row of Object.keys(stored.rows ?? {}).length > 0 ? [...layout.above, ...layout.body] : [])
    listUnder(byId, ids.map(([index]) => textOf(row, index)).join('\n'), row);
  const rows: Record<number, RowRecipe> = {};
  for (const { was = [], typed = {}, ...said } of Object.values(stored.rows ?? {})) {
    const differences = (row: Row): number =>
      pairs.filter(([index, old]) => textOf(row, index) !== (was[old] ?? '')).length;
    const [row] = (byId.get(ids.map(([, old]) => was[old] ?? '').join('\n')) ?? [])
      .filter(({ number }) => !rows[number])
      .sort((a, b) => differences(a) - differences(b));
    const goesById = said.use === 'out' && ids.some(([, old]) => was[old]);
    if (!row || (!goesById && differences(row) * 2 > pairs.length)) continue;
    const cells = pairs.filter(([index, old]) => old in typed && textOf(row, index) === (was[old] ?? ''));
    rows[row.number] = {
      ...said,
      ...(cells.length > 0 && {
        typed: Object.fromEntries(cells.map(([index, old]) => [index, typed[old]])),
      }),
    };
    if (said.use === 'out' && differences(row) > 0)
      changes.push((findings) =>
        findings.doubtIn(
          layout,
          { kind: 'changed row', rows: [row], about: [cellsOf(row).join()] },
          `You left ${describeRow(layout, row)} out before, and it has changed since.`,
          [
            ['Leave it out again', { rows: { [row.number]: { use: 'out' } } }],
            ['Read it', { rows: { [row.number]: { use: 'read' } } }],
          ],
        ),
      );
  }
  return rows;
}

/** Without such a column the numbers mean something else. The update itself shows what any other changes. */
const isVital = ({ role = 'ignore', year, heading = '' }: Partial<ColumnRecipe>): boolean =>
  isCost(role)
    ? year === undefined
    : [...SCORE_ROLES, 'id', 'when', 'duration', 'unit'].includes(role) && !readHeading(heading);

function doubtColumns(stored: SheetRecipe, layout: Layout, oldIndexes: ReadonlyMap<number, number>): Change {
  const found = new Set(oldIndexes.values());
  const gone = Object.entries(stored.columns ?? {}).filter(
    ([index, old]) => !found.has(Number(index)) && isVital(old),
  );
  return (findings, tables) => {
    const table = tables[layout.at];
    // Years come and go as a sheet rolls forward, but a new kind of cost would be added to the old.
    const isRolling = Object.values(stored.columns ?? {}).some(({ year }) => year !== undefined);
    const fresh = table.costs.filter(
      ({ index, year }) => !oldIndexes.has(index) && (year === undefined || !isRolling),
    );
    const names = gone.map(([, { heading = '', role = 'ignore' }]) => `${quote(heading)} (${ROLES[role]})`);
    const sentences = fresh
      .slice(0, 5)
      .map((column) => `The new ${describeColumns(table, column)} was read as ${ROLES[column.role]}.`);
    if (gone.length > 0) sentences.unshift(`There is no longer a column ${listed(names, 5, 'or')}.`);
    if (sentences.length > 0)
      findings.doubtIn(
        table,
        { kind: 'changed columns', columns: fresh, about: sentences },
        sentences.join(' '),
      );
  };
}

function carrySheet(old: SheetRecipe, layout: Layout, changes: Change[]): SheetRecipe {
  const { sheet, header, body, columns } = layout;
  const oldIndexes = matchColumns(old, layout);
  const { endsBefore = [] } = old;
  const [next] = bestFirst(
    endsBefore.length > 0 ? body.filter((row) => shorten(firstText(row)) === endsBefore.find(Boolean)) : [],
    (row) => [cellsOf(row).filter((text) => endsBefore.includes(text)).length, row.number],
  );
  const rows = carryRows(old, layout, oldIndexes, changes);
  changes.push(doubtColumns(old, layout, oldIndexes));
  return {
    ...old,
    name: sheet.name ?? '',
    headerRow: header.at(-1)?.number ?? 0,
    headerRows: Math.max(1, header.length),
    ...(next && { lastRow: body[body.indexOf(next) - 1]?.number ?? 0 }),
    columns: Object.fromEntries(
      columns.flatMap(({ index, heading }) => {
        const was = oldIndexes.get(index);
        return was === undefined ? [] : [[index, { ...old.columns?.[was], heading }]];
      }),
    ),
    rows,
  };
}

/** What a stored recipe says of an upload, and the doubts that its changes call for. */
export function carry(
  { sheets: stored = {}, ...settings }: Recipe,
  sheets: readonly Sheet[],
): { said: Recipe; changes: Change[] } {
  const olds = Object.values(stored);
  const matches = matchSheets(olds, sheets);
  // An altogether different sheet starts afresh.
  if (!matches.some(({ layout }) => layout)) return { said: {}, changes: [] };
  const changes: Change[] = [];
  const said = matches.map(({ old, at, layout }) => [
    at,
    layout ? carrySheet(old, layout, changes) : { holds: old.holds },
  ]);
  const missing = olds
    .filter((old) => old.holds !== 'nothing' && !matches.some((match) => match.old === old))
    .map(({ name = '' }) => quote(name));
  const text = `Nothing in this upload is like ${listed(missing)}, which was read before.`;
  if (missing.length > 0)
    changes.push((findings) => findings.doubt({ kind: 'missing sheet', about: missing }, text));
  return { said: { ...settings, sheets: Object.fromEntries(said) }, changes };
}
