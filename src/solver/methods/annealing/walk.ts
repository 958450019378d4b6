import { MAX_YEARS } from '../../../model/limits';
import { sum } from '../../../model/lists';
import { Activities } from '../../problem/activities';
import type { Flow } from '../../problem/flow';
import {
  coverageStakes,
  OUT,
  take,
  valueOf,
  type Formulation,
  type SideConstraint,
} from '../../problem/formulation';
import { moveIn, Purse } from '../../problem/purse';
import { seededRandom, type Random } from '../../random';
import { Mover } from './moves';

const STEPS_PER_TURN = 100;
/** Temperatures, as shares of a typical candidate's value. */
const HOT = 0.06;
const COLD = 0.002;
/** A penalty rises by at least this share after a turn that ends with its constraint broken. */
const SLOWEST_RISE = 0.02;
/** Penalties rise faster in a short walk, so that they can add up to this much in any walk. */
const TOTAL_RISE = 60;

export interface Cooling {
  readonly steps: number;
  readonly seed: number;
  /** Of a typical candidate. It sets the temperature. */
  readonly typicalValue: number;
  /** The first temperature, as a share of that. */
  readonly heat?: number;
  /** The usual penalty for a cent too much. */
  readonly usualPenalty: number;
  /** By year: what a cent is thought to be worth. Penalties start higher where it is more. */
  readonly perCent?: Float64Array;
  /** How fast penalties fall against how fast they rise. The higher, the more the walk breaks constraints. */
  readonly leniency: number;
  /** A solution of this value ends the walk. */
  readonly enough?: number;
}

const violation = ({ min, max }: SideConstraint, activity: number): number =>
  activity > max ? activity - max : activity < min ? min - activity : 0;

/** A random walk that may break limits and side constraints, at a penalty. It remembers the best solution that breaks none. */
class Walk {
  best?: Int8Array;
  bestValue = -Infinity;
  private readonly usages: readonly Float64Array[];
  private readonly rows: readonly SideConstraint[];
  private readonly mover: Mover;
  private readonly activities?: Activities;
  private readonly formulation: Formulation;
  private readonly flow?: Flow;
  private readonly stakes: Float64Array;
  private readonly random: Random;
  private room: Float64Array;
  private trial: Float64Array;
  /** For a unit too much or too little: of each limit, then of each side constraint, and last of what grants leave unpaid. */
  private readonly rates: Float64Array;
  private readonly usualRates: Float64Array;
  /** Whether a mere change of start can bring a gain in the coverage terms. */
  private readonly byStart: boolean;
  private value: number;
  private penalty = 0;

  constructor(formulation: Formulation, from: Int8Array, { seed, usualPenalty, perCent }: Cooling) {
    const { candidates, limits, interactions } = formulation;
    this.usages = candidates.map(({ usage }) => usage);
    this.rows = interactions?.sideConstraints ?? [];
    this.random = seededRandom(seed);
    this.mover = new Mover(formulation, from, this.random);
    this.activities = interactions && new Activities(interactions, from);
    this.stakes = coverageStakes(formulation);
    this.byStart = interactions?.indicators.some(({ to }) => to < MAX_YEARS) ?? false;
    this.formulation = formulation;
    ({ room: this.room, flow: this.flow } = new Purse(formulation, from));
    this.trial = this.room.slice();
    this.value = valueOf(formulation, from);
    // A typical term of a side constraint weighs as much as a typical candidate's cost.
    const typicalCost = sum(candidates.map(({ cost }) => cost)) / candidates.length || 1;
    const centsPerUnit = this.rows.map(
      ({ terms }) =>
        (typicalCost * terms.length) / sum(terms.map(({ coefficient }) => Math.abs(coefficient))) || 1,
    );
    this.usualRates = Float64Array.from(
      [...limits.map(() => 1), ...centsPerUnit, 1],
      (cents) => cents * usualPenalty,
    );
    this.rates = this.usualRates.map((usual, k) => 2 * (perCent?.[k] ?? 0) + usual);
    this.remember(this.sidePenalty() + this.moneyPenalty() + this.flowPenalty());
  }

  /** Penalties follow demand, which keeps the walk along the edge of the constraints, where the best solutions lie. */
  adjustRates(rise: number, leniency: number): void {
    const { rates, usualRates, room, rows } = this;
    const activity = this.activities?.activity ?? [];
    for (let k = 0; k < rates.length; k++) {
      const row = k - room.length;
      const isBroken =
        row < 0
          ? room[k] < 0
          : row < rows.length
            ? violation(rows[row], activity[row]) > 0
            : this.flowPenalty() > 0;
      const rate = rates[k] * (isBroken ? 1 + rise : 1 - rise * leniency);
      rates[k] = Math.max(usualRates[k] / 50, Math.min(usualRates[k] * 1e12, rate));
    }
    this.penalty = this.sidePenalty() + this.moneyPenalty() + this.flowPenalty();
  }

