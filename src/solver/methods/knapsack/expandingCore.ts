import type { Allowance } from '../../allowance';

/** Items by falling value per cent, as running totals: item i costs `costs[i + 1] - costs[i]`. */
export interface Items {
  readonly costs: Float64Array;
  readonly values: Float64Array;
  /** Every cost is a multiple of this. */
  readonly costStep: number;
}

/** The first `prefix` items, with those in `flips` changed from in to out or out to in. */
export interface Packing {
  readonly value: number;
  readonly cost: number;
  readonly prefix: number;
  readonly flips: readonly number[];
}

interface Packed {
  /** Absent if nothing reaches the value asked for. */
  readonly best?: Packing;
  /** Present if the search was cut short: no packing is worth more. */
  readonly bound?: number;
}

/** Caps the memory of a search at about 40 MB. */
const MAX_STATES = 400_000;
const WORK_PER_STATE = 16;
/** A state holds its latest choices as bits, and files them in the archive when the word is full. */
const BITS = 30;

/** Undominated partial packings, by rising cost and value. */
class States {
  cost = new Float64Array(0);
  value = new Float64Array(0);
  bits = new Int32Array(0);
  earlier = new Int32Array(0);
  size = 0;

  clear(room: number): void {
    this.size = 0;
    if (room <= this.cost.length) return;
    const length = Math.min(2 * room, 2 * MAX_STATES);
    this.cost = new Float64Array(length);
    this.value = new Float64Array(length);
    this.bits = new Int32Array(length);
    this.earlier = new Int32Array(length);
  }
}

// Shared by all searches, since allocating them would cost more than a typical search does.
const scratch = [new States(), new States()];

/** How many of the first items fit. */
function fittingPrefix({ costs }: Items, capacity: number): number {
  let [low, high] = [0, costs.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (costs[middle] <= capacity) low = middle;
    else high = middle - 1;
  }
  return low;
}

const ratio = ({ costs, values }: Items, i: number): number =>
  (values[i + 1] - values[i]) / (costs[i + 1] - costs[i]);

/** Bounds are computed in floating point, so they are raised by more than their rounding error. */
const roundingSlack = ({ values }: Items): number => values[values.length - 1] * 4e-15 + 1e-9;

/** No packing is worth more: the value if the first item that does not fit could be split. */
export function linearBound(items: Items, capacity: number): number {
  const prefix = fittingPrefix(items, capacity);
  if (prefix === items.costs.length - 1) return items.values[prefix];
  const split = (capacity - items.costs[prefix]) * ratio(items, prefix);
  return Math.floor(items.values[prefix] + split + roundingSlack(items));
}

function greedyPacking({ costs, values }: Items, capacity: number, prefix: number): Packing {
  let [cost, value] = [costs[prefix], values[prefix]];
  const flips: number[] = [];
  for (let i = prefix + 1; i < costs.length - 1; i++) {
    if (cost + costs[i + 1] - costs[i] > capacity) continue;
    cost += costs[i + 1] - costs[i];
    value += values[i + 1] - values[i];
    flips.push(i);
  }
  return { value, cost, prefix, flips };
}

/**
 * The most valuable packing worth `atLeast`, and among those the cheapest, by Pisinger's expanding core:
 * starting from the greedy prefix, ever more items around its end may be flipped, and a state is kept
 * only while its linear bound can beat the best packing known.
 */
