import { fitsAt } from '../../../model/budget';
import { sum } from '../../../model/portfolio';
import { seededRandom, type Random } from '../../random';
import { OUT, readyAt, roomLeft, take } from '../../problem/formulation';
import { itemCosts, type Item } from '../../problem/items';
import { Tally } from '../../problem/activities';
import type { LinkedProblem } from '../../linked/yearlyProblem';

const SHARE_BY_CHANCE = 0.3;

/** A plan that is being added to. It never passes the money or a greatest amount by what is added. */
export class Filling {
  readonly delays: Int8Array;
  readonly tally: Tally;
  private readonly problem: LinkedProblem;
  private readonly room: Float64Array;
  private readonly random?: Random;

  /** With `random`, some starts are chosen by chance. */
  constructor(problem: LinkedProblem, from: Int8Array, random?: Random) {
    this.problem = problem;
    this.delays = from.slice();
    this.room = roomLeft(problem, from);
    this.tally = new Tally(problem, from);
    this.random = random;
  }

  /** Starts each of `places` that is not yet funded, in turn. Returns those started, or if one does not fit, starts none. */
  start(places: readonly number[]): number[] | undefined {
    const { problem, delays, room, tally } = this;
    const started: number[] = [];
    for (const j of places.filter((place) => delays[place] === OUT)) {
      delays[j] = this.bestDelay(j);
      if (delays[j] === OUT) return this.stop(started);
      take(room, problem.candidates[j].usage, delays[j]);
      tally.change(j, 1);
      started.push(j);
    }
    return tally.excess > 0 ? this.stop(started) : started;
  }

  stop(places: readonly number[]): undefined {
    for (const j of places) {
      take(this.room, this.problem.candidates[j].usage, this.delays[j], -1);
      this.tally.change(j, -1);
      this.delays[j] = OUT;
    }
  }

  buy({ elements }: Item): number[] | undefined {
    return this.start(Array.from(elements, (row) => this.problem.placeOf.get(row) as number));
  }

  /** Buys, in this order, the items that bring some least amount nearer. Returns whether all are then reached. */
  reachLeastAmounts(items: readonly Item[], lack: 'lack' | 'lackOfProjects' = 'lack'): boolean {
    const { tally } = this;
    for (const item of items) {
      if (!tally.isShort) break;
      const before = tally[lack];
      const started = this.buy(item);
      if (started && tally[lack] > before - 1e-13) this.stop(started);
    }
    return !tally.isShort;
  }

  /** What others precedence for goes first. The rest goes where there is most room. */
  private bestDelay(j: number): number {
    const { problem, delays, room, random } = this;
    const { usage, delays: possible } = problem.candidates[j];
    const ready = readyAt(problem, delays, j);
    const fitting = possible.filter((delay) => delay >= ready && fitsAt(usage, room, delay));
    if (fitting.length <= 1) return fitting[0] ?? OUT;
    if (random && random() < SHARE_BY_CHANCE) return fitting[Math.floor(random() * fitting.length)];
    if (problem.ties.precedences[j].some(({ first }) => first === j)) return fitting[0];
    if (problem.carryOver) return fitting[fitting.length - 1];
    const rooms = fitting.map((delay) => usage.reduce((total, cost, k) => total + cost * room[delay + k], 0));
    return fitting[rooms.indexOf(Math.max(...rooms))];
  }
}

/** The items, by what each gives for its whole elements. `thrift` from 0 to 1 makes that ever more a matter of cost alone. */
export function byValueForMoney({ instance }: LinkedProblem, thrift: number, random?: Random): Item[] {
  const elementLists = itemCosts(instance);
  const worth = instance.items.map(
    ({ gains }, k) =>
      ((1 + sum(gains.map(({ value }) => value))) ** (1 - thrift) / elementLists[k]) *
      Math.exp(random?.() ?? 0),
  );
  return [...instance.items.keys()]
    .sort((a, b) => (worth[a] === worth[b] ? 0 : worth[b] - worth[a]))
    .map((k) => instance.items[k]);
}

/** A plan that keeps every bound, from one of the required rows alone, if a few quick tries find one. */
export function withinBounds(
  problem: LinkedProblem,
  required: Int8Array,
  tries: number,
): Int8Array | undefined {
  const random = seededRandom(0);
  for (let tried = 0; tried < tries; tried++) {
    const filling = new Filling(problem, required, tried > 2 ? random : undefined);
    if (filling.tally.excess > 0) return undefined;
    // The numbers of projects are met most cheaply, before an amount of money takes the room for that.
    if (tried % 2 === 1) filling.reachLeastAmounts(byValueForMoney(problem, 1), 'lackOfProjects');
    if (filling.reachLeastAmounts(byValueForMoney(problem, (tried % 3) / 2, tried > 2 ? random : undefined)))
      return filling.delays;
  }
}
