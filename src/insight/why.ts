import { goalOf } from '../model/goals';
import { planDuration, type LockConflict, type Plan } from '../model/plan';
import type { Portfolio } from '../model/portfolio';
import { lockOf, withLock, type Lock, type Settings } from '../model/settings';
import { catalogueOf, finalChoice, roughFigures, type Watcher } from '../solver/solve';
import { misfitFinder, type Misfit } from './misfit';

/** The plan made again with the opposite decision on one project. */
export type Opposite =
  | { readonly misfit: Misfit }
  | { readonly conflict: LockConflict }
  | {
      readonly lock: Lock;
      readonly plan: Plan;
      /** Other projects, by index. */
      readonly comeIn: readonly number[];
      readonly goOut: readonly number[];
    };

export async function opposite(
  portfolio: Portfolio,
  settings: Settings,
  plan: Plan,
  index: number,
  watcher: Watcher,
): Promise<Opposite> {
  const project = portfolio.projects[index];
  const misfit = plan.starts[index] ? undefined : misfitFinder(portfolio, settings)(project);
  if (misfit) return { misfit };
  const lock: Lock = { id: project.id, kind: plan.starts[index] ? 'out' : 'in' };
  const other = await finalChoice(
    portfolio,
    { ...withLock(settings, project.id, lock), extraSearches: 0 },
    watcher,
  );
  const conflict = other.conflicts.find(({ ids }) => ids.includes(project.id));
  if (conflict) return { conflict };
  const others = [...catalogueOf(portfolio).ranking].filter((i) => i !== index);
  return {
    lock,
    plan: other,
    comeIn: others.filter((i) => other.starts[i] && !plan.starts[i]),
    goOut: others.filter((i) => plan.starts[i] && !other.starts[i]),
  };
}

export interface NearMiss {
  readonly project: number;
  /** The share of the goal's score that funding it would lose. Absent where drafts are too rough to tell. */
  readonly loss?: number;
}

const NEAR_MISSES = 5;
const NEAR_MISSES_TRIED = 60;

/** The unfunded projects that came closest to being funded. */
export function nearMisses(portfolio: Portfolio, settings: Settings, plan: Plan): NearMiss[] {
  const { projects, ranking, duration, value } = catalogueOf(portfolio);
  const { score, hasPeak } = goalOf(settings);
  const misfitOf = misfitFinder(portfolio, settings);
  // A project that would lengthen the plan is further from being chosen than any that would not.
  const length = (i: number): number => (score.perYear ? Math.max(duration[i], planDuration(plan)) : 0);
  const candidates = [...ranking]
    .filter(
      (i) => !plan.starts[i] && value[i] > 0 && !lockOf(settings, projects[i].id) && !misfitOf(projects[i]),
    )
    .sort((a, b) => length(a) - length(b));
  if (!hasPeak || !plan.selection.proven || plan.conflicts.length) {
    return candidates.slice(0, NEAR_MISSES).map((project) => ({ project }));
  }
  return candidates
    .slice(0, NEAR_MISSES_TRIED)
    .flatMap((project) => {
      const { id } = projects[project];
      const forced = roughFigures(portfolio, withLock(settings, id, { id, kind: 'in' }));
      return forced ? { project, loss: 1 - score.of(forced) / score.of(plan) } : [];
    })
    .sort((a, b) => a.loss - b.loss)
    .slice(0, NEAR_MISSES);
}