export function pack(items: Items, funds: number, atLeast: number, allowance: Allowance): Packed {
  const { costs, values, costStep } = items;
  const count = costs.length - 1;
  const capacity = funds >= costs[count] ? costs[count] : funds - (funds % costStep);
  const prefix = fittingPrefix(items, capacity);
  const greedy = greedyPacking(items, capacity, prefix);
  const fallback = greedy.value >= atLeast ? greedy : undefined;
  if (prefix === count) return { best: fallback };

  const slack = roundingSlack(items);
  const breakRatio = ratio(items, prefix);
  let bestValue = fallback ? greedy.value : atLeast - 1;
  let bestCost = fallback ? greedy.cost : 0;
  let found: { bits: number; earlier: number; step: number } | undefined;

  const flipped: number[] = [];
  const archive: number[] = [];
  let [states, next] = scratch;
  states.clear(64);
  states.size = 1;
  states.cost[0] = costs[prefix];
  states.value[0] = values[prefix];
  states.bits[0] = 0;
  states.earlier[0] = -1;

  /** From item `i` on, the first whose flip costs little enough against the linear bound to matter. */
  const nextWorthFlipping = (i: number, direction: 1 | -1): number => {
    const atZero = values[prefix] - costs[prefix] * breakRatio + slack;
    const room = Math.max(capacity * breakRatio - 1, (bestCost - costStep) * breakRatio) + atZero - bestValue;
    for (; i >= 0 && i < count; i += direction) {
      if (Math.abs(values[i + 1] - values[i] - (costs[i + 1] - costs[i]) * breakRatio) <= room) break;
    }
    return i;
  };
  let toAdd = prefix;
  let toDrop = prefix - 1;
  let stopped = false;

  while (states.size > 0) {
    toAdd = nextWorthFlipping(toAdd, 1);
    toDrop = nextWorthFlipping(toDrop, -1);
    if (toAdd === count && toDrop < 0) break;
    stopped = states.size > MAX_STATES || allowance.left < 0;
    if (stopped) break;

    const step = flipped.length;
    const adding = toDrop < 0 || (toAdd < count && step % 2 === 0);
    const item = adding ? toAdd++ : toDrop--;
    const costChange = (adding ? 1 : -1) * (costs[item + 1] - costs[item]);
    const valueChange = (adding ? 1 : -1) * (values[item + 1] - values[item]);
    const gain = toAdd < count ? ratio(items, toAdd) : 0;
    const loss = toDrop >= 0 ? ratio(items, toDrop) : Infinity;
    const { cost, value, bits, earlier, size } = states;
    flipped.push(item);
    allowance.left -= WORK_PER_STATE * size;
    if (step > 0 && step % BITS === 0) {
      for (let i = 0; i < size; i++) {
        earlier[i] = archive.push(bits[i], earlier[i]) - 2;
        bits[i] = 0;
      }
    }

    // Merge the states without the flip and with it.
    next.clear(2 * size);
    const { cost: nextCost, value: nextValue, bits: nextBits, earlier: nextEarlier } = next;
    const bit = 1 << (step % BITS);
    let [kept, plain, changed, highest] = [0, 0, 0, -1];
    while (plain < size || changed < size) {
      const order = changed === size ? -1 : plain === size ? 1 : cost[plain] - cost[changed] - costChange;
      const flip = order > 0 || (order === 0 && value[changed] + valueChange > value[plain]);
      const from = flip ? changed++ : plain++;
      const c = flip ? cost[from] + costChange : cost[from];
      const v = flip ? value[from] + valueChange : value[from];
      if (v <= highest) continue;
      highest = v;
      const choices = flip ? bits[from] | bit : bits[from];
      if (c <= capacity && (v > bestValue || (v === bestValue && c < bestCost))) {
        bestValue = v;
        bestCost = c;
        found = { bits: choices, earlier: earlier[from], step };
      }
      const spare = capacity - c;
      const saving = bestCost - costStep - c;
      const mayGain = v + spare * (spare >= 0 ? gain : loss) + slack >= bestValue + 1;
      if (!mayGain && v + saving * (saving >= 0 ? gain : loss) + slack < bestValue) continue;
      nextCost[kept] = c;
      nextValue[kept] = v;
      nextBits[kept] = choices;
      nextEarlier[kept++] = earlier[from];
    }
    next.size = kept;
    [states, next] = [next, states];
  }

  const best = found
    ? { value: bestValue, cost: bestCost, prefix, flips: recallFlips(found, flipped, archive) }
    : fallback;
  return stopped ? { best, bound: linearBound(items, capacity) } : { best };
}

function recallFlips(
  { bits, earlier, step }: { bits: number; earlier: number; step: number },
  flipped: readonly number[],
  archive: readonly number[],
): number[] {
  const flips: number[] = [];
  for (let first = step - (step % BITS); first >= 0; first -= BITS) {
    for (let k = 0; k < BITS; k++) if (bits & (1 << k)) flips.push(flipped[first + k]);
    if (first > 0) [bits, earlier] = [archive[earlier], archive[earlier + 1]];
  }
  return flips;
}
