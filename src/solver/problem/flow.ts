import { oncePer } from '../../model/cache';
import { listUnder } from '../../model/lists';
import type { Cents } from '../../model/money';
import type { Project } from '../../model/portfolio';

/** Costs at one node may be passed on to another, which has money or can pass them on in turn. */
export interface Arc {
  readonly from: number;
  readonly to: number;
  /** Present where only so much of each cost at `from` may go this way. */
  readonly most?: (cost: Cents) => Cents;
}

/** Who may pay for what, where there are grants. */
export interface GrantNetwork {
  readonly projects: readonly Project[];
  readonly nodeCount: number;
  readonly arcs: readonly Arc[];
  /** What the first nodes have: the grants and, from `firstPot` on, the pots of free money. */
  readonly money: readonly Cents[];
  readonly firstPot: number;
  /** Whether some grant can pay in one open year and not in another. */
  readonly hasYears: boolean;
  /** Where a project's cost in a year arises. Undefined in a closed year, which is paid already. */
  readonly nodeFor: (project: number, year: number, cost: Cents) => number | undefined;
}

/** With funds in hand: the same grants, with this much free money still to spend. */
export const withFreeMoney = (network: GrantNetwork, free: Cents): GrantNetwork => ({
  ...network,
  money: network.money.with(network.firstPot, free),
});

export function forEachCost(
  { projects, nodeFor }: GrantNetwork,
  project: number,
  start: number,
  visit: (node: number, cost: Cents) => void,
): void {
  const { costs } = projects[project];
  for (let k = 0; k < costs.length; k++) {
    const node = costs[k] > 0 ? nodeFor(project, start + k, costs[k]) : undefined;
    if (node !== undefined) visit(node, costs[k]);
  }
}

const adjacencyOf = oncePer((arcs: readonly Arc[]) => {
  // Edge 2k runs along arc k, and edge 2k + 1 against it.
  const head = Int32Array.from(arcs.flatMap(({ from, to }) => [to, from]));
  const [edges, capped] = [new Map<number, number[]>(), new Map<number, number[]>()];
  head.forEach((_, edge) => listUnder(edges, head[edge ^ 1], edge));
  arcs.forEach(({ from, most }, k) => most && listUnder(capped, from, k));
  const asLists = (lists: Map<number, number[]>): number[][] =>
    Array.from(
      { length: 1 + head.reduce((last, node) => Math.max(last, node), 0) },
      (_, node) => lists.get(node) ?? [],
    );
  return { head, edges: asLists(edges), capped: asLists(capped) };
});

/** The arcs from a node that may take only a share of its costs. */
export const cappedArcs = ({ arcs }: GrantNetwork, node: number): readonly number[] =>
  adjacencyOf(arcs).capped[node];

/** A maximum flow in whole cents, kept up to date as projects come, go and move. */
export class Flow {
  private readonly network: GrantNetwork;
  private readonly graph: ReturnType<typeof adjacencyOf>;
  /** By node: the cost that is still unpaid there or, below zero, the money that is left. */
  private readonly balance: Float64Array;
  /** By edge: how much more can go along it. */
  private readonly spare: Float64Array;
  /** By node, the last search that met it, and the edge by which it did. */
  private readonly metBy: Float64Array;
  private readonly via: Int32Array;
  private readonly queue: Int32Array;
  private searches = 0;
  /** The nodes of a search that found no money are marked with this, and are not searched again. */
  private stuck = 0;
  private known?: Cents = 0;

  constructor(network: GrantNetwork) {
    const { arcs, nodeCount, money } = network;
    this.network = network;
    this.graph = adjacencyOf(arcs);
    this.balance = new Float64Array(nodeCount);
    money.forEach((amount, node) => (this.balance[node] = -amount));
    this.spare = new Float64Array(2 * arcs.length);
    arcs.forEach(({ most }, k) => (this.spare[2 * k] = most ? 0 : Infinity));
    this.metBy = new Float64Array(nodeCount);
    this.via = new Int32Array(nodeCount);
    this.queue = new Int32Array(nodeCount);
  }

