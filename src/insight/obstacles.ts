import { moneyAvailable } from '../model/budget';
import { locksSetAside, type Plan } from '../model/plan';
import { effectiveBenefit, projectCost, sum, type Portfolio, type Project } from '../model/portfolio';
import { withoutLocks, type Settings } from '../model/settings';
import { misfitFinder } from './misfit';

const OBSTACLES = ['lockedOut', 'noBenefit', 'tooLong', 'tooDear', 'overBudget', 'besideLocks'] as const;

/** What keeps a project out of every best plan that keeps the same locks. */
export type Obstacle = (typeof OBSTACLES)[number];

/** The question that a plan answers: what-ifs start from this, so that they keep every lock that it keeps. */
export const keptSettings = (settings: Settings, plan: Plan): Settings =>
  withoutLocks(settings, locksSetAside(plan));

/** The question without the locks that no money could meet. */
export const timelySettings = (settings: Settings, { conflicts }: Plan): Settings =>
  withoutLocks(settings, locksSetAside({ conflicts: conflicts.filter(({ kind }) => kind !== 'money') }));

/** Sorts the projects left out into those that could be funded, by index, and the obstacles that the others meet. */
export function leftOut(
  portfolio: Portfolio,
  settings: Settings,
  plan: Plan,
): { possible: Set<number>; obstacles: Obstacle[] } {
  const { projects } = portfolio;
  const locks = new Map(keptSettings(settings, plan).locks.map(({ id, kind }) => [id, kind]));
  const committed = sum(projects.filter(({ id }, i) => locks.has(id) && plan.starts[i]).map(projectCost));
  const spare = moneyAvailable(portfolio, settings) - committed;
  const misfitOf = misfitFinder(portfolio, settings);
  const obstacleTo = (project: Project): Obstacle | undefined => {
    if (locks.get(project.id) === 'out') return 'lockedOut';
    if (effectiveBenefit(project) === 0) return 'noBenefit';
    return misfitOf(project)?.kind ?? (projectCost(project) > spare ? 'besideLocks' : undefined);
  };
  const possible = new Set<number>();
  const met = new Set<Obstacle>();
  projects.forEach((project, i) => {
    if (plan.starts[i]) return;
    const obstacle = obstacleTo(project);
    if (obstacle) met.add(obstacle);
    else possible.add(i);
  });
  return { possible, obstacles: OBSTACLES.filter((obstacle) => met.has(obstacle)) };
}
