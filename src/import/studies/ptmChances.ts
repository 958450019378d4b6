// A PTM study's table of each species' chance under each strategy, and its table of weights.
import type { Species } from '../../model/portfolio';
import { listed } from '../../model/words';
import { finderOf, labelsAcross, labelsDown, nameKey } from '../grids/grid';
import type { Label, Place } from '../grids/grid';
import { isBlank } from '../grids/gridReader';
import type { GridReader } from '../grids/gridReader';
import { checkSpeciesCount, readSpecies } from '../grids/speciesTable';
import { sheetName } from '../tables/sheetName';
import { quote } from '../wording';
import { firstTextColumn, strategiesIn } from './ptmTables';
import type { ByStrategy } from './ptmTables';
import { holdsNumbers } from './study';
import type { Listing } from './study';

export interface Matrix {
  readonly strategies: readonly Label[];
  readonly species: readonly Label[];
  chanceOf(strategy: Label, species: Label): number;
}

/** What a sheet of chances may have worked out beside them. */
const SUMMARY = /^(?:total|sum|mean|average)(?: benefits?)?$/i;

function chooseEstimate(tables: readonly ByStrategy[], reader: GridReader): ByStrategy {
  if (tables.length === 1) return tables[0];
  const answer = reader.interview.ask(
    'chances',
    'Several tables could hold the chances of persisting. Which should be read?',
    tables.map(({ grid }) => [grid.key, sheetName(grid)]),
  );
  return tables.find(({ grid }) => grid.key === answer) ?? tables[0];
}

export function readMatrix(tables: readonly ByStrategy[], reader: GridReader): Matrix {
  const { grid: found, names } = chooseEstimate(tables, reader);
  const grid = reader.open(found);
  const isTurned = names === undefined;
  const labels = names ?? firstTextColumn(grid);
  const isWords = (index: number): boolean =>
    !holdsNumbers(grid, index) && grid.body.filter(({ cells }) => !isBlank(cells[index])).length > 1;
  const columns = grid.columns.filter(
    ({ index, text }) => index > labels && !SUMMARY.test(text) && !(index === labels + 1 && isWords(index)),
  );
  const skipped = grid.columns.filter((column) => column.index !== labels && !columns.includes(column));
  reader.noteSkipped(grid, skipped);
  const kept = new Set(columns.map(({ index }) => index));
  const across = labelsAcross(grid).filter(({ column }) => kept.has(column));
  const unheaded = grid.body[0]?.cells.findIndex((cell, k) => k > labels && cell && !grid.header.cells[k]);
  if (unheaded > 0)
    reader.reject({ grid, row: grid.header, column: unheaded }, 'is empty. Type its heading.');
  const down = (isTurned ? labelsDown(grid, labels) : strategiesIn({ grid, names })).filter(
    ({ name }) => !SUMMARY.test(name),
  );
  const [strategies, species] = isTurned ? [across, down] : [down, across];
  checkSpeciesCount(species.length);
  const read = reader.requiredChances(grid, columns);
  const crossing = ({ row }: Label, { column }: Label): Place => ({ grid, row, column });
  return {
    strategies: reader.distinct(strategies),
    species: reader.distinct(species),
    chanceOf: (strategy, one) => read(isTurned ? crossing(one, strategy) : crossing(strategy, one)),
  };
}

const OPTIONS_SHOWN = 6;

function sharedStart(a: string, b: string): number {
  const [first, second] = [nameKey(a), nameKey(b)];
  return [...first, ''].findIndex((letter, i) => letter !== second[i]);
}

/** With their weights and targets, in the order of `labels`. A name that the two tables spell apart is asked about. */
export function weighSpecies(
  labels: readonly Label[],
  table: Listing | undefined,
  reader: GridReader,
): Species[] {
  const plain = labels.map(({ name }) => ({ id: name, weight: 1, baseline: 0 }));
  if (!table) return plain;
  const grid = reader.open(table.grid);
  const rows = readSpecies(grid, table.names, false, reader);
  const find = finderOf(rows);
  const spare = new Set(rows);
  const matches = plain.map(({ id }) => find(id));
  for (const row of matches) if (row) spare.delete(row);
  const species = plain.map((one, i) => {
    const { id } = one;
    if (matches[i]) return { ...matches[i].species, id };
    const likeliest = [...spare].sort((a, b) => sharedStart(id, b.name) - sharedStart(id, a.name));
    const answer = reader.interview.ask(
      `weight of ${id}`,
      `${quote(id)} has chances, but is not in ${sheetName(grid)}. Which weight is meant for it?`,
      [
        ...likeliest
          .slice(0, OPTIONS_SHOWN)
          .map(
            ({ name, species }) => [`as ${name}`, `That of ${quote(name, 80)}: ${species.weight}`] as const,
          ),
        ['one', 'None of these: give it a weight of 1'],
      ],
    );
    const row = answer ? likeliest.find(({ name }) => answer === `as ${name}`) : likeliest[0];
    if (row) spare.delete(row);
    reader.interview.note(`Gave ${quote(id)} ${row ? `the weight of ${quote(row.name)}` : 'a weight of 1'}.`);
    return { ...(row?.species ?? one), id };
  });
  if (spare.size > 0) {
    const text = `There are no chances for ${listed([...spare].map(({ name }) => quote(name)))}.`;
    reader.about(grid).confirm('spare-weights', text, 'Leave out the species that have no chances');
    reader.about(grid).note(`${text} Those were left out.`);
  }
  return species;
}
