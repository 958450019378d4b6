import type { LockConflict } from '../model/plan';
import { indexById } from '../model/portfolio';
import type { Lock } from '../model/settings';
import type { Catalogue } from './catalogue';

/** Locks by project index. */
export interface Constraints {
  /** Locked in or pinned, in ranking order. */
  readonly required: readonly number[];
  /** 1 for any locked project. */
  readonly locked: Uint8Array;
  /** The start year of a pinned project; else 0. */
  readonly pins: Uint8Array;
  readonly conflicts: readonly LockConflict[];
}

/** Locks that would end after `deadline` are set aside and reported. */
export function constraintsOf(catalogue: Catalogue, locks: readonly Lock[], deadline: number): Constraints {
  const locked = new Uint8Array(catalogue.projects.length);
  const pins = new Uint8Array(locked.length);
  const required = new Set<number>();
  const conflicts: LockConflict[] = [];
  for (const lock of locks) {
    const i = indexById(catalogue.projects).get(lock.id);
    if (i === undefined) continue;
    const pin = lock.kind === 'pin' ? lock.start : 0;
    const endYear = Math.max(1, pin) - 1 + catalogue.duration[i];
    if (lock.kind !== 'out' && endYear > deadline) {
      conflicts.push({ kind: 'deadline', ids: [lock.id], endYear, deadline });
      continue;
    }
    locked[i] = 1;
    pins[i] = pin;
    if (lock.kind !== 'out') required.add(i);
  }
  const ordered = required.size ? [...catalogue.ranking.filter((i) => required.has(i))] : [];
  return { required: ordered, locked, pins, conflicts };
}

/** The constraints left when `projects` cannot be paid for, with the conflict that says so. */
export function setAside(
  constraints: Constraints,
  projects: readonly number[],
  conflict: LockConflict,
): Constraints {
  const [locked, pins] = [constraints.locked.slice(), constraints.pins.slice()];
  for (const i of projects) locked[i] = pins[i] = 0;
  const required = constraints.required.filter((i) => locked[i]);
  return { required, locked, pins, conflicts: [...constraints.conflicts, conflict] };
}

export const idsOf = ({ projects }: Catalogue, indices: readonly number[]): string[] =>
  indices.map((i) => projects[i].id).sort();
