import type { Highs } from 'highs';
import { goalOf } from '../../model/goals';
import { MAX_YEARS } from '../../model/limits';
import type { Cents } from '../../model/money';
import {
  hasMoneyClash,
  keepsMost,
  locksSetAside,
  type Curve,
  type Plan,
  type RuleClash,
} from '../../model/plan';
import { sum } from '../../model/portfolio';
import { moneyToGoOn } from '../../model/progress/shortfall';
import { holds, quotasOf } from '../../model/rules';
import { horizonOf, MAX_EXTRA_SEARCHES, withMoney, withoutLocks, type Settings } from '../../model/settings';
import { sliderEnd } from '../../model/slider';
import { figuresOf, type LinkedCatalogue } from '../problem/catalogue';
import { level } from '../levelling/level';
import { withCombinations, type Frame } from '../linked/frame';
import { possibleLocks } from '../linked/keeping';
import { LinkedSearch } from '../methods/greedy/greedy';
import { bestSelection } from '../rules/choice';
import { keepRules, leastExtra, ruleClash } from '../rules/clash';
import { exactChoice, exactSelector, type ExactChoice } from '../methods/groups/disjointGroups';
import { problemFor, startsFrom, witness, type Question } from '../rules/question';
import { byMerit, type Selection } from '../methods/knapsack/knapsack';
import { staircases } from '../curve/staircase';
import { earliestStarts } from '../problem/timing';
import { pullEarlier } from '../earliest';
import { earliestEqual } from '../methods/highs/run';
import { toStarts, totalDelay } from '../problem/formulation';
import { programWork } from '../yearly/search';
import type { Choice, LoadHighs, Planner, Stage } from './planner';
import { sampledCurves, type Sample } from '../curve/sampled';
import { begunStarts } from './underWay';

const EXACT_WORK = 400_000;
/** Of the ways to keep as many rules, up to this many are compared in the full search. */
const MAX_RIVALS = 6;

/** A plan that keeps the locks, made without the rules. */
type Free = Pick<Plan, 'starts' | 'conflicts'>;

/** A plan that keeps as many rules as it can, before its timing is finished. */
type Ruled = {
  readonly question: Question;
  readonly kept: number;
  readonly conflicts: Plan['conflicts'];
  readonly clashOf: (starts: Uint8Array) => RuleClash | undefined;
} & (
  | { readonly selection: Selection; readonly search?: undefined }
  /** Under a yearly budget. */
  | { readonly search: LinkedSearch; readonly selection?: undefined }
);

type Timed = Pick<Plan, 'starts' | 'selection' | 'levelling'>;

function levelled({ catalogue, frame }: Question, { chosen, proven, gap }: Selection, seed?: number): Timed {
  const withCosts = chosen().map((funded, i) => funded && Math.min(1, catalogue.duration[i]));
  const { starts, levelling } = level(catalogue, withCosts, frame.pins, seed);
  return { starts: withCombinations(catalogue.links, frame, starts), selection: { proven, gap }, levelling };
}

function pulledEarlier(question: Question, search: LinkedSearch, delays = search.delays): Timed {
  const { problem, proven, value, bound } = search;
  return {
    starts: startsFrom(question, problem, pullEarlier(problem, delays)),
    selection: { proven, gap: proven ? 0 : 1 - value / bound },
  };
}

