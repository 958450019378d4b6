import { hasHistory } from '../model/changes/revising';
import { planFault } from '../model/check';
import { exceeds, goalOf } from '../model/goals';
import { MAX_YEARS } from '../model/limits';
import { kindOf, networkOf, withNeeds } from '../model/links';
import { locksSetAside, planDuration, setsAside, spread, type Plan } from '../model/plan';
import { closedYears, idOrder, indexById, isGivenUp, sum, type Portfolio } from '../model/portfolio';
import { isMet, lockOf, moneyOf, type Lock, type Settings } from '../model/settings';
import { figuresOf } from './catalogue';
import { catalogueOf, createPlanner, draftPlan, type Watcher } from './solve';

/** Tries at holding start years, and the rows that they may plan in all. */
const MOST_TRIES = 60;
const ROWS_TRIED = 40_000;

/** The projects that the adopted plan funds and that are still to begin, by row. `adopted` is its start years. */
export const promisedRows = (portfolio: Portfolio, adopted: Uint8Array): number[] =>
  idOrder(portfolio.projects).filter(
    (i) => adopted[i] && !hasHistory(portfolio.projects[i]) && kindOf(portfolio, i) !== 'sharedCost',
  );

async function mostKept(
  portfolio: Portfolio,
  settings: Settings,
  promised: readonly number[],
  { loadHighs }: Watcher,
): Promise<Plan> {
  // Dividing by the years would trade promises for a shorter plan.
  const counting: Settings = goalOf(settings).hasDeadline
    ? settings
    : { ...settings, goal: 'deadline', deadline: MAX_YEARS, startWithin: undefined };
  const planner = createPlanner(portfolio, counting, promised);
  let plan = planner.draft(moneyOf(settings));
  if (plan.selection.proven && !setsAside(plan)) return plan;
  for await (const stage of planner.search(moneyOf(settings), loadHighs)) {
    plan = stage.plan;
    if (stage.rounds >= 1) break;
  }
  return plan;
}

/**
 * The locks that keep as many of the adopted plan's projects as the money, the user's own locks and the rules allow,
 * each in its adopted year where that is found to fit. `proven` is whether no plan keeps more projects.
 */
export async function promiseLocks(
  portfolio: Portfolio,
  settings: Settings,
  adopted: Uint8Array,
  watcher: Watcher,
): Promise<{ locks: Lock[]; proven: boolean }> {
  const { projects } = portfolio;
  const promised = promisedRows(portfolio, adopted);
  const most = await mostKept(portfolio, settings, promised, watcher);
  const kept = promised.filter((i) => most.starts[i]);
  const own = new Map(settings.locks.map((lock) => [lock.id, lock]));
  const rows = [...withNeeds(networkOf(portfolio), kept)].filter(
    (i) => !projects[i].began && !own.has(projects[i].id),
  );
  const locksFor = (pins: ReadonlyMap<number, number>): Lock[] =>
    rows.map((i) => ({
      id: projects[i].id,
      promise: true,
      ...(pins.has(i) ? { kind: 'pin', start: pins.get(i) as number } : { kind: 'in' }),
    }));
  let tries = Math.min(MOST_TRIES, Math.max(3, ROWS_TRIED / projects.length));
  const fits = (pins: ReadonlyMap<number, number>): boolean =>
    tries-- > 0 &&
    !setsAside(draftPlan(portfolio, { ...settings, locks: [...settings.locks, ...locksFor(pins)] }));

  const timed = rows.filter((i) => projects[i].costs.length > 0);
  const pinned = (some: readonly number[], starts: Uint8Array): [number, number][] =>
    some.map((i) => [i, starts[i]]);
  let pins = new Map<number, number>();
  /** Pins all of `some` if they fit, and else tries each half. */
  function hold(some: readonly number[]): void {
    const more = new Map([...pins, ...pinned(some, adopted)]);
    if (fits(more)) pins = more;
    else if (some.length > 1 && tries > 0)
      for (const half of [some.slice(0, some.length >> 1), some.slice(some.length >> 1)]) hold(half);
  }
  const canFit = fits(pins);
  hold(timed.filter((i) => adopted[i] > closedYears(portfolio)).sort((a, b) => adopted[a] - adopted[b]));
  // Where a quick search cannot fit them again, they keep the years in which they were found to fit.
  if (!canFit && pins.size === 0) pins = new Map(pinned(timed, most.starts));
  return { locks: locksFor(pins), proven: kept.length === promised.length || most.selection.proven };
}

/** The adopted plan in place of one that is no better, so that a tie never changes it. `adopted` is its start years. */
export function preferAdopted(
  portfolio: Portfolio,
  settings: Settings,
  found: Plan,
  adopted?: Uint8Array,
): Plan {
  if (!adopted) return found;
  const starts = Uint8Array.from(
    portfolio.projects,
    ({ began, outcome }, i) => began ?? (isGivenUp(outcome) ? 0 : adopted[i]),
  );
  // Claims about levelling and about what is set aside hold only for the same choice of projects.
  const isSameChoice = starts.every((start, i) => start > 0 === found.starts[i] > 0);
  if (!isSameChoice && (found.levelling || setsAside(found))) return found;
  const plan = { ...found, ...figuresOf(catalogueOf(portfolio, settings), starts), starts };
  const { of } = goalOf(settings).score;
  const isAsGood = found.levelling
    ? planDuration(plan) === planDuration(found) &&
      !exceeds(spread(plan.yearlyCosts), spread(found.yearlyCosts))
    : exceeds(of(plan), of(found)) ||
      (!exceeds(of(found), of(plan)) && sum(starts) - plan.count <= sum(found.starts) - found.count);
  const meetsMore = locksSetAside(found).some((id) =>
    isMet(lockOf(settings, id) as Lock, starts[indexById(portfolio.projects).get(id) ?? -1]),
  );
  return isAsGood && !meetsMore && !planFault(portfolio, settings, plan) ? plan : found;
}