  /** Makes a move, and takes it back if it loses too much. The cheapest tests come first, since most moves fail. */
  step(temperature: number): void {
    const { mover, room, trial, stakes, activities } = this;
    if (!mover.move()) return;
    const { journal, length } = mover;
    const luck = this.random();
    // The most penalty that this move could afford. (1 - luck) / luck is a quick upper bound on -log(luck).
    let atBest = this.penalty + mover.gain + (temperature * (1 - luck)) / luck;
    for (let at = 0; at < length; at += 3)
      if (journal[at + 2] !== OUT && (journal[at + 1] === OUT || this.byStart)) atBest += stakes[journal[at]];
    if (atBest < 0) return void mover.undo();

    for (let year = 0; year < trial.length; year++) trial[year] = room[year];
    for (let at = 0; at < length; at += 3) {
      const usage = this.usages[journal[at]];
      take(trial, usage, journal[at + 1], -1);
      take(trial, usage, journal[at + 2], 1);
    }
    let penalty = this.moneyPenalty(trial);
    if (penalty > atBest) return void mover.undo();

    const before = activities?.coverageValue ?? 0;
    for (let at = 0; at < length; at += 3) activities?.move(journal[at], journal[at + 1], journal[at + 2]);
    penalty += this.sidePenalty();
    const gain = mover.gain + (activities?.coverageValue ?? 0) - before;
    const affordable = this.penalty + gain - temperature * Math.log(luck);
    const ofFlow =
      this.flow && penalty <= affordable ? this.flowPenaltyAfterMove(this.flow, affordable - penalty) : 0;
    if (penalty > affordable || ofFlow === Infinity) {
      for (let at = length - 3; at >= 0; at -= 3)
        activities?.move(journal[at], journal[at + 2], journal[at + 1]);
      return void mover.undo();
    }
    this.room = trial;
    this.trial = room;
    this.value += gain;
    this.remember(penalty + ofFlow);
  }

  /** The flow follows the latest move only if its penalty is then `affordable`. */
  private flowPenaltyAfterMove(flow: Flow, affordable: number): number {
    const { journal, length } = this.mover;
    for (let at = 0; at < length; at += 3)
      moveIn(flow, this.formulation, journal[at], journal[at + 1], journal[at + 2]);
    const penalty = this.flowPenalty();
    if (penalty <= affordable) return penalty;
    for (let at = length - 3; at >= 0; at -= 3)
      moveIn(flow, this.formulation, journal[at], journal[at + 2], journal[at + 1]);
    return Infinity;
  }

  private flowPenalty(): number {
    return this.flow ? this.rates[this.rates.length - 1] * this.flow.unpaid : 0;
  }

  private moneyPenalty(room = this.room): number {
    const { rates } = this;
    let twice = 0;
    for (let year = 0; year < room.length; year++) twice += rates[year] * (Math.abs(room[year]) - room[year]);
    return twice / 2;
  }

  private sidePenalty(): number {
    const { rows, rates, room, activities } = this;
    let penalty = 0;
    if (activities)
      for (let row = 0; row < rows.length; row++)
        penalty += rates[room.length + row] * violation(rows[row], activities.activity[row]);
    return penalty;
  }

  private remember(penalty: number): void {
    this.penalty = penalty;
    if (penalty > 0 || this.value <= this.bestValue) return;
    this.bestValue = this.value;
    (this.best ??= this.mover.delays.slice()).set(this.mover.delays);
  }
}

/**
 * Simulated annealing: the best feasible delays met while cooling, if any, and the steps that it took. `from` must fund
 * the required candidates and keep the precedences.
 */
export function anneal(
  formulation: Formulation,
  from: Int8Array,
  cooling: Cooling,
): { delays?: Int8Array; steps: number } {
  const { steps, typicalValue, heat = HOT, leniency, enough = Infinity } = cooling;
  const walk = new Walk(formulation, from, cooling);
  const rise = Math.min(1, Math.max(SLOWEST_RISE, (TOTAL_RISE * STEPS_PER_TURN) / steps));
  let done = 0;
  for (; from.length > 0 && done < steps && walk.bestValue < enough; done += STEPS_PER_TURN) {
    const temperature = typicalValue * heat * (COLD / heat) ** (done / steps);
    walk.adjustRates(rise, leniency);
    for (let i = 0; i < STEPS_PER_TURN; i++) walk.step(temperature);
  }
  return { delays: walk.best, steps: done };
}
