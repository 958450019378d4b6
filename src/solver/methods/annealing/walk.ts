import { sum } from '../../../model/portfolio';
import { seededRandom, type Random } from '../../random';
import { marginalPrice } from '../lagrangian/multipliers';
import { OUT, roomLeft, take, type Candidate, type Problem } from '../../problem/formulation';

const STEPS_PER_TURN = 100;
/** Temperatures, as shares of a typical project's value. */
const HOT = 0.06;
const COLD = 0.002;
/** A year's fine rises by at least this share after a turn that ends overspent. */
const SLOWEST_RISE = 0.02;
/** Fines rise faster in a short walk, so that they can add up to this much in any walk. */
const TOTAL_RISE = 60;
const SHARE_OF_TRADES = 0.6;
const SHARE_OF_DROPS = 0.15;
/** Half the trades are with one of the next few projects in size. */
const NEIGHBOURS = 8;

const randomDelay = ({ delays }: Candidate, random: Random): number =>
  delays[Math.floor(random() * delays.length)];

/** Where a candidate goes to take the place of one at `delay`. */
function placeLike(candidate: Candidate, delay: number, random: Random): number {
  const { delays } = candidate;
  if (delay === OUT) return candidate.required ? randomDelay(candidate, random) : OUT;
  return delays[Math.max(0, Math.min(delays.length - 1, delay - delays[0]))];
}

export interface Cooling {
  readonly prices: Float64Array;
  /** In steps times years. */
  readonly work: number;
  readonly seed: number;
  /** How fast fines fall against how fast they rise. The higher, the more the walk overspends. */
  readonly leniency: number;
  /** The value lost for each year that a project precedences. */
  readonly delayCost?: number;
}

const worth = ({ value }: Candidate, delay: number, delayCost: number): number =>
  delay === OUT ? 0 : value - delay * delayCost;

/** A random walk over plans that may overspend, at a fine. It remembers the best plan that does not. */
class Walk {
  readonly best: Int8Array;
  private bestValue: number;
  private readonly candidates: readonly Candidate[];
  private readonly bySize: Int32Array;
  private readonly delays: Int8Array;
  private readonly room: Float64Array;
  private readonly trial: Float64Array;
  private readonly fines: Float64Array;
  private readonly usualFine: number;
  private readonly delayCost: number;
  private value: number;
  private fined = 0;

  constructor(problem: Problem, from: Int8Array, { prices, delayCost = 0 }: Cooling) {
    const { candidates } = problem;
    this.candidates = candidates;
    this.bySize = Int32Array.from(candidates.keys()).sort((a, b) => candidates[a].cost - candidates[b].cost);
    this.delays = from.slice();
    this.best = from.slice();
    this.room = roomLeft(problem, from);
    this.trial = this.room.slice();
    this.delayCost = delayCost;
    this.value = sum(candidates.map((candidate, j) => worth(candidate, from[j], delayCost)));
    this.bestValue = this.value;
    this.usualFine = marginalPrice(problem);
    this.fines = prices.map((price) => 2 * price + this.usualFine);
  }

  /** Fines follow demand, which keeps the walk along the edge of the limits, where the best plans lie. */
  adjustFines(rise: number, leniency: number): void {
    const { fines, room, usualFine } = this;
    let fined = 0;
    for (let year = 0; year < fines.length; year++) {
      const fine = fines[year] * (room[year] < 0 ? 1 + rise : 1 - rise * leniency);
      fines[year] = Math.max(usualFine / 50, Math.min(usualFine * 1e12, fine));
      if (room[year] < 0) fined -= fines[year] * room[year];
    }
    this.fined = fined;
  }

  /** A project moves, comes in or goes out, or two trade places, unless that loses too much. */
  step(temperature: number, random: Random): void {
    const { candidates, bySize, delays, room, trial, fines, delayCost } = this;
    const count = candidates.length;
    const rank = Math.floor(random() * count);
    const kind = random() / SHARE_OF_TRADES;
    const a = bySize[rank];
    const neighbour = Math.min(count - 1, rank + 1 + Math.floor(2 * kind * NEIGHBOURS));
    const b = kind >= 1 ? a : bySize[kind < 0.5 ? neighbour : Math.floor((2 * kind - 1) * count)];
    const first = candidates[a];
    const second = candidates[b];
    const fromA = delays[a];
    const fromB = delays[b];
    const trade = fromA !== fromB;
    let toA: number;
    if (trade) toA = placeLike(first, fromB, random);
    else if (fromA === OUT || first.required) toA = randomDelay(first, random);
    else toA = first.delays.length === 1 || random() < SHARE_OF_DROPS ? OUT : randomDelay(first, random);
    const toB = trade ? placeLike(second, fromA, random) : fromB;
    if (toA === fromA && toB === fromB) return;

    const gain =
      worth(first, toA, delayCost) -
      worth(first, fromA, delayCost) +
      worth(second, toB, delayCost) -
      worth(second, fromB, delayCost);
    const affordableFine = this.fined + gain - temperature * Math.log(random());
    if (affordableFine < 0) return;
    take(trial, first.usage, fromA, -1);
    take(trial, first.usage, toA, 1);
    if (trade) {
      take(trial, second.usage, fromB, -1);
      take(trial, second.usage, toB, 1);
    }
    let fined = 0;
    for (let year = 0; year < trial.length; year++)
      fined += fines[year] * (Math.abs(trial[year]) - trial[year]);
    fined /= 2;
    if (fined > affordableFine) {
      for (let year = 0; year < trial.length; year++) trial[year] = room[year];
      return;
    }
    for (let year = 0; year < trial.length; year++) room[year] = trial[year];
    delays[b] = toB;
    delays[a] = toA;
    this.fined = fined;
    this.value += gain;
    if (fined === 0 && this.value > this.bestValue) {
      this.bestValue = this.value;
      this.best.set(delays);
    }
  }
}

/** The best valid plan met while cooling from `from`, which must be valid itself. */
export function anneal(problem: Problem, from: Int8Array, cooling: Cooling): Int8Array {
  const { candidates } = problem;
  if (candidates.length === 0) return from;
  const random = seededRandom(cooling.seed);
  const steps = cooling.work / (problem.years + 15);
  const walk = new Walk(problem, from, cooling);
  const typicalValue = sum(candidates.map(({ value }) => value)) / candidates.length || 1;
  const rise = Math.min(1, Math.max(SLOWEST_RISE, (TOTAL_RISE * STEPS_PER_TURN) / steps));
  for (let done = 0; done < steps; done += STEPS_PER_TURN) {
    const temperature = typicalValue * HOT * (COLD / HOT) ** (done / steps);
    walk.adjustFines(rise, cooling.leniency);
    for (let i = 0; i < STEPS_PER_TURN; i++) walk.step(temperature, random);
  }
  return walk.best;
}
