import type { Plan } from '../model/plan';
import { couldBeEarlier, earliestEqual, pullEarlier, rearrangeEarlier } from './earliest';
import { level } from './levelling/level';
import { withFreeMoney } from './problem/flow';
import { formulateEveryStart } from './problem/formulate';
import { delaysOf, solutionOf, type Formulation } from './problem/formulation';
import { freeMoneyIn, startsIn, type Problem, type Solution } from './problem/problem';
import { withCombinations } from './problem/timing';
import type { LoadHighs } from './search/method';
import type { Incumbent } from './search/search';

// A solution's start years. With funds in hand they are levelled, and under a yearly budget they are brought forward.

export type Timing = Pick<Plan, 'starts' | 'levelling'>;

const pulledEarlier = (formulation: Formulation, solution: Solution): Solution =>
  solutionOf(formulation, pullEarlier(formulation, delaysOf(formulation, solution)));

/** The grants, with no more free money beside them than a solution needs. */
const withJustEnough = (problem: Problem, solution: Solution): Problem['grants'] =>
  problem.grants && withFreeMoney(problem.grants, freeMoneyIn(problem, solution));

function levelled(best: Incumbent, seed?: number): Timing {
  const { problem } = best;
  const { catalogue, pins, barred } = problem.statement;
  // Levelling keeps a plan's length, so nothing should wait for a grant longer than it must.
  const early = problem.isTimed
    ? pulledEarlier({ ...formulateEveryStart(problem), grants: withJustEnough(problem, best) }, best)
    : best;
  const grants = withJustEnough(problem, early);
  const { starts, levelling } = level(catalogue, startsIn(problem, early), pins, seed, grants);
  return { starts: withCombinations(catalogue, barred, starts), levelling };
}

export const quickTiming = (best: Incumbent): Timing =>
  best.problem.byYear
    ? { starts: startsIn(best.problem, pulledEarlier(formulateEveryStart(best.problem), best)) }
    : levelled(best);

/** Of a choice that is `proven`, the earliest equal may even fund other projects. */
export async function finalTiming(best: Incumbent, proven: boolean, loadHighs: LoadHighs): Promise<Timing> {
  if (!best.problem.byYear) return levelled(best, 1);
  const formulation = formulateEveryStart(best.problem);
  let delays = rearrangeEarlier(formulation, delaysOf(formulation, best));
  if (proven && couldBeEarlier(formulation, delays))
    delays = pullEarlier(formulation, earliestEqual(await loadHighs(), formulation, delays));
  return { starts: startsIn(best.problem, solutionOf(formulation, delays)) };
}
