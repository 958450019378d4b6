import { expose } from 'comlink';
import { contextOf, type Context } from '../insight/context';
import { otherPlans, settingsGiving } from '../insight/otherPlans';
import type { Errors } from '../insight/risk/draws';
import { firmness } from '../insight/risk/firmness';
import { fundingAll } from '../insight/funding/fundingAll';
import { stringCosts } from '../insight/funding/stringCosts';
import { nearMisses, type NearMisses } from '../insight/nearMisses';
import { outcomeRange, type OutcomeRange } from '../insight/risk/outcomeRange';
import { overrunOf, type Overrun } from '../insight/risk/overrun';
import { stopsOf } from '../insight/priority/stops';
import { fundedSpans } from '../insight/fundedSpans';
import { betterEnded, promiseOffer } from '../insight/progress/replanning';
import { worthChecking } from '../insight/risk/worthChecking';
import { ruleCosts } from '../insight/ruleCosts';
import { scenarioOf } from '../insight/scenarios';
import { sharingOf, type Sharing } from '../insight/sharing';
import { leastMoneyFor, type Target } from '../insight/funding/target';
import { plansOnAllEstimates } from '../insight/valuation';
import { opposite, type Opposite } from '../insight/why';
import type { Causes, Clash } from '../model/clash';
import { ESTIMATES, estimatesOf, onEstimates } from '../model/estimates';
import { isLinked } from '../model/links';
import type { Cents } from '../model/money';
import { hasFinalChoice, isProven, NO_CURVE, type Curve, type Plan } from '../model/plan';
import type { Portfolio } from '../model/portfolio';
import { hasRanges } from '../model/ranges';
import { quotasOf } from '../model/rules';
import type { Settings } from '../model/settings';
import type { Scenario } from '../model/work';
import { causesOfClash, draftPlan, explainClash, finalPlan, plannerFor, type Watcher } from '../solver/solve';
import { startingSettings } from '../solver/startingPoint';
import { preferAdopted, steadied, type Precedent } from '../solver/replanning/steadiness';
import { loadHighs } from './highs';

/** Up to this size, and without links, rules or grants, a plan's context is quick enough to follow a drag. */
const MAX_PROJECTS_FOR_LIVE_CONTEXT = 300;
const MAX_PROJECTS_FOR_INSTANT_CURVE = 100;
const MS_BETWEEN_REPORTS = 100;

interface Draft {
  readonly plan: Plan;
  readonly final: boolean;
  /** The money past which more buys nothing. */
  readonly enough: Cents;
  /** Whether that is proven to be the least money that buys the best result. */
  readonly hasPeak: boolean;
  readonly context?: Context;
}

interface Reasons {
  readonly opposite: Opposite;
  readonly sharing?: Sharing;
}

export interface MemoFigures {
  readonly nearMisses: NearMisses;
  readonly overrun: Overrun;
  readonly outcome?: OutcomeRange;
}

let portfolio: Portfolio;

/** The clock decides only how often the screen hears of progress, never what is found. */
function throttled<Args extends unknown[]>(report: (...args: Args) => void): (...args: Args) => void {
  let last = performance.now();
  return (...args) => {
    if (performance.now() - last < MS_BETWEEN_REPORTS) return;
    last = performance.now();
    report(...args);
  };
}

const watching = (onProgress?: Watcher['onProgress']): Watcher => ({
  loadHighs,
  onProgress,
});

