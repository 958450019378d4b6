import { soonest } from '../../model/links';
import type { Hindrance, LockConflict } from '../../model/plan';
import { closedYears, indexById, isGivenUp } from '../../model/portfolio';
import { asItHolds, isMet, type Lock } from '../../model/settings';
import { hindranceFinder } from '../../model/windows';
import type { Catalogue } from '../problem/catalogue';

/** A lock by row index. `pin` is 0 where there is none. */
export interface RowLock {
  readonly row: number;
  readonly out: boolean;
  readonly pin: number;
}

/**
 * The locks that enough money would meet, each taken alone, in ranking order; and the conflicts of the others.
 * A lock that only repeats what has begun is in neither.
 */
export function possibleAlone(
  { portfolio, projects, duration, windows, ranking }: Catalogue,
  locks: readonly Lock[],
  horizon: number,
): { locks: RowLock[]; conflicts: LockConflict[] } {
  if (locks.length === 0) return { locks: [], conflicts: [] };
  const deadline = windows.endBy ?? horizon;
  const { starts, ends } = soonest(portfolio);
  const hindranceTo = hindranceFinder(portfolio, windows);
  const conflicts: LockConflict[] = [];
  const byRow = new Map<number, RowLock>();
  for (const lock of locks.map((one) => asItHolds(one, closedYears(portfolio)))) {
    const alone = { ids: [lock.id], setAside: [lock.id] };
    const row = indexById(projects).get(lock.id) ?? -1;
    const [out, pin] = [lock.kind === 'out', lock.kind === 'pin' && duration[row] ? lock.start : 0];
    const endYear = Math.max(ends[row], pin - 1 + duration[row]);
    const [earliest, latest] = [windows.earliest[row], windows.latest[row]];
    const hinder = (hindrance: Hindrance): number => conflicts.push({ kind: 'window', ...alone, hindrance });
    const hindrance = hindranceTo(row);
    if (row < 0) conflicts.push({ kind: 'unknown', ...alone });
    else if (projects[row].began) {
      if (!isMet(lock, earliest)) hinder({ kind: 'begun', id: lock.id, earliest, latest });
    } else if (out) byRow.set(row, { row, out, pin });
    else if (endYear > deadline && !isGivenUp(hindrance?.kind))
      conflicts.push({ kind: 'deadline', ...alone, endYear, deadline });
    else if (hindrance) hinder(hindrance);
    else if (pin && (pin < earliest || pin > latest))
      hinder({ kind: 'pinned', id: lock.id, earliest, latest });
    else if (pin && pin < starts[row]) conflicts.push({ kind: 'links', ...alone, mostKept: true });
    else byRow.set(row, { row, out, pin });
  }
  return { locks: [...ranking].flatMap((row) => byRow.get(row) ?? []), conflicts };
}
