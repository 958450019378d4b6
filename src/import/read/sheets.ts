// One list of projects from all the sheets: some list projects of their own, and others add to those.
import type { FullRecipe } from '../../model/recipe';
import { counted, listed } from '../../model/words';
import type { Findings } from '../findings';
import { finderOf } from '../table/names';
import { describeRows, shownCell } from '../table/places';
import type { Table } from '../table/table';
import { quote, uniqueName } from '../wording';
import { idColumn, type Entry } from './entry';
import { giveIds } from './ids';
import { asOne, join } from './repeats';
import { readRows } from './rows';

export interface Projects {
  readonly entries: readonly Entry[];
  /** Whether a text names a project that was left out. */
  isLeftOut(text: string): boolean;
}

const nameOf = ({ table }: Entry): string => table.sheet.name ?? '';

/** A sheet of projects that has neither benefits nor costs, beside one that has, only adds to those. */
export function ownLists(tables: readonly Table[]): Table[] {
  const lists = tables.filter(({ recipe }) => recipe.holds === 'projects');
  const full = lists.filter(({ first, costs }) => first.benefit ?? costs[0]);
  return full.length > 0 ? full : lists;
}

/** Each sheet's name is kept as a group, and tells apart the ids that several have. */
function stacked(lists: readonly (readonly Entry[])[], findings: Findings): Entry[] {
  if (lists.length === 1) return [...lists[0]];
  const entries = lists.flat();
  const heading = uniqueName('Sheet', new Set(lists.flatMap(([first]) => [...(first?.texts.keys() ?? [])])));
  const [homes, shared] = [new Map<string, Table>(), new Set<string>()];
  for (const { id, table } of entries) {
    if ((homes.get(id.normalize()) ?? table) !== table) shared.add(id.normalize());
    homes.set(id.normalize(), table);
  }
  const text = `More than one sheet has ${listed(
    [...shared].map((id) => quote(id)),
    5,
  )}. They were read as different projects, with the sheet's name added to each id.`;
  if (shared.size > 0) findings.doubt({ kind: 'shared ids', about: [...shared] }, text);
  const all = entries.map((entry) => {
    const id = shared.has(entry.id.normalize()) ? `${entry.id} (${nameOf(entry)})` : entry.id;
    return {
      ...entry,
      id,
      written: id === entry.id ? entry.written : id,
      texts: new Map([[heading, nameOf(entry)], ...entry.texts]),
    };
  });
  giveIds(all);
  return all;
}

function doubtMadeIds(table: Table, entries: readonly Entry[], findings: Findings): void {
  // An id that is repeated among projects or costs has had its doubt when the rows were guessed.
  const made = entries.filter(
    ({ id, written }) => !written || (table.recipe.holds === 'combinations' && id !== written),
  );
  if (made.length === 0) return;
  const rows = made.map(({ row }) => row);
  if (!table.first.id && !table.first.name)
    return findings.note('No column holds ids, so each project is named by its row.', table);
  const text = `${describeRows(table, rows)} ${rows.length > 1 ? 'lack ids of their own, and were given some' : 'lacks an id of its own, and was given one'} such as ${quote(made[0].id)}.`;
  findings.doubtIn(
    table,
    {
      kind: 'no id',
      cells: rows.map((row) => shownCell(table, row, idColumn(table))),
      about: [String(rows.length)],
    },
    text,
  );
}

export function readProjects(tables: readonly Table[], recipe: FullRecipe, findings: Findings): Projects {
  const leftOut: string[] = [];
  const entriesOf = (table: Table): Entry[] => {
    const read = readRows(table, recipe);
    const entries = read.groups.map(asOne);
    for (const id of read.leftOut) leftOut.push(id);
    giveIds(entries);
    doubtMadeIds(table, entries, findings);
    return entries;
  };
  const lists = ownLists(tables);
  const entries = stacked(lists.map(entriesOf), findings);
  const findLeftOut = finderOf([...new Set(leftOut)].map((id) => ({ id })));
  const find = finderOf(entries);
  for (const table of tables.filter(
    (one) => !lists.includes(one) && ['projects', 'costs', 'combinations'].includes(one.recipe.holds),
  )) {
    const [joined, strays] = [new Set<Entry>(), [] as Entry[]];
    for (const other of entriesOf(table)) {
      const byName = other.name ? find(other.name) : undefined;
      // A name stands in for an id only where the projects have no ids besides. A table of parts and chances has rows of its own.
      const project = table.first.chance
        ? undefined
        : (find(other.id) ?? (byName?.name === '' ? byName : undefined));
      // "Mint" and "mint" in one table are not added up unasked.
      if (project && !joined.has(project)) {
        join(project, other);
        joined.add(project);
      } else if (findLeftOut(other.id) && !project) continue;
      else if (table.recipe.holds === 'combinations' && !project) entries.push(other);
      else strays.push(other);
    }
    const text = `${counted(strays.length, 'id')} here ${strays.length > 1 ? 'match no project, and were' : 'matches no project, and was'} left out: ${listed(strays.map(({ id }) => quote(id)))}.`;
    const cells = strays.map(({ row }) => shownCell(table, row, idColumn(table)));
    if (strays.length > 0)
      findings.doubtIn(table, { kind: 'strays', cells, about: strays.map(({ id }) => id) }, text);
  }
  return { entries, isLeftOut: (text) => findLeftOut(text) !== undefined };
}
