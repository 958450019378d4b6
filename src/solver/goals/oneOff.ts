import { MAX_YEARS } from '../../model/limits';
import type { Cents } from '../../model/money';
import type { Plan } from '../../model/plan';
import type { Lock } from '../../model/settings';
import { figuresOf, type Catalogue } from '../catalogue';
import { level } from '../levelling/level';
import { idsOf, constraintsOf, setAside, type Constraints } from '../constraints';
import { createSelector, type Selection, type Selector } from '../selection/selector';
import { nextStep, staircases } from '../selection/staircase';
import type { Planner } from './planner';

/** Work limits, in partial selections looked at. */
const DRAFT_WORK = 400_000;
const FINAL_WORK = 40_000_000;

/** Funds that are all there at the start: most benefit by `deadline` or, without one, most benefit per year. */
export function oneOffPlanner(catalogue: Catalogue, locks: readonly Lock[], deadline?: number): Planner {
  const allConstraints = constraintsOf(catalogue, locks, deadline ?? MAX_YEARS);
  const selector = createSelector(catalogue, allConstraints, deadline);
  let withoutRequired: Selector | undefined;

  function select(funds: Cents, work: number): { constraints: Constraints; selection: Selection } {
    const short = selector.minimumFunds - funds;
    if (short <= 0) return { constraints: allConstraints, selection: selector.select(funds, work) };
    const { required } = allConstraints;
    const constraints = setAside(allConstraints, required, {
      kind: 'funds',
      ids: idsOf(catalogue, required),
      short,
    });
    withoutRequired ??= createSelector(catalogue, constraints, deadline);
    return { constraints, selection: withoutRequired.select(funds, work) };
  }

  function schedule({ constraints, selection }: ReturnType<typeof select>, seed?: number): Plan {
    const { starts, levelling } = level(catalogue, selection.chosen(), constraints.pins, seed);
    return {
      ...figuresOf(catalogue, starts),
      starts,
      selection: { proven: selection.proven, gap: selection.gap },
      levelling,
      conflicts: constraints.conflicts,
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
      const { constraints, selection } = select(funds, DRAFT_WORK);
      return {
        starts: selection.chosen().map((funded, i) => constraints.pins[i] || funded),
        proven: selection.proven,
        meetsLocks: constraints.conflicts.length === 0,
      };
    },
    enough: () => peak.cost,
    curves: () => staircases(catalogue, selector, peak, deadline === undefined),
    nextStep: (funds) => nextStep(selector, funds, peak),
  };
}
