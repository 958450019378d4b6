import { moneyAvailable } from '../model/budget';
import { benefitsAlone } from '../model/gains';
import { grantMoney } from '../model/grants/grant';
import { networkOf, withDependants, withNeeds } from '../model/links';
import { sum } from '../model/lists';
import type { Cents } from '../model/money';
import type { Plan } from '../model/plan';
import { begunRows, projectCost, type Portfolio } from '../model/portfolio';
import type { Settings } from '../model/settings';
import { rowsLocked } from './kept';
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
