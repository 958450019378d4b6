import { oncePer } from '../model/cache';
import { planFault } from '../model/check';
import type { GoalId } from '../model/goals';
import { setsAside, type Compared, type Plan } from '../model/plan';
import type { Portfolio } from '../model/portfolio';
import { quotasOf, weightsOf } from '../model/rules';
import { curveKey, horizonOf, moneyOf, type Settings } from '../model/settings';
import { startLimits } from '../model/windows';
import {
  catalogue,
  figuresOf,
  type Catalogue,
  type LinkedCatalogue,
  type Measure,
} from './problem/catalogue';
import { oneOffPlanner } from './goals/oneOff';
import type { LoadHighs, Planner, Stage } from './goals/planner';
import { ruledPlanner } from './goals/ruled';
import { underWayPlanner } from './goals/underWay';
import { yearlyBudgetPlanner } from './goals/yearlyBudget';

const PLANNERS: Record<GoalId, (catalogue: Catalogue, settings: Settings, deadline: number) => Planner> = {
  perYear: (catalogue, { locks }) => oneOffPlanner(catalogue, locks),
  deadline: (catalogue, { locks }, deadline) => oneOffPlanner(catalogue, locks, deadline),
  yearlyBudget: yearlyBudgetPlanner,
};

/** Enough for a plan and the alternatives that it is compared with. */
const PLANNERS_KEPT = 4;

const cataloguesOf = oncePer<Portfolio, Map<string, Catalogue>>(() => new Map());

/** The value kept under `key`, made if need be. All are forgotten once there are too many. */
function remembered<T>(known: Map<string, T>, key: string, make: () => T): T {
  const value = known.get(key) ?? make();
  if (!known.has(key) && known.size >= PLANNERS_KEPT) known.clear();
  known.set(key, value);
  return value;
}

export const catalogueOf = (portfolio: Portfolio, measure: Measure = {}): Catalogue =>
  remembered(
    cataloguesOf(portfolio),
    JSON.stringify([
      measure.targets,
      weightsOf(measure),
      measure.asLinked,
      measure.startBy,
      measure.endBy,
      measure.favoured,
    ]),
    () => catalogue(portfolio, measure),
  );

const plannersOf = oncePer<Portfolio, Map<string, Planner>>(() => new Map());

/** With `favoured` rows, it funds as many of those as it can, and its scores mean nothing. */
export function createPlanner(
  portfolio: Portfolio,
  settings: Settings,
  favoured?: readonly number[],
): Planner {
  const measure = { ...settings, ...startLimits(portfolio, settings), favoured };
  const own = catalogueOf(portfolio, measure);
  const free = PLANNERS[settings.goal](own, settings, horizonOf(portfolio, settings));
  const planner =
    quotasOf(portfolio, settings.rules ?? []).length === 0
      ? free
      : ruledPlanner(
          catalogueOf(portfolio, { ...measure, asLinked: true }) as LinkedCatalogue,
          settings,
          free,
        );
  return portfolio.past ? underWayPlanner(own, settings, planner) : planner;
}

/** Sorting and summing happen once, not on every move of the slider. */
export const plannerFor = (portfolio: Portfolio, settings: Settings): Planner =>
  remembered(plannersOf(portfolio), curveKey(settings), () => createPlanner(portfolio, settings));

/** No plan leaves the solver without this. */
function checked(portfolio: Portfolio, settings: Settings, plan: Plan): Plan {
  const fault = planFault(portfolio, settings, plan);
  if (fault) throw new Error(`A plan failed its check: ${fault}.`);
  return plan;
}

export const draftPlan = (portfolio: Portfolio, settings: Settings): Plan =>
  checked(portfolio, settings, plannerFor(portfolio, settings).draft(moneyOf(settings)));

export interface Watcher {
  readonly loadHighs: LoadHighs;
  /** Told of each better plan, and the share of the search done. */
  readonly onProgress?: (share: number, plan: Plan) => void;
}

/** Each planner's latest search, kept so that "keep looking" goes on from where it stopped. */
const paused = new WeakMap<Planner, { money: number; stages: AsyncGenerator<Stage, void>; last: Stage }>();

/** The plan for these settings, after all the search that they ask for. The same inputs give the same plan. */
export async function finalPlan(portfolio: Portfolio, settings: Settings, watcher: Watcher): Promise<Plan> {
  const planner = plannerFor(portfolio, settings);
  const money = moneyOf(settings);
  const rounds = 1 + settings.extraSearches;
  const kept = paused.get(planner);
  const search = kept?.money === money && kept.last.rounds <= rounds ? kept : undefined;
  const stages = search?.stages ?? planner.search(money, watcher.loadHighs);
  const before = search?.last.rounds ?? 0;
  paused.delete(planner);
  let last = search?.last;
  while (!last || last.rounds < rounds) {
    const next = await stages.next();
    if (next.done) break;
    last = next.value;
    checked(portfolio, settings, last.plan);
    if (last.rounds < rounds) watcher.onProgress?.((last.rounds - before) / (rounds - before), last.plan);
  }
  if (!last) throw new Error('The search gave no plan.');
  paused.set(planner, { money, stages, last });
  return last.plan;
}

/** A plan with the final choice of projects, for comparisons in which start years don't count. */
export async function finalChoice(portfolio: Portfolio, settings: Settings, watcher: Watcher): Promise<Plan> {
  const draft = draftPlan(portfolio, settings);
  return draft.selection.proven && !setsAside(draft) ? draft : finalPlan(portfolio, settings, watcher);
}

/** The totals of a draft's choice, with no time spent on timing. Undefined if the locks cannot be met. */
export function roughFigures(portfolio: Portfolio, settings: Settings): Compared | undefined {
  const { starts, proven, meetsLocks } = plannerFor(portfolio, settings).choose(moneyOf(settings));
  return meetsLocks ? { ...figuresOf(catalogueOf(portfolio, settings), starts), proven } : undefined;
}
