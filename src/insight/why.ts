import type { Core, ImpossibleLock } from '../model/clash';
import { exceeds, goalOf } from '../model/goals';
import type { Plan } from '../model/plan';
import type { Portfolio } from '../model/portfolio';
import { afresh, lockOf, withLock, type Lock, type Settings } from '../model/settings';
import { catalogueOf } from '../solver/problem/catalogueOf';
import { coreOfClash, draftPlan, finalChoice, type Watcher } from '../solver/solve';
import { keptSettings } from './kept';
import { misfitOf, type Misfit } from './misfit';

/** The plan made again with the opposite decision on one project, and every other lock that it keeps. */
export type Opposite =
  | { readonly misfit: Misfit }
  | { readonly impossible: ImpossibleLock }
  | { readonly core: Core; readonly settings: Settings }
  | {
      readonly lock: Lock;
      readonly plan: Plan;
      /** Other projects, by index. */
      readonly comeIn: readonly number[];
      readonly goOut: readonly number[];
      /** Whether both plans are proven best. */
      readonly proven: boolean;
      /** Whether the project's own lock is all that keeps the plan from being better. */
      readonly lockInTheWay: boolean;
    };

export async function opposite(
  portfolio: Portfolio,
  settings: Settings,
  plan: Plan,
  index: number,
  watcher: Watcher,
): Promise<Opposite> {
  const project = portfolio.projects[index];
  const misfit = plan.starts[index] ? undefined : misfitOf(portfolio, settings, index);
  if (misfit) return { misfit };
  const kept = keptSettings(settings, plan);
  const lock: Lock = { id: project.id, kind: plan.starts[index] ? 'out' : 'in' };
  const asked = afresh(withLock(kept, project.id, lock));
  const { impossible, clash } = draftPlan(portfolio, asked);
  if (impossible.length > 0) return { impossible: impossible[0] };
  const core = clash && (await coreOfClash(portfolio, asked, watcher));
  if (core) return { core, settings: asked };
  const other = await finalChoice(portfolio, asked, watcher);
  const others = [...catalogueOf(portfolio, settings).ranking].filter((i) => i !== index);
  const proven = plan.selection.proven && other.selection.proven;
  const { score } = goalOf(settings);
  return {
    lock,
    proven,
    lockInTheWay:
      proven &&
      !plan.clash &&
      lockOf(kept, project.id) !== undefined &&
      exceeds(score.of(other), score.of(plan)),
    plan: other,
    comeIn: others.filter((i) => other.starts[i] && !plan.starts[i]),
    goOut: others.filter((i) => plan.starts[i] && !other.starts[i]),
  };
}
