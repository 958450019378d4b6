import type { Hindrance, ImpossibleLock } from '../../model/clash';
import { soonest } from '../../model/links';
import { closedYears, indexById, isGivenUp } from '../../model/portfolio';
import { asItHolds, isMet, type Lock } from '../../model/settings';
import { hindranceFinder } from '../../model/windows';
import type { Catalogue } from '../problem/catalogue';
import type { Demand } from './demand';

/** `pin` is 0 where there is none. */
function lockDemand({ id, kind }: Lock, project: number, pin: number): Demand {
  const terms = [{ anyOf: [project], start: pin || undefined, coefficient: 1 }];
  return {
    lockId: id,
    row: kind === 'out' ? { terms, min: 0, max: 0 } : { terms, min: 1, max: Infinity },
    addTo({ required, barred, pins }) {
      (kind === 'out' ? barred : required)[project] = 1;
      pins[project] = pin;
    },
  };
}

/**
 * The locks that enough money would meet, each taken alone, in ranking order; and why it would not meet the others.
 * A lock that only repeats what has begun is in neither.
 */
export function lockDemands(
  { portfolio, projects, duration, windows, ranking }: Catalogue,
  locks: readonly Lock[],
  horizon: number,
): { demands: Demand[]; impossible: ImpossibleLock[] } {
  if (locks.length === 0) return { demands: [], impossible: [] };
  const deadline = windows.endBy ?? horizon;
  const { starts, ends } = soonest(portfolio);
  const hindranceTo = hindranceFinder(portfolio, windows);
  const impossible: ImpossibleLock[] = [];
  const byRow = new Map<number, Demand>();
  for (const lock of locks.map((one) => asItHolds(one, closedYears(portfolio)))) {
    const { id } = lock;
    const row = indexById(projects).get(id) ?? -1;
    const pin = lock.kind === 'pin' && duration[row] ? lock.start : 0;
    const endYear = Math.max(ends[row], pin - 1 + duration[row]);
    const [earliest, latest] = [windows.earliest[row], windows.latest[row]];
    const hinder = (hindrance: Hindrance): number => impossible.push({ kind: 'window', id, hindrance });
    const hindrance = hindranceTo(row);
    if (row < 0) impossible.push({ kind: 'unknown', id });
    else if (projects[row].began) {
      if (!isMet(lock, earliest)) hinder({ kind: 'begun', id, earliest, latest });
    } else if (lock.kind === 'out') byRow.set(row, lockDemand(lock, row, 0));
    else if (endYear > deadline && !isGivenUp(hindrance?.kind))
      impossible.push({ kind: 'deadline', id, endYear, deadline });
    else if (hindrance) hinder(hindrance);
    else if (pin && (pin < earliest || pin > latest)) hinder({ kind: 'pinned', id, earliest, latest });
    else if (pin && pin < starts[row]) impossible.push({ kind: 'tooEarly', id });
    else byRow.set(row, lockDemand(lock, row, pin));
  }
  return { demands: [...ranking].flatMap((row) => byRow.get(row) ?? []), impossible };
}
