import type { Highs } from 'highs';
import { oncePer } from '../../model/cache';
import { MAX_CENTS } from '../../model/limits';
import { roundUpNicely, type Cents } from '../../model/money';
import type { Curve, CurvePoint, Plan } from '../../model/plan';
import { budgetsByYear, MAX_EXTRA_SEARCHES, withMoney, type Settings } from '../../model/settings';
import { figuresOf, type Catalogue } from '../catalogue';
import { constraintsOf, idsOf, keepingOnly, type Constraints } from '../constraints';
import { createBoard, yearlyLoad } from '../levelling/board';
import { greedyDelays } from '../levelling/descent';
import { keepLocks, type Reason } from '../yearly/clash';
import { pullEarlier, rearrangeEarlier } from '../yearly/earliest';
import { keepWhatFits } from '../yearly/greedy';
import { earliestEqual } from '../yearly/highs';
import { createProblem, toStarts, totalDelay, type Problem } from '../yearly/problem';
import { programWork, Search } from '../yearly/search';
import type { Choice, LoadHighs, Planner, Stage } from './planner';

/** The curve's budgets, in sixteenths of a budget that funds everything: coarse first, then between. */
const CURVE_ORDER = [16, 0, 4, 8, 2, 1, 12, 6, 3, 10, 14, 5, 7, 0.5, 1.5, 2.5, 9, 11, 13, 15];

/** Of the ways to keep as many locks, up to this many are drafted and compared, within this much work. */
const MAX_RIVALS = 40;
const RIVALS_WORK = 3_000_000;

/** A search under way, with the locks that it keeps. */
interface Attempt {
  readonly money: Cents;
  readonly constraints: Constraints;
  readonly search: Search;
  /** Present where the money cannot meet every lock. */
  readonly explain?: () => Reason;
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

  /** Drafts a plan around as many locks as fit. With `highs`, none is given up before it has had a try. */
  function attempt(money: Cents, { highs, forDrag }: { highs?: Highs; forDrag?: boolean } = {}): Attempt {
    const whole = problemAt(money, allConstraints);
    const { arrangements, explain } = keepLocks(whole, highs);
    const rivals = Math.max(1, Math.min(MAX_RIVALS, RIVALS_WORK / whole.sweepWork));
    return arrangements
      .slice(0, rivals)
      .map((starts) => {
        const constraints = explain ? keepingOnly(allConstraints, [...starts.keys()]) : allConstraints;
        const problem = explain ? problemAt(money, constraints) : whole;
        const delays = Int8Array.from(problem.candidates, ({ project }) => (starts.get(project) ?? 0) - 1);
        return { money, constraints, search: new Search(problem, delays, forDrag), explain };
      })
      .reduce((best, rival) => (rival.search.value > best.search.value ? rival : best));
  }

  function quickAttempt(money: Cents, forDrag = false): Attempt {
    const quick = attempt(money, { forDrag });
    quick.search.settle();
    return quick;
  }

  const reasonOf = oncePer((explain: () => Reason) => explain());

  /** A lock that was given up may still come to be met, where it is unproven that it cannot be. */
  function conflictsOf({ explain }: Attempt, starts: Uint8Array): Plan['conflicts'] {
    const { required, pins, conflicts } = allConstraints;
    const unmet = required.filter((i) => !starts[i] || (pins[i] && pins[i] !== starts[i]));
    if (!explain || unmet.length === 0) return conflicts;
    const { clashing, ...reason } = reasonOf(explain);
    return [
      ...conflicts,
      { kind: 'money', ids: idsOf(catalogue, clashing), setAside: idsOf(catalogue, unmet), ...reason },
    ];
  }

  const withEveryStart = oncePer(({ money, constraints, search }: Attempt): Problem =>
    settings.carryOver ? problemAt(money, constraints, true) : search.problem,
  );

  function planOf(current: Attempt, delays = current.search.delays): Plan {
    const { search } = current;
    const problem = withEveryStart(current);
    const early = pullEarlier(problem, delays);
    const starts = toStarts(problem, early, projects.length);
    const selection = { proven: search.proven, gap: search.proven ? 0 : 1 - search.value / search.bound };
    return { ...figuresOf(catalogue, starts), starts, selection, conflicts: conflictsOf(current, starts) };
  }

  async function* search(money: Cents, loadHighs: LoadHighs): AsyncGenerator<Stage, void> {
    const quick = attempt(money);
    const current = quick.explain ? attempt(money, { highs: await loadHighs() }) : quick;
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
    let mostKept: number | undefined;
    for (const sixteenths of CURVE_ORDER) {
      const money = Math.ceil((top * sixteenths) / 16);
      const { constraints, search } = quickAttempt(money);
      // Budgets that keep fewer locks than the largest, which comes first, are left off.
      mostKept ??= constraints.required.length;
      if (constraints.required.length !== mostKept) continue;
      proven &&= search.proven;
      found.push({ money, score: catalogue.toBenefit(search.value) });
      found.sort((a, b) => a.money - b.money);
      // A plan that fits one budget fits every larger one.
      let best = 0;
      const points = found.map((point) => ({ ...point, score: (best = Math.max(best, point.score)) }));
      yield { points, everyStep: false, proven, breaksLocks: mostKept < allConstraints.required.length };
    }
  }

  function choose(money: Cents, near?: Uint8Array): Choice {
    const { constraints, search, explain } = quickAttempt(money);
    if (near) search.prefer(keepWhatFits(search.problem, near));
    const starts = toStarts(search.problem, search.delays, projects.length);
    return { starts, proven: search.proven, meetsLocks: !explain && constraints.conflicts.length === 0 };
  }

  return { draft: (money) => planOf(quickAttempt(money, true)), search, choose, enough, curves };
}
