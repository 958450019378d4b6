import { MAX_YEARS } from '../../model/limits';
import { withNeeds } from '../../model/links';
import type { Cents } from '../../model/money';
import { begunCosts, begunRows, sum } from '../../model/portfolio';
import type { Lock } from '../../model/settings';
import type { LinkedCatalogue } from '../problem/catalogue';
import { without } from '../constraints/all';
import { smallestSet, type Fits } from '../demands';
import type { RowLock } from '../constraints/locks';
import { bestOf, type Chooser, type Chosen } from '../selection/chooser';
import type { Selection } from '../methods/knapsack/knapsack';
import { frameFor, withCombinations, type Frame } from './frame';
import { conflictsOf, lockedIds, possibleLocks, type MoneyReason, type Possible } from './keeping';
import { NO_ITEMS } from '../problem/items';
import { linkedSelector } from '../methods/setUnion/setUnion';
import { solveSetUnion } from '../methods/setUnion/solve';

const COUNTING_WORK = 5_000_000;
/** Past this many locks, equally large sets of them are not compared. */
const MAX_LOCKS_COMPARED = 9;

/** The most of some locks that the funds can meet, found as the best solution of items that are each worth 1. */
function mostAffordable(
  { portfolio, projects, cost, links }: LinkedCatalogue,
  locks: readonly RowLock[],
  funds: Cents,
): { kept: RowLock[]; proven: boolean } {
  const items = locks.map(({ row }, species) => ({
    row,
    elements: links.elements[row].filter((i) => !projects[i].began),
    gains: [{ species, value: 1 }],
  }));
  const spare = funds - sum(begunCosts(portfolio));
  const { solution = NO_ITEMS, bound = 0 } = solveSetUnion(
    { cost, speciesCount: locks.length, items },
    spare,
    0,
    {
      left: COUNTING_WORK,
    },
  );
  return {
    kept: solution.items.map(({ gains }) => locks[gains[0].species]),
    proven: bound <= solution.value,
  };
}

/** Chooses among linked rows with funds in hand. Where those cannot meet every lock, it keeps the most. */
export function linkedChooser(
  catalogue: LinkedCatalogue,
  locks: readonly Lock[],
  deadline?: number,
): Chooser {
  const possible = possibleLocks(catalogue, locks, deadline ?? MAX_YEARS);
  const selector = linkedSelector(catalogue, possible.frame, deadline);
  const { wanted, timely } = possible;
  const costOf = (some: readonly RowLock[]): Cents =>
    sum(
      [...withNeeds(catalogue.links, [...begunRows(catalogue.portfolio), ...some.map(({ row }) => row)])].map(
        (row) => catalogue.cost[row],
      ),
    );

  const chosen = (frame: Frame, selection: Selection, reason?: () => MoneyReason): Chosen => ({
    selection,
    pins: frame.pins,
    complete(starts) {
      withCombinations(catalogue.links, frame, starts);
      return conflictsOf(catalogue, possible, starts, reason);
    },
  });

  function mostKept(funds: Cents, fits: Fits<RowLock>): ReturnType<Possible['mostThat']> {
    if (timely.length <= MAX_LOCKS_COMPARED || timely.length > possible.frame.locks.length)
      return possible.mostThat(fits);
    const { kept, proven } = mostAffordable(catalogue, wanted, funds);
    return { sets: [[...without(timely, wanted), ...kept]], proven };
  }

  function select(funds: Cents, work: number): Chosen {
    if (funds >= selector.minimumFunds) return chosen(possible.frame, selector.select(funds, work));
    const fits: Fits<RowLock> = (some) => costOf(some) <= funds;
    const most = mostKept(funds, fits);
    const rivals = most.sets.map((kept) => {
      const frame = frameFor(catalogue, kept);
      return { frame, selector: linkedSelector(catalogue, frame, deadline) };
    });
    const best = bestOf(rivals, (rival, share) => rival.selector.select(funds, share));
    return chosen(best.frame, best.selector.select(funds, work), () => {
      const { clashing } = smallestSet(
        wanted.toSorted((a, b) => costOf([a]) - costOf([b])),
        fits,
      );
      return {
        ids: lockedIds(catalogue, clashing),
        shortfalls: [{ short: costOf(clashing) - funds }],
        extra: selector.minimumFunds - funds,
        proven: { clash: true, eachNeeded: true, mostKept: most.proven, leastExtra: true },
      };
    });
  }

  return { selector, select };
}
