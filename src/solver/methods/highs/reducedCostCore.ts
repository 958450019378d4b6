import { formulate } from '../../problem/formulate';
import { delaysOf, solutionOf, valueOf } from '../../problem/formulation';
import { hasInteractions, type Solution } from '../../problem/problem';
import type { Method } from '../../search/method';
import { trimmed } from '../polish';
import { solve, type Run } from './integerProgram';
import { reducedCostsOf } from './linearRelaxation';
import { programOf } from './program';
import { suitsHighs } from './run';
import { cheapestEqual } from './ties';
import type { Option } from './transport';

/** The first core holds this many of the options nearest to a tie. */
const FIRST_CORE = 40;

/** By how much each option's reduced cost beats the best other choice for its candidate, which may be to leave it out. */
const marginsOf = (options: readonly Option[], reduced: readonly number[]): number[] =>
  reduced.map((own, k) => {
    let other = 0;
    for (const way of [-1, 1])
      for (let at = k + way; options[at]?.candidate === options[k].candidate; at += way)
        other = Math.max(other, reduced[at]);
    return own - other;
  });

/**
 * With funds in hand: the most valuable solution, and then the cheapest. Most candidates are so clearly in or out that
 * no solution worth having goes against them. They are fixed by their reduced costs, and HiGHS gets only the others.
 */
export const reducedCostCore: Method = {
  needsHighs: true,
  isExact: true,
  accepts: (problem, { best }) =>
    !problem.byYear && best !== undefined && hasInteractions(problem) && suitsHighs(formulate(problem)),
  improve(problem, { highs, best, atLeast, allowance }) {
    const formulation = formulate(problem);
    const { candidates } = formulation;
    const program = programOf(formulation, 'twoDigits');
    const { options } = program;
    const { bound, ofOptions } = reducedCostsOf(highs, formulation, program) ?? {
      bound: Infinity,
      ofOptions: [],
    };
    const margins = marginsOf(options, ofOptions);
    if (bound < atLeast || allowance.left <= 0) return { bound: Math.floor(bound) };

    /** Leaves open only the options that can change for this loss or less. */
    function within(loss: number): Run {
      const fixed = [...margins.keys()].filter(
        (k) => Math.abs(margins[k]) > loss && !candidates[options[k].candidate].required,
      );
      return {
        formulation,
        notation: 'twoDigits',
        allowance,
        size: 1 + options.length - fixed.length,
        amend: (model) =>
          fixed.forEach((k) => model.changeColBounds(k, Number(margins[k] > 0), Number(margins[k] > 0))),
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
      margins.map(Math.abs).sort((a, b) => a - b)[FIRST_CORE] ?? Infinity,
    );
    let proven = search(first);
    if (lossAllowed() > first) proven = search(lossAllowed());
    const isBest = proven <= value() && value() >= atLeast;
    if (isBest) {
      const run = {
        ...within(bound - value()),
        allowance: { left: Math.max(0, allowance.left) / 10 },
        from: delays,
      };
      delays = cheapestEqual(highs, run);
    }
    const solution = solutionOf(formulation, trimmed(formulation, delays));
    return {
      solution,
      bound: Math.min(Math.floor(bound), Math.max(proven, solution.value)),
      isComplete: isBest,
    };
  },
};
