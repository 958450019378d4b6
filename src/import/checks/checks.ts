// Holds what was read against the rest of the upload. A check raises doubts, and changes nothing.
import { listUnder, sum } from '../../model/lists';
import type { FullRecipe } from '../../model/recipe';
import { listed } from '../../model/words';
import type { Findings } from '../findings';
import { isAbout } from '../read/combinations';
import { linesOf, neededAmong, type Entry } from '../read/entry';
import { describeRows, firstText } from '../table/places';
import type { Table } from '../table/table';
import { readAmount } from '../table/values';
import { quote } from '../wording';
import { noteTable } from './notes';
import { checkOddCells } from './oddCells';
import { checkUnusedSheets } from './unusedSheets';
import { checkDuration, checkMissingYears, checkTotalColumn, checkYearHeadings } from './years';

const STRATEGIES_COMPARED = 40;
const ROWS_REMEMBERED = 500;

/** A last row that was set for an earlier sheet, or by a slip, may cut projects off. */
function checkEnd(table: Table, findings: Findings): void {
  const { lastRow, rows: uses } = table.recipe;
  const below = table.body.filter(({ number }) => number > lastRow);
  const [next] = below;
  const runsOn =
    next?.number === lastRow + 1 &&
    uses[next.number]?.use !== 'skip' &&
    table.costs.some((column) => Number(readAmount(table, next, column)) > 0);
  if (runsOn)
    findings.doubtIn(
      table,
      { kind: 'end', rows: [next], about: below.slice(0, ROWS_REMEMBERED).map(firstText) },
      `The table was ended before ${describeRows(table, [next])}, which has costs too.`,
    );
}

function checkStudy(tables: readonly Table[], entries: readonly Entry[], findings: Findings): void {
  const matrix = tables.find(
    ({ recipe, first }) => recipe.holds === 'chances' && !(first.id && first.species),
  );
  if (!matrix) return;
  const needed = neededAmong(entries);
  const idle = entries
    .filter((entry) => !entry.helps && !entry.scores.benefit && !needed.has(entry))
    .map(({ id }) => quote(id));
  if (idle.length > 0)
    findings.doubtIn(
      matrix,
      { kind: 'no chances', about: idle },
      `There are no chances for ${listed(idle)}. If a column holds them, say so under its heading.`,
    );
  // With no table of combinations, one would be paid on top of its parts. Its cost gives it away.
  const some = needed.size > 0 ? [] : entries.slice(0, STRATEGIES_COMPARED);
  const costs = some.map((entry) => sum(entry.costs)).filter(Boolean);
  const runs = costs.flatMap((a, i) =>
    costs.slice(0, i).flatMap((b, j) => [[a, b], ...costs.slice(0, j).map((c) => [a, b, c])]),
  );
  const suspect = some.find((entry) => {
    const cost = sum(entry.costs);
    return runs.some((parts) => isAbout(cost, parts) && !parts.includes(cost));
  });
  if (suspect)
    findings.doubt(
      { kind: 'no combinations' },
      `${quote(suspect.id)} costs as much as some others together, but no table lists the combinations. If the study has one, choose it with the other files.`,
    );
}

/** Rows for the years of one project may each repeat its upkeep. Any other repeat could be meant either way. */
function checkUpkeep(entries: readonly Entry[], findings: Findings): void {
  const unsure = entries.filter((entry) => {
    const given = linesOf(entry).filter(({ upkeep }) => upkeep);
    const isRepeat = given.every(({ upkeep, table }) => upkeep === entry.upkeep && table.first.when);
    return given.length > 1 && !isRepeat;
  });
  const ids = unsure.map(({ id }) => quote(id));
  if (ids.length > 0)
    findings.doubt(
      { kind: 'repeated upkeep', about: ids },
      `There is upkeep in several rows of ${listed(ids)}. In one sheet, equal amounts were counted once and others were combined as the costs are. Across sheets, the first was taken. To be sure, leave it in one row of each project.`,
    );
}

export function check(
  all: readonly Table[],
  recipe: FullRecipe,
  entries: readonly Entry[],
  findings: Findings,
): void {
  const tables = all.filter((table) => table.recipe.holds !== 'nothing');
  const lines = new Map<Table, Entry[]>();
  for (const line of entries.flatMap(linesOf)) listUnder(lines, line.table, line);
  for (const table of tables) {
    const own = entries.filter(
      (entry) =>
        entry.table === table ||
        (!entry.table.first.total && linesOf(entry).some((line) => line.table === table)),
    );
    noteTable(table, findings);
    checkEnd(table, findings);
    checkMissingYears(table, recipe, findings);
    checkTotalColumn(table, own, findings);
    // What was exported has been through all this before.
    if (table.isExported) continue;
    checkYearHeadings(table, findings);
    checkDuration(table, own, findings);
    if (!tables.some(({ first }) => first.part)) checkOddCells(table, lines.get(table) ?? [], findings);
  }
  checkUpkeep(entries, findings);
  checkStudy(tables, entries, findings);
  // With no projects read, as when grants come alone, other sheets are not asked about.
  if (entries.length === 0) return;
  checkUnusedSheets(
    all.filter((table) => !tables.includes(table)),
    entries,
    findings,
  );
  // A cost that was only forgotten would otherwise pass unseen.
  const ids = entries
    .filter(
      ({ needs, after, costs, table }) =>
        (needs ?? after) && !costs.some(Boolean) && table.recipe.holds === 'projects',
    )
    .map(({ id }) => quote(id));
  if (ids.length > 0)
    findings.note(
      `With needs and no cost, ${listed(ids)} ${ids.length > 1 ? 'are combinations' : 'is a combination'}: funded whenever all the parts are.`,
    );
}
