import { MAX_YEARS } from '../../model/limits';
import type { Cents } from '../../model/money';
import type { Plan } from '../../model/plan';
import type { Lock } from '../../model/settings';
import { figuresOf, type Catalogue } from '../catalogue';
import { constraintsOf } from '../constraints';
import { level } from '../levelling/level';
import { fundsClash, largestCommitments } from '../selection/commitments';
import { createSelector, type Selection } from '../selection/selector';
import { nextStep, staircases } from '../selection/staircase';
import type { Planner } from './planner';

/** Work limits, in partial selections looked at. */
const DRAFT_WORK = 400_000;
const FINAL_WORK = 40_000_000;

/** Funds that are all there at the start: most benefit by `deadline` or, without one, most benefit per year. */
export function oneOffPlanner(catalogue: Catalogue, locks: readonly Lock[], deadline?: number): Planner {
  const constraints = constraintsOf(catalogue, locks, deadline ?? MAX_YEARS);
  const selector = createSelector(catalogue, constraints, deadline);

  /** Where the funds cannot meet every lock, it takes the best of the plans that keep the most. */
  function select(funds: Cents, work: number): { conflicts: Plan['conflicts']; selection: Selection } {
    const { conflicts } = constraints;
    if (funds >= selector.minimumFunds) return { conflicts, selection: selector.select(funds, work) };
    const options = largestCommitments(catalogue, constraints, funds);
    const [{ kept }] = options
      .map((kept) => ({ kept, ...selector.select(funds, DRAFT_WORK / options.length, kept) }))
      .sort((a, b) => b.value * a.divisor - a.value * b.divisor || a.cost - b.cost || b.value - a.value);
    return {
      conflicts: [...conflicts, fundsClash(catalogue, constraints, funds, kept)],
      selection: selector.select(funds, work, kept),
    };
  }

  function schedule({ conflicts, selection }: ReturnType<typeof select>, seed?: number): Plan {
    const { starts, levelling } = level(catalogue, selection.chosen(), constraints.pins, seed);
    return {
      ...figuresOf(catalogue, starts),
      starts,
      selection: { proven: selection.proven, gap: selection.gap },
      levelling,
      conflicts,
    };
  }

  const peak = selector.select(Infinity, FINAL_WORK);
  return {
    draft: (funds) => schedule(select(funds, DRAFT_WORK)),
    async *search(funds) {
      const selected = select(funds, FINAL_WORK);
      yield { plan: schedule(selected), rounds: 0.3 };
      yield { plan: schedule(selected, 1), rounds: 1 };
    },
    choose(funds) {
      const { conflicts, selection } = select(funds, DRAFT_WORK);
      return {
        starts: selection.chosen().map((funded, i) => funded && (constraints.pins[i] || 1)),
        proven: selection.proven,
        meetsLocks: conflicts.length === 0,
      };
    },
    enough: () => peak.cost,
    curves: () => staircases(catalogue, selector, peak, deadline === undefined),
    nextStep: (funds) => nextStep(selector, funds, peak),
  };
}
