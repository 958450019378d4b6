// The families of roles that a column can have.
import type { Role } from '../types';

export type Roles = Map<number, Role>;

export const yearOf = (role: Role): number | undefined =>
  role.startsWith('year ') ? Number(role.slice(5)) : undefined;

export const holdsMoney = (role: Role): boolean =>
  yearOf(role) !== undefined || ['band', 'amount', 'annual'].includes(role);

export const LINK_ROLES = ['needs', 'after', 'alternative'] as const;

export type LinkRole = (typeof LINK_ROLES)[number];

export const WINDOW_ROLES = ['earliest', 'latest'] as const;

export type WindowRole = (typeof WINDOW_ROLES)[number];
