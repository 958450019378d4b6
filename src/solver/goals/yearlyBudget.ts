import { oncePer } from '../../model/cache';
import { MAX_CENTS } from '../../model/limits';
import { roundUpNicely, type Cents } from '../../model/money';
import type { Curve, CurvePoint, Plan } from '../../model/plan';
import { budgetsByYear, MAX_EXTRA_SEARCHES, withMoney, type Settings } from '../../model/settings';
import { figuresOf, type Catalogue } from '../catalogue';
import { constraintsOf, type Constraints } from '../constraints';
import { createBoard, yearlyLoad } from '../levelling/board';
import { greedyDelays } from '../levelling/descent';
import { pullEarlier, rearrangeEarlier } from '../yearly/earliest';
import { keepWhatFits } from '../yearly/greedy';
import { earliestEqual, mostValue } from '../yearly/highs';
import { createProblem, isValid, OUT, toStarts, totalDelay, type Problem } from '../yearly/problem';
import { placeRequired, triedEveryArrangement, withoutOverspenders } from '../yearly/required';
import { programWork, Search } from '../yearly/search';
import type { Choice, LoadHighs, Planner, Stage } from './planner';

/** The curve's budgets, in sixteenths of a budget that funds everything: coarse first, then between. */
const CURVE_ORDER = [16, 0, 4, 8, 2, 1, 12, 6, 3, 10, 14, 5, 7, 0.5, 1.5, 2.5, 9, 11, 13, 15];

/** A search under way, with the locks that it keeps. */
interface Attempt {
  readonly money: Cents;
  readonly constraints: Constraints;
  readonly search: Search;
}

