import { MAX_CENTS } from '../../model/limits';
import { roundUpNicely, type Cents } from '../../model/money';
import type { Curve, Plan } from '../../model/plan';
import { moneyToGoOn } from '../../model/progress/shortfall';
import { MAX_EXTRA_SEARCHES, type Settings } from '../../model/settings';
import { figuresOf, hasLinks, type Catalogue } from '../problem/catalogue';
import { createBoard, yearlyLoad } from '../levelling/board';
import { greedyDelays } from '../levelling/descent';
import { linkedAttempts } from '../linked/yearlyAttempts';
import { plainAttempts, type Attempt } from '../yearly/attempts';
import { pullEarlier, rearrangeEarlier } from '../earliest';
import { earliestEqual } from '../methods/highs/run';
import { toStarts, totalDelay, type Problem } from '../problem/formulation';
import { programWork } from '../yearly/search';
import type { Choice, LoadHighs, Planner, Stage } from './planner';
import { sampledCurves } from '../curve/sampled';

/** Money that arrives year by year: the most benefit by the deadline with no year overspent. */
export function yearlyBudgetPlanner(catalogue: Catalogue, settings: Settings, deadline: number): Planner {
  const { attempt, everything, pins } = hasLinks(catalogue)
    ? linkedAttempts(catalogue, settings, deadline)
    : plainAttempts(catalogue, settings, deadline);
  const startsOf = (problem: Problem, delays: Int8Array): Uint8Array =>
    toStarts(problem, delays, catalogue.projects.length);

  function planOf({ search, withEveryStart, complete }: Attempt, delays = search.delays): Plan {
    const starts = startsOf(search.problem, pullEarlier(withEveryStart(), delays));
    const conflicts = complete(starts);
    const selection = { proven: search.proven, gap: search.proven ? 0 : 1 - search.value / search.bound };
    return { ...figuresOf(catalogue, starts), starts, selection, conflicts };
  }

  async function* search(money: Cents, loadHighs: LoadHighs): AsyncGenerator<Stage, void> {
    const first = attempt(money);
    const current = first.meetsLocks ? first : attempt(money, { highs: await loadHighs() });
    for (let round = 0; round <= MAX_EXTRA_SEARCHES; round++) {
      for await (const share of current.search.round(round, loadHighs)) {
        yield { plan: planOf(current), rounds: round + share };
      }
      const problem = current.withEveryStart();
      const early = rearrangeEarlier(problem, current.search.delays);
      const work = current.search.proven ? programWork(problem) / 3 : 0;
      const earliest =
        work && totalDelay(early) ? earliestEqual(await loadHighs(), problem, work, early) : early;
      yield { plan: planOf(current, current.search.tidy?.(earliest) ?? earliest), rounds: round + 1 };
      if (current.search.proven) return;
    }
  }

  /** The dearest year of one even schedule of everything. A cleverer schedule may need a little less. */
  function budgetForEverything(): Cents {
    const board = createBoard(catalogue, everything(), pins, deadline);
    const peak = Math.max(...yearlyLoad(board, greedyDelays(board)));
    // The other years must make up for those that have a smaller amount of their own.
    const lean = settings.yearAmounts.filter(({ year, amount }) => year <= deadline && amount < peak).length;
    return Math.min(MAX_CENTS, Math.ceil((peak * deadline) / Math.max(1, deadline - lean)));
  }

  const least = moneyToGoOn(catalogue.portfolio, settings);
  // Asked for with every draft, but the same at any position of the slider.
  let knownEnough: Cents | undefined;
  const enough = (): Cents => (knownEnough ??= Math.max(least, budgetForEverything()));

  const curves = (): Generator<Curve, void> =>
    sampledCurves(
      Math.min(MAX_CENTS, roundUpNicely(enough())),
      (money) => {
        const { search, locksKept, meetsLocks } = attempt(money, { quick: {} });
        return {
          score: catalogue.toBenefit(search.value) + (catalogue.links?.already ?? 0),
          proven: search.proven,
          kept: locksKept,
          keepsAll: meetsLocks,
        };
      },
      least,
    );

  function choose(money: Cents, near?: Uint8Array): Choice {
    const { search, complete } = attempt(money, { quick: { near } });
    const starts = startsOf(search.problem, search.delays);
    return { starts, proven: search.proven, meetsLocks: complete(starts).length === 0 };
  }

  return {
    draft: (money) => planOf(attempt(money, { quick: { forDrag: true } })),
    search,
    choose,
    enough,
    hasPeak: () => false,
    curves,
  };
}
