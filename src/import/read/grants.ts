// The rows of a sheet of grants, held against the projects that they are for.
import { asShare, NO_PROJECT, type Grant } from '../../model/grants/grant';
import { MAX_GRANTS } from '../../model/limits';
import type { Portfolio } from '../../model/portfolio';
import type { FullRecipe, Role } from '../../model/recipe';
import { groupsOf, type Group } from '../../model/rules';
import { listed } from '../../model/words';
import type { Cell, Row } from '../cells/sheet';
import type { Findings } from '../findings';
import { plainWords, whole } from '../headings/words';
import { roundToCents } from '../table/amounts';
import { finderOf, idsNamed, looseName, saysNothing } from '../table/names';
import { address, sheetName } from '../table/places';
import { rowsRead, textIn, type Table, type TableColumn } from '../table/table';
import { fault, isBlank, readAmount, readScore, readTruth, type Fault } from '../table/values';
import { quote } from '../wording';
import type { Flaw } from './entry';
import { shiftChecker } from './shiftedRows';
import { readLimit } from './windows';

const ANYTHING = whole('(?:any|all)(?: projects?)?|anything|everything|unrestricted|no restrictions?');

type Scope = Pick<Grant, 'group' | 'projects'>;

/** Reads "Region: Coast", "Coast" or "Ridge orchid; Cliff aster". */
function scopeReader(portfolio: Portfolio): (text: string, cell: Cell | undefined) => Scope | Fault {
  const { projects, textColumns = [] } = portfolio;
  const find = finderOf(projects);
  const namesIn = (column: string): string[] => [...groupsOf(portfolio, column).keys()];
  const groupsCalled = (text: string, columns: readonly string[]): Group[] =>
    columns.flatMap((column) => {
      const group = finderOf(namesIn(column).map((id) => ({ id })))(text.trim())?.id;
      return group === undefined ? [] : { column, group };
    });
  return (text, cell) => {
    if (find(text)?.id === text) return { projects: [text] };
    // A heading may itself hold a colon.
    for (const { index } of text.matchAll(/[:=]/g)) {
      const column = textColumns.find((one) => looseName(one) === looseName(text.slice(0, index)));
      if (column === undefined) continue;
      const [group] = groupsCalled(text.slice(index + 1), [column]);
      const known = listed(
        namesIn(column).map((name) => quote(name)),
        6,
        'or',
      );
      return group
        ? { group }
        : fault(
            cell,
            `names no one group of ${quote(column)}. Type ${known} after the colon, or list the projects.`,
          );
    }
    if (text === NO_PROJECT) return { projects: [] };
    if (saysNothing(text) || ANYTHING.test(plainWords(text))) return {};
    const ids = idsNamed(text, find);
    const unknown = ids.find((id) => !find(id));
    if (ids.length > 0 && unknown === undefined)
      return { projects: [...new Set(ids.flatMap((id) => find(id)?.id ?? []))] };
    const [group, another] = groupsCalled(text, textColumns);
    if (another)
      return fault(
        cell,
        'is a group in several columns. Put the heading before it.',
        `${group.column}: ${group.group}`,
      );
    if (group) return { group };
    const [column] = textColumns;
    const example =
      column === undefined ? '' : `, or a group such as ${quote(`${column}: ${namesIn(column)[0] ?? ''}`)}`;
    const what =
      ids.length > 1
        ? `names ${quote(unknown ?? '')}, which is no project`
        : 'is neither a project nor a group';
    return fault(
      cell,
      `${what}. Type the ids of projects with semicolons between them${example}. For any project, empty the cell.`,
    );
  };
}

const isFault = (value: unknown): value is Fault =>
  typeof value === 'object' && value !== null && 'complaint' in value;

function grantIn(
  table: Table,
  row: Row,
  recipe: FullRecipe,
  scopeOf: ReturnType<typeof scopeReader>,
  flaws: Flaw[],
): Grant {
  function read<T>(
    role: Role,
    valueOf: (cell: Cell | undefined, column: TableColumn) => T | Fault,
  ): T | undefined {
    const column = table.first[role];
    const value = column && valueOf(row.cells[column.index], column);
    if (!column || !isFault(value)) return value as T | undefined;
    flaws.push({ table, row, column: column.index, ...value });
  }
  const yearIn =
    (isLast: boolean) =>
    (cell: Cell | undefined, { index }: TableColumn) =>
      isBlank(cell)
        ? undefined
        : readLimit({ table, row, column: index }, recipe, isLast ? 'the grant could never pay' : undefined);

  const name = read(
    'grant',
    (cell, column) =>
      textIn(row, column) || fault(cell, 'is empty. Give the grant a name, or leave the row out.'),
  );
  const amount = read('amount', (cell, column) =>
    isBlank(cell)
      ? fault(cell, 'gives no amount. Type one, or leave the row out.')
      : readAmount(table, row, column),
  );
  const from = read('from', yearIn(false));
  const until = read('until', (cell, column) => {
    const year = yearIn(true)(cell, column);
    const first = table.first.from;
    return first && typeof year === 'number' && year < (from ?? 1)
      ? fault(
          cell,
          `is before the first year, in cell ${address(table, row, first.index)}. Swap the two, or empty one.`,
        )
      : year;
  });
  const share = read('cap', (cell, column) => {
    const value = isBlank(cell) ? undefined : readScore(row, column);
    return typeof value === 'number' && asShare(value) === 0
      ? fault(cell, 'would let the grant pay nothing. Type a share such as 50%, or empty the cell.')
      : value;
  });
  return {
    name: name ?? '',
    amount: roundToCents(amount ?? 0),
    ...read('for', (cell, column) => scopeOf(textIn(row, column), cell)),
    ...(from !== undefined && from >= 1 && { from }),
    ...(until !== undefined && { until }),
    ...(share !== undefined && { share: asShare(share) }),
    ...(table.first.off && { off: read('off', readTruth) === true }),
  };
}

/** Without a sheet of grants there is no list, which is not the same as an empty one. */
export function readGrants(
  all: readonly Table[],
  portfolio: Portfolio,
  recipe: FullRecipe,
  findings: Findings,
): { grants?: Grant[]; flaws: Flaw[] } {
  const tables = all.filter((table) => table.recipe.holds === 'grants');
  const flaws: Flaw[] = [];
  if (tables.length === 0) return { flaws };
  if (tables.length > 1)
    findings.doubt(
      { kind: 'sheets of grants', about: tables.map(sheetName) },
      `The grants of ${listed(tables.map(sheetName))} all count. Skip any sheet that is not money to plan with.`,
    );
  const scopeOf = scopeReader(portfolio);
  const names = new Set<string>();
  const grants = tables.flatMap((table) => {
    const checkShift = shiftChecker(table);
    return rowsRead(table).map((row) => {
      checkShift?.(row, (column, found) => flaws.push({ table, row, column, ...found }));
      const grant = grantIn(table, row, recipe, scopeOf, flaws);
      const column = table.first.grant?.index ?? 0;
      if (grant.name && names.has(grant.name))
        flaws.push({
          table,
          row,
          column,
          ...fault(row.cells[column], 'is the name of another grant too. Give each a name of its own.'),
        });
      names.add(grant.name);
      return grant;
    });
  });
  if (grants.length > MAX_GRANTS)
    findings.problem(
      `There are more than the limit of ${MAX_GRANTS} grants. Add up those that have the same strings.`,
    );
  return { grants, flaws };
}
