import { formulate } from '../../problem/formulate';
import { delaysOf } from '../../problem/formulation';
import { hasInteractions } from '../../problem/problem';
import { isFeasible } from '../../problem/purse';
import type { Method } from '../../search/method';
import { placeRequired } from '../placement';
import { polished } from '../polish';
import { filled, Filling, fillingWork } from './filling';

/** A first solution that reaches the side constraints' least activities: by value for money, or else more cheaply. */
export const greedyStart: Method = {
  accepts: ({ statement }, { best }) => !best && statement.rows.length > 0,
  improve(problem, { allowance }) {
    const formulation = formulate(problem);
    for (const thrift of [0, 0.5, 1]) {
      allowance.left -= fillingWork(formulation);
      const plan = new Filling(formulation, placeRequired(formulation));
      if (plan.reachLeastActivities(thrift) && isFeasible(formulation, plan.delays))
        return { solution: polished(formulation, plan.delays, {}) };
    }
    return {};
  },
};

/** Fills up the incumbent by value for money. */
export const greedy: Method = {
  accepts: (problem, { best }) => best !== undefined && hasInteractions(problem),
  improve(problem, { best, allowance }) {
    const formulation = formulate(problem);
    allowance.left -= fillingWork(formulation);
    return { solution: polished(formulation, best && filled(formulation, delaysOf(formulation, best)), {}) };
  },
};
