import { pooled } from '../../model/budget';
import { goalOf } from '../../model/goals';
import type { Quota } from '../../model/rules';
import { horizonOf } from '../../model/settings';
import { capsFor } from '../linked/frame';
import { roughBound } from '../methods/setUnion/solve';
import type { LinkedProblem } from '../linked/yearlyProblem';
import { LinkedSearch } from '../methods/greedy/greedy';
import { byMerit, type Selection } from '../methods/knapsack/knapsack';
import { isValid, OUT, roomLeft, spareMoney, toStarts } from '../problem/formulation';
import { bestInCore } from '../methods/highs/reducedCosts';
import { exactChoice } from '../methods/groups/disjointGroups';
import { planWithin, problemFor, suitsHighs, type Question } from './question';

const EXACT_WORK = { draft: 400_000, full: 10_000_000 };
/** What one quick search counts as, toward the work of a curve. */
const SEARCH_WORK = 1_000_000;

/** The best choice with funds in hand that keeps some quotas, by whatever method applies. `known` is one such plan. */
export function bestSelection(question: Question, quotas: readonly Quota[], known: Uint8Array): Selection {
  const { catalogue, settings, frame, highs } = question;
  const deadline = goalOf(settings).hasDeadline ? horizonOf(catalogue.portfolio, settings) : undefined;
  const exact = exactChoice(
    catalogue,
    frame,
    quotas,
    deadline,
  )?.(settings.funds, EXACT_WORK[highs ? 'full' : 'draft']);
  if (typeof exact === 'object') return exact;

  const knownYears = known.reduce((last, start, i) => Math.max(last, start && frame.ends[i]), 0);
  const caps = capsFor(frame, deadline).map(({ years, divisor }) => {
    const problem = problemFor(question, quotas, years);
    return {
      years,
      divisor,
      problem,
      bound: problem.baseValue + roughBound(problem.instance, spareMoney(problem)),
    };
  });
  let best:
    | (Pick<Selection, 'value' | 'cost' | 'divisor'> & { problem: LinkedProblem; delays: Int8Array })
    | undefined;
  const couldWin = ({ bound, divisor }: { bound: number; divisor: number }): boolean =>
    !best || bound * best.divisor >= best.value * divisor;
  const open: number[] = [];
  for (const cap of caps.sort((a, b) => b.bound * a.divisor - a.bound * b.divisor || a.divisor - b.divisor)) {
    if (!couldWin(cap)) break;
    const { problem, divisor } = cap;
    const from =
      cap.years >= knownYears
        ? Int8Array.from(problem.candidates, ({ project }) => (known[project] ? 0 : OUT))
        : undefined;
    const first = from && isValid(problem, from) ? from : planWithin(problem, question);
    if (first === 'unknown') open.push(cap.bound / divisor);
    if (typeof first === 'string') continue;
    const search = new LinkedSearch(problem, first);
    if (highs && suitsHighs(problem) && couldWin({ bound: search.bound, divisor })) {
      const atLeast = best ? Math.ceil((best.value * divisor) / best.divisor) - problem.baseValue : 0;
      search.accept(bestInCore(highs, problem, search.delays, atLeast));
    }
    if (!search.proven) open.push(search.bound / divisor);
    const { delays } = search;
    const rival = {
      value: search.value,
      cost: pooled(problem) - roomLeft(problem, delays)[0],
      divisor,
      problem,
      delays,
    };
    if (!best || byMerit(rival, best) < 0) best = rival;
  }
  const { problem, delays, ...totals } = best as NonNullable<typeof best>;
  const score = totals.value / totals.divisor;
  const highest = Math.max(score, ...open);
  return {
    ...totals,
    // Which of equal plans is cheapest takes HiGHS to tell.
    proven: highest === score && (highs !== undefined || problem.candidates.length === 0),
    gap: highest ? 1 - score / highest : 0,
    work: SEARCH_WORK,
    chosen: () => toStarts(problem, delays, catalogue.projects.length),
  };
}
