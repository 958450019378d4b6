// A recipe is stored with the work, and carried over to a later version of the sheet by its headings and ids.
import { listUnder } from '../../model/lists';
import {
  alreadySays,
  changed,
  isCost,
  ROLES,
  type ColumnRecipe,
  type FullRecipe,
  type Recipe,
  type RowRecipe,
  type SheetRecipe,
} from '../../model/recipe';
import { listed } from '../../model/words';
import { labelText } from '../cells/display';
import type { Row, Sheet } from '../cells/sheet';
import type { Findings } from '../findings';
import { guessLayout } from '../guess/holds';
import type { Doubt } from '../review';
import { layOut, turn, type Column, type Layout } from '../table/layout';
import { looseName } from '../table/names';
import { describeColumns, describeRow, firstText } from '../table/places';
import type { Table } from '../table/table';
import { quote, shorten } from '../wording';

const ROWS_SEARCHED = 50;
const CELLS_KEPT = 40;

const cellsOf = ({ cells }: Row): string[] =>
  Array.from(cells.slice(0, CELLS_KEPT), (cell) => shorten(labelText(cell)));
const mapValues = <T, U>(
  record: Readonly<Record<number, T>> = {},
  map: (value: T, key: number) => U,
): Record<number, U> =>
  Object.fromEntries(Object.entries(record).map(([key, value]) => [key, map(value, Number(key))]));

/**
 * What to store: what each sheet and column holds, all that the user said, and the guesses that they saw and accepted.
 * The rest, such as which rows are totals, is guessed again each time.
 */
export function toStore(
  recipe: FullRecipe,
  tables: readonly Table[],
  said: Recipe,
  doubts: readonly Doubt[],
): Recipe {
  const agreed = doubts
    .flatMap(({ choices }) => choices.find(([, change]) => alreadySays(recipe, change))?.[1] ?? [])
    .reduce<Recipe>(changed, {});
  const sheets = tables.map(
    ({ at, layout, columns, recipe: { name, holds, turned, headerRow, headerRows } }): SheetRecipe => {
      const { lastRow, rows, ...own } = changed<SheetRecipe>(
        { ...agreed.sheets?.[at], rows: {} },
        said.sheets?.[at] ?? {},
      );
      if (holds === 'nothing') return { name, holds };
      const byNumber = new Map(layout.sheet.rows.map((row) => [row.number, row]));
      const next = lastRow === undefined ? undefined : layout.body.find(({ number }) => number > lastRow);
      const kept = columns.map(({ index, heading, role, year, years, of, option }) => [
        index,
        { ...own.columns?.[index], heading, role, year, years, of, option },
      ]);
      return {
        ...own,
        ...{ name, holds, turned, headerRow, headerRows, endsBefore: next && firstText(next) },
        columns: Object.fromEntries(kept),
        rows: mapValues(rows, (row, number) => ({
          ...row,
          was: cellsOf(byNumber.get(number) ?? { number, cells: [] }),
        })),
      };
    },
  );
  const accepted = [...new Set(doubts.flatMap(({ keys }) => keys))];
  return { ...changed(agreed, said), rowsAre: recipe.rowsAre, accepted, sheets: { ...sheets } };
}

const headingsOf = ({ columns = {} }: SheetRecipe): Set<string> =>
  new Set(Object.values(columns).flatMap(({ heading }) => (heading ? looseName(heading) : [])));
const shareOf = (headings: ReadonlySet<string>, { columns }: Layout): number =>
  headings.size && columns.filter(({ heading }) => headings.has(looseName(heading))).length / headings.size;

/** The sheet split where the stored headings are, and the share of them that it has. */
function findAgain(stored: SheetRecipe, sheet: Sheet, at: number): { layout: Layout; share: number } {
  const { turned = false, headerRows = 1 } = stored;
  const headings = headingsOf(stored);
  if (headings.size === 0)
    return { layout: layOut(sheet, at, { turned, headerRow: 0, headerRows }), share: 0 };
  const hits = ({ cells }: Row): number =>
    cells.filter((cell) => headings.has(looseName(labelText(cell)))).length;
  const [likeliest] = (turned ? turn(sheet) : sheet).rows
    .slice(0, ROWS_SEARCHED)
    .sort((a, b) => hits(b) - hits(a));
  return [stored.headerRow ?? 0, likeliest?.number ?? 0]
    .map((headerRow) => layOut(sheet, at, { turned, headerRow, headerRows }))
    .concat(guessLayout(sheet, at, { turned }))
    .map((layout) => ({ layout, share: shareOf(headings, layout) }))
    .reduce((best, one) => (one.share > best.share ? one : best));
}

const shapeOf = (heading = ''): string => looseName(heading).replace(/\d+/g, '#');

