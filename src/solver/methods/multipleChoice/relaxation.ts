import type { Cents } from '../../../model/money';
import type { Allowance } from '../../allowance';

/** Menus in flat arrays: the choices of menu m are those from `first[m]` up to `first[m + 1]`. */
export interface Shelf {
  readonly first: Int32Array;
  readonly value: Float64Array;
  /** Infinity where a choice is ruled out. */
  readonly cost: Float64Array;
}

/** What the menus take if money can be bought freely at some price. */
export interface Trade {
  readonly price: number;
  readonly value: number;
  readonly cost: number;
}

const MAX_STEPS = 40;

export const firstsOf = (menus: readonly { readonly length: number }[]): Int32Array => {
  const first = new Int32Array(menus.length + 1);
  menus.forEach(({ length }, m) => (first[m + 1] = first[m] + length));
  return first;
};

/** The most profitable choice of a menu at a price above 0, or -1 for none. */
export function bestChoice({ first, value, cost }: Shelf, menu: number, price: number): number {
  let best = -1;
  let most = 0;
  for (let k = first[menu]; k < first[menu + 1]; k++) {
    const profit = value[k] - price * cost[k];
    if (profit <= most) continue;
    best = k;
    most = profit;
  }
  return best;
}

function tradeAtPrice(shelf: Shelf, price: number): Trade {
  let value = 0;
  let cost = 0;
  for (let menu = 0; menu < shelf.first.length - 1; menu++) {
    const k = bestChoice(shelf, menu, price);
    if (k < 0) continue;
    value += shelf.value[k];
    cost += shelf.cost[k];
  }
  return { price, value, cost };
}

/** No choices that cost `funds` or less are worth more, whatever the price is. */
export const boundFrom = ({ price, value, cost }: Trade, funds: Cents): number =>
  value + price * (funds - cost);

/** The trade whose price, `lowest` or more, gives the lowest bound. Each step tries where two known trades tie. */
export function clearingTrade(shelf: Shelf, funds: Cents, lowest: number, allowance: Allowance): Trade {
  let over = tradeAtPrice(shelf, lowest);
  if (over.cost <= funds) return over;
  let within = tradeAtPrice(shelf, 1e30);
  for (let step = 0; ; step++) {
    allowance.left -= shelf.value.length;
    const trade = tradeAtPrice(
      shelf,
      Math.max(lowest, (over.value - within.value) / (over.cost - within.cost)),
    );
    if (step === MAX_STEPS || trade.cost >= over.cost || trade.cost <= within.cost) return trade;
    if (trade.cost > funds) over = trade;
    else within = trade;
  }
}
