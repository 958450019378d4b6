// A Priority Threat Management study: strategies with costs, the chances that each gives, and their combinations.
import { listed } from '../../model/words';
import { labelText } from '../cells/display';
import { plainWords } from '../headings/words';
import { columnHeaded, finderOf, labelsDown } from '../grids/grid';
import type { Grid, GridColumn, Label } from '../grids/grid';
import type { GridReader } from '../grids/gridReader';
import { quote } from '../wording';
import { bestEstimate, costColumns, readCosts } from './costColumn';
import { readMatrix, weighSpecies } from './ptmChances';
import {
  askAboutUnlistedCombinations,
  ownCosts,
  readCombinations,
  UNKNOWN_STRATEGY,
} from './ptmCombinations';
import type { Combination } from './ptmCombinations';
import { findPtmTables } from './ptmTables';
import type { PtmTables } from './ptmTables';
import { isBaseline, textReader } from './study';
import type { Findings, Study } from './study';

const NAME = /^(?:strategy )?(?:name|title|description)$/;

const feasibilityColumns = ({ columns }: Grid): GridColumn[] =>
  columns.filter(({ text }) => /\b(?:feas\w*|success)\b/.test(plainWords(text)));

function feasibilityReader(grid: Grid, reader: GridReader): (strategy: Label) => number {
  const columns = feasibilityColumns(grid);
  if (columns.length === 0) {
    reader.about(grid).note('There is no column for feasibility, so it is 1 for every strategy.');
    return () => 1;
  }
  const column = bestEstimate(grid, columns, 'feasibility', reader);
  const read = reader.requiredChances(grid, [column]);
  return (strategy) => read({ ...strategy, column: column.index });
}

function askIfAllowedFor({ interview }: GridReader): boolean {
  const allowed =
    interview.ask(
      'allow-for-feasibility',
      "Do the chances of persisting already allow for each strategy's feasibility? Tables of expected performance usually do.",
      [
        ['allowed', 'They already allow for feasibility'],
        ['if-successful', 'They are the chances if the strategy succeeds'],
      ],
    ) === 'allowed';
  interview.note(
    allowed
      ? 'The chances already allow for feasibility, so it is not applied again.'
      : "Each gain over the baseline is multiplied by its strategy's feasibility.",
  );
  return allowed;
}

function read(tables: PtmTables, reader: GridReader): Findings {
  const { interview } = reader;
  const allowed = askIfAllowedFor(reader);
  const grid = reader.open(tables.costs.grid);
  const matrix = readMatrix(tables.chances, reader);
  const nameColumn = columnHeaded(grid, NAME)?.index;
  const nameOf = ({ row, column }: Label): string =>
    nameColumn === undefined || nameColumn === column ? '' : labelText(row.cells[nameColumn]);
  const all = reader.distinct(
    labelsDown(grid, tables.costs.names).filter(({ name }) => !/^(?:grand )?total$/i.test(name)),
  );
  const costs = readCosts(grid, reader);
  const find = finderOf(all);

  // "Baseline monitoring" is a strategy like any other, and its cost tells so.
  const isFree = ({ row }: Label): boolean => !/[1-9]/.test(labelText(row.cells[costs.column]));
  const called = matrix.strategies.filter(({ name }) => {
    const own = find(name);
    return isBaseline(name) || (own && isBaseline(nameOf(own)));
  });
  const baseline = called.find(({ name }) => !find(name) || isFree(find(name) as Label)) ?? called[0];
  const unfunded = baseline && find(baseline.name);
  if (!baseline) {
    const text = 'No strategy is called Baseline, so the chances with no funding are not known.';
    interview.confirm('no-baseline', text, 'Use a baseline of 0 for every species');
  } else if (unfunded && !isFree(unfunded)) {
    const text = `${quote(baseline.name)} is taken for the baseline, but it has a cost.`;
    interview.confirm('paid-baseline', text, 'It is spent anyway: leave it out of the plan');
  }
  const strategies = all.filter((one) => one !== unfunded && !(isBaseline(one.name) && isFree(one)));

  const combinations = tables.combinations
    ? readCombinations(
        { ...tables.combinations, grid: reader.open(tables.combinations.grid) },
        strategies,
        reader,
      )
    : new Map<Label, Combination>();
  const listedCosts = new Map(
    strategies.map((one) => {
      const cost = costs.of(one, combinations.has(one));
      if (cost === 0 && !combinations.has(one))
        reader.reject({ ...one, column: costs.column }, 'is no cost. Type one, or leave the row out.');
      return [one, cost ?? 0];
    }),
  );
  const isSound = reader.problems.length === 0;
  if (!tables.combinations) askAboutUnlistedCombinations(listedCosts, reader);
  const own = isSound ? ownCosts(listedCosts, combinations, reader) : listedCosts;

  const chancesOf = new Map<Label, Label>();
  for (const label of matrix.strategies.filter((one) => one !== baseline)) {
    const strategy = find(label.name);
    if (!strategy) reader.reject(label, UNKNOWN_STRATEGY);
    else if (chancesOf.has(strategy)) reader.reject(label, 'is there twice. Keep one.');
    else chancesOf.set(strategy, label);
  }
  const idle = strategies.filter((one) => !chancesOf.has(one)).map(({ name }) => quote(name));
  if (idle.length > 0)
    interview.confirm(
      'no-chances',
      `There are no chances for ${listed(idle)}.`,
      'By itself it helps no species',
    );

  const feasibilityOf = feasibilityReader(grid, reader);
  const known = [...costColumns(grid), ...feasibilityColumns(grid)];
  const textsOf = textReader(
    grid,
    grid.columns.filter(
      (one) => !known.includes(one) && ![tables.costs.names, nameColumn].includes(one.index),
    ),
    reader,
  );
  return {
    currency: costs.currency,
    ...(allowed && { chancesAllowForFeasibility: true }),
    species: weighSpecies(matrix.species, tables.weights, reader).map((one, i) => ({
      ...one,
      baseline: baseline ? matrix.chanceOf(baseline, matrix.species[i]) : 0,
    })),
    rows: strategies.map((strategy) => {
      const [combination, chances, cost] = [
        combinations.get(strategy),
        chancesOf.get(strategy),
        own.get(strategy),
      ];
      const helps =
        chances &&
        matrix.species.map((one) => ({ species: one.name, chance: matrix.chanceOf(chances, one) }));
      const project = {
        id: strategy.name,
        ...(nameOf(strategy) && { name: nameOf(strategy) }),
        benefit: 0,
        uniqueness: 1,
        feasibility: feasibilityOf(strategy),
        costs: cost ? [cost] : [],
        ...(combination && { needs: combination.parts.map(({ name }) => name) }),
        ...(helps?.length && { helps }),
      };
      return { project, place: combination?.place ?? strategy, texts: textsOf(strategy) };
    }),
  };
}

export const ptm: Study = (grids) => {
  const tables = findPtmTables(grids);
  return tables && ((reader) => read(tables, reader));
};
