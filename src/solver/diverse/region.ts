import type { Highs } from 'highs';
import type { Allowance } from '../allowance';
import { cooled } from '../methods/annealing/annealing';
import { addLeastValue, solve } from '../methods/highs/integerProgram';
import { trimmed } from '../methods/polish';
import { interacting } from '../problem/formulate';
import { delaysOf, programSize, solutionOf, valueOf, type Formulation } from '../problem/formulation';
import { startsIn, type Problem } from '../problem/problem';
import { isFeasible } from '../problem/purse';
import { distanceFrom, withCounts, type Count } from './distances';
import { idleCuts } from './idleCuts';

const SWEEPS = 6000;
/** Past these sizes HiGHS proves nothing in the time that a user will wait. */
const MOST_PROVABLE = { timed: 200, untimed: 1200 };

/** A solution in a region, with its real start years. */
export interface Found {
  readonly region: Region;
  readonly delays: Int8Array;
  readonly starts: Uint8Array;
  readonly value: number;
}

/** How far a solution must lie from each of some plans. */
interface Apart {
  readonly from: readonly Uint8Array[];
  readonly least: number;
}

/** The solutions of one problem that are worth at least `floor`, and have no idle candidate. */
export class Region {
  readonly problem: Problem;
  readonly floor: number;
  /** Where annealing starts. It need not be in the region. */
  readonly start: Int8Array;
  private readonly formulation: Formulation;
  private readonly distanceFrom: ReturnType<typeof distanceFrom>;
  private readonly cuts: Count[] = [];

  constructor(problem: Problem, floor: number, starts: Uint8Array) {
    this.problem = problem;
    this.floor = floor;
    this.formulation = interacting(problem);
    this.distanceFrom = distanceFrom(problem, this.formulation);
    this.start = delaysOf(this.formulation, { starts: () => starts });
  }

  get isProvable(): boolean {
    return programSize(this.formulation) <= MOST_PROVABLE[this.problem.isTimed ? 'timed' : 'untimed'];
  }

  /**
   * Looks for a solution that lies `apart` from the plans. It stops at the first, unless `seeksMostValue`.
   * Dropping its idle projects may bring it nearer than was asked.
   */
  anneal(
    apart: Apart,
    from: Int8Array,
    seed: number,
    allowance: Allowance,
    seeksMostValue = false,
  ): Found | undefined {
    const enough = seeksMostValue ? Infinity : this.floor;
    const delays = cooled(this.narrowed(apart), from, { seed, sweeps: SWEEPS, allowance, enough });
    return delays && this.found(delays);
  }

  /** The same by HiGHS, which can also prove that there is none. */
  solve(highs: Highs, apart: Apart, allowance: Allowance): Found | 'none' | undefined {
    const formulation = this.narrowed(apart);
    // HiGHS takes no empty program.
    if (formulation.candidates.length === 0)
      return (isFeasible(formulation, this.start) && this.found(this.start)) || 'none';
    const { delays, bound } = solve(highs, {
      formulation,
      notation: 'oneDigit',
      allowance,
      enough: this.floor - 1,
      skipsHeuristics: true,
      amend: (model, program) => addLeastValue(model, program, this.floor - formulation.baseValue),
    });
    return (delays && this.found(delays)) ?? (bound < this.floor ? 'none' : undefined);
  }

  private narrowed({ from, least }: Apart): Formulation {
    return withCounts(this.formulation, [
      ...from.map((plan) => this.distanceFrom(plan, least)),
      ...this.cuts,
    ]);
  }

  private found(raw: Int8Array): Found | undefined {
    const { formulation, problem } = this;
    const value = valueOf(formulation, raw);
    if (value < this.floor) return undefined;
    this.cuts.push(...idleCuts(formulation, raw));
    const delays = trimmed(formulation, raw);
    return { region: this, delays, value, starts: startsIn(problem, solutionOf(formulation, delays)) };
  }
}
