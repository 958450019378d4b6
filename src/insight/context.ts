import { goalOf } from '../model/goals';
import type { Cents } from '../model/money';
import { compared, type Compared, type Figures, type Plan } from '../model/plan';
import type { Portfolio } from '../model/portfolio';
import { afresh, moneyOf, startWithinOf, type Settings } from '../model/settings';
import { countsWaiting } from '../model/waiting';
import { draftPlan, finalChoice, plannerFor, roughFigures, type Watcher } from '../solver/solve';
import { keptSettings } from './kept';
import { misfitOf, type Misfit } from './misfit';
import { fundByRanking } from './ranking';
import { winBacks } from './waiting';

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
  /** Present where everything must start within some years: the plan without that. */
  readonly withAnyStart?: Compared;
  /** Present where the deadline goal would get clearly more from the same funds. */
  readonly byDeadline?: Figures;
  /** Present where more money a year would win back some of what waiting loses. */
  readonly winBacks?: ReturnType<typeof winBacks>;
  /** Under a yearly budget: the first of the projects that can never fit, and their number. */
  readonly misfits: readonly { readonly project: number; readonly misfit: Misfit }[];
  readonly misfitCount: number;
}

function clearlyMoreByDeadline(portfolio: Portfolio, settings: Settings, plan: Plan): Figures | undefined {
  if (!goalOf(settings).score.perYear || plan.benefit === 0) return undefined;
  const other = roughFigures(portfolio, { ...settings, goal: 'deadline' });
  return typeof other !== 'string' && other.benefit > plan.benefit * CLEARLY_MORE ? other : undefined;
}

/** Without a `watcher` there is no long search: the free plan is a draft. */
export async function contextOf(
  portfolio: Portfolio,
  settings: Settings,
  plan: Plan,
  watcher?: Watcher,
): Promise<Context> {
  const planWith = async (changes: Partial<Settings>): Promise<Compared> => {
    const other = afresh({ ...keptSettings(settings, plan), ...changes });
    return compared(watcher ? await finalChoice(portfolio, other, watcher) : draftPlan(portfolio, other));
  };
  const listsMisfits = goalOf(settings).money.byYear && !plan.shortfall;
  const misfits = (listsMisfits ? portfolio.projects : []).flatMap((_, project) => {
    const misfit = plan.starts[project] ? undefined : misfitOf(portfolio, settings, project);
    return misfit ? [{ project, misfit }] : [];
  });
  return {
    nextStep: plannerFor(portfolio, settings).nextStep(moneyOf(settings)),
    byRanking: fundByRanking(portfolio, settings, plan),
    withoutLocks: settings.locks.length ? await planWith({ locks: [] }) : undefined,
    withAnyStart: startWithinOf(settings) ? await planWith({ startWithin: undefined }) : undefined,
    byDeadline: clearlyMoreByDeadline(portfolio, settings, plan),
    winBacks: countsWaiting(portfolio, settings) ? winBacks(portfolio, settings, plan) : undefined,
    misfits: misfits.slice(0, MISFITS_LISTED),
    misfitCount: misfits.length,
  };
}
