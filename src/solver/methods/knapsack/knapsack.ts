import { MAX_YEARS } from '../../../model/limits';
import { soonest } from '../../../model/links';
import type { Cents } from '../../../model/money';
import { commonDivisor } from '../../arithmetic';
import type { Catalogue } from '../../problem/catalogue';
import type { Constraints } from '../../constraints/all';
import { commitmentTo, type Commitment } from '../../selection/commitments';
import { linearBound, pack, type Items, type Packing } from './expandingCore';

export interface Selection {
  readonly value: number;
  readonly cost: Cents;
  /** What `value` is divided by to give the goal's score: the plan's duration, or 1 under a deadline. */
  readonly divisor: number;
  readonly proven: boolean;
  /** The share of the best possible score that may be missing. */
  readonly gap: number;
  /** The work that it took, where that is enough to matter for a whole curve. */
  readonly work?: number;
  /** 1 for each chosen project. Worked out on demand, since curves need only the totals. */
  readonly chosen: () => Uint8Array;
}

export interface Selector {
  /** What the required projects cost. Funds must cover it. */
  readonly minimumFunds: Cents;
  /**
   * The best choice within `funds`; among those the cheapest, then the one with more benefit.
   * It includes all the required projects, or only those in `commitment`.
   */
  readonly select: (funds: Cents, work: number, commitment?: Commitment) => Selection;
}

/** Some interchangeable projects: `size` of those in the ranking from position `first` on. */
interface Bundle {
  readonly first: number;
  readonly size: number;
  /** The first year by which they can have ended. */
  readonly end: number;
}

/** One knapsack: the bundles that can end by some year. */
interface Cap extends Items {
  readonly divisor: number;
  readonly bundles: Int32Array;
}

/** Equal projects go in bundles of 1, 2, 4…, which can make up any number: 1,000 equal rows become 10 items. */
function bundleEquals({ value, cost, portfolio }: Catalogue, ranking: Int32Array): Bundle[] {
  const { ends } = soonest(portfolio);
  const bundles: Bundle[] = [];
  for (let first = 0, end = 0; first < ranking.length; first = end) {
    const i = ranking[first];
    const equal = (j: number): boolean => value[j] === value[i] && cost[j] === cost[i] && ends[j] === ends[i];
    while (end < ranking.length && equal(ranking[end])) end++;
    for (let size = 1, left = end - first; left > 0; left -= size, size *= 2) {
      bundles.push({ first, size: Math.min(size, left), end: ends[i] });
    }
  }
  return bundles;
}

/** With a `deadline` the score is total benefit; without one, benefit per year. */
export function createSelector(catalogue: Catalogue, constraints: Constraints, deadline?: number): Selector {
  const { value, cost } = catalogue;
  const open = catalogue.ranking.filter((i) => !constraints.locked[i] && value[i] > 0);
  const bundles = bundleEquals(catalogue, open);
  const costStep = commonDivisor(cost);
  const everyLock = commitmentTo(catalogue, constraints, constraints.required);

  function capAt(years: number, divisor: number): Cap {
    let count = 0;
    for (const bundle of bundles) if (bundle.end <= years) count++;
    const [costs, values] = [new Float64Array(count + 1), new Float64Array(count + 1)];
    const members = new Int32Array(count);
    for (let b = 0, k = 0; k < count; b++) {
      const { first, size } = bundles[b];
      if (bundles[b].end > years) continue;
      costs[k + 1] = costs[k] + size * cost[open[first]];
      values[k + 1] = values[k] + size * value[open[first]];
      members[k++] = b;
    }
    return { costs, values, costStep, divisor, bundles: members };
  }

  const durations = [...new Set(bundles.map(({ end }) => end))].filter((years) => years <= MAX_YEARS);
  const known = new Map<number, Cap>();
  const capsFrom = (shortest: number): Cap[] =>
    (deadline ? [deadline] : [shortest, ...durations.filter((years) => years > shortest)]).map((years) => {
      const cap = known.get(years) ?? capAt(years, deadline ? 1 : years);
      known.set(years, cap);
      return cap;
    });

  function unpack(cap: Cap, { prefix, flips }: Packing, required: readonly number[]): Uint8Array {
    const taken = new Uint8Array(cap.bundles.length).fill(1, 0, prefix);
    for (const k of flips) taken[k] ^= 1;
    const chosen = new Uint8Array(value.length);
    for (const i of required) chosen[i] = 1;
    // Of equal projects, the first by id are funded.
    for (let k = 0, position = 0; k < taken.length; k++) {
      if (!taken[k]) continue;
      const { first, size } = bundles[cap.bundles[k]];
      position = Math.max(position, first);
      for (const end = position + size; position < end; position++) chosen[open[position]] = 1;
    }
    return chosen;
  }

  function select(funds: Cents, work: number, commitment = everyLock): Selection {
    const caps = capsFrom(commitment.years);
    const requiredValue = commitment.value;
    const capacity = funds - commitment.cost;
    const allowance = { left: work };
    const promising = caps
      .map((cap) => ({ cap, bound: requiredValue + linearBound(cap, capacity) }))
      .sort((a, b) => b.bound * a.cap.divisor - a.bound * b.cap.divisor || a.cap.divisor - b.cap.divisor);
    let winner = caps[0];
    let best: Packing = { value: 0, cost: 0, prefix: 0, flips: [] };
    let openScore: number | undefined;
    for (const { cap, bound } of promising) {
      const toMatch = (requiredValue + best.value) * cap.divisor;
      if (bound * winner.divisor < toMatch) break;
      const atLeast = Math.ceil(toMatch / winner.divisor) - requiredValue;
      const packed = pack(cap, capacity, atLeast, allowance);
      if (packed.bound !== undefined) {
        openScore = Math.max(openScore ?? 0, (requiredValue + packed.bound) / cap.divisor);
      }
      if (!packed.best) continue;
      const advantage =
        (requiredValue + packed.best.value) * winner.divisor - toMatch ||
        best.cost - packed.best.cost ||
        packed.best.value - best.value;
      if (advantage > 0) [winner, best] = [cap, packed.best];
    }
    const total = requiredValue + best.value;
    return {
      value: total,
      cost: commitment.cost + best.cost,
      divisor: winner.divisor,
      proven: openScore === undefined,
      gap: openScore ? Math.max(0, 1 - total / winner.divisor / openScore) : 0,
      chosen: () => unpack(winner, best, commitment.projects),
    };
  }

  return { minimumFunds: everyLock.cost, select };
}

export const beats = (a: Selection, b: Selection): boolean => a.value * b.divisor > b.value * a.divisor;

type Merit = Pick<Selection, 'value' | 'divisor' | 'cost'>;

/** Orders the best first: by score, then the cheapest, then the one with more benefit. */
export const byMerit = (a: Merit, b: Merit): number =>
  b.value * a.divisor - a.value * b.divisor || a.cost - b.cost || b.value - a.value;
