// Follows a recipe from tables to a portfolio. Nothing is guessed here.
import type { SheetContents } from '../../model/changes/merge';
import { MAX_CENTS, MAX_PROJECTS, MAX_SPECIES } from '../../model/limits';
import { linkFaults } from '../../model/linkFaults';
import { groupedAmount } from '../../model/money';
import {
  DEFAULT_CURRENCY,
  withoutTrailingZeros,
  type Portfolio,
  type Project,
  type Species,
} from '../../model/portfolio';
import { highestCost, rangedIn } from '../../model/ranges';
import type { FullRecipe } from '../../model/recipe';
import { formatCount } from '../../model/words';
import { distinctCurrencies } from '../cells/currency';
import type { Findings } from '../findings';
import { SCORES } from '../headings/headings';
import { roundToCents, tidy } from '../table/amounts';
import type { Table } from '../table/table';
import { uniqueName } from '../wording';
import { readChances } from './chances';
import { payPartsOnce } from './combinations';
import { addFlaw, idColumn, linesOf, pendingOf, type Entry, type Flaw } from './entry';
import { hasDatedCosts } from './costs';
import { markEmptyScores, settleFree } from './gaps';
import { readGrants } from './grants';
import { keepEarlierIds } from './ids';
import { readLinks } from './links';
import { fromOppr } from './oppr';
import { withRanges } from './ranges';
import { findRecipeFaults, findSheetFaults } from './recipeFaults';
import { ownLists, readProjects } from './sheets';
import { readWindows } from './windows';

export interface Result extends SheetContents {
  /** One for each project. */
  readonly entries: readonly Entry[];
  readonly flaws: readonly Flaw[];
}

function projectOf(
  entry: Entry,
  usualBenefit: number,
  textColumns: readonly string[],
  figureColumns: readonly string[],
): Project {
  const { id, name, scores, needs, after, alternativeFor, helps, earliest, latest } = entry;
  const costs = withoutTrailingZeros(entry.costs.map(roundToCents));
  const upkeep = roundToCents(entry.upkeep ?? 0);
  const {
    benefit = entry.table.first.benefit ? 0 : usualBenefit,
    without,
    uniqueness = 1,
    feasibility = 1,
    loss,
  } = scores;
  return {
    id,
    ...(name && name !== id && { name }),
    // 0.66 - 0.1 is not quite 0.56.
    benefit: without ? Math.max(0, tidy(benefit - without)) : benefit,
    uniqueness,
    feasibility,
    costs: costs.length > 0 || needs?.length || after?.length ? costs : [0],
    ...(upkeep > 0 && { upkeep }),
    ...(loss !== undefined && { loss }),
    ...(textColumns.length > 0 && { texts: textColumns.map((heading) => entry.texts.get(heading) ?? '') }),
    ...(figureColumns.length > 0 && {
      figures: figureColumns.map((heading) => entry.figures.get(heading) ?? null),
    }),
    ...(needs?.length && { needs: needs.map((other) => other.id) }),
    ...(after?.length && { after: after.map((other) => other.id) }),
    ...(alternativeFor && { alternativeFor }),
    ...(helps?.size && { helps: [...helps].map(([species, chance]) => ({ species, ...chance })) }),
    ...(earliest && { earliest }),
    ...(latest && { latest }),
  };
}

function portfolioOf(
  entries: readonly Entry[],
  species: readonly Species[],
  recipe: FullRecipe,
  name: string,
  findings: Findings,
): Portfolio {
  // Rows from different sheets have different columns. In a portfolio, every row has them all.
  const [textColumns, figureColumns] = (['texts', 'figures'] as const).map((field) => [
    ...new Set(entries.flatMap((entry) => [...entry[field].keys()])),
  ]);
  const { currency, rowsAre, benefitName, benefitUnit, chancesAre } = recipe;
  const usualBenefit = entries.some(({ helps }) => helps) ? 0 : 1;
  const projects = entries.map((entry) => projectOf(entry, usualBenefit, textColumns, figureColumns));
  return {
    name,
    currency,
    ...(rowsAre === 'projects' && { rowsAre }),
    projects: withRanges(entries, projects, findings),
    ...(textColumns.length > 0 && { textColumns }),
    ...(figureColumns.length > 0 && { figureColumns }),
    ...(benefitName && { benefitName }),
    ...(benefitUnit && { benefitUnit }),
    ...(species.length > 0 && {
      species,
      ...(chancesAre === 'allowed' && { chancesAllowForFeasibility: true }),
    }),
  };
}

/** An action may have the name of the project that needs it. */
function tellActionsApart(entries: readonly Entry[]): void {
  const own = new Set(
    entries.filter(({ table }) => table.recipe.holds === 'combinations').map(({ id }) => id),
  );
  const taken = new Set(own.size > 0 ? entries.map(({ id }) => id) : []);
  for (const entry of entries)
    if (own.has(entry.id) && entry.table.recipe.holds !== 'combinations')
      entry.id = entry.written = uniqueName(`${entry.id} (action)`, taken);
}

