import { goalOf } from '../model/goals';
import type { Cents } from '../model/money';
import { compared, type Compared, type Figures, type Plan } from '../model/plan';
import type { Portfolio } from '../model/portfolio';
import { moneyOf, type Settings } from '../model/settings';
import { draftPlan, finalChoice, plannerFor, roughFigures, type Watcher } from '../solver/solve';
import { misfitFinder, type Misfit } from './misfit';
import { keptSettings } from './obstacles';
import { fundByRanking } from './ranking';

/** The deadline goal is worth a mention from this much more benefit on. */
const CLEARLY_MORE = 1.05;
const MISFITS_LISTED = 50;

/** What the plan is set against. */
export interface Context {
  /** The least money that buys a better plan. */
  readonly nextStep?: Cents;
  readonly byRanking: Figures;
  /** Present where there are locks. */
  readonly withoutLocks?: Compared;
  /** Present where the deadline goal would get clearly more from the same funds. */
  readonly byDeadline?: Figures;
  /** Under a yearly budget: the first of the projects that can never fit, and their number. */
  readonly misfits: readonly { readonly project: number; readonly misfit: Misfit }[];
  readonly misfitCount: number;
}

function clearlyMoreByDeadline(portfolio: Portfolio, settings: Settings, plan: Plan): Figures | undefined {
  if (!goalOf(settings).score.perYear || plan.benefit === 0) return undefined;
  const other = roughFigures(portfolio, { ...settings, goal: 'deadline' });
  return other && other.benefit > plan.benefit * CLEARLY_MORE ? other : undefined;
}

/** Without a `watcher` there is no long search: the free plan is a draft. */
export async function contextOf(
  portfolio: Portfolio,
  settings: Settings,
  plan: Plan,
  watcher?: Watcher,
): Promise<Context> {
  const unlocked = { ...keptSettings(settings, plan), locks: [], extraSearches: 0 };
  let free: Plan | undefined;
  if (settings.locks.length)
    free = watcher ? await finalChoice(portfolio, unlocked, watcher) : draftPlan(portfolio, unlocked);
  const misfitOf = misfitFinder(portfolio, settings);
  const misfits = (goalOf(settings).money.byYear ? portfolio.projects : []).flatMap((candidate, project) => {
    const misfit = plan.starts[project] ? undefined : misfitOf(candidate);
    return misfit ? [{ project, misfit }] : [];
  });
  return {
    nextStep: plannerFor(portfolio, settings).nextStep?.(moneyOf(settings)),
    byRanking: fundByRanking(portfolio, settings, plan),
    withoutLocks: free && compared(free),
    byDeadline: clearlyMoreByDeadline(portfolio, settings, plan),
    misfits: misfits.slice(0, MISFITS_LISTED),
    misfitCount: misfits.length,
  };
}
