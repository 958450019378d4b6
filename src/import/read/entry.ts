// A project while it is being read. It remembers its cells, so that any fault can be shown where it lies.
import type { Chance } from '../../model/portfolio';
import type { Role } from '../../model/recipe';
import type { Row } from '../cells/sheet';
import { textIn, type Table } from '../table/table';
import type { Fault } from '../table/values';

interface TableRow {
  readonly table: Table;
  readonly row: Row;
}

export interface Spot extends TableRow {
  readonly column: number;
}

/** A bad cell, and the rows to leave out if it cannot be mended. */
export interface Flaw extends Spot, Fault {
  readonly rows?: readonly TableRow[];
}

export type Score = 'benefit' | 'without' | 'uniqueness' | 'feasibility' | 'loss';

export interface Entry extends TableRow {
  id: string;
  name: string;
  /** The id that its cells give it, which other rows may have too. */
  written: string;
  /** Which of the options in its row it is, and what they are options for. */
  readonly option?: { readonly name: string; readonly of: string };
  /** Those that could be read. */
  scores: Partial<Record<Score, number>>;
  /** One for each of its table's columns of costs. Money is not yet rounded. */
  readonly amounts: readonly number[];
  /** By year of the plan. */
  costs: readonly number[];
  /** So many empty years were left off the front of those. */
  droppedYears?: number;
  /** What the sheet gives as its total. */
  stated?: number;
  upkeep?: number;
  /** By heading. */
  texts: ReadonlyMap<string, string>;
  figures: ReadonlyMap<string, number | null>;
  /** Its cells that can only be read once all rows are known, such as links, start windows and ranges. */
  pending: readonly (Spot & { readonly role: Role })[];
  /** The rows that it was put together from, if there are several. */
  lines?: readonly Entry[];
  needs?: readonly Entry[];
  after?: readonly Entry[];
  alternativeFor?: string;
  /** Each species' chance. */
  helps?: ReadonlyMap<string, Omit<Chance, 'species'>>;
  earliest?: number;
  latest?: number;
  lock?: 'in' | 'out';
  flaws: readonly Flaw[];
}

export const linesOf = (entry: Entry): readonly Entry[] => entry.lines ?? [entry];

export const spotText = ({ row, column }: Spot): string => textIn(row, { index: column });

export const pendingOf = ({ pending }: Entry, ...roles: readonly Role[]): Entry['pending'] =>
  pending.length === 0 ? pending : pending.filter(({ role }) => roles.includes(role));

export function addFlaw(entry: Entry, at: Spot | number, fault: Fault): void {
  const { table, row, column } = typeof at === 'number' ? { ...entry, column: at } : at;
  entry.flaws = [...entry.flaws, { table, row, column, ...fault }];
}

/** Where to point for the project as a whole. */
export const idColumn = ({ first, columns }: Table): number => (first.id ?? first.name ?? columns[0]).index;

/** The rows that another needs or must follow. */
export const neededAmong = (entries: readonly Entry[]): Set<Entry> =>
  new Set(entries.flatMap(({ needs = [], after = [] }) => [...needs, ...after]));
