import { oncePer } from '../../model/cache';
import { OUT } from './formulation';
import type { LinkedProblem } from '../linked/yearlyProblem';

/** For each candidate and each prize, what it counts toward. */
const countsOf = oncePer(({ candidates, ties }: LinkedProblem) => {
  const paysInto = candidates.map((): number[] => []);
  const prizesOf = candidates.map((): number[] => []);
  const headsOf = ties.prizes.map((): number[] => []);
  const boundOfHead: number[] = [];
  ties.bounds.forEach(({ payers, heads }, b) => {
    for (const j of payers) paysInto[j].push(b);
    for (const head of heads) {
      for (const k of head) headsOf[k].push(boundOfHead.length);
      boundOfHead.push(b);
    }
  });
  ties.prizes.forEach(({ needs }, k) => headsOf[k].length && needs.forEach((j) => prizesOf[j].push(k)));
  return { paysInto, prizesOf, headsOf, boundOfHead };
});

/** Keeps count of what a plan gives each group, as candidates come and go. */
export class Tally {
  private readonly problem: LinkedProblem;
  private readonly counts: ReturnType<typeof countsOf>;
  private readonly reached: Float64Array;
  private readonly missing: Int32Array;
  private readonly wonInHead: Int32Array;
  /** The number of greatest amounts that are passed. */
  excess = 0;
  /** These fall as the least amounts come nearer, each as a share of itself: all of them, and the numbers of projects. */
  lack = 0;
  lackOfProjects = 0;

  constructor(problem: LinkedProblem, delays: Int8Array) {
    const { bounds, prizes } = problem.ties;
    this.problem = problem;
    this.counts = countsOf(problem);
    this.reached = new Float64Array(bounds.length);
    this.missing = Int32Array.from(prizes, ({ needs }) => needs.length);
    this.wonInHead = new Int32Array(this.counts.boundOfHead.length);
    if (bounds.length > 0) delays.forEach((delay, j) => delay === OUT || this.change(j, 1));
  }

  get isShort(): boolean {
    return this.problem.ties.bounds.some(({ isLeast, amount }, b) => isLeast && this.reached[b] < amount);
  }

  /** Candidate `j` comes in, or with -1 goes out. */
  change(j: number, sign: 1 | -1): void {
    const { paysInto, prizesOf, headsOf, boundOfHead } = this.counts;
    for (const b of paysInto[j]) this.add(b, sign * this.problem.candidates[j].cost);
    for (const k of prizesOf[j]) {
      if ((this.missing[k] -= sign) !== Number(sign < 0)) continue;
      for (const head of headsOf[k])
        if ((this.wonInHead[head] += sign) === Number(sign > 0)) this.add(boundOfHead[head], sign);
    }
  }

  private add(b: number, change: number): void {
    const { isLeast, amount, heads } = this.problem.ties.bounds[b];
    const [before, after] = [this.reached[b], (this.reached[b] += change)];
    if (!isLeast) this.excess += Number(after > amount) - Number(before > amount);
    else if (amount > 0) {
      const gained = (Math.min(after, amount) - Math.min(before, amount)) / amount;
      this.lack -= gained;
      if (heads.length > 0) this.lackOfProjects -= gained;
    }
  }
}
