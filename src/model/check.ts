import { overspending } from './budget';
import { goalOf } from './goals';
import { isLinked, networkOf } from './links';
import type { Cents } from './money';
import { locksSetAside, quotasSetAside, type Plan } from './plan';
import { indexById, sum, type Portfolio } from './portfolio';
import { holds, isFrom, quotasOf } from './rules';
import { isMet, lastYearAllowed, withoutLocks, type Settings } from './settings';
import { inSentence } from './words';

function linkBroken(portfolio: Portfolio, settings: Settings, plan: Plan): string | undefined {
  const { projects } = portfolio;
  const { starts } = plan;
  const { needs, parts, kinds } = networkOf(portfolio);
  const lockedOut = new Set(
    withoutLocks(settings, locksSetAside(plan)).locks.flatMap(({ id, kind }) => (kind === 'out' ? id : [])),
  );
  for (const [i, { id }] of projects.entries()) {
    const hasAllItNeeds = needs[i].every(({ row }) => starts[row] > 0);
    if (starts[i] && !hasAllItNeeds) return `${inSentence(id)} lacks something that it needs`;
    if (kinds[i] === 'combination') {
      const due =
        hasAllItNeeds && !lockedOut.has(id) ? Math.min(...parts[i].map(({ row }) => starts[row])) : 0;
      if (starts[i] !== due) return `${inSentence(id)} does not follow its parts`;
    } else if (
      starts[i] &&
      parts[i].some(({ row, after }) => starts[i] < starts[row] + (after ? projects[row].costs.length : 0))
    ) {
      return `${inSentence(id)} starts too early`;
    }
  }
}

/**
 * The one check that every plan passes before it is shown, wherever it comes from. It works in whole cents, and
 * shares nothing with the solvers. Returns what is wrong, if anything.
 */
export function planFault(portfolio: Portfolio, settings: Settings, plan: Plan): string | undefined {
  const { projects } = portfolio;
  const years = lastYearAllowed(portfolio, settings);
  const spent: Cents[] = Array(years).fill(0);
  for (let i = 0; i < projects.length; i++) {
    const start = plan.starts[i];
    if (start === 0) continue;
    const { id, costs } = projects[i];
    if (start - 1 + costs.length > years) return `${inSentence(id)} ends too late`;
    for (let k = 0; k < costs.length; k++) spent[start - 1 + k] += costs[k];
  }
  if (overspending(settings, years)(spent).some((over) => over > 0))
    return `it exceeds ${goalOf(settings).money.limit}`;
  if (plan.cost !== sum(spent) || spent.some((cost, k) => cost !== (plan.yearlyCosts[k] ?? 0)))
    return 'its costs do not add up';

  const unlinked = isLinked(portfolio) && linkBroken(portfolio, settings, plan);
  if (unlinked) return unlinked;

  const waived = quotasSetAside(plan);
  const unmet = quotasOf(portfolio, settings.rules ?? []).find(
    (quota) => !holds(portfolio, plan.starts, quota) && !waived.some((one) => isFrom(one, quota)),
  );
  if (unmet) return `it breaks a rule for ${inSentence(unmet.group)}`;

  const setAside = new Set(locksSetAside(plan));
  const broken = settings.locks.find((lock) => {
    const i = indexById(projects).get(lock.id);
    return !setAside.has(lock.id) && (i === undefined || !isMet(lock, plan.starts[i], projects[i]));
  });
  return broken && `it breaks the lock on ${inSentence(broken.id)}`;
}
