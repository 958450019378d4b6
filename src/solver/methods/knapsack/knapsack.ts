import { oncePer } from '../../../model/cache';
import type { Cents } from '../../../model/money';
import { commonDivisor } from '../../arithmetic';
import { isKnapsack, requiredTotals } from '../../problem/problem';
import type { Statement } from '../../problem/statement';
import type { Method } from '../../search/method';
import { linearBound, pack, type Items, type Packing } from './expandingCore';

/** Some interchangeable projects: `size` of the open ones from position `first` on. */
interface Bundle {
  readonly first: number;
  readonly size: number;
  /** The first year by which they can have ended. */
  readonly end: number;
}

/** The bundles that can end by some year. */
interface Knapsack extends Items {
  /** Their indices. */
  readonly members: Int32Array;
}

/** Equal projects go in bundles of 1, 2, 4…, which can make up any number: 1,000 equal rows become 10 items. */
const bundlesOf = oncePer(({ catalogue, required, barred, ends }: Statement) => {
  const { value, cost, ranking } = catalogue;
  const open = ranking.filter((i) => !required[i] && !barred[i] && value[i] > 0);
  const bundles: Bundle[] = [];
  for (let first = 0, end = 0; first < open.length; first = end) {
    const i = open[first];
    const equal = (j: number): boolean => value[j] === value[i] && cost[j] === cost[i] && ends[j] === ends[i];
    while (end < open.length && equal(open[end])) end++;
    for (let size = 1, left = end - first; left > 0; left -= size, size *= 2) {
      bundles.push({ first, size: Math.min(size, left), end: ends[i] });
    }
  }
  return { open, bundles, costStep: commonDivisor(cost), byYears: [] as Knapsack[] };
});

function knapsackWithin(statement: Statement, years: number): Knapsack {
  const { value, cost } = statement.catalogue;
  const { open, bundles, costStep, byYears } = bundlesOf(statement);
  if (byYears[years]) return byYears[years];
  let count = 0;
  for (const bundle of bundles) if (bundle.end <= years) count++;
  const [costs, values] = [new Float64Array(count + 1), new Float64Array(count + 1)];
  const members = new Int32Array(count);
  for (let b = 0, k = 0; k < count; b++) {
    const { first, size, end } = bundles[b];
    if (end > years) continue;
    costs[k + 1] = costs[k] + size * cost[open[first]];
    values[k + 1] = values[k] + size * value[open[first]];
    members[k++] = b;
  }
  return (byYears[years] = { costs, values, costStep, members });
}

function unpack(statement: Statement, { members }: Knapsack, { prefix, flips }: Packing): Uint8Array {
  const { open, bundles } = bundlesOf(statement);
  const taken = new Uint8Array(members.length).fill(1, 0, prefix);
  for (const k of flips) taken[k] ^= 1;
  const chosen = statement.required.slice();
  // Of equal projects, the first by id are funded.
  for (let k = 0, position = 0; k < taken.length; k++) {
    if (!taken[k]) continue;
    const { first, size } = bundles[members[k]];
    position = Math.max(position, first);
    for (const end = position + size; position < end; position++) chosen[open[position]] = 1;
  }
  return chosen;
}

/** Without links: the most that `spare` money could add to the required projects, if projects could be split. */
export const knapsackBound = (statement: Statement, years: number, spare: Cents): number =>
  linearBound(knapsackWithin(statement, years), spare);

/** Exact, for funds in hand and projects that bear on each other through the money alone. */
export const knapsack: Method = {
  isExact: true,
  accepts: (problem) => isKnapsack(problem) && !problem.statement.catalogue.links,
  improve({ statement, budget, years }, { atLeast, allowance }) {
    const base = requiredTotals(statement);
    const items = knapsackWithin(statement, years);
    const { best, bound } = pack(items, budget.limits[0] - base.cost, atLeast - base.value, allowance);
    return {
      solution: best && {
        value: base.value + best.value,
        cost: base.cost + best.cost,
        starts: () => unpack(statement, items, best),
      },
      ...(bound === undefined ? { isComplete: true } : { bound: base.value + bound }),
    };
  },
};
