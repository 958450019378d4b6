import type { Highs } from 'highs';
import type { Allowance } from '../allowance';
import type { Problem, Solution } from '../problem/problem';

export type LoadHighs = () => Promise<Highs>;

/** Lagrange multipliers: what a cent of each limit is worth, and the upper bound on value that follows from them. */
export interface Multipliers {
  readonly perCent: Float64Array;
  readonly bound: number;
}

/** What the methods share about one problem. */
export interface Known {
  /** The incumbent: the best solution so far. */
  readonly best?: Solution;
  readonly multipliers?: Multipliers;
}

interface Context extends Known {
  /** No solution is worth more. */
  readonly bound: number;
  /** A solution that is worth less would lose to one of a rival problem. */
  readonly atLeast: number;
  /** A method takes the work that it does from this. */
  readonly allowance: Allowance;
  /** Present for a method that `needsHighs`. */
  readonly highs: Highs;
}

export interface Result {
  /** It replaces the incumbent unless it is worse. */
  readonly solution?: Solution;
  /** No solution is worth more. -Infinity says that there is none. */
  readonly bound?: number;
  /** Set where it is proven that nothing worth `atLeast` beats `solution` in value. Cheaper equals have been sought too. */
  readonly isComplete?: boolean;
  readonly multipliers?: Multipliers;
}

/** A way to find solutions or bounds. */
export interface Method {
  readonly accepts: (problem: Problem, known: Known) => boolean;
  readonly improve: (problem: Problem, context: Context) => Result;
  /** Set where it stops once it has a proof. Rival problems then draw on its work in turn, and do not split it. */
  readonly isExact?: boolean;
  readonly needsHighs?: boolean;
}

/** A method, with its share of the work. It may overrun that by one piece of work that it has begun. */
export type Step = readonly [method: Method, work: number];

/** The same method, used only on some problems. */
export const onlyWhere = (isFor: (problem: Problem) => boolean, method: Method): Method => ({
  ...method,
  accepts: (problem, known) => isFor(problem) && method.accepts(problem, known),
});

/** The same method, used only for as long as there is no solution. */
export const untilFound = (method: Method): Method => ({
  ...method,
  accepts: (problem, known) => !known.best && method.accepts(problem, known),
});
