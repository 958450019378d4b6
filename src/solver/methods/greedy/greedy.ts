import type { Cents } from '../../../model/money';
import { sum } from '../../../model/portfolio';
import type { LoadHighs } from '../../goals/planner';
import { seededRandom, type Random } from '../../random';
import { mostValue, type Outcome } from '../highs/run';
import { isWon, OUT, spareMoney } from '../../problem/formulation';
import { programWork } from '../../yearly/search';
import type { Searching } from '../../yearly/searching';
import { byValueForMoney, Filling } from './filling';
import { fillGreedily } from '../setUnion/greedy';
import { itemSetOf, NO_ITEMS, type ItemSet, type Item } from '../../problem/items';
import { solveSetUnion } from '../setUnion/solve';
import type { LinkedProblem } from '../../linked/yearlyProblem';

/** Work limits, in steps. */
const DRAFT_WORK = 2_500_000;
const ROUND_WORK = 120_000_000;
const PARTS_OF_A_ROUND = 4;
/** A rebuilding takes out up to this many rows, with all that precedences for them. */
const MOST_TAKEN_OUT = 6;

/** For a linked portfolio: greedy filling, rebuilt again and again, and then HiGHS. */
export class LinkedSearch implements Searching {
  readonly problem: LinkedProblem;
  delays: Int8Array;
  /** Over the problem's base value, as the bound is. */
  private gain = -1;
  private pooledBound = Infinity;
  private reported = Infinity;
  private readonly spare: Cents;

  /** Makes a draft from a valid plan. */
  constructor(problem: LinkedProblem, from: Int8Array) {
    this.problem = problem;
    this.delays = from;
    this.spare = spareMoney(problem);
    this.consider(from);
    this.consider(this.filled(from));
    this.followPooled(DRAFT_WORK);
    this.rebuild(Math.min(DRAFT_WORK, problem.sweepWork * 2000), 0);
  }

  get value(): number {
    return this.problem.baseValue + this.gain;
  }

  get bound(): number {
    return (
      this.problem.baseValue +
      Math.min(this.pooledBound, this.reported >= this.gain ? this.reported : Infinity)
    );
  }

  get proven(): boolean {
    return this.value >= this.bound;
  }

  /** One round of search, yielding the share done after each part. Later rounds work harder. */
  async *round(round: number, loadHighs: LoadHighs): AsyncGenerator<number, void> {
    const { problem } = this;
    const effort = 2 ** round;
    if (!this.proven) this.followPooled(ROUND_WORK * effort);
    for (let part = 1; part <= PARTS_OF_A_ROUND && !this.proven; part++) {
      this.rebuild(
        (Math.min(ROUND_WORK, problem.sweepWork * 20_000) * effort) / PARTS_OF_A_ROUND,
        100 * round + part,
      );
      yield (0.5 * part) / PARTS_OF_A_ROUND;
    }
    if (this.proven || !programWork(problem)) return;
    this.accept(mostValue(await loadHighs(), problem, programWork(problem) * effort, this.delays));
  }

  accept({ delays, bound }: Outcome): void {
    this.consider(delays);
    if (bound >= this.gain) this.reported = Math.min(this.reported, bound);
  }

  tidy(delays: Int8Array): Int8Array {
    return this.trimmed(delays, this.won(delays));
  }

  private won(delays: Int8Array): ItemSet {
    const { instance, ties } = this.problem;
    return itemSetOf(
      instance,
      instance.items.filter((_, k) => isWon(ties.prizes[k], delays)),
    );
  }

  /** Without the rows that add nothing, and that no least amount asks for. */
  private trimmed(delays: Int8Array, { items }: ItemSet): Int8Array {
    const { candidates, placeOf, ties } = this.problem;
    const useful = new Set(items.flatMap(({ elements }) => Array.from(elements, (row) => placeOf.get(row))));
    const plan = new Filling(this.problem, delays);
    for (let j = candidates.length - 1; j >= 0; j--) {
      if (delays[j] === OUT || candidates[j].required || useful.has(j)) continue;
      if (ties.precedences[j].some(({ next }) => next !== j && plan.delays[next] !== OUT)) continue;
      plan.tally.change(j, -1);
      const isAskedFor = plan.tally.isShort;
      plan.tally.change(j, 1);
      if (!isAskedFor) plan.stop([j]);
    }
    return plan.delays;
  }

  private consider(delays?: Int8Array): void {
    if (!delays) return;
    const solution = this.won(delays);
    if (solution.value >= this.gain)
      [this.delays, this.gain] = [this.trimmed(delays, solution), solution.value];
  }

  /** With the least amounts reached, and then as much added by value for money as fits. Undefined if they are not reached. */
  private filled(from: Int8Array, random?: Random): Int8Array | undefined {
    const { problem } = this;
    const plan = new Filling(problem, this.tidy(from), random);
    if (
      plan.tally.isShort &&
      !plan.reachLeastAmounts(byValueForMoney(problem, random && random() < 0.3 ? random() : 0, random))
    )
      return undefined;
    fillGreedily(problem.instance, this.spare, this.won(plan.delays), {
      admits: (item) => plan.buy(item) !== undefined,
      favour: random && Float64Array.from(problem.instance.items, () => Math.exp(random())),
    });
    return plan.delays;
  }

  /** With all the years' money pooled the problem is an easier one. Its answer is a bound, and a choice to try. */
  private followPooled(work: number): void {
    const { problem } = this;
    const { solution = NO_ITEMS, bound = solution.value } = solveSetUnion(problem.instance, this.spare, 0, {
      left: work,
    });
    this.pooledBound = Math.min(this.pooledBound, bound);
    const plan = new Filling(
      problem,
      this.delays.map((delay, j) => (problem.candidates[j].required ? delay : OUT)),
    );
    if (!plan.reachLeastAmounts(byValueForMoney(problem, 0))) return;
    const costOf = ({ elements }: Item): Cents =>
      elements.reduce((total, row) => total + problem.instance.cost[row], 0);
    const dearestFirst = solution.items
      .map((item) => ({ item, cost: costOf(item) }))
      .sort((a, b) => b.cost - a.cost);
    for (const { item } of dearestFirst) plan.buy(item);
    this.consider(this.filled(plan.delays));
  }

  /** Again and again, takes a few rows out of the best plan and fills it in another order. */
  private rebuild(work: number, seed: number): void {
    const { candidates, instance, sweepWork, ties } = this.problem;
    const random = seededRandom(seed);
    const stepWork =
      4 * sweepWork + 40 * sum(instance.items.map(({ gains, elements }) => gains.length + elements.length));
    for (let done = stepWork; done <= work && !this.proven; done += stepWork) {
      const delays = this.delays.slice();
      const funded = [...delays.keys()].filter((j) => delays[j] !== OUT);
      const count = funded.length && 1 + Math.floor(random() * MOST_TAKEN_OUT);
      const out = new Set(Array.from({ length: count }, () => funded[Math.floor(random() * funded.length)]));
      for (const j of out) {
        delays[j] = OUT;
        for (const { next } of ties.precedences[j]) out.add(next);
      }
      const plan = new Filling(this.problem, delays, random);
      if (plan.start([...out].filter((j) => candidates[j].required).sort((a, b) => a - b)))
        this.consider(this.filled(plan.delays, random));
    }
  }
}
