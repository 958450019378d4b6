import { sum } from '../../../model/lists';
import type { Cents } from '../../../model/money';

/** The open projects of one group, and what its rules leave for them once the locks are counted. */
export interface Group {
  readonly rows: Int32Array;
  readonly value: Float64Array;
  readonly cost: Float64Array;
  readonly count: Span;
  readonly money: Span;
}

export interface Span {
  readonly least: number;
  readonly most: number;
}

/** A group's optimum with money relaxed at `multiplier`, and its number of projects at `countMultiplier`. */
export interface RelaxedGroup {
  readonly multiplier: number;
  readonly countMultiplier: number;
  readonly cost: Cents;
  /** The most that value less multiplier times cost can be. */
  readonly profit: number;
}

const HALVINGS = 44;

export function relaxGroup({ value, cost, count }: Group, multiplier: number): RelaxedGroup {
  const profits = value.map((amount, k) => amount - multiplier * cost[k]);
  const paying = profits.reduce((total, profit) => total + Number(profit > 0), 0);
  const taken = Math.max(count.least, Math.min(count.most, paying));
  const countMultiplier =
    taken === paying ? 0 : profits.toSorted()[value.length - taken - Number(taken < paying)];
  let [spent, profit, left] = [0, countMultiplier * taken, taken];
  for (let k = 0; k < value.length; k++) {
    if (profits[k] <= countMultiplier) continue;
    spent += cost[k];
    profit += profits[k] - countMultiplier;
    left--;
  }
  for (let k = 0; k < value.length && left > 0; k++) {
    if (profits[k] !== countMultiplier) continue;
    spent += cost[k];
    left--;
  }
  return { multiplier, countMultiplier, cost: spent, profit };
}

/** The multiplier, of either sign, at which `isTooLow` turns false. It bisects on a logarithmic scale around `usual`. */
export function multiplierWhere(usual: number, isTooLow: (multiplier: number) => boolean): number {
  let [low, high] = [-16, 16];
  for (let halving = 0; halving < HALVINGS; halving++) {
    const middle = (low + high) / 2;
    if (isTooLow(usual * Math.sinh(middle))) low = middle;
    else high = middle;
  }
  return usual * Math.sinh(high);
}

/** A group's multiplier is the budget's, held within the range in which its spending keeps its rules. */
export function multiplierRange(group: Group, usual: number): Span {
  const { least, most } = group.money;
  return {
    least:
      most < sum(group.cost)
        ? multiplierWhere(usual, (multiplier) => relaxGroup(group, multiplier).cost > most)
        : -Infinity,
    most:
      least > 0
        ? multiplierWhere(usual, (multiplier) => relaxGroup(group, multiplier).cost >= least)
        : Infinity,
  };
}
