import { commonDivisor } from '../../arithmetic';
import { formulate } from '../../problem/formulate';
import { delaysOf, solutionOf, valueOf } from '../../problem/formulation';
import { hasInteractions, type Solution } from '../../problem/problem';
import type { Method } from '../../search/method';
import { trimmed } from '../polish';
import { leastOfEqual, solve, type Run } from './integerProgram';
import { reducedCostsOf } from './linearRelaxation';
import { programOf } from './program';
import { suitsHighs } from './run';

/** The first core holds this many of the candidates nearest to a tie. */
const FIRST_CORE = 40;

/**
 * With funds in hand: the most valuable solution, and then the cheapest. Most candidates are so clearly in or out that
 * no solution worth having goes against them. They are fixed by their reduced costs, and HiGHS gets only the others.
 */
export const reducedCostCore: Method = {
  needsHighs: true,
  isExact: true,
  accepts: (problem, { best }) =>
    !problem.isTimed && best !== undefined && hasInteractions(problem) && suitsHighs(formulate(problem)),
  improve(problem, { highs, best, atLeast, allowance }) {
    const formulation = formulate(problem);
    const { candidates } = formulation;
    const relaxed = reducedCostsOf(highs, formulation, programOf(formulation, 'twoDigits'));
    const { bound, ofOptions: reduced } = relaxed ?? { bound: Infinity, ofOptions: [] };
    if (bound < atLeast || allowance.left <= 0) return { bound: Math.floor(bound) };

    /** Leaves open only the candidates that can change for this loss or less. */
    function within(loss: number): Run {
      const fixed = [...reduced.keys()].filter((j) => Math.abs(reduced[j]) > loss && !candidates[j].required);
      return {
        formulation,
        notation: 'twoDigits',
        allowance,
        size: 1 + candidates.length - fixed.length,
        amend: (model) =>
          fixed.forEach((j) => model.changeColBounds(j, Number(reduced[j] > 0), Number(reduced[j] > 0))),
      };
    }
    let delays = delaysOf(formulation, best as Solution);
    const value = (): number => valueOf(formulation, delays);
    const lossAllowed = (): number => bound - Math.max(atLeast, value());
    /** Returns a bound. */
    function search(loss: number): number {
      const outcome = solve(highs, { ...within(loss), from: loss >= bound - value() ? delays : undefined });
      if (outcome.delays && valueOf(formulation, outcome.delays) > value()) delays = outcome.delays;
      // A solution outside the core loses more than `loss`.
      return Math.max(outcome.bound, loss === Infinity ? 0 : Math.ceil(bound - loss) - 1);
    }

    const first = Math.min(
      lossAllowed(),
      reduced.map(Math.abs).sort((a, b) => a - b)[FIRST_CORE] ?? Infinity,
    );
    let proven = search(first);
    if (lossAllowed() > first) proven = search(lossAllowed());
    const isBest = proven <= value() && value() >= atLeast;
    if (isBest) {
      const step = commonDivisor(candidates.map(({ cost }) => cost));
      const run = {
        ...within(bound - value()),
        allowance: { left: Math.max(0, allowance.left) / 10 },
        from: delays,
      };
      delays = leastOfEqual(highs, run, (j) => candidates[j].cost / step);
    }
    const solution = solutionOf(formulation, trimmed(formulation, delays));
    return {
      solution,
      bound: Math.min(Math.floor(bound), Math.max(proven, solution.value)),
      isComplete: isBest,
    };
  },
};
