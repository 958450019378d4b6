// Which sheets of a workbook list the projects.
import { oncePer } from '../../model/cache';
import { bestFirst } from '../../model/lists';
import type { Role } from '../../model/recipe';
import { cellText } from '../cells/display';
import type { Layout } from '../table/layout';
import { looseName } from '../table/names';
import type { Table } from '../table/table';
import { hasCosts, projectsIn } from './drafts';

const labelsIn = oncePer(
  (table: Table) =>
    new Set(
      projectsIn(table)
        .flatMap(({ id, name }) => (name ? [id, name] : id))
        .map(looseName),
    ),
);
export const sharedIds = (a: Table, b: Table): number =>
  projectsIn(a).filter(({ id }) => labelsIn(b).has(looseName(id))).length;
const overlap = (a: Table, b: Table): boolean =>
  sharedIds(a, b) * 2 > Math.min(projectsIn(a).length, projectsIn(b).length);

export const has = ({ first }: Table, role: Role): boolean => first[role] !== undefined;

/** Hidden, or named as an example is. */
export const isAside = ({ sheet }: Table): boolean =>
  sheet.hidden === true ||
  /\b(?:example|sample|template|demo|instructions?|ejemplo|exemple|beispiel)\b/i.test(sheet.name ?? '');

const isCopy = ({ sheet: a }: Layout, { sheet: b }: Layout): boolean =>
  a.rows.length === b.rows.length &&
  a.rows.every(
    ({ cells }, i) =>
      cells.length === b.rows[i].cells.length &&
      cells.every((cell, k) => cellText(cell) === cellText(b.rows[i].cells[k])),
  );

export function areAlike(a: Table, b: Table): boolean {
  if (has(a, 'benefit') !== has(b, 'benefit') || hasCosts(a) !== hasCosts(b)) return false;
  const headings = new Set(a.columns.map(({ heading }) => heading));
  return (
    has(a, 'benefit') ||
    b.columns.filter(({ heading }) => headings.has(heading)).length * 4 > b.columns.length * 3
  );
}

/** Whether the two can be read together, as a sheet for each region can. */
export const goTogether = (a: Table, b: Table): boolean => areAlike(a, b) && !overlap(a, b);

/** The likeliest sheet, or all of its kind where they list different projects. */
export function mainSheets(tables: readonly Table[]): Table[] {
  const isCostedElsewhere = (table: Table): boolean =>
    tables.some((other) => hasCosts(other) && (tables.length === 2 || sharedIds(table, other) > 0));
  const worth = (table: Table): (number | boolean)[] => {
    const isUsable = hasCosts(table) || (has(table, 'benefit') && isCostedElsewhere(table));
    return [
      isUsable && !isAside(table),
      isUsable && has(table, 'benefit'),
      isUsable,
      table.costs.length > 0,
      table.body.length,
    ];
  };
  const [main] = bestFirst(tables, worth);
  // The smallest first, which leaves out a summary that repeats the others.
  const alike = tables
    .filter((table) => !isAside(table) && areAlike(main, table))
    .sort((a, b) => a.body.length - b.body.length);
  const distinct: Table[] = [];
  for (const table of alike) if (!distinct.some((other) => overlap(table, other))) distinct.push(table);
  return distinct.length > 1 ? distinct : main ? [main] : [];
}

/** Whether `table` could as well have been taken for the projects as the `mains` were. */
export function isRival(table: Table, mains: readonly Table[]): boolean {
  if (mains.some((main) => isCopy(table, main))) return false;
  return has(table, 'benefit')
    ? hasCosts(table) || !mains.some(hasCosts)
    : hasCosts(table) && !has(mains[0], 'benefit');
}
