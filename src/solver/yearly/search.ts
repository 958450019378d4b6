import type { Highs } from 'highs';
import { anneal } from '../methods/annealing/walk';
import { fill } from '../methods/lagrangian/lagrangian';
import { linearPrices, mostValue, type Outcome } from '../methods/highs/run';
import { underOneLimit } from '../methods/knapsack/oneLimit';
import { findPrices, tradeAt, type Prices } from '../methods/lagrangian/multipliers';
import { isValid, optionCount, valueOf, type Problem } from '../problem/formulation';
import type { Searching } from './searching';

/** Work limits for the prices, in multiplications, and for the annealing, in steps times years. */
const DRAFT_PRICE_WORK = 1_500_000;
const PRICE_WORK = 150_000_000;
const DRAFT_WORK = 3_000_000;
const RUN_WORK = 36_000_000;
const RUNS = 8;
const SINGLE_RUN_WORK = 150_000_000;
/** And for the knapsack, in partial selections looked at. */
const DRAFT_KNAPSACK_WORK = 400_000;
const KNAPSACK_WORK = 40_000_000;
const MAX_ANNEALED_IN_A_DRAG = 1000;
/** A strict walk soon finds valid plans, and a lenient one finds better ones given time. Runs take turns. */
const LENIENCIES = [0.1, 0.3, 0.2, 0.3];
/** HiGHS gets this many simplex iterations, divided by the root of the program's size. */
const PROGRAM_WORK = 300_000;
/** Past these sizes HiGHS cannot finish even its first step within a few seconds. */
const MAX_INTEGER_OPTIONS = 2500;
const MAX_LINEAR_OPTIONS = 15_000;

export const programWork = (problem: Problem): number =>
  optionCount(problem) > MAX_INTEGER_OPTIONS ? 0 : PROGRAM_WORK / Math.sqrt(optionCount(problem));

/** For projects that do not bear on each other. */
export class Search implements Searching {
  readonly problem: Problem;
  delays: Int8Array;
  value = -1;
  private prices: Prices;
  /** The lowest bound from the knapsack or from HiGHS. */
  private reported = Infinity;

  /** Makes a draft from a valid plan. One for a drag is not annealed where that would gain next to nothing. */
  constructor(problem: Problem, from: Int8Array, forDrag = false) {
    this.problem = problem;
    this.delays = from;
    this.prices = findPrices(problem, Math.max(2, Math.min(60, DRAFT_PRICE_WORK / problem.sweepWork)));
    this.consider(from);
    if (!forDrag || problem.candidates.length <= MAX_ANNEALED_IN_A_DRAG)
      this.anneal(Math.min(DRAFT_WORK, problem.sweepWork * 2000), 0);
  }

  /** A reported bound below a plan that is in hand has been shown false. */
  get bound(): number {
    return Math.min(this.prices.bound, this.reported >= this.value ? this.reported : Infinity);
  }

  get proven(): boolean {
    return this.value >= this.bound;
  }

  /** One round of search, yielding the share done after each part. Later rounds work harder. */
  async *round(round: number, loadHighs: () => Promise<Highs>): AsyncGenerator<number, void> {
    const { problem } = this;
    const effort = 2 ** round;
    const work = programWork(problem) * effort;
    if (round === 0) this.reprice(findPrices(problem, Math.min(300, PRICE_WORK / problem.sweepWork)));
    // Many projects need one slow cooling; few gain more from several tries.
    const runs = work ? RUNS * effort : 1;
    const runWork = Math.min(problem.sweepWork * 20_000, work ? RUN_WORK : SINGLE_RUN_WORK * effort);
    for (let run = 1; run <= runs && !this.proven; run++) {
      this.anneal(runWork, 100 * round + run);
      yield (0.5 * run) / runs;
    }
    this.settle(KNAPSACK_WORK * effort);
    if (this.proven || optionCount(problem) > MAX_LINEAR_OPTIONS) return;

    const highs = await loadHighs();
    const prices = round === 0 && linearPrices(highs, problem);
    if (prices) this.reprice(tradeAt(problem, prices));
    if (this.proven || !work) return;
    yield 0.6;
    const before = this.value;
    this.accept(mostValue(highs, problem, work, this.delays));
    if (this.value > before) this.anneal(runWork / 3, 100 * round);
  }

  /** Finishes the search at once where an exact method applies. */
  settle(work = DRAFT_KNAPSACK_WORK): void {
    const outcome = !this.proven && underOneLimit(this.problem, work);
    if (outcome) this.accept(outcome);
  }

  /** Takes this plan if it is valid and no worse. */
  prefer(delays: Int8Array): void {
    if (isValid(this.problem, delays)) this.consider(delays, true);
  }

  accept({ delays, bound }: Outcome): void {
    if (delays) this.consider(delays);
    if (bound >= this.value) this.reported = Math.min(this.reported, bound);
  }

  private consider(delays: Int8Array, winsTies = false): void {
    const filled = fill(this.problem, delays, this.prices);
    const value = valueOf(this.problem, filled);
    if (value > this.value || (winsTies && value === this.value)) [this.delays, this.value] = [filled, value];
  }

  private anneal(work: number, seed: number): void {
    if (!this.proven)
      this.consider(
        anneal(this.problem, this.delays, {
          prices: this.prices.perCent,
          work,
          seed,
          leniency: LENIENCIES[seed % LENIENCIES.length],
        }),
      );
  }

  private reprice(prices: Prices): void {
    if (prices.bound < this.prices.bound) this.prices = prices;
  }
}
