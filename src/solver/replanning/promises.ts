import { goalOf } from '../../model/goals';
import { MAX_YEARS } from '../../model/limits';
import { kindOf, networkOf } from '../../model/links';
import { inHalves } from '../../model/lists';
import { setsAside, type Plan } from '../../model/plan';
import { closedYears, idOrder, type Portfolio } from '../../model/portfolio';
import { moneyOf, type Lock, type Settings } from '../../model/settings';
import { createPlanner, type Watcher } from '../solve';

/** Tries at holding start years, and the rows that they may plan in all. */
const MOST_TRIES = 60;
const ROWS_TRIED = 40_000;

/** The projects that the adopted plan funds and that are still to be started, by row. `adopted` is its start years. */
export function promisedRows(portfolio: Portfolio, adopted: Uint8Array): number[] {
  const { projects } = portfolio;
  const isAhead = (i: number): boolean =>
    projects[i].costs.length
      ? !projects[i].began
      : networkOf(portfolio).parts[i].some(({ row }) => isAhead(row));
  return idOrder(projects).filter(
    (i) => adopted[i] && !projects[i].outcome && isAhead(i) && kindOf(portfolio, i) !== 'sharedCost',
  );
}

/** A plan that funds as many of the `promised` rows as can be. Its scores mean nothing. */
export async function planKeepingMost(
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
  const isDone = (plan: Plan): boolean =>
    !setsAside(plan) && (plan.selection.proven || promised.every((i) => plan.starts[i]));
  let plan = planner.draft(moneyOf(settings));
  if (isDone(plan)) return plan;
  for await (const stage of planner.search(moneyOf(settings), loadHighs)) {
    plan = stage.plan;
    if (stage.rounds >= 1 || isDone(plan)) break;
  }
  return plan;
}

/** Locks in `rows`, which the plan at `known` funds, and pins as many as a quick search fits to their `adopted` years. */
export function promiseLocks(
  portfolio: Portfolio,
  settings: Settings,
  rows: readonly number[],
  { known, adopted }: Record<'known' | 'adopted', Uint8Array>,
): Lock[] {
  const { projects } = portfolio;
  const own = new Set(settings.locks.map(({ id }) => id));
  const free = rows.filter((i) => !projects[i].began && !own.has(projects[i].id));
  const timed = free.filter((i) => projects[i].costs.length > 0);
  const locksFor = (pinned: ReadonlySet<number>, years: Uint8Array): Lock[] =>
    free.map((i) => ({
      id: projects[i].id,
      promise: true,
      ...(pinned.has(i) ? { kind: 'pin', start: years[i] } : { kind: 'in' }),
    }));

  // Where a quick search cannot fit them again, they keep the years in which they are known to fit.
  let held = { pinned: new Set<number>(), locks: locksFor(new Set(timed), known) };
  let tries = Math.min(MOST_TRIES, Math.max(3, ROWS_TRIED / projects.length));
  function hold(some: readonly number[]): boolean {
    if (tries-- <= 0) return true;
    const pinned = new Set([...held.pinned, ...some]);
    const locks = locksFor(pinned, adopted);
    const planner = createPlanner(portfolio, { ...settings, locks: [...settings.locks, ...locks] });
    const fits = planner.choose(moneyOf(settings)).demands === 'met';
    if (fits) held = { pinned, locks };
    return fits;
  }
  hold([]);
  inHalves(
    timed.filter((i) => adopted[i] > closedYears(portfolio)).sort((a, b) => adopted[a] - adopted[b]),
    hold,
  );
  return held.locks;
}
