import type { Plan } from '../model/plan';
import { couldBeEarlier, earliestEqual, pullEarlier, rearrangeEarlier } from './earliest';
import { level } from './levelling/level';
import { formulateEveryStart } from './problem/formulate';
import { delaysOf, solutionOf } from './problem/formulation';
import { startsIn } from './problem/problem';
import { withCombinations } from './problem/timing';
import type { LoadHighs } from './search/method';
import type { Incumbent } from './search/search';

// A solution's start years. With funds in hand they are levelled, and under a yearly budget they are brought forward.

export type Timing = Pick<Plan, 'starts' | 'levelling'>;

function levelled({ problem, starts: chosen }: Incumbent, seed?: number): Timing {
  const { catalogue, pins, barred } = problem.statement;
  const { starts, levelling } = level(catalogue, chosen(), pins, seed);
  return { starts: withCombinations(catalogue, barred, starts), levelling };
}

export function quickTiming(best: Incumbent): Timing {
  if (!best.problem.isTimed) return levelled(best);
  const formulation = formulateEveryStart(best.problem);
  const delays = pullEarlier(formulation, delaysOf(formulation, best));
  return { starts: startsIn(best.problem, solutionOf(formulation, delays)) };
}

/** Of a choice that is `proven`, the earliest equal may even fund other projects. */
export async function finalTiming(best: Incumbent, proven: boolean, loadHighs: LoadHighs): Promise<Timing> {
  if (!best.problem.isTimed) return levelled(best, 1);
  const formulation = formulateEveryStart(best.problem);
  let delays = rearrangeEarlier(formulation, delaysOf(formulation, best));
  if (proven && couldBeEarlier(formulation, delays))
    delays = pullEarlier(formulation, earliestEqual(await loadHighs(), formulation, delays));
  return { starts: startsIn(best.problem, solutionOf(formulation, delays)) };
}
