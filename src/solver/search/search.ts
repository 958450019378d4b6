import type { Highs } from 'highs';
import { oncePer } from '../../model/cache';
import type { Allowance } from '../allowance';
import { durationCaps, freeMoneyIn, type Problem, type Solution, type Totals } from '../problem/problem';
import type { Statement } from '../problem/statement';
import { firstLook } from './firstLook';
import type { Multipliers, Result, Step } from './method';

/** Totals, with what the value is divided by to give the score: a cap on the years, or 1. */
export type Merit = Totals & { readonly divisor: number };

export const beats = (a: Merit, b: Merit): boolean => a.value * b.divisor > b.value * a.divisor;

export interface Incumbent extends Solution, Merit {
  readonly problem: Problem;
}

const freeMoneyOf = oncePer((incumbent: Incumbent) => freeMoneyIn(incumbent.problem, incumbent));

/** Orders the best first: by score and then, with funds in hand, by the least free money, the least cost and the most value. */
const byMerit = (a: Incumbent, b: Incumbent): number =>
  b.value * a.divisor - a.value * b.divisor ||
  (a.problem.byYear ? 0 : freeMoneyOf(a) - freeMoneyOf(b) || a.cost - b.cost || b.value - a.value);

/** One problem of a search, and what is known about it. */
class Subproblem {
  readonly problem: Problem;
  readonly divisor: number;
  best?: Incumbent;
  multipliers?: Multipliers;
  isComplete = false;
  private readonly bounds: number[] = [];

  constructor(problem: Problem, divisor: number) {
    this.problem = problem;
    this.divisor = divisor;
    this.learn(firstLook(problem));
  }

  /** HiGHS works in floating point. A bound below a solution that is in hand has been shown false. */
  get bound(): number {
    const value = this.best?.value ?? -Infinity;
    return this.bounds.reduce(
      (lowest, bound) => (bound >= value && bound < lowest ? bound : lowest),
      Infinity,
    );
  }

  learn({ solution, bound, isComplete = false, multipliers }: Result): void {
    const { problem, divisor } = this;
    const found = solution && {
      value: solution.value,
      cost: solution.cost,
      starts: solution.starts,
      problem,
      divisor,
    };
    if (found && (!this.best || byMerit(found, this.best) <= 0)) this.best = found;
    if (bound !== undefined) this.bounds.push(bound);
    if (multipliers && multipliers.bound < (this.multipliers?.bound ?? Infinity))
      this.multipliers = multipliers;
    this.isComplete ||= isComplete;
  }
}

const subproblemsOf = (problem: Problem): Subproblem[] =>
  problem.objective === 'valuePerYear'
    ? durationCaps(problem).map((years) => new Subproblem({ ...problem, years }, years))
    : [new Subproblem(problem, 1)];

/**
 * The one search loop. It hands each step's work to its method, and keeps the best solution and the lowest bound.
 * It looks for the best solution of any of some rival problems, which are the ways to set demands aside.
 */
export class Search {
  best?: Incumbent;
  /** All that its methods have done. */
  work = 0;
  /** The most promising first. */
  private subproblems: Subproblem[];

  constructor(rivals: readonly Problem[]) {
    const all = rivals.flatMap(subproblemsOf);
    for (const { best } of all) this.consider(best);
    this.subproblems = all
      .filter(({ bound }) => bound > -Infinity)
      .sort((a, b) => b.bound * a.divisor - a.bound * b.divisor || a.divisor - b.divisor);
  }

  /** Whether it is proven that there is no solution. */
  get isInfeasible(): boolean {
    return !this.best && !this.subproblems.some((one) => this.isOpen(one));
  }

  /** No solution has more value. */
  get bound(): number {
    const open = this.subproblems.filter((one) => this.isOpen(one));
    return Math.max(this.best?.value ?? -Infinity, ...open.map(({ bound }) => bound));
  }

  /** How near the best solution is to the best that there is for its own statement. */
  get proof(): { proven: boolean; gap: number } {
    const { best } = this;
    if (!best) return { proven: false, gap: 1 };
    const open = this.subproblems.filter(
      (one) => one.problem.statement === best.problem.statement && this.isOpen(one),
    );
    const highest = Math.max(0, ...open.map(({ bound, divisor }) => bound / divisor));
    return {
      proven: open.length === 0,
      gap: highest && Math.max(0, 1 - best.value / best.divisor / highest),
    };
  }

  /** Whether a step has anything to work on. */
  wants(step: Step): boolean {
    return this.takers(step).length > 0;
  }

  /**
   * Takes the steps in turn, while the allowance lasts. One with no limit on its work is always taken.
   * Without `highs`, those that need it are left out.
   */
  run(steps: readonly Step[], allowance: Allowance, highs?: Highs): this {
    for (const step of steps) {
      const [method, most] = step;
      if ((allowance.left <= 0 && most < Infinity) || (method.needsHighs && !highs)) continue;
      const takers = this.takers(step);
      let left = Math.min(most, allowance.left);
      takers.forEach((one, k) => {
        if (!this.isOpen(one)) return;
        const given = method.isExact ? left : left / (takers.length - k);
        const done = this.improve(one, [method, given], highs as Highs);
        left -= done;
        allowance.left -= done;
        this.work += done;
      });
    }
    return this;
  }

  /** Goes on with only the `count` rivals that have the best solutions. */
  narrowTo(count: number): void {
    const ranked = this.subproblems.flatMap(({ best }) => best ?? []).sort(byMerit);
    const leaders = new Set<Statement>(
      [this.best ?? [], ranked].flat().map(({ problem }) => problem.statement),
    );
    const kept = [...leaders].slice(0, count);
    this.subproblems = this.subproblems.filter(({ problem }) => kept.includes(problem.statement));
  }

  private takers([method]: Step): Subproblem[] {
    return this.subproblems.filter((one) => this.isOpen(one) && method.accepts(one.problem, one));
  }

  /** Returns the work done. */
  private improve(one: Subproblem, [method, work]: Step, highs: Highs): number {
    const { problem, best, multipliers, bound, divisor } = one;
    const atLeast = this.best ? Math.ceil((this.best.value * divisor) / this.best.divisor) : 0;
    const allowance = { left: work };
    one.learn(method.improve(problem, { best, multipliers, bound, atLeast, allowance, highs }));
    this.consider(one.best);
    return work - allowance.left;
  }

  private consider(found?: Incumbent): void {
    const { best } = this;
    if (found && (!best || found.problem === best.problem || byMerit(found, best) < 0)) this.best = found;
  }

  /** Whether it may still hold a better solution. With funds in hand, one that is only cheaper is better too. */
  private isOpen({ problem, bound, divisor, isComplete }: Subproblem): boolean {
    const { best } = this;
    if (isComplete || bound === -Infinity) return false;
    if (!best) return true;
    if (problem.objective === 'nothing') return false;
    const lead = bound * best.divisor - best.value * divisor;
    return problem.byYear ? lead > 0 : lead >= 0;
  }
}
