import type { ImpossibleLock } from '../model/clash';
import { goalOf } from '../model/goals';
import { locksSetAside, type Compared, type Plan } from '../model/plan';
import { asItHolds, type Lock, type Settings } from '../model/settings';
import { counted, listed } from '../model/words';
import { yearLabel } from '../model/work';
import { benefitDifference, UNPROVEN_COMPARISON } from './comparison';
import type { Format } from './format';
import { hindrancePhrase } from './leftOut';

export const lockLabel = (lock: Lock, firstYear: number | null): string =>
  lock.kind === 'pin' ? `Pinned to ${yearLabel(lock.start, firstYear)}` : `Locked ${lock.kind}`;

/** Why no plan can meet a lock. */
export function impossibleSentence(lock: ImpossibleLock, settings: Settings, format: Format): string {
  const name = format.project(lock.id);
  switch (lock.kind) {
    case 'unknown':
      return `There is a lock on “${name}”, but no project has that id.`;
    case 'deadline':
      return goalOf(settings).hasDeadline
        ? `${name} would end in ${format.year(lock.endYear)}, ${counted(lock.endYear - lock.deadline, 'year')} past the deadline.`
        : `${name} would end in ${format.year(lock.endYear)}, and no plan can last more than ${counted(lock.deadline, 'year')}.`;
    case 'window':
      return `${name} ${hindrancePhrase(lock.id, lock.hindrance, format)}.`;
    case 'tooEarly':
      return `${name} is pinned to a year before what it needs can be ready.`;
  }
}

export const impossibleReport = (lock: ImpossibleLock, settings: Settings, format: Format): string =>
  `${impossibleSentence(lock, settings, format)} The plan sets this lock aside.`;

export const lockStanding = (
  lock: Lock,
  setAside: ReadonlySet<string>,
  { firstYear, closedYears }: Format,
): string =>
  lockLabel(asItHolds(lock, closedYears), firstYear) + (setAside.has(lock.id) ? ', set aside' : '');

export function lockList(
  { locks }: Settings,
  setAside: readonly string[],
  format: Format,
  most?: number,
): string {
  const unmet = new Set(setAside);
  // Those set aside come first, so that a list cut short still shows them.
  const own = locks
    .filter(({ promise }) => !promise)
    .sort((a, b) => Number(unmet.has(b.id)) - Number(unmet.has(a.id)))
    .map((lock) => `${format.project(lock.id)} (${lockStanding(lock, unmet, format)})`);
  return listed(
    [...(own.length < locks.length ? ['those that keep to the adopted plan'] : []), ...own],
    most,
  );
}

/** What the locks that are kept cost, against the plan that has none. */
export function lockCostSentence(plan: Plan, free: Compared, settings: Settings, format: Format): string {
  const { score } = format.goal(settings);
  const setAside = locksSetAside(plan).length;
  if (setAside === settings.locks.length) return 'No lock is kept.';
  const locks = setAside ? 'locks that are kept' : 'locks';
  const cost =
    score.of(plan) >= score.of(free)
      ? `The ${locks} do not lower the ${score.noun}.`
      : `Against a plan with no locks, the ${locks} give ${benefitDifference(free, plan, settings, format)}.`;
  return free.proven && plan.selection.proven ? cost : `${cost} ${UNPROVEN_COMPARISON}`;
}
