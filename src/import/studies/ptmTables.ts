// Tells the tables of a Priority Threat Management study by the strategies that they all name.
import { labelText } from '../cells/display';
import { filledColumns } from '../cells/sheet';
import { isNumber } from '../cells/writtenNumber';
import { readHeading, SCORE_RANK } from '../headings/headings';
import { columnHeaded, columnNaming, finderOf, labelsAcross, labelsDown } from '../grids/grid';
import type { Grid, Label } from '../grids/grid';
import { SPECIES, TARGET, WEIGHT } from '../grids/speciesTable';
import { Refusal } from '../refusal';
import { costColumns } from './costColumn';
import { holdsNumbers, isBaseline } from './study';
import type { Listing } from './study';

/** Without `names`, the strategies head the columns. */
export interface ByStrategy {
  readonly grid: Grid;
  readonly names?: number;
}

export interface PtmTables {
  readonly costs: Listing;
  /** A study may have a best, a low and a high estimate. */
  readonly chances: readonly ByStrategy[];
  readonly combinations?: ByStrategy;
  readonly weights?: Listing;
}

const ALONE =
  'This looks like the chances of a Priority Threat Management study. Choose it together with the table of costs, and any of combinations and weights.';

/** Its headings are those of an ordinary table of projects, or of one half of it. */
const isOrdinary = ({ columns }: Grid): boolean =>
  columns.slice(0, 30).some(({ text }) => {
    const heading = readHeading(text);
    return heading?.kind === 'year' || (heading?.kind === 'benefit' && heading.rank === SCORE_RANK.exact);
  });

export const firstTextColumn = (grid: Grid): number =>
  [0, 1, 2].find((column) => !holdsNumbers(grid, column) && grid.body.some(({ cells }) => cells[column])) ??
  0;

const isNumeric = ({ body }: Grid): boolean => {
  const cells = body.slice(0, 10).flatMap((row) => filledColumns(row).map((index) => row.cells[index]));
  return cells.length > 0 && cells.filter(isNumber).length * 3 >= cells.length;
};

function byStrategy(grid: Grid, strategies: readonly Label[]): ByStrategy | undefined {
  const find = finderOf(strategies);
  const across = grid.columns.filter(({ text }) => find(text)).length;
  if (across > 0 && across * 2 >= grid.columns.length) return { grid };
  const names = columnNaming(grid, strategies);
  return names === undefined ? undefined : { grid, names };
}

export const strategiesIn = ({ grid, names }: ByStrategy): Label[] =>
  names === undefined ? labelsAcross(grid) : labelsDown(grid, names);

function tablesAround(costs: Listing, others: readonly Grid[]): PtmTables | undefined {
  const strategies = labelsDown(costs.grid, costs.names);
  const related = others.flatMap((grid) => byStrategy(grid, strategies) ?? []);
  const chances = related.filter(
    ({ grid }) => isNumeric(grid) && costColumns(grid).length === 0 && !isOrdinary(grid),
  );
  const hasBaseline = chances.some((table) => strategiesIn(table).some(({ name }) => isBaseline(name)));
  const saysStrategy = /strateg/i.test(labelText(costs.grid.header.cells[costs.names]));
  const isStudy = isOrdinary(costs.grid) ? hasBaseline && saysStrategy : hasBaseline || saysStrategy;
  if (chances.length === 0 || !isStudy) return undefined;

  const find = finderOf(strategies);
  const namesParts = ({ grid, names }: ByStrategy): boolean =>
    grid.body.some((row) =>
      filledColumns(row).some(
        (index) =>
          index !== names &&
          find(
            labelText(row.cells[index])
              .split(/[,;+&|]| and /)[0]
              .trim(),
          ),
      ),
    );
  const combinations = related.find((table) => !chances.includes(table) && namesParts(table));
  const weighted = others.find(
    (grid) =>
      related.every((table) => table.grid !== grid) &&
      (columnHeaded(grid, WEIGHT) ?? columnHeaded(grid, TARGET)),
  );
  const weights = weighted && {
    grid: weighted,
    names: columnHeaded(weighted, SPECIES)?.index ?? firstTextColumn(weighted),
  };
  return { costs, chances, combinations, weights };
}

export function findPtmTables(grids: readonly Grid[]): PtmTables | undefined {
  const costed = grids.filter((grid) => costColumns(grid).length > 0);
  for (const grid of grids.length > 1 ? costed : []) {
    const others = grids.filter((other) => other !== grid);
    const headed = columnHeaded(grid, /^strateg(?:y|ies)(?: (?:id|code|no|number))?$/)?.index;
    const first = firstTextColumn(grid);
    for (const names of new Set([headed ?? first, first, first + 1])) {
      const tables = tablesAround({ grid, names }, others);
      if (tables) return tables;
    }
  }
  const isChances = (grid: Grid): boolean =>
    isBaseline(labelText(grid.body[0]?.cells[0])) && isNumeric(grid) && grid.body.length > 1;
  if (costed.length === 0 && grids.some(isChances) && !grids.some(isOrdinary)) throw new Refusal(ALONE);
  return undefined;
}
