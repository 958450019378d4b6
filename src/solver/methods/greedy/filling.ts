import { sum } from '../../../model/lists';
import { Activities } from '../../problem/activities';
import {
  flowWork,
  interactionsOf,
  OUT,
  programSize,
  spareMoney,
  type Formulation,
} from '../../problem/formulation';
import { itemCosts, itemSetOf, type Item } from '../../problem/items';
import { Purse } from '../../problem/purse';
import type { Random } from '../../random';
import { trimmed } from '../polish';
import { fillGreedily } from '../setUnion/greedy';

const SHARE_BY_CHANCE = 0.3;

/** A solution of a formulation with interactions, being added to. What is added never passes a limit or a greatest activity. */
export class Filling {
  readonly delays: Int8Array;
  private readonly formulation: Formulation;
  private readonly activities: Activities;
  private readonly purse: Purse;
  private readonly random?: Random;

  /** With `random`, the order of the items and some starts are left to chance. */
  constructor(formulation: Formulation, from: Int8Array, random?: Random) {
    this.formulation = formulation;
    this.delays = from.slice();
    this.purse = new Purse(formulation, from);
    this.activities = new Activities(interactionsOf(formulation), from);
    this.random = random;
  }

  /** Starts each of `places` that is not yet funded, in turn. Returns those started, or if one does not fit, starts none. */
  start(places: readonly number[]): number[] | undefined {
    const started: number[] = [];
    for (const j of places.filter((place) => this.delays[place] === OUT)) {
      const delay = this.bestDelay(j);
      if (delay === OUT) return this.stop(started);
      this.move(j, delay);
      started.push(j);
    }
    return this.activities.isOver ? this.stop(started) : started;
  }

  add({ elements }: Item): number[] | undefined {
    const { placeOf } = interactionsOf(this.formulation);
    return this.start(Array.from(elements, (row) => placeOf.get(row) as number));
  }

  /**
   * Adds the items that bring some least activity nearer, and returns whether all are then reached. They go by value
   * for money. `thrift`, from 0 to 1, makes that ever more a matter of cost alone.
   */
  reachLeastActivities(thrift = 0): boolean {
    const { activities, random } = this;
    if (activities.lack === 0) return true;
    const { instance } = interactionsOf(this.formulation);
    const worth = itemCosts(instance).map((cost, k) => {
      const value = 1 + sum(instance.items[k].gains.map((gain) => gain.value));
      return (value ** (1 - thrift) / cost) * Math.exp(random?.() ?? 0);
    });
    for (const k of [...worth.keys()].sort((a, b) => (worth[a] === worth[b] ? 0 : worth[b] - worth[a]))) {
      const before = activities.lack;
      if (before === 0) break;
      const started = this.add(instance.items[k]);
      if (started && activities.lack >= before) this.stop(started);
    }
    return activities.lack === 0;
  }

  private stop(places: readonly number[]): undefined {
    for (const j of places) this.move(j, OUT);
  }

  private move(j: number, delay: number): void {
    this.purse.move(j, this.delays[j], delay);
    this.activities.move(j, this.delays[j], delay);
    this.delays[j] = delay;
  }

  /** What others wait for, or what loses by waiting, goes first. The rest goes where there is most room. */
  private bestDelay(j: number): number {
    const { formulation, delays, purse, random } = this;
    const { usage, values } = formulation.candidates[j];
    const fitting = purse.fittingDelays(delays, j);
    if (fitting.length <= 1) return fitting[0] ?? OUT;
    if (random && random() < SHARE_BY_CHANCE) return fitting[Math.floor(random() * fitting.length)];
    if (values || interactionsOf(formulation).precedences[j].some(({ first }) => first === j))
      return fitting[0];
    if (formulation.carryOver) return fitting[fitting.length - 1];
    const rooms = fitting.map((delay) =>
      usage.reduce((total, cost, k) => total + cost * purse.room[delay + k], 0),
    );
    return fitting[rooms.indexOf(Math.max(...rooms))];
  }
}

/** With the least activities reached, and then as much added by value for money as fits. Undefined if they are not reached. */
export function filled(formulation: Formulation, from: Int8Array, random?: Random): Int8Array | undefined {
  const { instance, placeOf } = interactionsOf(formulation);
  const plan = new Filling(formulation, trimmed(formulation, from), random);
  if (!plan.reachLeastActivities()) return undefined;
  const isFunded = ({ elements }: Item): boolean =>
    elements.every((row) => plan.delays[placeOf.get(row) as number] !== OUT);
  fillGreedily(instance, spareMoney(formulation), itemSetOf(instance, instance.items.filter(isFunded)), {
    admits: (item) => plan.add(item) !== undefined,
    favour: random && Float64Array.from(instance.items, () => Math.exp(random())),
  });
  return plan.delays;
}

/** The work of one `filled`. */
export const fillingWork = (formulation: Formulation): number =>
  4 * formulation.sweepWork +
  flowWork(formulation) * programSize(formulation) +
  40 *
    sum(
      interactionsOf(formulation).instance.items.map(({ gains, elements }) => gains.length + elements.length),
    );
