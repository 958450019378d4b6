import { oncePer } from '../../../model/cache';
import { sum } from '../../../model/lists';
import type { Cents } from '../../../model/money';
import { cappedArcs, forEachCost, type Flow, type GrantNetwork } from '../../problem/flow';
import type { Formulation } from '../../problem/formulation';
import { Purse, startOf } from '../../problem/purse';
import type { Builder, Entry, Whether } from './builder';
import { LARGEST_AMOUNT, type Notation } from './digits';

/** A candidate at a delay. */
export interface Option {
  readonly candidate: number;
  readonly delay: number;
}

function forEachCostOf(
  formulation: Formulation,
  network: GrantNetwork,
  { candidate, delay }: Option,
  visit: (node: number, cost: Cents) => void,
): void {
  forEachCost(
    network,
    formulation.candidates[candidate].project,
    startOf(formulation, candidate, delay),
    visit,
  );
}

/**
 * Writes the grants' network: a column for what goes along each arc, and a row for each node. The options are the first
 * columns. Costs are rounded down and money up, so every plan that can be paid in cents fits.
 * Returns the columns of what free money pays.
 */
export function addTransport(
  builder: Builder,
  formulation: Formulation,
  network: GrantNetwork,
  options: readonly Option[],
  notation: Notation,
): Whether {
  const { arcs, nodeCount, firstPot } = network;
  const allCosts = sum(formulation.candidates.map(({ cost }) => cost));
  const money = network.money.map((amount) => Math.min(amount, allCosts));
  // Amounts are mostly round, so with a power of ten as the unit little is lost.
  const unit = 10 ** Math.max(0, Math.ceil(Math.log10(Math.max(1, ...money) / LARGEST_AMOUNT)));
  const [down, up] = [Math.floor, Math.ceil].map(
    (round) => (cents: Cents) => (notation === 'fractions' ? cents / unit : round(cents / unit)),
  );
  // Past all the money there is, a cost's size makes no difference, and would only strain the arithmetic.
  const most = sum(money.map(up)) + 1;

  const atNode = Array.from({ length: nodeCount }, (): Entry[] => []);
  const shares = arcs.map((): Entry[] => []);
  options.forEach((option, k) =>
    forEachCostOf(formulation, network, option, (node, cost) => {
      atNode[node].push([Math.min(most, down(cost)), [k]]);
      for (const arc of cappedArcs(network, node))
        shares[arc].push([-Math.min(most, up(arcs[arc].most?.(cost) ?? 0)), [k]]);
    }),
  );

  const amountsIn = oncePer((delays: Int8Array) => (new Purse(formulation, delays).flow as Flow).amounts());
  const isClass = (node: number): boolean => node >= money.length;
  const free = arcs.flatMap(({ from, to, most: share }, k) => {
    if (isClass(from) && atNode[from].length === 0) return [];
    const column = builder.column((delays) => amountsIn(delays)[k] / unit, most, false);
    atNode[from].push([-1, column]);
    atNode[to].push([1, column]);
    if (share) builder.row(-Infinity, 0, [[1, column], ...shares[k]]);
    return isClass(from) && to >= firstPot ? column : [];
  });
  atNode.forEach((entries, node) => entries.length && builder.row(-Infinity, up(money[node] ?? 0), entries));
  return free;
}

/** A limit in cents that every solution keeps, with what each option takes from it. */
export interface Cut {
  readonly limit: Cents;
  readonly usage: readonly Cents[];
}

/** Where some delays cannot be paid: the money of a minimum cut, against the costs that can go nowhere else. */
export function minimumCut(
  formulation: Formulation,
  options: readonly Option[],
  delays: Int8Array,
): Cut | undefined {
  const network = formulation.grants;
  const flow = network && new Purse(formulation, delays).flow;
  if (!network || !flow?.unpaid) return undefined;
  const isInside = flow.exhausted();
  const usage = options.map((option) => {
    let used = 0;
    forEachCostOf(formulation, network, option, (node, cost) => {
      if (!isInside(node)) return;
      const outward = cappedArcs(network, node)
        .map((k) => network.arcs[k])
        .filter(({ to }) => !isInside(to));
      used += Math.max(0, cost - sum(outward.map(({ most }) => most?.(cost) ?? 0)));
    });
    return used;
  });
  return { limit: sum(network.money.filter((_, node) => isInside(node))), usage };
}
