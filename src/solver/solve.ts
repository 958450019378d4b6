import { oncePer, remembered } from '../model/cache';
import { planFault } from '../model/check';
import type { Causes, Clash, Core, Explanation, Unmet } from '../model/clash';
import { isProvenAsAsked, type Compared, type Plan } from '../model/plan';
import type { Portfolio } from '../model/portfolio';
import { curveKey, moneyOf, type Settings } from '../model/settings';
import { causesOf, explain, firstCore } from './conflicts/explain';
import { demandsIn } from './constraints/all';
import { plannerOf, type Planner, type Stage } from './planner';
import { figuresOf } from './problem/catalogue';
import { catalogueOf } from './problem/catalogueOf';
import type { Question } from './question';
import type { LoadHighs } from './search/method';

const plannersOf = oncePer<Portfolio, Map<string, Planner>>(() => new Map());

export const createPlanner = (
  portfolio: Portfolio,
  settings: Settings,
  favoured?: readonly number[],
): Planner => plannerOf(catalogueOf(portfolio, settings, favoured), settings);

/** Sorting and summing happen once, not on every move of the slider. */
export const plannerFor = (portfolio: Portfolio, settings: Settings): Planner =>
  remembered(plannersOf(portfolio), curveKey(settings), () => createPlanner(portfolio, settings));

/** No plan leaves the solver without this. */
export function checked(portfolio: Portfolio, settings: Settings, plan: Plan): Plan {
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
  return isProvenAsAsked(draft) ? draft : finalPlan(portfolio, settings, watcher);
}

/**
 * The totals of a draft's choice, with no time spent on timing, or why it has none that meets the locks and rules.
 * The search may start from the plan `near`.
 */
export function roughFigures(portfolio: Portfolio, settings: Settings, near?: Uint8Array): Compared | Unmet {
  const { starts, proven, demands } = plannerFor(portfolio, settings).choose(moneyOf(settings), near);
  return demands === 'met' ? { ...figuresOf(catalogueOf(portfolio, settings), starts), proven } : demands;
}

const withHighs = async (
  portfolio: Portfolio,
  settings: Settings,
  { loadHighs }: Watcher,
): Promise<Question> => ({
  catalogue: catalogueOf(portfolio, settings),
  settings,
  highs: await loadHighs(),
});

/** The long part of explaining a clash, which needs no plan. It has its own allowance of work. */
export const causesOfClash = async (
  portfolio: Portfolio,
  settings: Settings,
  watcher: Watcher,
): Promise<Causes> => causesOf(await withHighs(portfolio, settings, watcher));

/** Why a plan for these settings has this clash, and what would mend it. */
export async function explainClash(
  portfolio: Portfolio,
  settings: Settings,
  clash: Clash,
  watcher: Watcher,
  causes?: Causes,
): Promise<Explanation> {
  const question = await withHighs(portfolio, settings, watcher);
  return explain(question, clash, causes ?? causesOf(question));
}

/** Just some locks and rules that cannot hold together. Undefined if they all can. */
export async function coreOfClash(
  portfolio: Portfolio,
  settings: Settings,
  watcher: Watcher,
): Promise<Core | undefined> {
  const question = await withHighs(portfolio, settings, watcher);
  return firstCore(question, demandsIn(question.catalogue, settings).demands);
}
