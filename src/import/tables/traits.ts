// What a table seems to be, by its headings and its name.
import { holdsMoney } from '../columns/roles';
import type { Role } from '../types';
import type { Table } from './table';

export const hasRole = ({ guess }: Table, role: Role): boolean => [...guess.roles.values()].includes(role);

export const hasCosts = ({ guess }: Table): boolean => [...guess.roles.values()].some(holdsMoney);

/** Its headings name all that a plan needs. */
export const isComplete = (table: Table): boolean =>
  !table.guess.byPosition && hasRole(table, 'benefit') && hasCosts(table);

/** Hidden, or named as an example is. */
export const isAside = ({ sheet }: Table): boolean =>
  sheet.hidden === true ||
  /\b(?:example|sample|template|demo|instructions?|ejemplo|exemple|beispiel)\b/i.test(sheet.name ?? '');
