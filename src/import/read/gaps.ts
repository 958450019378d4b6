// What every project must have, once all its rows and sheets are joined.
import { oncePer } from '../../model/cache';
import type { FullRecipe } from '../../model/recipe';
import { capitalise, listed } from '../../model/words';
import type { Findings } from '../findings';
import { roundToCents } from '../table/amounts';
import { describeRows, shownCell } from '../table/places';
import { SCORE_ROLES, withRole, type Table } from '../table/table';
import { wantedScore } from '../table/values';
import { quote } from '../wording';
import { addFlaw, idColumn, linesOf, neededAmong, type Entry, type Score } from './entry';

/** `tables` are those that add to the projects of others. */
export function markEmptyScores(
  entries: readonly Entry[],
  tables: readonly Table[],
  findings: Findings,
): void {
  const needed = neededAmong(entries);
  const scoreColumns = oncePer((table: Table) => withRole(table, ...SCORE_ROLES));
  for (const entry of entries) {
    const { scores, helps, option } = entry;
    const lines = linesOf(entry);
    for (const table of new Set(lines.map((line) => line.table)))
      for (const column of scoreColumns(table)) {
        const score = column.role === 'failure' ? 'feasibility' : (column.role as Score);
        if (scores[score] !== undefined) continue;
        const own = lines.filter((line) => line.table === table);
        if (
          (column.option ?? option?.name) !== option?.name ||
          own.some(({ row }) => row.cells[column.index])
        )
          continue;
        // A row with a benefit of its own needs the other scores too, and chances need their feasibility.
        const isExcused = !scores.benefit && (helps ? score !== 'feasibility' : needed.has(entry));
        if (!isExcused)
          addFlaw(
            entry,
            { ...own[0], column: column.index },
            { complaint: ` is empty. Type ${wantedScore(column)}, or leave the row out.` },
          );
        // A shared cost has no use for a uniqueness, so a row that has one may only have lost its benefit.
        else if (score === 'benefit' && !helps && (scores.uniqueness ?? 1) % 1 !== 0) {
          const text = `${quote(entry.id)} has a uniqueness but no benefit, and was read as a shared cost.`;
          findings.doubtIn(
            table,
            { kind: 'shared cost', cells: [shownCell(table, own[0].row, column.index)], about: [entry.id] },
            text,
          );
        }
      }
    if (scores.benefit !== undefined && scores.without !== undefined && scores.benefit < scores.without)
      addFlaw(entry, entry.table.first.without?.index ?? 0, {
        complaint: ` makes the outcome worse with the project (${scores.benefit}) than without it (${scores.without}). Correct a number, or leave the row out.`,
      });
  }
  for (const table of tables.filter(({ first }) => first.feasibility ?? first.uniqueness)) {
    const missing = entries
      .filter((entry) => !needed.has(entry) && linesOf(entry).every((line) => line.table !== table))
      .map(({ id }) => quote(id));
    if (missing.length > 0)
      findings.doubtIn(
        table,
        { kind: 'missing', about: missing },
        `There is no row for ${listed(missing)}, so the scores of this sheet are 1 there.`,
      );
  }
}

const hasNoCost = ({ costs, needs, after, flaws }: Entry): boolean =>
  !costs.some(roundToCents) &&
  !needs?.length &&
  !after?.length &&
  flaws.every(({ table, column }) => SCORE_ROLES.includes(table.recipe.columns[column]?.role));

/** Returns the entries that stay. A cost may only have been forgotten, so the user says whether they are free. */
export function settleFree(
  entries: readonly Entry[],
  { keepsFree }: FullRecipe,
  findings: Findings,
): Entry[] {
  const free = new Set(entries.filter(hasNoCost));
  for (const table of new Set([...free].flatMap((entry) => (entry.table.isExported ? [] : entry.table)))) {
    const own = [...free].filter((entry) => entry.table === table);
    const rows = [...new Set(own.map(({ row }) => row))];
    const text = `${capitalise(describeRows(table, rows))} ${rows.length > 1 ? 'have' : 'has'} no cost in any year: ${listed(
      own.map(({ id }) => quote(id)),
      4,
    )}.`;
    findings.doubt(
      {
        kind: 'no cost',
        layout: table,
        cells: rows.map((row) => shownCell(table, row, table.costs[0]?.index ?? idColumn(table))),
        about: own.map(({ id }) => id),
        blocks: keepsFree === undefined,
      },
      text,
      [
        ['Keep such projects as free', { keepsFree: true }],
        ['Leave them out', { keepsFree: false }],
      ],
    );
  }
  if (keepsFree !== false) return [...entries];
  // What needs a row that costs nothing loses nothing by its going.
  for (const entry of free.size > 0 ? entries : [])
    for (const field of ['needs', 'after'] as const)
      entry[field] = entry[field]?.filter((other) => !free.has(other));
  return entries.filter((entry) => !free.has(entry) && !(free.size > 0 && hasNoCost(entry)));
}
