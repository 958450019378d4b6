import { pooled, type Limits } from '../../model/budget';
import { oncePer } from '../../model/cache';
import { MAX_YEARS } from '../../model/limits';
import type { Cents } from '../../model/money';
import { hasOnlyFixings, isIndependent, type Statement } from './statement';
import { earliestStarts, withCombinations } from './timing';

/** A statement at one position of the slider. */
export interface Problem {
  readonly statement: Statement;
  /** With funds in hand it is a single limit, which a project draws its whole cost from. */
  readonly budget: Limits;
  /** Whether start years are part of the choice. With funds in hand they are not: levelling sets them afterwards. */
  readonly isTimed: boolean;
  /** Every project ends within so many years. */
  readonly years: number;
  /** What is maximised. With `nothing`, the question is only whether any plan exists. */
  readonly objective: 'value' | 'valuePerYear' | 'nothing';
}

/** What solutions are compared by. Values are in the catalogue's whole units. */
export interface Totals {
  readonly value: number;
  readonly cost: Cents;
}

/** A feasible choice of projects. */
export interface Solution extends Totals {
  /**
   * The start year of each project with costs, and 0 where it is not funded. In a problem that is not timed, 1 only
   * says that it is funded. Worked out on demand, since curves need only the totals.
   */
  readonly starts: () => Uint8Array;
}

/** The same problem with all the years' money pooled and no start years to choose. Its plans include the original's. */
export const withPooledBudget = (problem: Problem, funds = pooled(problem.budget)): Problem => ({
  ...problem,
  isTimed: false,
  budget: { years: 1, closed: 0, carryOver: false, limits: Float64Array.of(funds) },
});

/** A solution's real start years, combinations included. Where they were not chosen, each is the earliest. */
export function startsIn({ statement, isTimed }: Problem, solution: Pick<Solution, 'starts'>): Uint8Array {
  const { catalogue, pins, barred } = statement;
  const starts = isTimed ? solution.starts() : earliestStarts(catalogue, solution.starts(), pins);
  return withCombinations(catalogue, barred, starts);
}

/** What the required projects add up to, and the year by which they can all have ended. */
export const requiredTotals = oncePer(({ catalogue, required, ends }: Statement) => {
  let [value, cost, years] = [0, 0, 1];
  for (let i = required.indexOf(1); i >= 0; i = required.indexOf(1, i + 1)) {
    value += catalogue.value[i];
    cost += catalogue.cost[i];
    years = Math.max(years, ends[i]);
  }
  return { value, cost, years };
});

/** Every length that a plan can have. Value per year is maximised by solving once for each, as a cap on the years. */
export const durationCaps = oncePer((statement: Statement): number[] => {
  const { ends, barred } = statement;
  const shortest = requiredTotals(statement).years;
  const caps = new Set([shortest]);
  ends.forEach((end, i) => end > shortest && end <= MAX_YEARS && !barred[i] && caps.add(end));
  return [...caps].sort((a, b) => a - b);
});

/** With funds in hand and no side constraints, the problem is a knapsack or, with links, a set-union knapsack. */
export const isKnapsack = ({ isTimed, statement }: Problem): boolean => !isTimed && hasOnlyFixings(statement);

/** 1 for each required project that has costs. */
export const requiredStarts = ({ required, catalogue }: Statement): Uint8Array =>
  required.map((isRequired, i) => isRequired && Math.min(1, catalogue.duration[i]));

/** Whether it is left to the general methods, with links, side constraints or values by start year to respect. */
export const hasInteractions = (problem: Problem): boolean =>
  !isKnapsack(problem) && !isIndependent(problem.statement);