const api = {
  load(json: string): void {
    portfolio = JSON.parse(json);
  },

  startingSettings: (locks: Settings['locks'], grants?: Settings['grants']) =>
    startingSettings(portfolio, locks, grants),

  /** A `kept` plan takes the place of the draft. */
  async draft(settings: Settings, kept?: Plan, adopted?: Precedent): Promise<Draft> {
    const plan = kept ?? preferAdopted(portfolio, settings, draftPlan(portfolio, settings), adopted);
    const live =
      hasFinalChoice(plan) &&
      portfolio.projects.length <= MAX_PROJECTS_FOR_LIVE_CONTEXT &&
      !isLinked(portfolio) &&
      !settings.rules &&
      !settings.grants;
    return {
      plan,
      final: hasFinalChoice(plan) && isProven(plan),
      enough: plannerFor(portfolio, settings).enough(),
      hasPeak: plannerFor(portfolio, settings).hasPeak(),
      context: live ? await contextOf(portfolio, settings, plan) : undefined,
    };
  },

  final: async (settings: Settings, adopted: Precedent | undefined, onProgress: Watcher['onProgress']) =>
    steadied(portfolio, settings, await finalPlan(portfolio, settings, watching(onProgress)), adopted),

  causes: (settings: Settings) => causesOfClash(portfolio, settings, watching()),

  explain: (settings: Settings, clash: Clash, causes?: Causes) =>
    explainClash(portfolio, settings, clash, watching(), causes),

  promises: (settings: Settings, plan: Plan, adopted: Uint8Array) =>
    promiseOffer(portfolio, settings, plan, adopted, watching()),

  betterEnded: (settings: Settings, plan: Plan) => betterEnded(portfolio, settings, plan),

  context: (settings: Settings, plan: Plan, maySearch: boolean) =>
    contextOf(portfolio, settings, plan, maySearch ? watching() : undefined),

  async curve(settings: Settings, onCoarser: (curve: Curve) => void): Promise<Curve> {
    const highs = quotasOf(portfolio, settings.rules ?? []).length ? await loadHighs() : undefined;
    // A small portfolio's full curve is there before a coarse one could be drawn.
    const report =
      portfolio.projects.length > MAX_PROJECTS_FOR_INSTANT_CURVE ? onCoarser : throttled(onCoarser);
    let finest: Curve = NO_CURVE;
    for (finest of plannerFor(portfolio, settings).curves(highs)) report(finest);
    if (!hasRanges(portfolio)) return finest;
    onCoarser(finest);
    const others = ESTIMATES.filter((one) => one !== estimatesOf(settings)).map((estimates) => {
      const curves = [...plannerFor(onEstimates(portfolio, estimates), settings).curves(highs)];
      return { ...(curves.at(-1) ?? NO_CURVE), estimates };
    });
    return { ...finest, others };
  },

  async why(
    settings: Settings,
    plan: Plan,
    project: number,
    onProgress: (share: number) => void,
  ): Promise<Reasons> {
    const sharing = isLinked(portfolio)
      ? await sharingOf(portfolio, settings, plan, project, watching())
      : undefined;
    const answer = await opposite(
      portfolio,
      settings,
      plan,
      project,
      watching((share) => onProgress(share)),
    );
    return { sharing, opposite: answer };
  },

  async scenarios(
    questions: readonly Pick<Scenario, 'name' | 'settings'>[],
    onProgress: (share: number) => void,
  ): Promise<Scenario[]> {
    const made: Scenario[] = [];
    for (const { name, settings } of questions) {
      const watcher = watching((share) => onProgress((made.length + share) / questions.length));
      made.push(scenarioOf(name, portfolio, settings, await finalPlan(portfolio, settings, watcher)));
    }
    return made;
  },

  ruleCosts: (settings: Settings, plan: Plan) => ruleCosts(portfolio, settings, plan, watching()),

  stringCosts: (settings: Settings, plan: Plan, onProgress: (share: number) => void) =>
    stringCosts(portfolio, settings, plan, watching(), onProgress),

  fundedSpans: (settings: Settings, curve: Curve) => fundedSpans(portfolio, settings, curve),

  leastMoneyFor: (settings: Settings, target: Target) => leastMoneyFor(portfolio, settings, target),

  fundingAll: (settings: Settings, years: number) => fundingAll(portfolio, settings, years),

  stops: (settings: Settings, plan: Plan) => stopsOf(portfolio, settings, plan),

  memoFigures: (settings: Settings, plan: Plan, errors: Errors): MemoFigures => ({
    nearMisses: nearMisses(portfolio, settings, plan),
    overrun: overrunOf(portfolio, settings, plan, errors),
    outcome: hasRanges(portfolio) ? outcomeRange(portfolio, settings, plan, errors) : undefined,
  }),

  firmness: (settings: Settings, plan: Plan, errors: Errors, onProgress: (share: number) => void) =>
    firmness(portfolio, settings, plan, errors, throttled(onProgress)),

  worthChecking: (settings: Settings, plan: Plan, onProgress: (share: number) => void) =>
    worthChecking(portfolio, settings, plan, throttled(onProgress)),

  onAllEstimates: (settings: Settings, plan: Plan) =>
    plansOnAllEstimates(portfolio, settings, plan, watching()),

  otherPlans: (settings: Settings, plan: Plan, share: number, onProgress: (share: number) => void) =>
    otherPlans(portfolio, settings, plan, share, watching(), onProgress),

  settingsGiving: (settings: Settings, plan: Plan, starts: Uint8Array) =>
    settingsGiving(portfolio, settings, plan, starts, watching()),
};

export type SolverApi = typeof api;

expose(api);
