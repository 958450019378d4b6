import type { LockConflict, MoneyClash, Plan } from '../../model/plan';
import type { Lock } from '../../model/settings';
import type { Catalogue, LinkedCatalogue } from '../problem/catalogue';
import { idsOf, without } from '../constraints/all';
import { largestSets, type Fits } from '../demands';
import { possibleAlone, type RowLock } from '../constraints/locks';
import { frameFor, isPossible, type Frame } from './frame';

export const lockedIds = (catalogue: Catalogue, locks: readonly RowLock[]): string[] =>
  idsOf(
    catalogue,
    locks.map(({ row }) => row),
  );

export const takingMoney = (locks: readonly RowLock[]): RowLock[] => locks.filter(({ out }) => !out);

/** What the links and the deadline make of the locks, before money is considered. */
export interface Possible {
  /** For the most locks that enough money would meet. */
  readonly frame: Frame;
  /** Those of its locks that take money. */
  readonly wanted: readonly RowLock[];
  /** The conflicts of the others. */
  readonly conflicts: readonly LockConflict[];
  /** Where money is short, any lock that is possible by itself may be worth keeping. These are the most that fit. */
  readonly mostThat: (fits: Fits<RowLock>) => ReturnType<typeof largestSets<RowLock>>;
  /** The locks that are possible by themselves, the locks out first. */
  readonly timely: readonly RowLock[];
}

export function possibleLocks(
  catalogue: LinkedCatalogue,
  locks: readonly Lock[],
  deadline: number,
): Possible {
  const { locks: alone, conflicts } = possibleAlone(catalogue, locks, deadline);
  // On a tie, a lock out wins: it drops what needs it.
  const timely = alone.sort((a, b) => Number(b.out) - Number(a.out));
  const isAllowed = (some: readonly RowLock[]): boolean => isPossible(frameFor(catalogue, some), deadline);
  const agree = isAllowed(timely);
  const {
    sets: [kept],
    proven,
  } = agree ? { sets: [timely], proven: true } : largestSets(timely, isAllowed);
  for (const lock of without(timely, kept)) {
    // Such a clash is always between two locks.
    const other = kept.find((one) => !isAllowed([one, lock])) as RowLock;
    conflicts.push({
      kind: 'links',
      ids: lockedIds(catalogue, [other, lock]),
      setAside: lockedIds(catalogue, [lock]),
      mostKept: proven,
    });
  }
  return {
    frame: frameFor(catalogue, kept),
    wanted: takingMoney(kept),
    conflicts,
    timely,
    mostThat: (fits) => largestSets(timely, (some) => (agree || isAllowed(some)) && fits(takingMoney(some))),
  };
}

/** All that is to be said of a clash over money, but for which locks a plan ends up without. */
export type MoneyReason = Omit<MoneyClash, 'kind'> & { readonly ids: readonly string[] };

/** A plan's conflicts. A lock that was given up may still come to be met. */
export function conflictsOf(
  catalogue: Catalogue,
  { frame, timely, conflicts }: Possible,
  starts: Uint8Array,
  reason?: () => MoneyReason,
): Plan['conflicts'] {
  const isKept = ({ row, out, pin }: RowLock): boolean => (pin ? starts[row] === pin : !starts[row] === out);
  const kept = new Set(lockedIds(catalogue, without(timely, frame.locks).filter(isKept)));
  const others = conflicts.filter(({ setAside }) => !kept.has(setAside[0]));
  const unmet = frame.locks.filter((lock) => !isKept(lock));
  return reason && unmet.length
    ? [...others, { kind: 'money', ...reason(), setAside: lockedIds(catalogue, unmet) }]
    : others;
}
