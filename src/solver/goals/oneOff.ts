import { MAX_YEARS } from '../../model/limits';
import type { Cents } from '../../model/money';
import type { Plan } from '../../model/plan';
import type { Lock } from '../../model/settings';
import { figuresOf, type Catalogue } from '../catalogue';
import { level } from '../levelling/level';
import { idsOf, rulesOf, setAside, type Rules } from '../locks';
import { createSelector, type Selection, type Selector } from '../selection/selector';
import { nextStep, staircases } from '../selection/staircase';
import type { Planner } from './planner';

/** Work limits, in partial selections looked at. */
const DRAFT_WORK = 400_000;
const FINAL_WORK = 40_000_000;

/** Funds that are all there at the start: most benefit by `deadline` or, without one, most benefit per year. */
export function oneOffPlanner(catalogue: Catalogue, locks: readonly Lock[], deadline?: number): Planner {
  const allRules = rulesOf(catalogue, locks, deadline ?? MAX_YEARS);
  const selector = createSelector(catalogue, allRules, deadline);
  let withoutRequired: Selector | undefined;

  function select(funds: Cents, work: number): { rules: Rules; selection: Selection } {
    const short = selector.minimumFunds - funds;
    if (short <= 0) return { rules: allRules, selection: selector.select(funds, work) };
    const { required } = allRules;
    const rules = setAside(allRules, required, { kind: 'funds', ids: idsOf(catalogue, required), short });
    withoutRequired ??= createSelector(catalogue, rules, deadline);
    return { rules, selection: withoutRequired.select(funds, work) };
  }

  function schedule({ rules, selection }: ReturnType<typeof select>, seed?: number): Plan {
    const { starts, levelling } = level(catalogue, selection.chosen(), rules.pins, seed);
    return {
      ...figuresOf(catalogue, starts),
      starts,
      selection: { proven: selection.proven, gap: selection.gap },
      levelling,
      conflicts: rules.conflicts,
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
      const { rules, selection } = select(funds, DRAFT_WORK);
      return {
        starts: selection.chosen().map((funded, i) => rules.pins[i] || funded),
        proven: selection.proven,
        meetsLocks: rules.conflicts.length === 0,
      };
    },
    enough: () => peak.cost,
    curves: () => staircases(catalogue, selector, peak, deadline === undefined),
    nextStep: (funds) => nextStep(selector, funds, peak),
  };
}
