import type { Cents } from '../../../model/money';
import type { Allowance } from '../../allowance';
import { isBetter } from '../../problem/items';
import type { Totals } from '../../problem/problem';
import { bestChoice, boundFrom, type Classes, type Relaxed } from './relaxation';

/** Caps the memory of a search at some tens of megabytes. */
const MAX_STATES = 100_000;

/** The choices that differ from the Lagrangian solution, as a linked list. */
interface Swaps {
  /** The index of the class. */
  readonly m: number;
  readonly choice: number;
  readonly earlier?: Swaps;
}

interface State {
  readonly value: number;
  readonly cost: number;
  readonly swaps?: Swaps;
}

/** By how much a Lagrangian bound may fall before no solution under it can beat the incumbent, in value or in cost. */
export const leeway = (bound: number, multiplier: number, funds: Cents, incumbent: Totals): number =>
  Math.max(
    bound - incumbent.value - 1,
    bound - multiplier * Math.max(0, funds - incumbent.cost + 1) - incumbent.value,
  );

/** Two lists of states by rising cost as one, the second with a swap made. Only the undominated are kept. */
function mergedWith(
  kept: readonly State[],
  from: readonly State[],
  m: number,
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
        merged.push({ value, cost, swaps: { m, choice: swap.choice, earlier: from[b].swaps } });
      highest = Math.max(highest, value);
      b++;
    }
  }
  return merged;
}

/**
 * Solves the multiple-choice knapsack exactly: one choice or none from each class, within `funds`. It starts from the
 * Lagrangian solution and runs a dynamic program over an expanding core of classes, the nearest to a tie first.
 * `choices` is absent where nothing beats the incumbent.
 */
export function solveMultipleChoice(
  table: Classes,
  funds: Cents,
  relaxed: Relaxed,
  { incumbent, slack, allowance }: { incumbent: Totals; slack: number; allowance: Allowance },
): { choices?: Int32Array; finished: boolean } {
  const { multiplier } = relaxed;
  const bound = boundFrom(relaxed, funds) + slack;
  const choices = table.first.subarray(1).map((_, m) => bestChoice(table, m, multiplier));
  const room = leeway(bound, multiplier, funds, incumbent);
  const swappable = [];
  for (const [m, current] of choices.entries()) {
    const swaps = [];
    let nearness = Infinity;
    for (let k = table.first[m] - 1; k < table.first[m + 1]; k++) {
      const choice = k < table.first[m] ? -1 : k;
      const value = (choice < 0 ? 0 : table.value[choice]) - (current < 0 ? 0 : table.value[current]);
      const cost = (choice < 0 ? 0 : table.cost[choice]) - (current < 0 ? 0 : table.cost[current]);
      const loss = multiplier * cost - value;
      if ((cost >= 0 && value <= 0) || loss > room) continue;
      swaps.push({ choice, value, cost, loss });
      nearness = Math.min(nearness, Math.max(0, loss) / Math.abs(cost));
    }
    if (swaps.length) swappable.push({ m, swaps, nearness });
  }
  swappable.sort((a, b) => a.nearness - b.nearness);
  allowance.left -= 8 * table.value.length;

  let found: State | undefined;
  function sifted(all: readonly State[], nearness: number): State[] {
    // The classes outside the core cannot add value at a better rate than this, nor shed cost at a better one.
    const reach = ({ value, cost }: State, limit: Cents): number =>
      value +
      slack +
      (limit - cost) * (limit >= cost ? Math.max(0, multiplier - nearness) : multiplier + nearness);
    const best = all.findLast(({ cost }) => cost <= funds);
    if (best && isBetter(best, incumbent)) incumbent = found = best;
    return all.filter(
      (state) =>
        reach(state, funds) >= incumbent.value + 1 ||
        reach(state, Math.min(funds, incumbent.cost - 1)) >= incumbent.value,
    );
  }

  let states = sifted([relaxed], 0);
  let finished = true;
  for (const [k, { m, swaps }] of swappable.entries()) {
    if (states.length === 0 || !(finished = allowance.left >= 0 && states.length <= MAX_STATES)) break;
    let next = states;
    for (const swap of swaps) {
      if (swap.loss > leeway(bound, multiplier, funds, incumbent)) continue;
      next = mergedWith(next, states, m, swap);
      allowance.left -= 12 * next.length;
    }
    states = sifted(next, swappable[k + 1]?.nearness ?? Infinity);
  }
  for (let swap = found?.swaps; swap; swap = swap.earlier) choices[swap.m] = swap.choice;
  return { choices: found && choices, finished };
}
