import { limitsFor } from '../../model/budget';
import type { Cents } from '../../model/money';
import { withMoney, type Settings } from '../../model/settings';
import type { Allowance } from '../allowance';
import type { LinkedCatalogue } from '../problem/catalogue';
import { smallestSet, type Fits } from '../demands';
import type { RowLock } from '../constraints/locks';
import { betterAttempt, type Attempt, type Attempts, type Effort } from '../yearly/attempts';
import {
  allowanceFor,
  arrangementOf,
  delaysIn,
  leastExtra,
  shortfalls,
  type Arrangement,
} from '../yearly/clash';
import { fit } from '../methods/placement';
import { capped, type Problem } from '../problem/formulation';
import { frameFor, withCombinations } from './frame';
import { conflictsOf, lockedIds, possibleLocks, takingMoney, type MoneyReason } from './keeping';
import { linkedSelector } from '../methods/setUnion/setUnion';
import { linkedProblem } from './yearlyProblem';
import { LinkedSearch } from '../methods/greedy/greedy';

/** Of the ways to keep as many locks, up to this many are drafted and compared in the full search. */
const MAX_RIVALS = 12;

/** Plans a linked portfolio under a yearly budget, around as many locks as fit. */
export function linkedAttempts(catalogue: LinkedCatalogue, settings: Settings, deadline: number): Attempts {
  const possible = possibleLocks(catalogue, settings.locks, deadline);
  const { wanted } = possible;

  function attempt(money: Cents, { highs }: Effort = {}): Attempt {
    const limits = capped(catalogue, limitsFor(catalogue.portfolio, withMoney(settings, money)));
    const locksAlone = (locks: readonly RowLock[]): Problem =>
      linkedProblem(catalogue, frameFor(catalogue, locks), limits, { requiredOnly: true });
    const found = new Map<string, Arrangement>([['', new Map()]]);
    const keyOf = (locks: readonly RowLock[]): string =>
      locks
        .map(({ row }) => row)
        .sort()
        .join();
    const fitsWithin =
      (allowance: Allowance): Fits<RowLock> =>
      (locks) => {
        if (found.has(keyOf(locks))) return true;
        if (allowance.left <= 0) return undefined;
        allowance.left -= 20 * catalogue.projects.length;
        const problem = locksAlone(locks);
        const answer = fit(problem, allowance, highs);
        if (answer instanceof Int8Array) found.set(keyOf(locks), arrangementOf(problem, answer));
        return answer === 'unknown' ? undefined : answer !== 'never';
      };
    const all = fitsWithin(allowanceFor(highs))(wanted);
    const least = all === undefined ? leastExtra(locksAlone(wanted), highs) : undefined;
    if (least && least.extra <= 0) found.set(keyOf(wanted), arrangementOf(locksAlone(wanted), least.delays));
    const meetsAll = found.has(keyOf(wanted));
    const most = meetsAll
      ? { sets: [possible.frame.locks], proven: true }
      : possible.mostThat(fitsWithin(allowanceFor(highs)));

    function explain(): MoneyReason {
      const { clashing, eachNeeded } = smallestSet(wanted.toReversed(), fitsWithin(allowanceFor(highs)));
      const { extra, proven } = least ?? leastExtra(locksAlone(wanted), highs);
      const clash = all === false || proven || clashing.length < wanted.length;
      return {
        ids: lockedIds(catalogue, clashing),
        shortfalls: shortfalls(locksAlone(clashing)),
        extra,
        proven: { clash, eachNeeded, mostKept: most.proven, leastExtra: proven },
      };
    }
    let reason: MoneyReason | undefined;

    return most.sets
      .slice(0, highs ? MAX_RIVALS : 1)
      .map((kept): Attempt => {
        const frame = frameFor(catalogue, kept);
        const problem = linkedProblem(catalogue, frame, limits);
        const search = new LinkedSearch(
          problem,
          delaysIn(problem, found.get(keyOf(takingMoney(kept))) as Arrangement),
        );
        return {
          search,
          locksKept: kept.length,
          meetsLocks: meetsAll,
          withEveryStart: () => problem,
          complete(starts) {
            withCombinations(catalogue.links, frame, starts);
            return conflictsOf(catalogue, possible, starts, () => (reason ??= explain()));
          },
        };
      })
      .reduce(betterAttempt);
  }

  function everything(): Uint8Array {
    return linkedSelector(catalogue, possible.frame, deadline).select(Infinity, 0).chosen();
  }

  return { attempt, everything, pins: possible.frame.pins };
}
