import { fitsAt } from '../../model/budget';
import type { Cents } from '../../model/money';
import { sum } from '../../model/portfolio';
import type { LoadHighs } from '../goals/planner';
import { seededRandom, type Random } from '../random';
import type { Searching } from '../yearly/attempts';
import { mostValue } from '../yearly/highs';
import { isWon, OUT, pooled, readyAt, roomLeft, take, type Ties } from '../yearly/problem';
import { programWork } from '../yearly/search';
import { fillGreedily } from './greedy';
import { basketOf, EMPTY_BASKET, type Basket, type Offer } from './market';
import { shop } from './shop';
import type { LinkedProblem } from './yearlyProblem';

/** Work limits, in steps. */
const DRAFT_WORK = 2_500_000;
const ROUND_WORK = 120_000_000;
const PARTS_OF_A_ROUND = 4;
/** A rebuilding takes out up to this many rows, with all that waits for them. */
const MOST_TAKEN_OUT = 6;

/** For a linked portfolio: greedy filling, rebuilt again and again, and then HiGHS. */
export class LinkedSearch implements Searching {
  readonly problem: LinkedProblem;
  delays: Int8Array;
  /** Over the problem's base value, as the bound is. */
  private gain = -1;
  private pooledBound = Infinity;
  private reported = Infinity;
  /** What the years' money together leaves, once the required rows are paid for. */
  private readonly spare: Cents;

  /** Makes a draft from a valid plan. */
  constructor(problem: LinkedProblem, from: Int8Array) {
    this.problem = problem;
    this.delays = from;
    this.spare = pooled(problem) - sum(problem.candidates.map(({ cost, required }) => (required ? cost : 0)));
    this.consider(from);
    this.consider(this.filled(from.slice()));
    this.followPooled(from, DRAFT_WORK);
    this.rebuild(DRAFT_WORK, 0);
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
    if (!this.proven)
      this.followPooled(
        this.delays.map((delay, j) => (problem.candidates[j].required ? delay : OUT)),
        ROUND_WORK * effort,
      );
    for (let part = 1; part <= PARTS_OF_A_ROUND && !this.proven; part++) {
      this.rebuild(
        (Math.min(ROUND_WORK, problem.sweepWork * 20_000) * effort) / PARTS_OF_A_ROUND,
        100 * round + part,
      );
      yield (0.5 * part) / PARTS_OF_A_ROUND;
    }
    if (this.proven || !programWork(problem)) return;
    const { delays, bound } = mostValue(
      await loadHighs(),
      problem,
      programWork(problem) * effort,
      this.delays,
    );
    if (delays) this.consider(delays);
    if (bound >= this.gain) this.reported = Math.min(this.reported, bound);
  }

  tidy(delays: Int8Array): Int8Array {
    return this.trimmed(delays, this.won(delays));
  }

  private won(delays: Int8Array): Basket {
    const { market, ties } = this.problem;
    return basketOf(
      market,
      market.offers.filter((_, k) => isWon((ties as Ties).prizes[k], delays)),
    );
  }

  /** Without the rows that add nothing. */
  private trimmed(delays: Int8Array, { offers }: Basket): Int8Array {
    const { candidates, placeOf } = this.problem;
    const kept = delays.map((delay, j) => (candidates[j].required ? delay : OUT));
    for (const { bill } of offers) {
      for (const row of bill) {
        const j = placeOf.get(row) as number;
        kept[j] = delays[j];
      }
    }
    return kept;
  }

  private consider(delays: Int8Array): void {
    const basket = this.won(delays);
    if (basket.value >= this.gain) [this.delays, this.gain] = [this.trimmed(delays, basket), basket.value];
  }

  /** Starts each of `places` that is not yet funded, in turn. If one does not fit, none is started. */
  private start(places: readonly number[], delays: Int8Array, room: Float64Array, random?: Random): boolean {
    const { candidates, ties } = this.problem;
    const started: number[] = [];
    for (const j of places.filter((place) => delays[place] === OUT)) {
      const { usage: used, delays: possible } = candidates[j];
      const ready = readyAt(this.problem, delays, j);
      const fitting = possible.filter((delay) => delay >= ready && fitsAt(used, room, delay));
      if (fitting.length === 0) {
        for (const k of started) {
          take(room, candidates[k].usage, delays[k], -1);
          delays[k] = OUT;
        }
        return false;
      }
      // What others wait for goes first. The rest goes where there is most room, or anywhere.
      const roomAt = (delay: number): number =>
        sum(used.subarray(0, room.length - delay).map((cost, k) => cost * room[delay + k]));
      if (random && random() < 0.3) delays[j] = fitting[Math.floor(random() * fitting.length)];
      else if (ties?.waits[j].some(({ first }) => first === j)) delays[j] = fitting[0];
      else if (this.problem.carryOver) delays[j] = fitting[fitting.length - 1];
      else delays[j] = fitting.reduce((best, delay) => (roomAt(delay) > roomAt(best) ? delay : best));
      take(room, used, delays[j]);
      started.push(j);
    }
    return true;
  }

  private placesOf({ bill }: Offer): number[] {
    return Array.from(bill, (row) => this.problem.placeOf.get(row) as number);
  }

  /** A valid plan with as much added, by value for money, as fits. */
  private filled(from: Int8Array, random?: Random): Int8Array {
    const { market } = this.problem;
    const basket = this.won(from);
    const delays = this.trimmed(from, basket);
    const room = roomLeft(this.problem, delays);
    fillGreedily(market, this.spare, basket, {
      admits: (offer) => this.start(this.placesOf(offer), delays, room, random),
      favour: random && Float64Array.from(market.offers, () => Math.exp(random())),
    });
    return delays;
  }

  /** With all the years' money pooled the problem is an easier one. Its answer is a bound, and a choice to try. */
  private followPooled(required: Int8Array, work: number): void {
    const { basket = EMPTY_BASKET, bound = basket.value } = shop(this.problem.market, this.spare, 0, {
      left: work,
    });
    this.pooledBound = Math.min(this.pooledBound, bound);
    const delays = required.slice();
    const room = roomLeft(this.problem, delays);
    const costOf = ({ bill }: Offer): Cents =>
      bill.reduce((total, row) => total + this.problem.market.cost[row], 0);
    const dearestFirst = basket.offers
      .map((offer) => ({ offer, cost: costOf(offer) }))
      .sort((a, b) => b.cost - a.cost);
    for (const { offer } of dearestFirst) this.start(this.placesOf(offer), delays, room);
    this.consider(this.filled(delays));
  }

  /** Again and again, takes a few rows out of the best plan and fills it in another order. */
  private rebuild(work: number, seed: number): void {
    const { candidates, market, sweepWork, ties } = this.problem;
    const random = seededRandom(seed);
    const stepWork =
      4 * sweepWork + 20 * sum(market.offers.map(({ gains, bill }) => gains.length + bill.length));
    for (let done = stepWork; done <= work && !this.proven; done += stepWork) {
      const delays = this.delays.slice();
      const funded = [...delays.keys()].filter((j) => delays[j] !== OUT);
      const out = new Set(
        funded.length
          ? Array.from(
              { length: 1 + Math.floor(random() * MOST_TAKEN_OUT) },
              () => funded[Math.floor(random() * funded.length)],
            )
          : [],
      );
      for (const j of out) {
        delays[j] = OUT;
        for (const { next } of (ties as Ties).waits[j]) out.add(next);
      }
      const required = [...out].filter((j) => candidates[j].required).sort((a, b) => a - b);
      if (this.start(required, delays, roomLeft(this.problem, delays), random))
        this.consider(this.filled(delays, random));
    }
  }
}
