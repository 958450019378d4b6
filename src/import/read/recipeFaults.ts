// Recipes that cannot be followed. Each message says what to change.
import { MAX_YEARS } from '../../model/limits';
import { isCost, ROLES, type FullRecipe, type Role } from '../../model/recipe';
import { listed } from '../../model/words';
import type { Findings } from '../findings';
import { columnName, describeColumns } from '../table/places';
import { REPEATABLE_ROLES, withRole, type Table } from '../table/table';
import { planYear } from '../table/years';

const MAY_REPEAT: readonly Role[] = [...REPEATABLE_ROLES, 'id', 'chance', 'feasibility'];

function faultsOf(table: Table, recipe: FullRecipe): string[] {
  const { first, costs, columns } = table;
  const { holds } = table.recipe;
  const outside = costs.filter(
    ({ year, years = 1 }) =>
      year !== undefined && (planYear(year, recipe) < 1 || planYear(year, recipe) + years - 1 > MAX_YEARS),
  );
  const doubled = [...new Set(columns.map(({ role }) => role))]
    .filter((role) => !MAY_REPEAT.includes(role) && !isCost(role))
    .map((role) => columns.filter((one) => one.role === role))
    .filter(
      (same) => new Set(same.map(({ option, estimate }) => [option, estimate].join())).size < same.length,
    );
  return [
    ...doubled.map(
      (same) =>
        `Columns ${listed(same.map(({ index }) => columnName(table, index)))} each hold ${ROLES[same[0].role]}. Keep one, and change the rest.`,
    ),
    outside.length > 0 &&
      `${describeColumns(table, outside[0])} lies outside the plan, which has a limit of ${MAX_YEARS} years. Change its year, or say that it is not used.`,
    first.share &&
      !first.total &&
      'Shares need the total that they are shares of. Say which column holds it.',
    first.end &&
      !(first.start ?? first.when ?? first.earliest ?? first.duration) &&
      'An end year needs a start year. Say which column holds it.',
    (holds === 'costs' || holds === 'combinations') &&
      !(first.id ?? first.name) &&
      'Say which column holds the ids of the projects.',
    holds === 'grants' && !first.grant && 'Say which column names the grants.',
    holds === 'grants' && !first.amount && 'Say which column holds the amounts of the grants.',
    holds === 'species' && !first.species && 'Say which column names the species.',
    holds === 'chances' && !first.chance && 'Say which columns hold the chances.',
    holds === 'chances' &&
      !(first.id ?? first.species) &&
      'Say which column names the species or the projects.',
  ].filter((fault) => typeof fault === 'string');
}

export function findSheetFaults(tables: readonly Table[], recipe: FullRecipe, findings: Findings): void {
  for (const table of tables) for (const fault of faultsOf(table, recipe)) findings.problem(fault, table);
}

export function findRecipeFaults(tables: readonly Table[], recipe: FullRecipe, findings: Findings): void {
  if (!tables.some((table) => table.recipe.holds === 'projects'))
    return findings.problem(
      tables.length > 0 && tables.every((table) => table.recipe.holds === 'grants')
        ? 'These seem to be grants, and no sheet holds the projects. Choose both files together, or say that this sheet holds projects.'
        : 'No sheet holds the projects. Say which one does.',
    );
  findSheetFaults(tables, recipe, findings);
  const chances = tables.flatMap((table) => withRole(table, 'chance'));
  if (chances.length > 0 && chances.every(({ estimate }) => estimate !== 'best'))
    findings.problem(
      'There are low or high chances, but no best ones. Say which chances are the best estimates.',
    );
  const ends = tables
    .flatMap((table) => withRole(table, 'chance', 'baseline'))
    .filter(({ estimate }) => estimate !== 'best');
  if (recipe.chancesAre === 'oppr' && ends.length > 0)
    findings.problem('Low and high chances cannot be read in oppr’s terms. Say that they are not used.');
  if (tables.every(({ costs }) => costs.length === 0))
    findings.problem(
      'No column holds the costs. If one below does, say so under its heading. If another file does, choose both files together.',
    );
}