/** Circles, and windows that cannot hold, at the cells that make them. */
function markLinkFaults(entries: readonly Entry[], portfolio: Portfolio): void {
  for (const { row, field, message } of linkFaults(portfolio)) {
    const entry = entries[row];
    const [cell] =
      field === 'helps' || field === 'costs'
        ? []
        : pendingOf(entry, field, ...(field === 'needs' ? (['part'] as const) : []));
    // A row whose costs could not be read only seems to have none.
    if (entry.flaws.length === 0)
      addFlaw(entry, cell ?? idColumn(entry.table), { complaint: `: ${message}` });
  }
}

function checkLimits(portfolio: Portfolio, findings: Findings): void {
  if (portfolio.projects.length === 0 && !findings.doubts.some(({ blocks }) => blocks))
    findings.problem(
      'No row is left to read as a project. Check the header row and the last row, or bring a row back.',
    );
  if (portfolio.projects.length > MAX_PROJECTS)
    findings.problem(
      `There are more than the limit of ${formatCount(MAX_PROJECTS)} projects. End the table sooner, or split it.`,
    );
  if ((portfolio.species?.length ?? 0) > MAX_SPECIES)
    findings.problem(
      `There are more than the limit of ${formatCount(MAX_SPECIES)} species. Group some, or split the portfolio.`,
    );
  if (highestCost(portfolio) > MAX_CENTS)
    findings.problem(
      `The costs add up to more than ${groupedAmount(MAX_CENTS)}, the limit for exact totals. Give them in a larger unit.`,
    );
}

/** Nothing if the recipe cannot be followed. `earlier` is the portfolio that this one is a newer version of. */
export function read(
  all: readonly Table[],
  recipe: FullRecipe,
  name: string,
  earlier: Portfolio | undefined,
  findings: Findings,
): Result | undefined {
  const tables = all.filter((table) => table.recipe.holds !== 'nothing');
  findRecipeFaults(tables, recipe, findings);
  if (findings.problems.length > 0) return undefined;
  const projects = readProjects(tables, recipe, findings);
  readLinks(projects.entries);
  const chances = readChances(tables, projects, findings);
  const study =
    recipe.chancesAre === 'oppr'
      ? fromOppr(projects.entries, chances.species, findings)
      : { ...projects, ...chances };
  tellActionsApart(study.entries);
  if (earlier) keepEarlierIds(study.entries, earlier);
  payPartsOnce(study.entries, recipe, findings);
  readWindows(study.entries, recipe, findings);
  const lists = ownLists(tables);
  const entries = settleFree(study.entries, recipe, findings);
  markEmptyScores(
    entries,
    tables.filter((table) => !lists.includes(table) && ['projects', 'costs'].includes(table.recipe.holds)),
    findings,
  );
  const portfolio = portfolioOf(entries, study.species, recipe, name, findings);
  markLinkFaults(entries, portfolio);
  checkLimits(portfolio, findings);
  const { grants, flaws } = readGrants(tables, portfolio, recipe, findings);
  return {
    portfolio,
    grants,
    entries,
    firstYear: recipe.firstYear,
    isDated: tables.some(hasDatedCosts),
    droppedYears: new Map(
      entries.flatMap(({ id, droppedYears }) => (droppedYears ? [[id, droppedYears]] : [])),
    ),
    locks: entries.flatMap(({ id, lock }) => (lock ? [{ id, kind: lock }] : [])),
    lacks: SCORES.filter(
      (score) =>
        !rangedIn(portfolio).some((of) => of === score) &&
        tables.every(({ first }) => !first[score] && !(score === 'feasibility' && first.failure)),
    ),
    flaws: [
      ...entries.flatMap((entry) => entry.flaws.map((flaw) => ({ ...flaw, rows: linesOf(entry) }))),
      ...chances.flaws,
      ...flaws,
    ],
  };
}

/** Just the grants of an upload, for a portfolio that is there already. */
export function readGrantsAlone(
  all: readonly Table[],
  recipe: FullRecipe,
  portfolio: Portfolio,
  findings: Findings,
): Result | undefined {
  const tables = all.filter((table) => table.recipe.holds === 'grants');
  if (tables.length === 0) findings.problem('No sheet holds the grants. Say which one does.');
  findSheetFaults(tables, recipe, findings);
  if (findings.problems.length > 0) return undefined;
  if (
    distinctCurrencies([recipe.currency, portfolio.currency]).length > 1 &&
    recipe.currency !== DEFAULT_CURRENCY
  )
    findings.doubt(
      { kind: 'currency' },
      `The grants are in ${recipe.currency}, and the projects in ${portfolio.currency}. Nothing is converted.`,
    );
  return {
    portfolio,
    entries: [],
    firstYear: recipe.firstYear,
    ...readGrants(tables, portfolio, recipe, findings),
  };
}
