import type { Highs } from 'highs';
import { distance } from './distances';
import type { Found, Region } from './region';

const COOLING_WORK = 4_000_000;
const PROOF_WORK = 100_000_000;
/** Each program either finds a solution further away or adds cuts, and a study can need very many of those. */
const MOST_PROGRAMS = 60;

/** Regions of several lengths are compared by value per year. Otherwise there is only one. */
const scoreOf = ({ value, region }: Found): number => value / region.problem.years;

/** One search for the solution whose least distance from some plans is the largest. */
export class Furthest {
  best?: Found;
  distance = 0;
  private readonly from: readonly Uint8Array[];
  private readonly met: Found[];

  /** It starts from the solutions that were `met` before, and adds to them. */
  constructor(from: readonly Uint8Array[], met: Found[]) {
    this.from = from;
    this.met = met;
    for (const found of met) this.consider(found);
  }

  /** Asks for ever larger distances, in steps that double with each success and halve with each failure. */
  anneal(region: Region, work: number): void {
    let [from, asked, step] = [
      this.best?.region === region ? this.best.delays : region.start,
      this.distance,
      1,
    ];
    for (let seed = 0, left = work; left > 0 && step >= 1 / 8; seed++) {
      const [least, allowance] = [asked + Math.ceil(step), { left: COOLING_WORK }];
      const found = this.meet(region.anneal({ from: this.from, least }, from, seed, allowance));
      left -= Math.max(COOLING_WORK / 20, COOLING_WORK - allowance.left);
      if (found) [from, asked] = [found.delays, Math.max(least, this.distance)];
      step = found ? 2 * Math.ceil(step) : step / 2;
    }
  }

  /** Returns whether it is proven that none of the regions has a solution further away. */
  prove(highs: Highs, regions: readonly Region[]): boolean {
    const open = [...regions];
    for (let programs = 0, left = PROOF_WORK; open.length > 0; programs++) {
      if (left <= 0 || programs === MOST_PROGRAMS + regions.length) return false;
      const allowance = { left };
      const found = open[0].solve(highs, { from: this.from, least: this.distance + 1 }, allowance);
      left = allowance.left;
      if (!found) return false;
      if (found === 'none') open.shift();
      else this.meet(found);
    }
    return true;
  }

  /** Looks for more value among the solutions that lie as far away. */
  polish(): void {
    const { best, from, distance: least } = this;
    if (best) this.meet(best.region.anneal({ from, least }, best.delays, 0, { left: COOLING_WORK }, true));
  }

  private meet(found?: Found): Found | undefined {
    if (found) {
      this.met.push(found);
      this.consider(found);
    }
    return found;
  }

  /** Of two that lie as far away, the one with the higher score wins. */
  private consider(found: Found): void {
    const { best } = this;
    const { catalogue } = found.region.problem.statement;
    const least = Math.min(...this.from.map((plan) => distance(catalogue, plan, found.starts)));
    const isBetter = best && scoreOf(found) > scoreOf(best);
    if (least > this.distance || (least === this.distance && isBetter))
      [this.best, this.distance] = [found, least];
  }
}
