import { fitsAt } from '../../model/budget';
import { sum } from '../../model/lists';
import type { Cents } from '../../model/money';
import { Flow } from './flow';
import { keepsSideConstraints, OUT, readyAt, take, type Formulation } from './formulation';

/** The year in which an option starts. */
export const startOf = ({ candidates, fixedStarts }: Formulation, j: number, delay: number): number =>
  fixedStarts ? fixedStarts[candidates[j].project] : delay + 1;

/** Tells a flow that candidate `j` goes from one delay to another. */
export function moveIn(flow: Flow, formulation: Formulation, j: number, before: number, after: number): void {
  const { project } = formulation.candidates[j];
  if (before !== OUT) flow.add(project, startOf(formulation, j, before), -1);
  if (after !== OUT) flow.add(project, startOf(formulation, j, after));
}

/** The money that a solution leaves, kept up to date as candidates come, go and move. It is exact to the cent. */
export class Purse {
  /** What is left of each limit. Negative where it is exceeded. */
  readonly room: Float64Array;
  /** Present where there are grants. */
  readonly flow?: Flow;
  private readonly formulation: Formulation;

  constructor(formulation: Formulation, delays?: Int8Array) {
    this.formulation = formulation;
    this.room = formulation.limits.slice();
    this.flow = formulation.grants && new Flow(formulation.grants);
    delays?.forEach((delay, j) => this.move(j, OUT, delay));
  }

  get isOverdrawn(): boolean {
    return this.room.some((left) => left < 0) || Boolean(this.flow?.unpaid);
  }

  move(j: number, before: number, after: number): void {
    const { formulation, room, flow } = this;
    const { usage } = formulation.candidates[j];
    take(room, usage, before, -1);
    take(room, usage, after);
    if (flow) moveIn(flow, formulation, j, before, after);
  }

  /** Whether candidate `j`, which is not funded, can be paid for at this delay. */
  fits(j: number, delay: number): boolean {
    return fitsAt(this.formulation.candidates[j].usage, this.room, delay) && !this.unpaidWith(j, delay);
  }

  /** The lower, the less would be overspent with it. */
  strainFrom(j: number, delay: number): Cents {
    const { room, formulation } = this;
    const usage = formulation.candidates[j].usage.subarray(0, room.length - delay);
    return (
      this.unpaidWith(j, delay) ??
      sum(usage.map((used, k) => Math.max(0, used - Math.max(0, room[delay + k]))))
    );
  }

  /** The delays at which it could join the solution that this purse is of. */
  fittingDelays(delays: Int8Array, j: number): number[] {
    const ready = readyAt(this.formulation, delays, j);
    return this.formulation.candidates[j].delays.filter((delay) => delay >= ready && this.fits(j, delay));
  }

  firstFitting(delays: Int8Array, j: number): number | undefined {
    const ready = readyAt(this.formulation, delays, j);
    return this.formulation.candidates[j].delays.find((delay) => delay >= ready && this.fits(j, delay));
  }

  private unpaidWith(j: number, delay: number): Cents | undefined {
    const { flow, formulation } = this;
    return flow?.unpaidWith(formulation.candidates[j].project, startOf(formulation, j, delay));
  }
}

export const isFeasible = (formulation: Formulation, delays: Int8Array): boolean =>
  (!formulation.interactions || keepsSideConstraints(formulation.interactions, delays)) &&
  formulation.candidates.every(({ required }, j) =>
    delays[j] === OUT ? !required : delays[j] >= readyAt(formulation, delays, j),
  ) &&
  !new Purse(formulation, delays).isOverdrawn;