  /** What no split can pay. */
  get unpaid(): Cents {
    return (this.known ??= this.settle());
  }

  /** Adds the costs of a project that starts in this year or, with a `sign` of -1, takes them away. */
  add(project: number, start: number, sign = 1): void {
    const { network, balance, spare } = this;
    forEachCost(network, project, start, (node, cost) => {
      balance[node] += sign * cost;
      for (const k of this.graph.capped[node]) {
        spare[2 * k] += sign * (network.arcs[k].most?.(cost) ?? 0);
        if (spare[2 * k] < 0) this.pass(2 * k + 1, -spare[2 * k]);
      }
    });
    this.known = undefined;
  }

  /** What would be unpaid with that project added. */
  unpaidWith(project: number, start: number): Cents {
    const { known } = this;
    this.add(project, start);
    const { unpaid } = this;
    this.add(project, start, -1);
    // Nothing was unpaid before, so nothing is now, though the next search has yet to show how.
    if (known === 0) this.known = 0;
    return unpaid;
  }

  /** What goes along each arc. */
  amounts(): Cents[] {
    this.known = this.settle();
    return this.network.arcs.map((_, k) => this.spare[2 * k + 1]);
  }

  /** The nodes that what is unpaid can reach, which have no money left. They are a minimum cut. */
  exhausted(): (node: number) => boolean {
    this.known = this.settle();
    const marks = this.metBy.map((search) => Number(search === this.stuck));
    return (node) => marks[node] > 0;
  }

  private pass(edge: number, amount: Cents): void {
    const { head } = this.graph;
    this.spare[edge] -= amount;
    this.spare[edge ^ 1] += amount;
    this.balance[head[edge ^ 1]] -= amount;
    this.balance[head[edge]] += amount;
  }

  private settle(): Cents {
    const { balance } = this;
    this.stuck = ++this.searches;
    let unpaid = 0;
    for (let node = 0; node < balance.length; node++) {
      while (balance[node] > 0 && this.metBy[node] !== this.stuck) this.payFrom(node);
      if (balance[node] > 0) unpaid += balance[node];
    }
    return unpaid;
  }

  /** Passes as much as it can from `first` to the nearest money, along one shortest path. */
  private payFrom(first: number): void {
    const { balance, spare, metBy, via, queue, stuck } = this;
    const { head, edges } = this.graph;
    const search = (metBy[first] = ++this.searches);
    queue[0] = first;
    let end = 1;
    for (let at = 0; at < end; at++) {
      const own = edges[queue[at]];
      for (let k = 0; k < own.length; k++) {
        const node = head[own[k]];
        if (spare[own[k]] <= 0 || metBy[node] === search || metBy[node] === stuck) continue;
        metBy[node] = search;
        via[node] = own[k];
        queue[end++] = node;
        if (balance[node] >= 0) continue;
        let amount = Math.min(balance[first], -balance[node]);
        for (let on = node; on !== first; on = head[via[on] ^ 1]) amount = Math.min(amount, spare[via[on]]);
        for (let on = node; on !== first; on = head[via[on] ^ 1]) this.pass(via[on], amount);
        return;
      }
    }
    for (let at = 0; at < end; at++) metBy[queue[at]] = stuck;
  }
}

/** The flow of a schedule. */
export function flowOf(network: GrantNetwork, starts: ArrayLike<number>): Flow {
  const flow = new Flow(network);
  for (let project = 0; project < starts.length; project++)
    if (starts[project]) flow.add(project, starts[project]);
  return flow;
}

/** With funds in hand: the least free money that the open years of a schedule need. */
export const freeMoneyFor = (network: GrantNetwork, starts: ArrayLike<number>): Cents =>
  flowOf(withFreeMoney(network, 0), starts).unpaid;
