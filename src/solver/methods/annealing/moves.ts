import { oncePer } from '../../../model/cache';
import { optionValue, OUT, type Formulation } from '../../problem/formulation';
import type { Precedence } from '../../problem/timing';
import type { Random } from '../../random';

const SHARE_OF_SWAPS = 0.6;
const SHARE_OF_DROPS = 0.15;
/** Half the swaps are with one of the next few candidates in size. */
const NEIGHBOURS = 8;
/** The chance that a candidate with no value of its own brings in each one that needs it. */
const SHARE_BROUGHT_ALONG = 0.5;

/** Most candidates share their list of delays with others. */
const delayList = oncePer((delays: readonly number[]) => Int8Array.from(delays));

/** Makes random moves that keep the precedences, and records each so that it can be taken back. */
export class Mover {
  readonly delays: Int8Array;
  /** The latest move: for each change, the candidate and its delays before and after. */
  readonly journal: number[] = [];
  /** How much of the journal is in use. */
  length = 0;
  /** What the latest move adds to the options' own values. */
  gain = 0;
  // These are by candidate. They are laid out flat because this is the solver's innermost loop.
  private readonly possible: Int8Array[];
  private readonly required: Uint8Array;
  /** `stride` values for each candidate: when it is out, and then at each delay. */
  private readonly values: Float64Array;
  private readonly stride: number;
  private readonly precedences?: readonly (readonly Precedence[])[];
  private readonly bySize: Int32Array;
  private readonly random: Random;

  constructor({ candidates, interactions, years }: Formulation, from: Int8Array, random: Random) {
    this.possible = candidates.map(({ delays }) => delayList(delays));
    this.required = Uint8Array.from(candidates, ({ required }) => Number(required));
    this.stride = years + 1;
    this.values = new Float64Array(candidates.length * this.stride);
    candidates.forEach((candidate, j) => {
      for (const delay of candidate.delays)
        this.values[j * this.stride + delay + 1] = optionValue(candidate, delay);
    });
    this.precedences = interactions?.precedences;
    this.bySize = Int32Array.from(candidates.keys()).sort((a, b) => candidates[a].cost - candidates[b].cost);
    this.delays = from.slice();
    this.random = random;
  }

  /** A candidate moves, comes in or goes out, or two swap places. Returns false if nothing changed. */
  move(): boolean {
    const { bySize, delays, random } = this;
    const count = delays.length;
    const rank = Math.floor(random() * count);
    const kind = random() / SHARE_OF_SWAPS;
    const a = bySize[rank];
    const neighbour = Math.min(count - 1, rank + 1 + Math.floor(2 * kind * NEIGHBOURS));
    const b = kind >= 1 ? a : bySize[kind < 0.5 ? neighbour : Math.floor((2 * kind - 1) * count)];
    const fromA = delays[a];
    const fromB = delays[b];
    const isSwap = fromA !== fromB;
    let toA: number;
    if (isSwap) toA = this.placeLike(a, fromB);
    else if (fromA === OUT || this.required[a]) toA = this.randomDelay(a);
    else toA = this.possible[a].length === 1 || random() < SHARE_OF_DROPS ? OUT : this.randomDelay(a);
    const toB = isSwap ? this.placeLike(b, fromA) : fromB;
    if (toA === fromA && toB === fromB) return false;

    this.length = 0;
    this.gain = 0;
    if (!this.place(a, toA) || (isSwap && !this.place(b, toB))) return this.undo();
    if (this.precedences && !isSwap && fromA === OUT && this.valueAt(a, toA) === 0) this.bringDependants(a);
    return true;
  }

  /** Takes back the changes from position `from` of the journal on. It leaves `gain` as it is. */
  undo(from = 0): false {
    const { journal, delays } = this;
    for (let at = this.length - 3; at >= from; at -= 3) delays[journal[at]] = journal[at + 1];
    this.length = from;
    return false;
  }

  private valueAt(j: number, delay: number): number {
    return this.values[j * this.stride + delay + 1];
  }

  private randomDelay(j: number): number {
    const delays = this.possible[j];
    return delays[Math.floor(this.random() * delays.length)];
  }

  /** Where a candidate goes to take the place of one at `delay`. */
  private placeLike(j: number, delay: number): number {
    if (delay === OUT) return this.required[j] ? this.randomDelay(j) : OUT;
    const delays = this.possible[j];
    return delays[Math.max(0, Math.min(delays.length - 1, delay - delays[0]))];
  }

  /** A shared cost is worth paying only together with several of the projects that need it. */
  private bringDependants(j: number): void {
    const { delays, random } = this;
    for (const { next, lag } of this.precedences?.[j] ?? []) {
      if (delays[next] !== OUT || random() > SHARE_BROUGHT_ALONG) continue;
      const { length, gain } = this;
      if (this.place(next, Math.max(this.randomDelay(next), this.firstFrom(next, delays[j] + lag)))) continue;
      this.undo(length);
      this.gain = gain;
    }
  }

  private firstFrom(j: number, least: number): number {
    const delays = this.possible[j];
    for (let k = 0; k < delays.length; k++) if (delays[k] >= least) return delays[k];
    return OUT;
  }

  private lastUpTo(j: number, most: number): number {
    const delays = this.possible[j];
    for (let k = delays.length - 1; k >= 0; k--) if (delays[k] <= most) return delays[k];
    return OUT;
  }

  /** What `j` needs comes in or moves up, and what needs `j` moves down or goes out. Returns false where that fails. */
  private place(j: number, delay: number): boolean {
    const { delays, journal } = this;
    const before = delays[j];
    if (before === delay) return true;
    if (delay === OUT && this.required[j]) return false;
    journal[this.length++] = j;
    journal[this.length++] = before;
    journal[this.length++] = delays[j] = delay;
    this.gain += this.valueAt(j, delay) - this.valueAt(j, before);
    if (!this.precedences) return true;

    const own = this.precedences[j];
    for (let k = 0; k < own.length; k++) {
      const { first, next, lag } = own[k];
      if (delays[next] === OUT || (delays[first] !== OUT && delays[first] + lag <= delays[next])) continue;
      if (first === j) {
        if (!this.place(next, delay === OUT ? OUT : this.firstFrom(next, delay + lag))) return false;
      } else {
        const ready = this.lastUpTo(first, delay - lag);
        if (ready === OUT || !this.place(first, ready)) return false;
      }
    }
    return true;
  }
}
