import { limitsFor, overspending } from './budget';
import { isSameData } from './fingerprint';
import { exceededLimit, goalOf } from './goals';
import { freeCosts } from './grants/split';
import { MAX_YEARS } from './limits';
import { isLinked, networkOf } from './links';
import { sum } from './lists';
import type { Cents } from './money';
import { locksSetAside, quotasSetAside, type Plan } from './plan';
import { closedYears, indexById, isGivenUp, type Portfolio } from './portfolio';
import { shortfallOf } from './progress/shortfall';
import { holds, isFrom, quotasOf } from './rules';
import { asItHolds, isMet, lastYearAllowed, startWithinOf, withoutLocks, type Settings } from './settings';
import { inSentence } from './words';

function linkBroken(portfolio: Portfolio, settings: Settings, plan: Plan): string | undefined {
  const { projects } = portfolio;
  const { starts } = plan;
  const { needs, parts, kinds } = networkOf(portfolio);
  const lockedOut = new Set(
    withoutLocks(settings, locksSetAside(plan)).locks.flatMap(({ id, kind }) => (kind === 'out' ? id : [])),
  );
  for (const [i, { id, outcome }] of projects.entries()) {
    const hasAllItNeeds = needs[i].every(({ row }) => starts[row] > 0 && !isGivenUp(projects[row].outcome));
    if (starts[i] && !hasAllItNeeds) return `${inSentence(id)} lacks something that it needs`;
    if (kinds[i] === 'combination') {
      const due =
        hasAllItNeeds && !lockedOut.has(id) && !isGivenUp(outcome)
          ? Math.min(...parts[i].map(({ row }) => starts[row]))
          : 0;
      if (starts[i] !== due) return `${inSentence(id)} does not follow its parts`;
    } else if (
      starts[i] &&
      parts[i].some(({ row, after }) => starts[i] < starts[row] + (after ? projects[row].costs.length : 0))
    ) {
      return `${inSentence(id)} starts too early`;
    }
  }
}

function startBroken(
  portfolio: Portfolio,
  settings: Settings,
  { starts, shortfall }: Plan,
): string | undefined {
  const [lastStart = MAX_YEARS, lastYear] = [startWithinOf(settings), lastYearAllowed(portfolio, settings)];
  for (let i = 0; i < starts.length; i++) {
    const { id, costs, began, outcome, earliest = 1, latest = MAX_YEARS } = portfolio.projects[i];
    const start = starts[i];
    if (began && start !== began) return `${inSentence(id)} does not start when it began`;
    if (began || start === 0 || costs.length === 0) continue;
    if (start - 1 + costs.length > lastYear) return `${inSentence(id)} ends too late`;
    const isClosed = start <= closedYears(portfolio) || isGivenUp(outcome) || shortfall;
    if (isClosed || start < earliest || start > Math.min(latest, lastStart))
      return `${inSentence(id)} starts when it may not`;
  }
}

/**
 * The one check that every plan passes before it is shown, wherever it comes from. It works in whole cents, and
 * shares nothing with the solvers. Returns what is wrong, if anything.
 */
export function planFault(portfolio: Portfolio, settings: Settings, plan: Plan): string | undefined {
  const { projects } = portfolio;
  const mistimed = startBroken(portfolio, settings, plan);
  if (mistimed) return mistimed;

  const limits = limitsFor(portfolio, settings);
  const spent: Cents[] = Array(limits.years).fill(0);
  for (let i = 0; i < projects.length; i++) {
    const [start, { costs }] = [plan.starts[i], projects[i]];
    if (start) for (let k = 0; k < costs.length; k++) spent[start - 1 + k] += costs[k];
  }
  if (!isSameData(plan.shortfall, shortfallOf(portfolio, settings)))
    return 'it misstates whether the money covers what has begun';
  const free = freeCosts(portfolio, settings, { starts: plan.starts, yearlyCosts: spent });
  if (!plan.shortfall && overspending(limits, free).some((over) => over > 0))
    return `it exceeds ${exceededLimit(goalOf(settings).money)}`;
  if (plan.cost !== sum(spent) || spent.some((cost, k) => cost !== (plan.yearlyCosts[k] ?? 0)))
    return 'its costs do not add up';

  const unlinked = isLinked(portfolio) && linkBroken(portfolio, settings, plan);
  if (unlinked) return unlinked;
  if (plan.shortfall) return undefined;

  const waived = quotasSetAside(plan);
  const unmet = quotasOf(portfolio, settings.rules ?? []).find(
    (quota) => !holds(portfolio, plan.starts, quota) && !waived.some((one) => isFrom(one, quota)),
  );
  if (unmet) return `it breaks a rule for ${inSentence(unmet.group) || 'all projects'}`;

  const setAside = new Set(locksSetAside(plan));
  const broken = settings.locks.find((lock) => {
    const i = indexById(projects).get(lock.id);
    return (
      !setAside.has(lock.id) &&
      (i === undefined || !isMet(asItHolds(lock, closedYears(portfolio)), plan.starts[i], projects[i]))
    );
  });
  return broken && `it breaks the lock on ${inSentence(broken.id)}`;
}
