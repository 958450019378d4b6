import type { Highs } from 'highs';
import { sum } from '../../../model/portfolio';
import { commonDivisor } from '../../arithmetic';
import { slackFor } from '../setUnion/branchOnShares';
import { hasSolution, leastOfEqual, maximise, solve, type Outcome, type Run } from './run';
import { valueOf, type Problem } from '../../problem/formulation';
import { formulate } from '../../problem/program';

/** The first core holds this many of the rows nearest to a tie. */
const FIRST_CORE = 40;
/** For HiGHS, in simplex iterations and nodes. */
const PROOF_WORK = 40_000;

/** A bound on value, and by how much each candidate raises it if funded. Every plan against a margin loses that much. */
interface Margins {
  readonly bound: number;
  readonly margins: readonly number[];
}

/** HiGHS only suggests the prices of the rows. The bound is worked out here, and is true whatever they are. */
function marginsOf(highs: Highs, problem: Problem): Margins | undefined {
  const { data, valueScale } = formulate(problem, 'twoDigits');
  const duals = maximise(
    highs,
    data,
    (model) => (model.run(), hasSolution(highs, model, 'dual') ? model.getSolution().rowDual : undefined),
  );
  if (!duals?.every(Number.isFinite)) return undefined;
  // The rows that fund each candidate once are left to the columns' own bounds.
  const prices = duals.map((dual, row) => (data.rowLower[row] === -Infinity ? Math.abs(dual) : 0));
  const { starts, indices, values } = data.matrix;
  const margins = Array.from(data.colCost, (cost, k) => {
    for (let at = starts[k]; at < starts[k + 1]; at++) cost -= prices[indices[at]] * values[at];
    return cost;
  });
  const terms = [
    ...prices.map((price, row) => price * data.rowUpper[row]),
    ...margins.map((margin, k) =>
      problem.candidates[k]?.required ? margin : Math.max(0, margin) * data.colUpper[k],
    ),
  ];
  const bound = (sum(terms) + slackFor(sum(terms.map(Math.abs)))) / valueScale;
  return { bound, margins: margins.slice(0, problem.candidates.length).map((margin) => margin / valueScale) };
}

/**
 * With funds in hand: the most valuable plan, and then the cheapest. Most rows are so clearly in or out that no plan
 * worth having goes against them, and HiGHS gets only the others. A plan worth less than `atLeast` is of no use.
 */
export function bestInCore(highs: Highs, problem: Problem, from: Int8Array, atLeast: number): Outcome {
  const { bound, margins } = marginsOf(highs, problem) ?? { bound: Infinity, margins: [] };
  if (bound < atLeast) return { bound: Math.floor(bound) };
  const within = (loss: number): Run => ({
    problem,
    notation: 'twoDigits',
    work: PROOF_WORK,
    fixed: margins.flatMap((margin, j) =>
      Math.abs(margin) > loss && !problem.candidates[j].required ? [[j, Number(margin > 0)] as const] : [],
    ),
  });
  let best = from;
  const lossAllowed = (): number => bound - Math.max(atLeast, valueOf(problem, best));
  function search(loss: number): number {
    const start = loss >= bound - valueOf(problem, best) ? best : undefined;
    const outcome = solve(highs, { ...within(loss), from: start });
    if (outcome.delays && valueOf(problem, outcome.delays) > valueOf(problem, best)) best = outcome.delays;
    // A plan outside the core loses more than `loss`.
    return Math.max(outcome.bound, loss === Infinity ? 0 : Math.ceil(bound - loss) - 1);
  }

  const first = Math.min(lossAllowed(), margins.map(Math.abs).sort((a, b) => a - b)[FIRST_CORE] ?? Infinity);
  let proven = search(first);
  if (lossAllowed() > first) proven = search(lossAllowed());
  const value = valueOf(problem, best);
  if (proven > value || value < atLeast) return { delays: best, bound: proven };
  const step = commonDivisor(problem.candidates.map(({ cost }) => cost));
  const cheapest = leastOfEqual(
    highs,
    { ...within(bound - value), work: PROOF_WORK / 10, from: best },
    (j) => problem.candidates[j].cost / step,
  );
  return { delays: cheapest, bound: value };
}
