import { MAX_YEARS } from '../../model/limits';
import type { Table } from '../tables/table';
import type { Answers, Role } from '../types';
import { SCORES } from '../headings/headings';
import type { Score } from '../headings/headings';
import type { Column } from './listColumns';
import { holdsMoney, LINK_ROLES, WINDOW_ROLES, yearOf } from './roles';
import type { LinkRole, WindowRole } from './roles';

export interface PlacedColumn extends Column {
  readonly role: Role;
  /** The user chose the role, so it is not in doubt. */
  readonly chosen: boolean;
}

/** Which column holds what, once the user's corrections are in. */
export interface Layout {
  readonly columns: readonly PlacedColumn[];
  readonly id?: PlacedColumn;
  readonly name?: PlacedColumn;
  readonly texts: readonly PlacedColumn[];
  readonly scores: readonly (PlacedColumn & { readonly score: Score | 'without' })[];
  readonly links: readonly (PlacedColumn & { readonly link: LinkRole })[];
  readonly windows: readonly (PlacedColumn & { readonly limit: WindowRole })[];
  /** Every column of costs. Those for one year have its number. */
  readonly costs: readonly (PlacedColumn & { readonly year?: number })[];
  /** The sheet's own total of each project, to check ours against. */
  readonly total?: PlacedColumn;
  /** The last year that has a column. */
  readonly years: number;
  readonly firstYear?: number;
}

export const withRole = ({ columns }: Pick<Layout, 'columns'>, wanted: Role): PlacedColumn | undefined =>
  columns.find(({ role }) => role === wanted);

/** "Year 3", or "Year 3 (2029)". */
export const yearName = (year: number, firstYear: number | undefined): string =>
  firstYear ? `Year ${year} (${firstYear + year - 1})` : `Year ${year}`;

export function layOut({ key, guess, columns: found }: Table, answers: Answers): Layout {
  const columns = found.map((column): PlacedColumn => {
    const chosen = answers.roles[key + column.index];
    const role = chosen ?? guess.roles.get(column.index) ?? 'ignore';
    const year = yearOf(role) ?? 1;
    const isValid = Number.isInteger(year) && year >= 1 && year <= MAX_YEARS;
    return { ...column, role: isValid ? role : 'ignore', chosen: chosen !== undefined };
  });
  const costs = columns
    .filter(({ role }) => holdsMoney(role))
    .map((column) => ({ ...column, year: yearOf(column.role) }));
  return {
    columns,
    id: withRole({ columns }, 'id'),
    name: withRole({ columns }, 'name'),
    texts: columns.filter(({ role }) => role === 'text'),
    scores: columns.flatMap((column) =>
      [...SCORES, 'without' as const]
        .filter((score) => score === column.role)
        .map((score) => ({ ...column, score })),
    ),
    links: columns.flatMap((column) =>
      LINK_ROLES.filter((link) => link === column.role).map((link) => ({ ...column, link })),
    ),
    windows: columns.flatMap((column) =>
      WINDOW_ROLES.filter((limit) => limit === column.role).map((limit) => ({ ...column, limit })),
    ),
    costs,
    total: withRole({ columns }, 'total'),
    years: Math.max(0, ...costs.map(({ year = 0 }) => year)),
    firstYear: guess.firstYear,
  };
}
