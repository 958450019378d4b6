import type { Plan } from '../../model/plan';
import type { Lock } from '../../model/settings';
import { figuresOf, hasLinks, type Catalogue } from '../problem/catalogue';
import { level } from '../levelling/level';
import { linkedChooser } from '../linked/chooser';
import { plainChooser, type Chosen } from '../selection/chooser';
import type { Selection } from '../methods/knapsack/knapsack';
import { nextStep, staircases } from '../curve/staircase';
import { earliestStarts } from '../problem/timing';
import type { Planner } from './planner';

/** Work limits, in partial selections looked at. */
const DRAFT_WORK = 400_000;
const PEAK_WORK = 4_000_000;
const FINAL_WORK = 40_000_000;

/** Funds that are all there at the start: most benefit by `deadline` or, without one, most benefit per year. */
export function oneOffPlanner(catalogue: Catalogue, locks: readonly Lock[], deadline?: number): Planner {
  const { selector, select } = hasLinks(catalogue)
    ? linkedChooser(catalogue, locks, deadline)
    : plainChooser(catalogue, locks, deadline);

  function schedule({ selection, pins, complete }: Chosen, seed?: number): Plan {
    const { starts, levelling } = level(catalogue, selection.chosen(), pins, seed);
    const conflicts = complete(starts);
    return {
      ...figuresOf(catalogue, starts),
      starts,
      selection: { proven: selection.proven, gap: selection.gap },
      levelling,
      conflicts,
    };
  }

  // Not before it is asked for: what-ifs have no use for it.
  let knownPeak: Selection | undefined;
  const peak = (): Selection => (knownPeak ??= selector.select(Infinity, PEAK_WORK));
  return {
    draft: (funds) => schedule(select(funds, DRAFT_WORK)),
    async *search(funds) {
      const selected = select(funds, FINAL_WORK);
      yield { plan: schedule(selected), rounds: 0.3 };
      yield { plan: schedule(selected, 1), rounds: 1 };
    },
    choose(funds) {
      const { selection, pins, complete } = select(funds, DRAFT_WORK);
      const starts = earliestStarts(catalogue, selection.chosen(), pins);
      return { starts, proven: selection.proven, meetsLocks: complete(starts).length === 0 };
    },
    enough: () => peak().cost,
    hasPeak: () => true,
    curves: () => staircases(catalogue, selector, peak(), deadline === undefined),
    nextStep: (funds) => nextStep(selector, funds, peak()),
  };
}
