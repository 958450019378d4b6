import type { Highs } from 'highs';
import { limitsFor } from '../../model/budget';
import { soonest } from '../../model/links';
import type { Cents } from '../../model/money';
import type { Plan } from '../../model/plan';
import { begunRows } from '../../model/portfolio';
import { withMoney, type Settings } from '../../model/settings';
import type { Catalogue } from '../problem/catalogue';
import { constraintsOf, idsOf, keepingOnly, type Constraints } from '../constraints/all';
import { delaysIn, keepLocks, type Reason } from './clash';
import { keepWhatFits } from '../methods/lagrangian/lagrangian';
import { capped, createProblem, type Problem } from '../problem/formulation';
import { Search } from './search';
import type { Searching } from './searching';

/** A search under way, around the locks that it keeps. */
export interface Attempt {
  readonly search: Searching;
  readonly locksKept: number;
  /** All those that money could meet. */
  readonly meetsLocks: boolean;
  /** The search's problem, with the earlier starts that it may have left out. */
  readonly withEveryStart: () => Problem;
  /** Adds to `starts` whatever follows from them, and gives the locks that are then not met. */
  readonly complete: (starts: Uint8Array) => Plan['conflicts'];
}

export interface Effort {
  /** With it, no lock is given up before it has had a try. */
  readonly highs?: Highs;
  /** Present where the draft is all that is wanted. `near` is a like plan's start years, as a hint. */
  readonly quick?: { readonly forDrag?: boolean; readonly near?: Uint8Array };
}

export interface Attempts {
  readonly attempt: (money: Cents, effort?: Effort) => Attempt;
  /** 1 for each row that unlimited money would fund. */
  readonly everything: () => Uint8Array;
  readonly pins: Uint8Array;
}

export const betterAttempt = (best: Attempt, rival: Attempt): Attempt =>
  rival.search.value > best.search.value ? rival : best;

/** Of the ways to keep as many locks, up to this many are drafted and compared, within this much work. */
const MAX_RIVALS = 40;
const RIVALS_WORK = 3_000_000;

export function plainAttempts(catalogue: Catalogue, settings: Settings, deadline: number): Attempts {
  const allConstraints = constraintsOf(catalogue, settings.locks, deadline);
  const { required, locked, pins, conflicts } = allConstraints;

  function attempt(money: Cents, { highs, quick }: Effort = {}): Attempt {
    const limits = capped(catalogue, limitsFor(catalogue.portfolio, withMoney(settings, money)));
    const problemFor = (constraints: Constraints, everyStart?: boolean): Problem =>
      createProblem(catalogue, constraints, limits, everyStart);
    const whole = problemFor(allConstraints);
    const { arrangements, explain } = keepLocks(whole, highs);
    let reason: Reason | undefined;

    // A lock that was given up may still come to be met, where it is unproven that it cannot be.
    function complete(starts: Uint8Array): Plan['conflicts'] {
      const unmet = required.filter((i) => !starts[i] || (pins[i] && pins[i] !== starts[i]));
      if (!explain || unmet.length === 0) return conflicts;
      const { clashing, ...rest } = (reason ??= explain());
      return [
        ...conflicts,
        { kind: 'money', ids: idsOf(catalogue, clashing), setAside: idsOf(catalogue, unmet), ...rest },
      ];
    }

    return arrangements
      .slice(0, Math.max(1, Math.min(MAX_RIVALS, RIVALS_WORK / whole.sweepWork)))
      .map((starts): Attempt => {
        const constraints = explain ? keepingOnly(allConstraints, [...starts.keys()]) : allConstraints;
        const problem = explain ? problemFor(constraints) : whole;
        const search = new Search(problem, delaysIn(problem, starts), quick?.forDrag);
        if (quick) search.settle();
        if (quick?.near) search.prefer(keepWhatFits(problem, quick.near));
        let everyStart = settings.carryOver ? undefined : problem;
        const withEveryStart = (): Problem => (everyStart ??= problemFor(constraints, true));
        return { search, locksKept: starts.size, meetsLocks: !explain, withEveryStart, complete };
      })
      .reduce(betterAttempt);
  }

  function everything(): Uint8Array {
    const { value, portfolio } = catalogue;
    const { ends } = soonest(portfolio);
    const wanted = locked.map((isLocked, i) => Number(!isLocked && value[i] > 0 && ends[i] <= deadline));
    for (const i of [...required, ...begunRows(portfolio)]) wanted[i] = 1;
    return wanted;
  }

  return { attempt, everything, pins };
}
