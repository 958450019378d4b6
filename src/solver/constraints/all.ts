import type { LockConflict } from '../../model/plan';
import { begunRows } from '../../model/portfolio';
import type { Lock } from '../../model/settings';
import type { Catalogue } from '../problem/catalogue';
import { possibleAlone } from './locks';

/** What the user has laid down, as every solver takes it: by project index. */
export interface Constraints {
  /** Locked in or pinned, in ranking order. */
  readonly required: readonly number[];
  /** 1 for any project that is not for choosing: it is locked, has begun or cannot start. */
  readonly locked: Uint8Array;
  /** The start year of a pinned project; else 0. */
  readonly pins: Uint8Array;
  /** The locks that no money could meet. They are not among the above. */
  readonly conflicts: readonly LockConflict[];
}

export function constraintsOf(catalogue: Catalogue, all: readonly Lock[], deadline: number): Constraints {
  const { earliest, latest } = catalogue.windows;
  const { locks, conflicts } = possibleAlone(catalogue, all, deadline);
  const locked = Uint8Array.from(earliest, (first, i) => Number(first > latest[i]));
  const pins = new Uint8Array(locked.length);
  for (const i of begunRows(catalogue.portfolio)) locked[i] = 1;
  for (const { row, pin } of locks) [locked[row], pins[row]] = [1, pin];
  return { required: locks.flatMap(({ row, out }) => (out ? [] : row)), locked, pins, conflicts };
}

/** Of the required projects only `kept` stay so, and the others are free again. */
export function keepingOnly(constraints: Constraints, kept: readonly number[]): Constraints {
  const [locked, pins] = [constraints.locked.slice(), constraints.pins.slice()];
  for (const i of without(constraints.required, kept)) locked[i] = pins[i] = 0;
  return { ...constraints, required: constraints.required.filter((i) => locked[i]), locked, pins };
}

export function without<T>(all: readonly T[], some: readonly T[]): T[] {
  const removed = new Set(some);
  return all.filter((item) => !removed.has(item));
}

export const idsOf = ({ projects }: Catalogue, indices: readonly number[]): string[] =>
  indices.map((i) => projects[i].id).sort();