/** Any goal with rules for groups. The locks come first: `free` plans without the rules, and says which are kept. */
export function ruledPlanner(catalogue: LinkedCatalogue, settings: Settings, free: Planner): Planner {
  const { portfolio } = catalogue;
  const quotas = quotasOf(portfolio, settings.rules ?? []);
  const goal = goalOf(settings);
  const deadline = goal.hasDeadline ? horizonOf(portfolio, settings) : undefined;

  const nothing = { starts: begunStarts(catalogue), conflicts: [] };
  const frames = new Map<string, { frame: Frame; exact?: ExactChoice }>();
  function framed(plan: Free): { frame: Frame; exact?: ExactChoice } {
    const setAside = locksSetAside(plan);
    const key = JSON.stringify(setAside);
    const frame =
      frames.get(key)?.frame ??
      possibleLocks(catalogue, withoutLocks(settings, setAside).locks, deadline ?? MAX_YEARS).frame;
    const known = frames.get(key) ?? {
      frame,
      exact: goal.money.byYear ? undefined : exactChoice(catalogue, frame, quotas, deadline),
    };
    frames.set(key, known);
    return known;
  }

  function ruled(money: Cents, plan: Free, highs?: Highs): Ruled {
    const { frame, exact } = framed(plan);
    const question = { catalogue, settings: withMoney(settings, money), frame, free: plan.starts, highs };
    const all = { question, kept: quotas.length, conflicts: plan.conflicts, clashOf: () => undefined };
    const selection = exact?.(money, EXACT_WORK);
    if (typeof selection === 'object') return { ...all, selection };
    const keepsAll = quotas.every((quota) => holds(portfolio, plan.starts, quota));
    const keeping = keepsAll
      ? { sets: [{ kept: quotas, starts: plan.starts }], all: true, mostKept: true }
      : keepRules(question, quotas);
    let clash: { key: string; found?: RuleClash } | undefined;
    const clashOf = (starts: Uint8Array): RuleClash | undefined => {
      const key = starts.map(Math.sign).join('');
      if (clash?.key !== key) clash = { key, found: ruleClash(question, quotas, starts, keeping) };
      return clash.found;
    };
    const rivals = keeping.sets.slice(0, highs ? MAX_RIVALS : 1).map(({ kept, starts }): Ruled => {
      const base = { ...all, kept: kept.length, clashOf };
      if (!goal.money.byYear) return { ...base, selection: bestSelection(question, kept, starts) };
      const problem = problemFor(question, kept);
      return {
        ...base,
        search: new LinkedSearch(
          problem,
          Int8Array.from(problem.candidates, ({ project }) => starts[project] - 1),
        ),
      };
    });
    const meritOf = ({ selection: own, search }: Ruled): Parameters<typeof byMerit>[0] =>
      own ?? { value: search.value, divisor: 1, cost: 0 };
    return rivals.sort((a, b) => byMerit(meritOf(a), meritOf(b)))[0];
  }

  function planOf(
    { question, selection, search, conflicts, clashOf }: Ruled,
    { seed, delays }: { seed?: number; delays?: Int8Array } = {},
  ): Plan {
    const timed = selection ? levelled(question, selection, seed) : pulledEarlier(question, search, delays);
    const ruleClash = clashOf(timed.starts);
    return { ...figuresOf(catalogue, timed.starts), ...timed, conflicts, ...(ruleClash && { ruleClash }) };
  }

  function quick(money: Cents): Ruled {
    // With no locks, choosing nothing is as good a start as any for the exact method.
    const isExact = settings.locks.length === 0 && framed(nothing).exact;
    return ruled(money, isExact ? nothing : free.draft(money));
  }

  async function* search(money: Cents, loadHighs: LoadHighs): AsyncGenerator<Stage, void> {
    let plan = free.draft(money);
    // Which locks are kept is settled as it would be without rules.
    if (!plan.conflicts.every(keepsMost) || (goal.money.byYear && hasMoneyClash(plan))) {
      for await (const stage of free.search(money, loadHighs)) {
        plan = stage.plan;
        if (stage.rounds >= 1) break;
      }
    }
    let current = ruled(money, plan);
    if (current.kept < quotas.length || current.selection?.proven === false)
      current = ruled(money, plan, await loadHighs());
    if (!current.search) return yield { plan: planOf(current, { seed: 1 }), rounds: 1 };
    const { problem } = current.search;
    for (let round = 0; round <= MAX_EXTRA_SEARCHES; round++) {
      for await (const share of current.search.round(round, loadHighs))
        yield { plan: planOf(current), rounds: round + share };
      const early = pullEarlier(problem, current.search.delays);
      const work = current.search.proven && totalDelay(early) ? programWork(problem) / 3 : 0;
      const delays = work
        ? current.search.tidy(earliestEqual(await loadHighs(), problem, work, early))
        : early;
      yield { plan: planOf(current, { delays }), rounds: round + 1 };
      if (current.search.proven) return;
    }
  }

  const startsOf = ({ question, selection, search: yearly }: Ruled): Uint8Array =>
    selection
      ? earliestStarts(catalogue, selection.chosen(), question.frame.pins)
      : toStarts(yearly.problem, yearly.delays, catalogue.projects.length);

  function choiceOf(current: Ruled): Choice {
    return {
      starts: withCombinations(catalogue.links, current.question.frame, startsOf(current)),
      proven: (current.selection ?? current.search).proven,
      meetsLocks: current.conflicts.length === 0 && current.kept === quotas.length,
    };
  }

  // What all the money there is would buy. It is the same at any position of the slider.
  let richest: Ruled | undefined;
  const top = (): Ruled => (richest ??= quick(sum(catalogue.cost)));
  const hasPeak = (): boolean => top().kept === quotas.length && top().selection?.proven === true;
  function moneyForRules(): Cents {
    if (!goal.money.byYear) return top().selection?.cost ?? 0;
    // Rules can ask for projects with no benefit, which a budget for all the others may not hold.
    if (quick(free.enough()).kept >= top().kept) return 0;
    return Math.max(0, ...figuresOf(catalogue, choiceOf(top()).starts).yearlyCosts);
  }
  let knownEnough: Cents | undefined;
  const enough = (): Cents => (knownEnough ??= Math.max(moneyForRules(), hasPeak() ? 0 : free.enough()));

  function sampleOf(current: Ruled): Sample {
    const { starts, proven } = choiceOf(current);
    return {
      score: goal.score.of(figuresOf(catalogue, starts)),
      proven,
      kept: current.kept - locksSetAside(current).length,
      keepsAll: current.kept === quotas.length && !hasMoneyClash(current),
    };
  }

  function* curves(highs?: Highs): Generator<Curve, void> {
    const rich = free.draft(sum(catalogue.cost));
    const { frame, exact } = framed(rich);
    const peak = top().selection as Selection;
    const selector = exact && hasPeak() && exactSelector(exact, peak);
    if (selector) return yield* staircases(catalogue, selector, peak, deadline === undefined);

    const end = sliderEnd(enough());
    const question = { catalogue, settings: withMoney(settings, 0), frame, free: rich.starts, highs };
    // Extra money is added to years with their own amounts too, which the slider leaves alone.
    const isSought =
      !hasMoneyClash(rich) &&
      !(goal.money.byYear && settings.yearAmounts.length) &&
      !witness(question, quotas);
    const { extra, starts, proven }: ReturnType<typeof leastExtra> = isSought
      ? leastExtra(question, quotas)
      : { proven: false };
    if (!extra || !starts)
      return yield* sampledCurves(end, (money) => sampleOf(quick(money)), moneyToGoOn(portfolio, settings));
    // The plan for the least money is a start for every larger amount.
    const sampleAt = (money: Cents): Sample => sampleOf(ruled(money, { ...rich, starts }));
    for (const curve of sampledCurves(Math.max(end, extra), sampleAt, extra))
      yield { ...curve, startsAtLeast: proven && curve.points[0].money === extra };
  }

  return {
    draft: (money) => planOf(quick(money)),
    search,
    choose: (money) => choiceOf(quick(money)),
    enough,
    hasPeak,
    curves,
  };
}
