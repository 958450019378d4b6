// The sheets of species and of chances that go beside a table of projects, as in the template and the export.
import type { Portfolio, Project, Species } from '../../model/portfolio';
import { labelText } from '../cells/display';
import { readHeading } from '../headings/headings';
import { plainWords, whole } from '../headings/words';
import type { Entry } from '../rows/entry';
import { rowFinder } from '../rows/findRow';
import { sheetName } from '../tables/sheetName';
import { quote } from '../wording';
import { columnHeaded, finderOf, labelAt, labelsDown } from './grid';
import type { Grid, GridColumn } from './grid';
import type { GridReader } from './gridReader';
import { BASELINE, checkSpeciesCount, readSpecies, SPECIES, TARGET, WEIGHT } from './speciesTable';

const PROJECT = whole('(?:project|action|strategy)(?: (?:id|name))?|id');
const CHANCE = whole(
  '(?:chance(?: of (?:persisting|persistence|survival))?|(?:probability of )?persistence)(?: (?:if|with|allowing|already) .*)?',
);
const OWN_SPECIES = /^species(?: name| id)?$/;

export interface SpeciesSheets {
  readonly species?: Grid;
  readonly chances: Grid;
  readonly columns: Record<'project' | 'species' | 'chance', GridColumn>;
}

const holdsProjects = ({ columns }: Grid): boolean =>
  columns.some(({ text }) => ['benefit', 'year', 'total', 'annual'].includes(readHeading(text)?.kind ?? ''));

export function findSpeciesSheets(grids: readonly Grid[]): SpeciesSheets | undefined {
  for (const chances of grids.length > 1 ? grids : []) {
    const [project, species, chance] = [PROJECT, OWN_SPECIES, CHANCE].map((words) =>
      columnHeaded(chances, words),
    );
    if (!project || !species || !chance) continue;
    if (holdsProjects({ ...chances, columns: chances.columns.filter((column) => column !== chance) }))
      continue;
    const isSpecies = (grid: Grid): boolean =>
      grid !== chances &&
      columnHeaded(grid, SPECIES) !== undefined &&
      [WEIGHT, BASELINE, TARGET].some((words) => columnHeaded(grid, words)) &&
      !holdsProjects(grid);
    return { chances, species: grids.find(isSpecies), columns: { project, species, chance } };
  }
  return undefined;
}

export interface Chances extends Pick<Portfolio, 'species' | 'chancesAllowForFeasibility'> {
  /** The projects that the sheet of chances names, as it spells them. */
  readonly helpers: readonly string[];
  helpsOf(entries: readonly Entry[]): Map<Entry, NonNullable<Project['helps']>>;
}

function speciesIn(sheets: SpeciesSheets, chances: Grid, reader: GridReader): Species[] {
  if (sheets.species) {
    const grid = reader.open(sheets.species);
    const names = columnHeaded(grid, OWN_SPECIES) ?? columnHeaded(grid, SPECIES);
    return readSpecies(grid, names?.index ?? 0, true, reader).map(({ species }) => species);
  }
  const ids = new Set(labelsDown(chances, sheets.columns.species.index).flatMap(({ name }) => name || []));
  checkSpeciesCount(ids.size);
  const text = 'There are chances for species, but no sheet with the columns Species, Weight and Baseline.';
  if (ids.size > 0)
    reader.interview.confirm('no-species', text, 'Give each a weight of 1 and a baseline of 0');
  return [...ids].map((id) => ({ id, weight: 1, baseline: 0 }));
}

export function readChances(sheets: SpeciesSheets, reader: GridReader): Chances {
  const { columns } = sheets;
  const grid = reader.open(sheets.chances);
  const species = speciesIn(sheets, grid, reader);
  const used = Object.values(columns).map(({ index }) => index);
  reader.noteSkipped(
    grid,
    grid.columns.filter(({ index }) => !used.includes(index)),
  );
  const words = plainWords(columns.chance.text);
  const allowed = /\ballow\w* for feasibility\b/.test(words) && !/\b(?:not|before|without)\b/.test(words);
  const findSpecies = finderOf(species.map(({ id }) => ({ name: id })));
  const chanceOf = reader.requiredChances(grid, [columns.chance]);
  return {
    ...(species.length > 0 && { species, ...(allowed && { chancesAllowForFeasibility: true }) }),
    helpers: grid.body.map(({ cells }) => labelText(cells[columns.project.index])),
    helpsOf(entries) {
      const findRow = rowFinder(entries);
      const chances = new Map<Entry, Map<string, number>>();
      for (const row of grid.body) {
        const [project, one] = [columns.project, columns.species].map(({ index }) =>
          labelAt(grid, row, index),
        );
        const [entry, id] = [findRow(project.name), findSpecies(one.name)?.name];
        const chance = chanceOf({ grid, row, column: columns.chance.index });
        if (!entry) reader.reject(project, 'names no project. Correct it, or leave the row out.');
        if (!id)
          reader.reject(
            one,
            `names no species in ${sheetName(sheets.species ?? grid)}. Correct it, or leave the row out.`,
          );
        if (!entry || !id) continue;
        const own = chances.get(entry) ?? new Map<string, number>();
        if (own.has(id)) reader.reject(one, `has two chances with ${quote(entry.id)}. Leave one row out.`);
        chances.set(entry, own.set(id, chance));
      }
      return new Map(
        [...chances].map(([entry, own]) => [
          entry,
          [...own].map(([id, chance]) => ({ species: id, chance })),
        ]),
      );
    },
  };
}
