import { MAX_EXTRA_SEARCHES } from '../model/settings';
import {
  bestOf,
  drafted,
  fallbacksFor,
  keptBy,
  rivalCount,
  runDraft,
  searchAmong,
  type Attempt,
} from './attempt';
import { keepMost, type Keeping } from './conflicts/keepMost';
import type { Demand } from './constraints/demand';
import { startFrom } from './methods/startFrom';
import type { Question } from './question';
import type { LoadHighs, Step } from './search/method';
import { draftSteps, openingSteps, ROUND_WORK, roundSteps } from './search/schedules';

/** Rivals are all drafted, and then a few go on. These are the most that their projects times their years add up to. */
const RIVALS_SIZE = { drafted: 20_000, searched: 1500 };

interface Progress {
  readonly attempt: Attempt;
  /** Rounds of search done, with a fraction for the one under way. */
  readonly rounds: number;
}

/** The search behind a final plan, step by step. It ends with a whole round, once more would not help. */
export async function* fullSearch(
  question: Question,
  demands: readonly Demand[],
  loadHighs: LoadHighs,
): AsyncGenerator<Progress, void> {
  const draft = drafted(question, demands);
  const kept = keptBy(question, draft);
  const keeping: Keeping =
    kept.demands.length === demands.length
      ? { rivals: [kept], mostKept: true, isComplete: true }
      : keepMost(
          { ...question, highs: draft.isComplete ? undefined : await loadHighs() },
          demands,
          rivalCount(question, RIVALS_SIZE.drafted),
          kept,
        );
  const { rivals } = keeping;
  const search = searchAmong(question, rivals);
  const attempt = { ...keeping, search };
  const warmStart: Step = [startFrom(kept.starts), Infinity];
  const allowance = { left: ROUND_WORK };
  search.run(openingSteps(fallbacksFor(question, rivals)), allowance);
  if (rivals.length > 1) {
    runDraft(search, [warmStart, ...draftSteps([])], rivals.length);
    search.narrowTo(rivalCount(question, RIVALS_SIZE.searched));
  }
  yield { attempt, rounds: 0.05 };

  const { problem } = bestOf(attempt);
  for (let round = 0; round <= MAX_EXTRA_SEARCHES; round++) {
    const steps = roundSteps(problem, round, warmStart);
    for (const [k, step] of steps.entries()) {
      if (!search.wants(step)) continue;
      search.run([step], allowance, step[0].needsHighs ? await loadHighs() : undefined);
      yield { attempt, rounds: round + 0.05 + (0.9 * (k + 1)) / steps.length };
    }
    yield { attempt, rounds: round + 1 };
    if (search.proof.proven || !problem.isTimed) return;
    allowance.left = ROUND_WORK * 2 ** (round + 1);
  }
}