/** Money that arrives year by year: the most benefit by the deadline with no year overspent. */
export function yearlyBudgetPlanner(catalogue: Catalogue, settings: Settings, deadline: number): Planner {
  const { projects, value, duration } = catalogue;
  const allConstraints = constraintsOf(catalogue, settings.locks, deadline);
  const problemAt = (money: Cents, constraints: Constraints, everyStart?: boolean): Problem =>
    createProblem(
      catalogue,
      constraints,
      budgetsByYear(withMoney(settings, money), deadline),
      settings.carryOver,
      everyStart,
    );

  /** Drafts a plan around the required projects at `placed`, less those that overspend there. */
  function attempt(money: Cents, problem: Problem, placed: Int8Array, cannotFit: boolean): Attempt {
    if (isValid(problem, placed))
      return { money, constraints: allConstraints, search: new Search(problem, placed) };
    const constraints = withoutOverspenders(catalogue, allConstraints, problem, placed, cannotFit);
    const starts = toStarts(problem, placed, projects.length);
    const relaxed = problemAt(money, constraints);
    const kept = Int8Array.from(relaxed.candidates, ({ project, required }) =>
      required ? starts[project] - 1 : OUT,
    );
    return { money, constraints, search: new Search(relaxed, kept) };
  }

  function quickAttempt(money: Cents): Attempt {
    const problem = problemAt(money, allConstraints);
    const quick = attempt(money, problem, placeRequired(problem), triedEveryArrangement(problem));
    quick.search.settle();
    return quick;
  }

  /** Before locks are given up, HiGHS finds a way to fit them or proves that there is none. */
  async function carefulAttempt(money: Cents, loadHighs: LoadHighs): Promise<Attempt> {
    const problem = problemAt(money, allConstraints);
    const placed = placeRequired(problem);
    const candidates = problem.candidates.filter(({ required }) => required);
    const locksAlone = { ...problem, candidates };
    if (isValid(problem, placed) || triedEveryArrangement(problem) || !programWork(locksAlone)) {
      return attempt(money, problem, placed, triedEveryArrangement(problem));
    }
    const { delays, bound } = mostValue(await loadHighs(), locksAlone, programWork(locksAlone));
    delays?.forEach((delay, k) => (placed[problem.candidates.indexOf(candidates[k])] = delay));
    return attempt(money, problem, placed, bound === -Infinity);
  }

  const withEveryStart = oncePer(({ money, constraints, search }: Attempt): Problem =>
    settings.carryOver ? problemAt(money, constraints, true) : search.problem,
  );

  function planOf(current: Attempt, delays = current.search.delays): Plan {
    const { constraints, search } = current;
    const problem = withEveryStart(current);
    const early = pullEarlier(problem, delays);
    if (!isValid(problem, early)) throw new Error('A plan failed its check against the budget.');
    const starts = toStarts(problem, early, projects.length);
    const selection = { proven: search.proven, gap: search.proven ? 0 : 1 - search.value / search.bound };
    return { ...figuresOf(catalogue, starts), starts, selection, conflicts: constraints.conflicts };
  }

  async function* search(money: Cents, loadHighs: LoadHighs): AsyncGenerator<Stage, void> {
    const current = await carefulAttempt(money, loadHighs);
    for (let round = 0; round <= MAX_EXTRA_SEARCHES; round++) {
      for await (const share of current.search.round(round, loadHighs)) {
        yield { plan: planOf(current), rounds: round + share };
      }
      const problem = withEveryStart(current);
      const early = rearrangeEarlier(problem, current.search.delays);
      const work = current.search.proven ? programWork(problem) / 3 : 0;
      const earliest =
        work && totalDelay(early) ? earliestEqual(await loadHighs(), problem, work, early) : early;
      yield { plan: planOf(current, earliest), rounds: round + 1 };
      if (current.search.proven) return;
    }
  }

  /** The dearest year of one even schedule of everything. A cleverer schedule may need a little less. */
  function budgetForEverything(): Cents {
    const wanted = new Uint8Array(projects.length).map((_, i) =>
      Number(!allConstraints.locked[i] && value[i] > 0 && duration[i] <= deadline),
    );
    for (const i of allConstraints.required) wanted[i] = 1;
    const board = createBoard(catalogue, wanted, allConstraints.pins, deadline);
    const peak = Math.max(...yearlyLoad(board, greedyDelays(board)));
    // The other years must make up for those that have a smaller amount of their own.
    const lean = settings.yearAmounts.filter(({ year, amount }) => year <= deadline && amount < peak).length;
    return Math.min(MAX_CENTS, Math.ceil((peak * deadline) / Math.max(1, deadline - lean)));
  }

  // Asked for with every draft, but the same at any position of the slider.
  let knownEnough: Cents | undefined;
  const enough = (): Cents => (knownEnough ??= budgetForEverything());

  function* curves(): Generator<Curve, void> {
    const top = Math.min(MAX_CENTS, roundUpNicely(enough()));
    const found: CurvePoint[] = [];
    let proven = true;
    let locksFit: boolean | undefined;
    for (const sixteenths of CURVE_ORDER) {
      const money = Math.ceil((top * sixteenths) / 16);
      const { constraints, search } = quickAttempt(money);
      // Budgets too small for the locks are left off, unless even the largest, which comes first, is.
      locksFit ??= constraints === allConstraints;
      if (locksFit && constraints !== allConstraints) continue;
      proven &&= search.proven;
      found.push({ money, score: catalogue.toBenefit(search.value) });
      found.sort((a, b) => a.money - b.money);
      // A plan that fits one budget fits every larger one.
      let best = 0;
      const points = found.map((point) => ({ ...point, score: (best = Math.max(best, point.score)) }));
      yield { points, everyStep: false, proven };
    }
  }

  function choose(money: Cents, near?: Uint8Array): Choice {
    const { constraints, search } = quickAttempt(money);
    if (near) search.prefer(keepWhatFits(search.problem, near));
    const starts = toStarts(search.problem, search.delays, projects.length);
    return { starts, proven: search.proven, meetsLocks: constraints.conflicts.length === 0 };
  }

  return { draft: (money) => planOf(quickAttempt(money)), search, choose, enough, curves };
}
