import type { LockConflict } from '../model/plan';
import { indexById } from '../model/portfolio';
import type { Lock } from '../model/settings';
import type { Catalogue } from './catalogue';

/** What the user has laid down, as every solver takes it: by project index. */
export interface Constraints {
  /** Locked in or pinned, in ranking order. */
  readonly required: readonly number[];
  /** 1 for any locked project. */
  readonly locked: Uint8Array;
  /** The start year of a pinned project; else 0. */
  readonly pins: Uint8Array;
  /** The locks that no money could meet. They are not among the above. */
  readonly conflicts: readonly LockConflict[];
}

export function constraintsOf(catalogue: Catalogue, locks: readonly Lock[], deadline: number): Constraints {
  const locked = new Uint8Array(catalogue.projects.length);
  const pins = new Uint8Array(locked.length);
  const required = new Set<number>();
  const conflicts: LockConflict[] = [];
  for (const lock of locks) {
    const alone = { ids: [lock.id], setAside: [lock.id] };
    const i = indexById(catalogue.projects).get(lock.id);
    if (i === undefined) {
      conflicts.push({ kind: 'unknown', ...alone });
      continue;
    }
    const pin = lock.kind === 'pin' ? lock.start : 0;
    const endYear = Math.max(1, pin) - 1 + catalogue.duration[i];
    if (lock.kind !== 'out' && endYear > deadline) {
      conflicts.push({ kind: 'deadline', ...alone, endYear, deadline });
      continue;
    }
    locked[i] = 1;
    pins[i] = pin;
    if (lock.kind !== 'out') required.add(i);
  }
  const ordered = required.size ? [...catalogue.ranking.filter((i) => required.has(i))] : [];
  return { required: ordered, locked, pins, conflicts };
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
