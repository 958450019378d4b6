import type { Cents } from '../../../model/money';
import type { Allowance } from '../../allowance';
import { itemSetOf, isBetter, type ItemSet, type SetUnion, type Item } from '../../problem/items';

/** The state of one branch and bound on a set-union knapsack. */
export interface BranchState {
  readonly instance: SetUnion;
  readonly funds: Cents;
  readonly allowance: Allowance;
  /** The incumbent. Until a solution is found, it has no items and only says what must be beaten. */
  best: ItemSet;
  /** A solution of this value ends the search. */
  readonly enough: number;
}

export function consider(state: BranchState, items: readonly Item[]): void {
  const solution = itemSetOf(state.instance, items);
  if (solution.cost <= state.funds && isBetter(solution, state.best)) state.best = solution;
}

export const isOver = ({ allowance, best, enough }: BranchState): boolean =>
  allowance.left < 0 || best.value >= enough;
