import type { Core } from '../../model/clash';
import { inHalves, without } from '../../model/lists';
import { commitmentsOf, type Demand } from '../constraints/demand';
import { placeRequired } from '../methods/placement';
import { formulate } from '../problem/formulate';
import { roomLeft } from '../problem/formulation';
import { problemFor, type Question } from '../question';
import { isMet, type Effort, type Oracle } from './oracle';
import { cheapestFirst, isLock, isLockOut, lockedProject } from './order';

/** Where the money falls short for locks that leave no choice of start or of payer. */
function shortfallsOf(question: Question, locks: readonly Demand[]): Core['shortfalls'] {
  const problem = problemFor(question, locks);
  const formulation = formulate({ ...problem, objective: 'nothing' });
  if (problem.grants || formulation.candidates.some(({ delays }) => delays.length > 1)) return [];
  return [...roomLeft(formulation, placeRequired(formulation))].flatMap((left, k) =>
    left < 0 ? { ...(problem.isTimed && { year: k + 1 }), short: -left } : [],
  );
}

/** Takes out all the demands that it can, the cheapest first, for as long as the rest are proven not to hold. */
function smallestCore(
  oracle: Oracle,
  demands: readonly Demand[],
): { core: readonly Demand[]; eachNeeded: boolean } {
  let core = demands;
  const { catalogue } = oracle.question;
  const order = cheapestFirst(catalogue, demands);
  // A lock out can help a rule to hold, by taking away a combination. It leaves last, so the others are judged with its help.
  const combinationsOut = order.filter(
    (one) => isLockOut(one) && catalogue.duration[lockedProject(one)] === 0,
  );
  let doubtful = without(order, combinationsOut);
  for (const effort of ['quick', 'patient', 'thorough'] satisfies Effort[]) {
    if (effort === 'thorough') doubtful = [...doubtful, ...combinationsOut];
    const needed: Demand[] = [];
    inHalves(doubtful, (some) => {
      if (oracle.isSpent) return true;
      const rest = without(core, some);
      const answer = oracle.ask(rest, effort);
      if (answer === 'never') core = rest;
      else if (isMet(answer) && some.length === 1) needed.push(some[0]);
      return answer === 'never';
    });
    doubtful = without(doubtful, [...needed, ...without(demands, core)]);
  }
  return { core, eachNeeded: doubtful.length === 0 };
}

/** A few of `demands` that cannot hold together, where the oracle has given that answer for them all. */
export function coreOf(
  oracle: Oracle,
  demands: readonly Demand[],
  answer: 'never' | 'unknown',
  atAnyMoney: boolean,
): Core {
  const proven = answer === 'never';
  const { core, eachNeeded } = proven ? smallestCore(oracle, demands) : { core: demands, eachNeeded: false };
  const shortfalls = proven && !atAnyMoney && core.every(isLock) ? shortfallsOf(oracle.question, core) : [];
  return { ...commitmentsOf(core), atAnyMoney, proven, eachNeeded, shortfalls };
}
