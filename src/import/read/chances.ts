// Species, and the chance that each project gives them. A table of chances may be a list, or lie either way round.
import { listUnder } from '../../model/lists';
import type { Species } from '../../model/portfolio';
import { listed } from '../../model/words';
import type { Row } from '../cells/sheet';
import type { Findings } from '../findings';
import { finderOf } from '../table/names';
import { describeColumns, sheetName, shownCell } from '../table/places';
import { rowsRead, textIn, withRole, type Table, type TableColumn } from '../table/table';
import { fault, isBlank, readScore } from '../table/values';
import { quote } from '../wording';
import type { Entry, Flaw } from './entry';
import { mean } from './repeats';
import type { Projects } from './sheets';

const FIELDS = ['weight', 'baseline', 'target'] as const;
type Field = (typeof FIELDS)[number];

/** All that the sheets say of the species, cell by cell. */
class Estimates {
  readonly flaws: Flaw[] = [];
  readonly species = new Set<string>();
  /** By field or by the project that gives the chance, then by species. */
  readonly values = new Map<Field | Entry, Map<string, number[]>>();

  reject(table: Table, row: Row, column: TableColumn, complaint: string): void {
    this.flaws.push({ table, row, column: column.index, ...fault(row.cells[column.index], complaint) });
  }

  read(table: Table, row: Row, column: TableColumn, species: string, key: Field | Entry, times = 1): void {
    const value = readScore(row, column);
    if (typeof value === 'object') this.flaws.push({ table, row, column: column.index, ...value });
    if (typeof value !== 'number') return;
    const own = this.values.get(key) ?? new Map<string, number[]>();
    this.values.set(key, own);
    const earlier = own.get(species)?.[0];
    if (earlier !== undefined && earlier !== value && table.recipe.repeats !== 'average')
      this.reject(
        table,
        row,
        column,
        `is the second ${typeof key === 'string' ? key : `chance with ${quote(key.id)}`} for ${quote(species)}. Leave one row out, or say that such rows are averaged.`,
      );
    listUnder(own, species, value * times);
  }

  readFields(table: Table, row: Row, species: string): void {
    this.species.add(species);
    for (const field of FIELDS) {
      const column = table.first[field];
      if (column && !isBlank(row.cells[column.index])) this.read(table, row, column, species, field);
    }
  }
}

function readChanceTable(
  table: Table,
  { entries, isLeftOut }: Projects,
  speciesNamed: (label: string) => string | undefined,
  estimates: Estimates,
  findings: Findings,
): void {
  const { id, species: names, feasibility } = table.first;
  const isOwn = table.recipe.holds === 'combinations';
  const find = finderOf(isOwn ? entries.filter((entry) => entry.table === table) : entries);
  const byRow = new Map(isOwn ? entries.map((entry) => [entry.row, entry]) : []);
  const columns = withRole(table, 'chance').map((column) => {
    const label = column.of ?? column.heading;
    return {
      column,
      label,
      project: id ? undefined : find(label),
      species: names ? undefined : speciesNamed(label),
    };
  });
  const unknown = columns
    .filter(({ label, project, species }) => (id ? !names && !species : !project && !isLeftOut(label)))
    .map(({ column }) => column);
  if (unknown.length > 0)
    findings.problem(
      `${describeColumns(table, ...unknown)} ${id ? 'names no listed species' : 'is about no project'}. Say what it holds, or that it is not used.`,
      table,
    );
  const blanks = [];
  for (const row of rowsRead(table)) {
    const isBaseline = table.recipe.rows[row.number]?.use === 'baseline';
    const project = id && !isBaseline ? (byRow.get(row) ?? find(textIn(row, id))) : undefined;
    const species = names && speciesNamed(textIn(row, names));
    if (id && !project && !isBaseline) {
      if (!isLeftOut(textIn(row, id)))
        estimates.reject(table, row, id, 'names no project. Correct it, or leave the row out.');
      continue;
    }
    if (names && !species) {
      estimates.reject(table, row, names, 'names no listed species. Correct it, or leave the row out.');
      continue;
    }
    if (species) estimates.readFields(table, row, species);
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
        estimates.read(
          table,
          row,
          own.column,
          name,
          key,
          isBaseline && isOwn && typeof success === 'number' ? success : 1,
        );
      else if (id && names)
        estimates.reject(table, row, own.column, 'gives no chance. Type one, such as 60%.');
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
  const estimates = new Estimates();
  const lists = tables.filter(({ recipe, first }) => recipe.holds === 'species' && first.species);
  for (const table of lists)
    for (const row of rowsRead(table)) {
      const name = textIn(row, table.first.species);
      if (name) estimates.readFields(table, row, name);
      else
        estimates.reject(
          table,
          row,
          table.first.species as TableColumn,
          'is empty. Type a name, or leave the row out.',
        );
    }
  const findListed = finderOf([...estimates.species].map((id) => ({ id })));
  const unlisted = new Set<string>();
  const speciesNamed = (label: string): string | undefined => {
    // Where the list has the baselines, nothing can be said of a species that it lacks.
    const id =
      findListed(label)?.id ?? (lists.some(({ first }) => first.baseline) ? undefined : label || undefined);
    if (id && !findListed(label)) unlisted.add(id);
    if (id) estimates.species.add(id);
    return id;
  };
  const sources = tables.filter(({ first }) => first.chance);
  for (const table of sources) readChanceTable(table, projects, speciesNamed, estimates, findings);
  if (lists.length > 0 && unlisted.size > 0) {
    const text = `${listed([...unlisted].map((id) => quote(id)))} ${unlisted.size > 1 ? 'have' : 'has'} chances, but no row in ${sheetName(lists[0])}, and so a weight of 1.`;
    findings.doubt({ kind: 'unlisted', about: [...unlisted] }, text);
  }
  if (sources.length > 0 && !estimates.values.has('baseline') && !lists.some(({ first }) => first.baseline))
    findings.doubt(
      { kind: 'no baseline' },
      'No row or column holds the baseline, so each species’ chance with no funding was taken as 0.',
    );

  for (const [key, own] of estimates.values)
    if (typeof key !== 'string') key.helps = new Map([...own].map(([id, chances]) => [id, mean(chances)]));
  const species = [...estimates.species].map((id): Species => {
    const [weight = 1, baseline = 0, target] = FIELDS.map((field) =>
      estimates.values.get(field)?.get(id),
    ).map((values) => values && mean(values));
    return { id, weight, baseline, ...(target !== undefined && { target }) };
  });
  return { species, flaws: estimates.flaws };
}
