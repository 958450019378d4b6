import { goalOf } from '../model/goals';
import {
  keepsMost,
  locksSetAside,
  type Compared,
  type LockConflict,
  type MoneyClash,
  type Plan,
} from '../model/plan';
import { asItHolds, lockOf, type Lock, type Settings } from '../model/settings';
import { counted, listed } from '../model/words';
import { lockLabel } from '../model/work';
import { benefitDifference, UNPROVEN_COMPARISON } from './comparison';
import type { Format } from './format';
import { hindrancePhrase, leftOf } from './leftOut';

const NAMES_LISTED = 12;

export const isCertain = (conflict: LockConflict): boolean =>
  conflict.kind !== 'money' || conflict.proven.clash;

function clashSentence(
  { ids, shortfalls, proven }: LockConflict & MoneyClash,
  settings: Settings,
  format: Format,
): string {
  const names = listed(ids.map(format.project), NAMES_LISTED);
  const several = ids.length > 1;
  if (!proven.clash) return `No way was found to fit ${names} in the budget together, though one may exist.`;
  const amounts = shortfalls.map(({ short, year }) =>
    year
      ? `${format.money(short)} ${settings.carryOver ? 'up to' : 'in'} ${format.year(year)}`
      : format.money(short),
  );
  const together = several ? ' together' : '';
  const [funds, budget] = [leftOf('the funds', format), leftOf('the budget', format)];
  const clash = !goalOf(settings).money.byYear
    ? `${names}${together} ${several ? 'cost' : 'costs'} ${amounts[0]} more than ${format.closedYears ? 'is left of ' : ''}${funds}.`
    : amounts.length
      ? `${names} would${together} exceed ${budget} by ${listed(amounts)}.`
      : `${names} cannot fit ${budget}${together}, however the start ${several ? 'years are' : 'year is'} chosen.`;
  if (!proven.eachNeeded) return `${clash} Fewer of them may clash too.`;
  return ids.length > 2 ? `${clash} Without any one of them, the rest would fit.` : clash;
}

function linkClashSentence(ids: readonly string[], settings: Settings, { project }: Format): string {
  if (ids.length === 1) return `${project(ids[0])} is pinned to a year before what it needs can be ready.`;
  const out = ids.find((id) => lockOf(settings, id)?.kind === 'out');
  if (out !== undefined)
    return `${project(ids[ids[0] === out ? 1 : 0])} needs ${project(out)}, which is locked out.`;
  return `Of ${listed(ids.map(project))}, one must wait for the other, and the pins and start windows leave no time for that.`;
}

/** Why some locks cannot be met. */
export function conflictSentence(conflict: LockConflict, settings: Settings, format: Format): string {
  const name = format.project(conflict.ids[0]);
  switch (conflict.kind) {
    case 'unknown':
      return `There is a lock on “${name}”, but no project has that id.`;
    case 'deadline':
      return goalOf(settings).hasDeadline
        ? `${name} would end in ${format.year(conflict.endYear)}, ${counted(conflict.endYear - conflict.deadline, 'year')} past the deadline.`
        : `${name} would end in ${format.year(conflict.endYear)}, and no plan can last more than ${counted(conflict.deadline, 'year')}.`;
    case 'window':
      return `${name} ${hindrancePhrase(conflict.ids[0], conflict.hindrance, format)}.`;
    case 'links':
      return linkClashSentence(conflict.ids, settings, format);
    case 'money':
      return clashSentence(conflict, settings, format);
  }
}

/** What the plan does about it. */
function setAsideSentence(conflict: LockConflict, format: Format): string {
  if (conflict.kind !== 'money' && conflict.ids.length === 1) return 'The plan sets this lock aside.';
  const { setAside } = conflict;
  const names = listed(setAside.map(format.project), NAMES_LISTED);
  const others = keepsMost(conflict)
    ? conflict.kind === 'money'
      ? ' No plan keeps more locks.'
      : ''
    : ' A plan that keeps more locks may exist.';
  return `The plan sets aside the ${setAside.length > 1 ? 'locks' : 'lock'} on ${names}.${others}`;
}

/** The money that would mend it. Money does nothing for the plan's `others`. */
function extraSentence(
  { extra, proven }: MoneyClash,
  settings: Settings,
  format: Format,
  others: boolean,
): string {
  const { byYear, per } = goalOf(settings).money;
  const when =
    byYear && settings.yearAmounts.length ? ' in every year, those with their own amounts included,' : per;
  const locks = others ? 'the locks that money can meet' : 'the locks';
  const standing = proven.leastExtra ? ', and no less would' : '. That is an upper limit: less may do';
  return `${format.money(extra)} more${when} would meet all ${locks}${standing}.`;
}

/** All there is to say about one of a plan's conflicts. */
export const conflictReport = (
  conflict: LockConflict,
  plan: Plan,
  settings: Settings,
  format: Format,
): string =>
  [
    conflictSentence(conflict, settings, format),
    setAsideSentence(conflict, format),
    ...(conflict.kind === 'money'
      ? [extraSentence(conflict, settings, format, plan.conflicts.length > 1)]
      : []),
  ].join(' ');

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
      : `What the ${locks} cost against the free plan: ${benefitDifference(free, plan, settings, format)}.`;
  return free.proven && plan.selection.proven ? cost : `${cost} ${UNPROVEN_COMPARISON}`;
}
