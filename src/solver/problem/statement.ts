import type { Catalogue } from './catalogue';

/** Adds `coefficient`, a whole number of 0 or more, to its row if the plan funds any of some projects. */
interface Term {
  /** By index in the portfolio. */
  readonly anyOf: readonly number[];
  /** Present where a project counts only if it starts in this year. Only the account of conflicts has such terms. */
  readonly start?: number;
  readonly coefficient: number;
}

/** A side constraint: its terms add up to between `min` and `max`. The sum is called its activity. No project is in two terms. */
export interface Row {
  readonly terms: readonly Term[];
  readonly min: number;
  readonly max: number;
}

/**
 * All that the constraints say, apart from the money, so it is the same at any position of the slider.
 * The arrays are indexed like the portfolio's projects.
 */
export interface Statement {
  catalogue: Catalogue;
  /** 1 for what every plan funds. */
  readonly required: Uint8Array;
  /** 1 for what no plan funds. A project that is also required leaves no plan at all. */
  readonly barred: Uint8Array;
  /** The one year in which a project may start; else 0. */
  readonly pins: Uint8Array;
  /** The first year in which a project can start. */
  starts: Int32Array;
  /** The first year by which a project and all that it needs can have ended. */
  ends: Int32Array;
  readonly rows: Row[];
}

/** A constraint writes itself into the statement, and that is all that the solver knows of it. */
export type Constraint = (statement: Statement) => void;

export function activityOf({ terms }: Row, starts: Uint8Array): number {
  let activity = 0;
  for (const { anyOf, start, coefficient } of terms)
    if (anyOf.some((i) => (start ? starts[i] === start : starts[i] > 0))) activity += coefficient;
  return activity;
}

export const isWithin = ({ min, max }: Pick<Row, 'min' | 'max'>, activity: number): boolean =>
  activity >= min && activity <= max;

export const keepsRow = (row: Row, starts: Uint8Array): boolean => isWithin(row, activityOf(row, starts));

/** Whether a plan that was made for another statement on the same catalogue keeps this one too. */
export const keeps = ({ required, barred, pins, rows }: Statement, starts: Uint8Array): boolean =>
  starts.every((start, i) => (start ? !barred[i] && (pins[i] || start) === start : !required[i])) &&
  rows.every((row) => keepsRow(row, starts));
