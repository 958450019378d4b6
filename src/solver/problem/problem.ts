import { pooled, type Limits } from '../../model/budget';
import { oncePer } from '../../model/cache';
import { MAX_YEARS } from '../../model/limits';
import type { Cents } from '../../model/money';
import { freeMoneyFor, type GrantNetwork } from './flow';
import type { Statement } from './statement';
import { withCombinations } from './timing';

/** A statement at one position of the slider. */
export interface Problem {
  readonly statement: Statement;
  /** Where the problem is not timed it is a single limit, which a project draws its whole cost from. */
  readonly budget: Limits;
  /** Present where there are grants. The budget is then only a relaxation, and this decides what can be paid. */
  readonly grants?: GrantNetwork;
  /** Whether the money comes year by year. Otherwise it is in hand, and of two equal solutions the cheaper wins. */
  readonly byYear: boolean;
  /** Whether start years are part of the choice. With funds in hand they are only if some grant opens later. */
  readonly isTimed: boolean;
  /** Present where no project gains by starting more than so many years after it could. */
  readonly mostWait?: number;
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

export const oneLimitOf = (funds: Cents): Limits => ({
  years: 1,
  closed: 0,
  carryOver: false,
  limits: Float64Array.of(funds),
});

/** The same problem with all the money pooled, no strings on it and no start years to choose. Its plans include the original's. */
export const withPooledBudget = (problem: Problem, funds = pooled(problem.budget)): Problem => ({
  ...problem,
  byYear: false,
  isTimed: false,
  grants: undefined,
  budget: oneLimitOf(funds),
});

/** A solution's real start years, combinations included. Where they were not chosen, each is the earliest. */
export function startsIn({ statement, isTimed }: Problem, solution: Pick<Solution, 'starts'>): Uint8Array {
  const { catalogue, pins, barred } = statement;
  const starts = isTimed
    ? solution.starts()
    : solution.starts().map((funded, i) => funded && (pins[i] || statement.starts[i]));
  return withCombinations(catalogue, barred, starts);
}

/** With funds in hand: the free money that a solution needs, apart from any that closed years have spent beside grants. */
export const freeMoneyIn = (problem: Problem, solution: Solution): Cents =>
  problem.grants ? freeMoneyFor(problem.grants, startsIn(problem, solution)) : solution.cost;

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

const lengthsOf = oncePer((statement: Statement): number[] => {
  const { ends, barred } = statement;
  const shortest = requiredTotals(statement).years;
  const caps = new Set([shortest]);
  ends.forEach((end, i) => end > shortest && end <= MAX_YEARS && !barred[i] && caps.add(end));
  return [...caps].sort((a, b) => a - b);
});

/** Every length that a plan can have. Value per year is maximised by solving once for each, as a cap on the years. */
export function durationCaps({ statement, isTimed, years }: Problem): number[] {
  const [shortest] = lengthsOf(statement);
  return isTimed
    ? Array.from({ length: years - shortest + 1 }, (_, k) => shortest + k)
    : lengthsOf(statement);
}

const hasOnlyFixings = ({ statement, grants }: Problem): boolean => statement.rows.length === 0 && !grants;

/** With nothing but funds in hand to limit it, the problem is a knapsack or, with links, a set-union knapsack. */
export const isKnapsack = (problem: Problem): boolean => !problem.isTimed && hasOnlyFixings(problem);

/** Whether projects bear on each other through the budget alone. */
export const isIndependent = (problem: Problem): boolean =>
  !problem.statement.catalogue.links && hasOnlyFixings(problem);

/** Whether an option's value depends on its start year. */
export const valuesByStart = ({ isTimed, statement, objective }: Problem): boolean =>
  isTimed && objective !== 'nothing' && statement.catalogue.losses !== undefined;

/** 1 for each required project that has costs. */
export const requiredStarts = ({ required, catalogue }: Statement): Uint8Array =>
  required.map((isRequired, i) => isRequired && Math.min(1, catalogue.duration[i]));

/** Whether it is left to the general methods, with links, side constraints or grants to respect. */
export const hasInteractions = (problem: Problem): boolean => !isKnapsack(problem) && !isIndependent(problem);
