import type { Cents } from '../../../model/money';
import type { Allowance } from '../../allowance';
import { isBetter, type Mark } from '../../problem/items';
import { bestChoice, boundFrom, type Shelf, type Trade } from './relaxation';

/** Caps the memory of a search at some tens of megabytes. */
const MAX_STATES = 100_000;

/** The choices that differ from the most profitable ones, latest first. */
interface Swaps {
  readonly menu: number;
  readonly choice: number;
  readonly earlier?: Swaps;
}

interface State {
  readonly value: number;
  readonly cost: number;
  readonly swaps?: Swaps;
}

/** How far a bound at `price`, for all of `funds`, may fall before nothing under it beats the mark. */
export const leeway = (bound: number, price: number, funds: Cents, mark: Mark): number =>
  Math.max(bound - mark.value - 1, bound - price * Math.max(0, funds - mark.cost + 1) - mark.value);

/** Two lists of states by rising cost as one, the second with a swap made. Only the undominated are kept. */
function mergedWith(
  kept: readonly State[],
  from: readonly State[],
  menu: number,
  swap: State & { choice: number },
): State[] {
  const merged: State[] = [];
  let highest = -Infinity;
  for (let a = 0, b = 0; a < kept.length || b < from.length;) {
    const cost = b < from.length ? from[b].cost + swap.cost : Infinity;
    const value = b < from.length ? from[b].value + swap.value : 0;
    if (a < kept.length && (kept[a].cost - cost || value - kept[a].value) <= 0) {
      if (kept[a].value > highest) merged.push(kept[a]);
      highest = Math.max(highest, kept[a++].value);
    } else {
      if (value > highest)
        merged.push({ value, cost, swaps: { menu, choice: swap.choice, earlier: from[b].swaps } });
      highest = Math.max(highest, value);
      b++;
    }
  }
  return merged;
}

/**
 * The multiple-choice knapsack, exactly: one choice or none from each menu, within `funds`. It starts from each
 * menu's most profitable choice at the clearing price, and lets ever more menus swap, the nearest to a tie first.
 * `choices` is absent where nothing beats the mark.
 */
export function joinMenus(
  shelf: Shelf,
  funds: Cents,
  trade: Trade,
  { mark, slack, allowance }: { mark: Mark; slack: number; allowance: Allowance },
): { choices?: Int32Array; finished: boolean } {
  const { price } = trade;
  const bound = boundFrom(trade, funds) + slack;
  const choices = shelf.first.subarray(1).map((_, menu) => bestChoice(shelf, menu, price));
  const room = leeway(bound, price, funds, mark);
  const swappable = [];
  for (const [menu, current] of choices.entries()) {
    const swaps = [];
    let nearness = Infinity;
    for (let k = shelf.first[menu] - 1; k < shelf.first[menu + 1]; k++) {
      const choice = k < shelf.first[menu] ? -1 : k;
      const value = (choice < 0 ? 0 : shelf.value[choice]) - (current < 0 ? 0 : shelf.value[current]);
      const cost = (choice < 0 ? 0 : shelf.cost[choice]) - (current < 0 ? 0 : shelf.cost[current]);
      const loss = price * cost - value;
      if ((cost >= 0 && value <= 0) || loss > room) continue;
      swaps.push({ choice, value, cost, loss });
      nearness = Math.min(nearness, Math.max(0, loss) / Math.abs(cost));
    }
    if (swaps.length) swappable.push({ menu, swaps, nearness });
  }
  swappable.sort((a, b) => a.nearness - b.nearness);
  allowance.left -= 8 * shelf.value.length;

  let found: State | undefined;
  function sifted(all: readonly State[], nearness: number): State[] {
    // The menus still to come give value no faster than this, and give it up no slower.
    const reach = ({ value, cost }: State, limit: Cents): number =>
      value + slack + (limit - cost) * (limit >= cost ? Math.max(0, price - nearness) : price + nearness);
    const best = all.findLast(({ cost }) => cost <= funds);
    if (best && isBetter(best, mark)) mark = found = best;
    return all.filter(
      (state) =>
        reach(state, funds) >= mark.value + 1 || reach(state, Math.min(funds, mark.cost - 1)) >= mark.value,
    );
  }

  let states = sifted([trade], 0);
  let finished = true;
  for (const [k, { menu, swaps }] of swappable.entries()) {
    if (states.length === 0 || !(finished = allowance.left >= 0 && states.length <= MAX_STATES)) break;
    let next = states;
    for (const swap of swaps) {
      if (swap.loss > leeway(bound, price, funds, mark)) continue;
      next = mergedWith(next, states, menu, swap);
      allowance.left -= 12 * next.length;
    }
    states = sifted(next, swappable[k + 1]?.nearness ?? Infinity);
  }
  for (let swap = found?.swaps; swap; swap = swap.earlier) choices[swap.menu] = swap.choice;
  return { choices: found && choices, finished };
}
