import { formulate } from '../../problem/formulate';
import { delaysOf, solutionOf } from '../../problem/formulation';
import { isIndependent } from '../../problem/problem';
import type { Method } from '../../search/method';
import { fill } from './fill';
import { subgradient } from './multipliers';

/** For independent projects under a yearly budget: finds multipliers and their bound, and fills the incumbent by them. */
export const lagrangian = (mostRounds: number): Method => ({
  accepts: (problem, { best }) => problem.isTimed && best !== undefined && isIndependent(problem),
  improve(problem, { best, allowance }) {
    const formulation = formulate(problem);
    const rounds = Math.max(2, Math.min(mostRounds, allowance.left / formulation.sweepWork));
    const multipliers = subgradient(formulation, rounds);
    allowance.left -= rounds * formulation.sweepWork;
    const solution =
      best && solutionOf(formulation, fill(formulation, delaysOf(formulation, best), multipliers));
    return { solution, multipliers, bound: multipliers.bound };
  },
});
