import { moneyAvailable } from '../model/budget';
import { benefitsAlone } from '../model/gains';
import { grantMoney } from '../model/grants/grant';
import { earliestYears, networkOf, soonest, withDependants, withNeeds } from '../model/links';
import type { Cents } from '../model/money';
import { locksSetAside, quotasSetAside, type Plan } from '../model/plan';
import { begunRows, closedYears, indexById, projectCost, sum, type Portfolio } from '../model/portfolio';
import { waiving } from '../model/rules';
import { asItHolds, withoutLocks, type Settings } from '../model/settings';
import { misfitOf } from './misfit';

const OBSTACLES = [
  'lockedOut',
  'needsLockedOut',
  'noBenefit',
  'hindered',
  'tooLong',
  'tooDear',
  'overBudget',
  'besideLocks',
] as const;

/** What keeps a project out of every best plan that keeps the same locks. */
export type Obstacle = (typeof OBSTACLES)[number];

/** The question that a plan answers: what-ifs start from this, so that they keep every lock and rule that it keeps. */
export const keptSettings = (settings: Settings, plan: Plan): Settings => ({
  ...withoutLocks(settings, locksSetAside(plan)),
  ...(quotasSetAside(plan).length > 0 && { rules: waiving(settings.rules ?? [], quotasSetAside(plan)) }),
});

/** Pins are among those locked in. */
export function rowsLockedBy(
  { projects }: Portfolio,
  locks: Settings['locks'],
): Record<'lockedIn' | 'lockedOut', number[]> {
  const rows = (out: boolean): number[] =>
    locks
      .filter(({ kind }) => (kind === 'out') === out)
      .flatMap(({ id }) => indexById(projects).get(id) ?? []);
  return { lockedIn: rows(false), lockedOut: rows(true) };
}

/** The rows of the locks that a plan keeps. */
export const rowsLocked = (
  portfolio: Portfolio,
  settings: Settings,
  plan: Plan,
): ReturnType<typeof rowsLockedBy> => rowsLockedBy(portfolio, keptSettings(settings, plan).locks);

/** The question without the locks that no plan could meet. */
export const withoutImpossible = (settings: Settings, { impossible }: Plan): Settings =>
  withoutLocks(
    settings,
    impossible.map(({ id }) => id),
  );

/** Sorts the projects left out into those that could be funded, by index, and the obstacles that the others meet. */
export function leftOut(
  portfolio: Portfolio,
  settings: Settings,
  plan: Plan,
): { possible: Set<number>; obstacles: Obstacle[] } {
  const { projects } = portfolio;
  const network = networkOf(portfolio);
  const { lockedIn, lockedOut } = rowsLocked(portfolio, settings, plan);
  const committed = withNeeds(network, [...lockedIn, ...begunRows(portfolio)]);
  const barred = withDependants(network, lockedOut);
  const costOf = (rows: Iterable<number>): Cents => sum([...rows].map((i) => projectCost(projects[i])));
  const spare = moneyAvailable(portfolio, settings) + grantMoney(portfolio, settings) - costOf(committed);
  const benefits = benefitsAlone(portfolio, settings.targets);
  const obstacleTo = (i: number): Obstacle | undefined => {
    if (barred.has(i)) return lockedOut.includes(i) ? 'lockedOut' : 'needsLockedOut';
    if (benefits[i] === 0) return 'noBenefit';
    const isTooDear = (): boolean =>
      costOf([...withNeeds(network, [i])].filter((row) => !committed.has(row))) > spare;
    return (
      misfitOf(portfolio, settings, i)?.kind ??
      (committed.size > 0 && isTooDear() ? 'besideLocks' : undefined)
    );
  };
  const possible = new Set<number>();
  const met = new Set<Obstacle>();
  network.kinds.forEach((kind, i) => {
    if (plan.starts[i] || kind === 'sharedCost') return;
    const obstacle = obstacleTo(i);
    if (obstacle) met.add(obstacle);
    else possible.add(i);
  });
  return { possible, obstacles: OBSTACLES.filter((obstacle) => met.has(obstacle)) };
}

/** When each row can start and end at the earliest, beside the pins that the plan keeps. */
export function yearsBesidePins(
  portfolio: Portfolio,
  settings: Settings,
  plan: Plan,
): ReturnType<typeof earliestYears> {
  const pins = new Uint8Array(portfolio.projects.length);
  for (const written of keptSettings(settings, plan).locks) {
    const [lock, row = -1] = [
      asItHolds(written, closedYears(portfolio)),
      indexById(portfolio.projects).get(written.id),
    ];
    if (lock.kind === 'pin' && portfolio.projects[row]?.costs.length) pins[row] = lock.start;
  }
  return pins.some(Boolean) ? earliestYears(portfolio, pins) : soonest(portfolio);
}