/** By each column's new index, its old one. A heading such as "Request 2028" stands in for "Request 2027". */
function matchColumns({ columns = {} }: SheetRecipe, layout: Layout): Map<number, number> {
  const matched = new Map<number, number>();
  const spare = new Map(Object.entries(columns).map(([index, column]) => [Number(index), column]));
  const isSame = (old: Partial<ColumnRecipe>, { heading }: Column): boolean =>
    looseName(old.heading ?? '') === looseName(heading);
  const isLike = (old: Partial<ColumnRecipe>, { heading }: Column): boolean =>
    old.year === undefined && old.role !== 'chance' && shapeOf(old.heading) === shapeOf(heading);
  for (const fits of [isSame, isLike])
    for (const column of layout.columns.filter(({ index }) => !matched.has(index))) {
      const [index] =
        [...spare].find(
          ([own, old]) =>
            fits(old, column) && (column.heading !== '' || own === column.index || layout.header.length > 0),
        ) ?? [];
      if (index !== undefined) matched.set(column.index, index);
      spare.delete(index ?? -1);
    }
  return matched;
}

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
    if (!row || differences(row) * 2 > pairs.length) continue;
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

/** Raises a doubt about something that differs from the earlier sheet, given the tables as they are now read. */
type Change = (findings: Findings, tables: readonly Table[]) => void;

function doubtColumns(stored: SheetRecipe, layout: Layout, oldIndexes: ReadonlyMap<number, number>): Change {
  const olds = Object.entries(stored.columns ?? {});
  const years = olds.map(([, old]) => old).filter(({ year, role }) => year !== undefined && isCost(role));
  const found = new Set(oldIndexes.values());
  return (findings, tables) => {
    const table = tables[layout.at];
    // Years come and go as a sheet rolls forward.
    const fresh = table.columns.filter(
      ({ index, role, year, heading }) =>
        !oldIndexes.has(index) &&
        !['ignore', 'text', 'figure'].includes(role) &&
        !(year !== undefined && years.some((old) => shapeOf(old.heading) === shapeOf(heading))),
    );
    const gone = olds.filter(
      ([index, { role = 'ignore', year }]) =>
        !found.has(Number(index)) &&
        !['ignore', 'text', 'figure', 'total'].includes(role) &&
        (year === undefined || !table.costs.some((cost) => cost.year !== undefined)),
    );
    const sentences = [
      ...(gone.length > 0
        ? [
            `There is no longer a column ${listed(
              gone.map(([, { heading = '', role = 'ignore' }]) => `${quote(heading)} (${ROLES[role]})`),
              5,
              'or',
            )}.`,
          ]
        : []),
      ...fresh
        .slice(0, 5)
        .map((column) => `The new ${describeColumns(table, column)} was read as ${ROLES[column.role]}.`),
    ];
    if (sentences.length > 0)
      findings.doubtIn(
        table,
        { kind: 'changed columns', columns: fresh, about: sentences },
        sentences.join(' '),
      );
  };
}

/** What a stored recipe says of an upload, and the doubts that its changes call for. */
export function carry(
  { sheets: stored = {}, ...settings }: Recipe,
  sheets: readonly Sheet[],
): { said: Recipe; changes: Change[] } {
  const said: Record<number, SheetRecipe> = {};
  const changes: Change[] = [];
  // By name where that is unchanged, and otherwise by headings, since each month's file may have a new name.
  const offers = Object.values(stored).flatMap((old) =>
    sheets.flatMap((sheet, at): { old: SheetRecipe; at: number; worth: number; layout?: Layout }[] => {
      const isNamesake = old.name === (sheet.name ?? '');
      if (old.holds === 'nothing') return isNamesake && sheets.length > 1 ? [{ old, at, worth: 1.5 }] : [];
      const { layout, share } = findAgain(old, sheet, at);
      return share >= 0.5 ||
        (isNamesake && headingsOf(old).size === 0 && guessLayout(sheet, at, {}).header.length === 0) ||
        (isNamesake && old.holds === 'combinations')
        ? [{ old, at, layout, worth: share + Number(isNamesake) }]
        : [];
    }),
  );
  const used = new Set<SheetRecipe>();
  for (const { old, at, layout } of offers.sort((a, b) => b.worth - a.worth)) {
    if (said[at] || used.has(old)) continue;
    used.add(old);
    said[at] = { holds: old.holds };
    if (!layout) continue;
    const oldIndexes = matchColumns(old, layout);
    const end = layout.body.findLast((row) => firstText(row) === old.endsBefore);
    said[at] = {
      ...old,
      name: layout.sheet.name ?? '',
      headerRow: layout.header.at(-1)?.number ?? 0,
      headerRows: Math.max(1, layout.header.length),
      ...(end && { lastRow: layout.body[layout.body.indexOf(end) - 1]?.number ?? 0 }),
      columns: Object.fromEntries(
        layout.columns.flatMap(({ index, heading }) =>
          oldIndexes.has(index)
            ? [[index, { ...old.columns?.[oldIndexes.get(index) as number], heading }]]
            : [],
        ),
      ),
      rows: carryRows(old, layout, oldIndexes, changes),
    };
    changes.push(doubtColumns(old, layout, oldIndexes));
  }
  const missing = Object.values(stored).filter((old) => old.holds !== 'nothing' && !used.has(old));
  // An altogether different sheet starts afresh.
  if (missing.length === Object.values(stored).filter(({ holds }) => holds !== 'nothing').length)
    return { said: {}, changes: [] };
  if (missing.length > 0)
    changes.push((findings) =>
      findings.doubt(
        { kind: 'missing sheet' },
        `Nothing in this upload is like ${listed(missing.map(({ name = '' }) => quote(name)))}, which was read before.`,
      ),
    );
  return { said: { ...settings, sheets: said }, changes };
}
