import { optionValue, OUT, type Candidate, type Formulation } from '../../problem/formulation';
import type { Precedence } from '../../problem/timing';
import type { Random } from '../../random';

const SHARE_OF_SWAPS = 0.6;
const SHARE_OF_DROPS = 0.15;
/** Half the swaps are with one of the next few candidates in size. */
const NEIGHBOURS = 8;
/** The chance that a candidate with no value of its own brings in each one that needs it. */
const SHARE_BROUGHT_ALONG = 0.5;

const randomDelay = ({ delays }: Candidate, random: Random): number =>
  delays[Math.floor(random() * delays.length)];

/** Where a candidate goes to take the place of one at `delay`. */
function placeLike(candidate: Candidate, delay: number, random: Random): number {
  const { delays } = candidate;
  if (delay === OUT) return candidate.required ? randomDelay(candidate, random) : OUT;
  return delays[Math.max(0, Math.min(delays.length - 1, delay - delays[0]))];
}

/** Makes random moves that keep the precedences, and records each so that it can be taken back. */
export class Mover {
  readonly delays: Int8Array;
  /** The latest move: for each change, the candidate and its delays before and after. */
  readonly journal: number[] = [];
  /** How much of the journal is in use. */
  length = 0;
  /** What the latest move adds to the options' own values. */
  gain = 0;
  private readonly candidates: readonly Candidate[];
  private readonly precedences?: readonly (readonly Precedence[])[];
  private readonly bySize: Int32Array;
  private readonly random: Random;

  constructor({ candidates, interactions }: Formulation, from: Int8Array, random: Random) {
    this.candidates = candidates;
    this.precedences = interactions?.precedences;
    this.bySize = Int32Array.from(candidates.keys()).sort((a, b) => candidates[a].cost - candidates[b].cost);
    this.delays = from.slice();
    this.random = random;
  }

  /** A candidate moves, comes in or goes out, or two swap places. Returns false if nothing changed. */
  move(): boolean {
    const { candidates, bySize, delays, random } = this;
    const count = candidates.length;
    const rank = Math.floor(random() * count);
    const kind = random() / SHARE_OF_SWAPS;
    const a = bySize[rank];
    const neighbour = Math.min(count - 1, rank + 1 + Math.floor(2 * kind * NEIGHBOURS));
    const b = kind >= 1 ? a : bySize[kind < 0.5 ? neighbour : Math.floor((2 * kind - 1) * count)];
    const first = candidates[a];
    const fromA = delays[a];
    const fromB = delays[b];
    const isSwap = fromA !== fromB;
    let toA: number;
    if (isSwap) toA = placeLike(first, fromB, random);
    else if (fromA === OUT || first.required) toA = randomDelay(first, random);
    else toA = first.delays.length === 1 || random() < SHARE_OF_DROPS ? OUT : randomDelay(first, random);
    const toB = isSwap ? placeLike(candidates[b], fromA, random) : fromB;
    if (toA === fromA && toB === fromB) return false;

    this.length = 0;
    this.gain = 0;
    if (!this.place(a, toA) || (isSwap && !this.place(b, toB))) return this.undo();
    if (!isSwap && fromA === OUT && first.value === 0) this.bringDependants(a);
    return true;
  }

  /** Takes back the changes from position `from` of the journal on. */
  undo(from = 0): false {
    const { journal, delays, candidates } = this;
    for (let at = this.length - 3; at >= from; at -= 3) {
      const j = journal[at];
      const before = journal[at + 1];
      this.gain += optionValue(candidates[j], before) - optionValue(candidates[j], delays[j]);
      delays[j] = before;
    }
    this.length = from;
    return false;
  }

  /** A shared cost is worth paying only together with several of the projects that need it. */
  private bringDependants(j: number): void {
    const { candidates, delays, random } = this;
    for (const { next, lag } of this.precedences?.[j] ?? []) {
      if (delays[next] !== OUT || random() > SHARE_BROUGHT_ALONG) continue;
      const [delay, before] = [randomDelay(candidates[next], random), this.length];
      if (!this.place(next, Math.max(delay, this.firstFrom(next, delays[j] + lag)))) this.undo(before);
    }
  }

  private firstFrom(j: number, least: number): number {
    const { delays } = this.candidates[j];
    for (let k = 0; k < delays.length; k++) if (delays[k] >= least) return delays[k];
    return OUT;
  }

  private lastUpTo(j: number, most: number): number {
    const { delays } = this.candidates[j];
    for (let k = delays.length - 1; k >= 0; k--) if (delays[k] <= most) return delays[k];
    return OUT;
  }

  /** What `j` needs comes in or moves up, and what needs `j` moves down or goes out. Returns false where that fails. */
  private place(j: number, delay: number): boolean {
    const { delays, journal } = this;
    const candidate = this.candidates[j];
    const before = delays[j];
    if (before === delay) return true;
    if (delay === OUT && candidate.required) return false;
    journal[this.length++] = j;
    journal[this.length++] = before;
    journal[this.length++] = delays[j] = delay;
    this.gain += optionValue(candidate, delay) - optionValue(candidate, before);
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
