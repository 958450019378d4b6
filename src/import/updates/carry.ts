// Carries a stored recipe over to a later version of the sheet, and raises doubts about what has changed.
import {
  inRows,
  isCost,
  ROLES,
  type ColumnRecipe,
  type Recipe,
  type Role,
  type SheetRecipe,
} from '../../model/recipe';
import { listed } from '../../model/words';
import type { Sheet } from '../cells/sheet';
import type { Findings } from '../findings';
import { readHeading } from '../headings/headings';
import { headerPlace, type Layout } from '../table/layout';
import { describeColumns, describeRow } from '../table/places';
import { SCORE_ROLES, type Table } from '../table/table';
import { quote } from '../wording';
import { matchColumns, matchSheets, namesYears, shapeOf } from './matching';
import { carryRows, cellsOf, findEnd } from './rows';

/** Raises a doubt about something that differs from the earlier sheet, given the tables as they are now read. */
type Change = (findings: Findings, tables: readonly Table[]) => void;

const TIMING: readonly Role[] = ['when', 'duration', 'start', 'end', 'unit'];

/** Whether the numbers mean something else without this column. The update itself shows what any other changes. */
function isMissed({ role = 'ignore', heading = '' }: Partial<ColumnRecipe>, table: Table): boolean {
  if (isCost(role)) return !namesYears(heading) || !table.costs.some(({ year }) => year !== undefined);
  return TIMING.includes(role)
    ? !table.first[role]
    : [...SCORE_ROLES, 'id'].includes(role) && !readHeading(heading);
}

function doubtColumns(
  stored: SheetRecipe,
  table: Table,
  oldIndexes: ReadonlyMap<number, number>,
  findings: Findings,
): void {
  const [olds, found] = [Object.entries(stored.columns ?? {}), new Set(oldIndexes.values())];
  const costs = olds.flatMap(([, { role, heading = '' }]) => (isCost(role) ? heading : []));
  const gone = olds
    .filter(([index, old]) => !found.has(Number(index)) && isMissed(old, table))
    .map(([, { heading = '', role = 'ignore' }]) => `${quote(heading)} (${ROLES[role]})`);
  // Years come and go as a sheet rolls forward, but "Phase 3" beside two phases that are costs needs a look.
  const fresh = table.columns.filter(
    ({ index, role, heading }) =>
      !oldIndexes.has(index) &&
      (isCost(role)
        ? !(namesYears(heading) && costs.some(namesYears))
        : costs.map(shapeOf).includes(shapeOf(heading))),
  );
  const sentences = fresh
    .slice(0, 5)
    .map((column) => `The new ${describeColumns(table, column)} was read as ${ROLES[column.role]}.`);
  if (gone.length > 0) sentences.unshift(`There is no longer a column ${listed(gone, 5, 'or')}.`);
  if (sentences.length > 0)
    findings.doubtIn(
      table,
      { kind: 'changed columns', columns: fresh, about: sentences },
      sentences.join(' '),
    );
}

function carrySheet(old: SheetRecipe, layout: Layout, changes: Change[]): SheetRecipe {
  const { at, sheet, body } = layout;
  const oldIndexes = matchColumns(old, layout);
  const columns = Object.fromEntries(
    layout.columns.flatMap(({ index, heading }) => {
      const was = oldIndexes.get(index);
      return was === undefined ? [] : [[index, { ...old.columns?.[was], heading }]];
    }),
  );
  const { rows, changedOut } = carryRows(old, layout, columns, oldIndexes);
  const next = findEnd(old, layout);
  changes.push((findings, tables) => {
    for (const row of changedOut)
      findings.doubtIn(
        layout,
        { kind: 'changed row', rows: [row], about: [cellsOf(row).join()] },
        `You left ${describeRow(layout, row)} out before, and it has changed since.`,
        [
          ['Leave it out again', inRows([row.number], { use: 'out' })],
          ['Read it', inRows([row.number], { use: 'read' })],
        ],
      );
    const lost = next ? undefined : old.endsBefore?.find(Boolean);
    if (lost)
      findings.doubtIn(
        layout,
        { kind: 'lost end', about: [lost] },
        `You ended the table before ${quote(lost)}, which is no longer there. Check the last row.`,
      );
    doubtColumns(old, tables[at], oldIndexes, findings);
  });
  return {
    ...old,
    name: sheet.name ?? '',
    ...headerPlace(layout),
    ...(next && { lastRow: body[body.indexOf(next) - 1]?.number ?? 0 }),
    columns,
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
  if (!matches.some(({ layout }) => layout)) {
    const wasSet = olds.some(({ scale, rows = {} }) => scale || Object.keys(rows).length > 0);
    const text =
      'The headings are not those of last time, so the scale and the rows that you set then were not applied.';
    return { said: {}, changes: wasSet ? [(findings) => findings.doubt({ kind: 'afresh' }, text)] : [] };
  }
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
