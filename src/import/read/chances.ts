// Species, and the chance that each project gives them. A table of chances may be a list, or lie either way round.
import { bestFirst } from '../../model/lists';
import type { Species } from '../../model/portfolio';
import { listed } from '../../model/words';
import type { Findings } from '../findings';
import { estimateHeadings } from '../headings/rangeHeadings';
import { finderOf, type Find } from '../table/names';
import { describeColumns, sheetName, shownCell } from '../table/places';
import { rowsRead, textIn, withRole, type Table, type TableColumn } from '../table/table';
import { isBlank, readScore } from '../table/values';
import { quote } from '../wording';
import type { Flaw } from './entry';
import type { Projects } from './sheets';
import { SpeciesCells } from './speciesCells';

const hasBestChances = (table: Table): boolean =>
  withRole(table, 'chance').some(({ estimate }) => estimate === 'best');

function readChanceTable(
  table: Table,
  { entries, isLeftOut }: Projects,
  speciesNamed: (label: string, isOfEnd: boolean) => string | undefined,
  cells: SpeciesCells,
  findings: Findings,
): void {
  const { id, species: names, feasibility } = table.first;
  const isOwn = table.recipe.holds === 'combinations';
  const find = finderOf(isOwn ? entries.filter((entry) => entry.table === table) : entries);
  const byRow = new Map(isOwn ? entries.map((entry) => [entry.row, entry]) : []);
  const columns = bestFirst(withRole(table, 'chance'), ({ estimate }) => [estimate === 'best']).map(
    (column) => {
      const label = column.of ?? column.heading;
      return {
        column,
        label,
        project: id ? undefined : find(label),
        species: names ? undefined : speciesNamed(label, column.estimate !== 'best'),
      };
    },
  );
  const unknown = columns
    .filter(({ label, project, species }) => (id ? !names && !species : !project && !isLeftOut(label)))
    .map(({ column }) => column);
  if (unknown.length > 0)
    findings.problem(
      `${describeColumns(table, ...unknown)} ${id ? `names no ${unknown[0].estimate === 'best' ? 'listed species' : 'species that has best chances'}` : 'is about no project'}. Say what it holds, or that it is not used.`,
      table,
    );
  // Tables that stand side by side each have their own labels, which must agree.
  const labels = id ?? names;
  const echoes = table.columns.filter(
    ({ role, heading }) => role === 'ignore' && heading && heading === labels?.heading,
  );
  const isOfEnds = !hasBestChances(table);
  const blanks = [];
  for (const row of rowsRead(table)) {
    for (const echo of echoes.filter((one) => textIn(row, one) !== textIn(row, labels)))
      cells.reject(
        table,
        row,
        echo,
        `is in the row of ${quote(textIn(row, labels))}. Put the tables' rows in the same order.`,
      );
    const isBaseline = table.recipe.rows[row.number]?.use === 'baseline';
    const project = id && !isBaseline ? (byRow.get(row) ?? find(textIn(row, id))) : undefined;
    const species = names && speciesNamed(textIn(row, names), isOfEnds);
    if (id && !project && !isBaseline) {
      if (!isLeftOut(textIn(row, id)))
        cells.reject(table, row, id, 'names no project. Correct it, or leave the row out.');
      continue;
    }
    if (names && !species) {
      cells.reject(table, row, names, 'names no listed species. Correct it, or leave the row out.');
      continue;
    }
    if (species) cells.readFields(table, row, species);
    const success = feasibility && readScore(row, feasibility);
    if (project && !isOwn && typeof success === 'number') project.scores.feasibility ??= success;
    for (const own of columns) {
      const [key, name] = [
        isBaseline ? 'baseline' : (project ?? own.project),
        species ?? own.species,
      ] as const;
      if (!key || !name) continue;
      // In oppr the baseline is a project like any other, which may fail.
      if (!isBlank(row.cells[own.column.index]))
        cells.read(
          table,
          row,
          own.column,
          name,
          key,
          isBaseline && isOwn && typeof success === 'number' ? success : 1,
        );
      // An empty low or high cell only leaves that end of the range out.
      else if (own.column.estimate !== 'best') continue;
      else if (id && names) cells.reject(table, row, own.column, 'gives no chance. Type one, such as 60%.');
      else if (!isOwn) blanks.push(shownCell(table, row, own.column.index));
    }
  }
  const text = `There is no chance in ${blanks.length > 1 ? 'cells' : 'cell'} ${listed(blanks.map(({ address }) => address))}, so that project does nothing for that species.`;
  if (blanks.length > 0)
    findings.doubtIn(table, { kind: 'blank chances', cells: blanks, about: [String(blanks.length)] }, text);
}

/** Gives the entries their chances. */
export function readChances(
  tables: readonly Table[],
  projects: Projects,
  findings: Findings,
): { species: Species[]; flaws: Flaw[] } {
  const cells = new SpeciesCells();
  const lists = tables.filter(({ recipe, first }) => recipe.holds === 'species' && first.species);
  for (const table of lists)
    for (const row of rowsRead(table)) {
      const name = textIn(row, table.first.species);
      if (name) cells.readFields(table, row, name);
      else
        cells.reject(
          table,
          row,
          table.first.species as TableColumn,
          'is empty. Type a name, or leave the row out.',
        );
    }
  const findListed = finderOf([...cells.species].map((id) => ({ id })));
  const unlisted = new Set<string>();
  // A table of low or high chances adds no species, and may call "Frog (best)" "frog (low)".
  const stemOf = (name: string): string => estimateHeadings(name)[0]?.subject ?? name;
  let findKnown: Find<{ id: string }> | undefined;
  const findTwin = (label: string): string | undefined => {
    findKnown ??= finderOf([...cells.species].map((id) => ({ id, name: stemOf(id) })));
    return (findKnown(label) ?? findKnown(stemOf(label)))?.id;
  };
  const speciesNamed = (label: string, isOfEnd: boolean): string | undefined => {
    if (isOfEnd) return cells.species.has(label) ? label : findTwin(label);
    // A best chance may add a species, which the finder would lack.
    findKnown = undefined;
    // Where the list has the baselines, nothing can be said of a species that it lacks.
    const id =
      findListed(label)?.id ?? (lists.some(({ first }) => first.baseline) ? undefined : label || undefined);
    if (id && !findListed(label)) unlisted.add(id);
    if (id) cells.species.add(id);
    return id;
  };
  const sources = bestFirst(
    tables.filter(({ first }) => first.chance),
    (table) => [hasBestChances(table)],
  );
  for (const table of sources) readChanceTable(table, projects, speciesNamed, cells, findings);
  if (lists.length > 0 && unlisted.size > 0) {
    const text = `${listed([...unlisted].map((id) => quote(id)))} ${unlisted.size > 1 ? 'have' : 'has'} chances, but no row in ${sheetName(lists[0])}, and so a weight of 1.`;
    findings.doubt({ kind: 'unlisted', about: [...unlisted] }, text);
  }
  if (sources.length > 0 && !cells.hasBaselines && !lists.some(({ first }) => first.baseline))
    findings.doubt(
      { kind: 'no baseline' },
      'No row or column holds the baseline, so each species’ chance with no funding was taken as 0.',
    );

  return { species: cells.settle(), flaws: cells.flaws };
}
