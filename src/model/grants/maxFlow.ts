export const SOURCE = 0;
export const SINK = 1;

/** A maximum flow in whole numbers, by Dinic's method. Arcs can be added between one `fill` and the next. */
export class MaxFlow {
  /** The arcs that leave each node. An arc's reverse is the one next to it: `arc ^ 1`. */
  private readonly arcsFrom: number[][] = [[], []];
  private readonly head: number[] = [];
  private readonly spare: number[] = [];

  node(): number {
    return this.arcsFrom.push([]) - 1;
  }

  arc(from: number, to: number, capacity: number): number {
    const arc = this.head.push(to, from) - 2;
    this.spare.push(capacity, 0);
    this.arcsFrom[from].push(arc);
    this.arcsFrom[to].push(arc + 1);
    return arc;
  }

  flowIn(arc: number): number {
    return this.spare[arc ^ 1];
  }

  /** Sends all that can still be sent. What already leaves the source by an arc never falls. */
  fill(): void {
    for (let levels = this.levels(); levels[SINK] > 0; levels = this.levels()) {
      const tried = new Int32Array(levels.length);
      while (this.send(SOURCE, Infinity, levels, tried) > 0);
    }
  }

  /** How many arcs each node is from the source, counted from 1, and 0 where it is out of reach. */
  private levels(): Int32Array {
    const { arcsFrom, head, spare } = this;
    const levels = new Int32Array(arcsFrom.length).fill(1, SOURCE, SOURCE + 1);
    const queue = [SOURCE];
    for (const node of queue) {
      if (node === SINK) break;
      for (const arc of arcsFrom[node]) {
        if (spare[arc] === 0 || levels[head[arc]] > 0) continue;
        levels[head[arc]] = levels[node] + 1;
        queue.push(head[arc]);
      }
    }
    return levels;
  }

  /** Sends up to `most` along one shortest path, and returns how much that was. */
  private send(node: number, most: number, levels: Int32Array, tried: Int32Array): number {
    if (node === SINK) return most;
    const { head, spare } = this;
    for (const arcs = this.arcsFrom[node]; tried[node] < arcs.length; tried[node]++) {
      const arc = arcs[tried[node]];
      if (spare[arc] === 0 || levels[head[arc]] !== levels[node] + 1) continue;
      const sent = this.send(head[arc], Math.min(most, spare[arc]), levels, tried);
      if (sent === 0) continue;
      spare[arc] -= sent;
      spare[arc ^ 1] += sent;
      return sent;
    }
    return 0;
  }
}
