import type { Cents } from '../../../model/money';
import { sum } from '../../../model/portfolio';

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

/** What a group takes if money has a price, and a fee on each project keeps their number within its rules. */
export interface GroupTrade {
  readonly price: number;
  readonly fee: number;
  readonly cost: Cents;
  /** The most that value less price times cost can be. */
  readonly profit: number;
}

const HALVINGS = 44;

export function tradeIn({ value, cost, count }: Group, price: number): GroupTrade {
  const profits = value.map((amount, k) => amount - price * cost[k]);
  const paying = profits.reduce((total, profit) => total + Number(profit > 0), 0);
  const taken = Math.max(count.least, Math.min(count.most, paying));
  const fee = taken === paying ? 0 : profits.toSorted()[value.length - taken - Number(taken < paying)];
  let [spent, profit, left] = [0, fee * taken, taken];
  for (let k = 0; k < value.length; k++) {
    if (profits[k] <= fee) continue;
    spent += cost[k];
    profit += profits[k] - fee;
    left--;
  }
  for (let k = 0; k < value.length && left > 0; k++) {
    if (profits[k] !== fee) continue;
    spent += cost[k];
    left--;
  }
  return { price, fee, cost: spent, profit };
}

/** The price, of either sign, at which `isTooLow` turns false. Prices of every size are tried evenly, around `usual`. */
export function priceWhere(usual: number, isTooLow: (price: number) => boolean): number {
  let [low, high] = [-16, 16];
  for (let halving = 0; halving < HALVINGS; halving++) {
    const middle = (low + high) / 2;
    if (isTooLow(usual * Math.sinh(middle))) low = middle;
    else high = middle;
  }
  return usual * Math.sinh(high);
}

/** A group's own price follows the fund's, but no further than keeps its money within its rules. */
export function priceRange(group: Group, usual: number): Span {
  const { least, most } = group.money;
  return {
    least:
      most < sum(group.cost) ? priceWhere(usual, (price) => tradeIn(group, price).cost > most) : -Infinity,
    most: least > 0 ? priceWhere(usual, (price) => tradeIn(group, price).cost >= least) : Infinity,
  };
}
