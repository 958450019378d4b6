import type { Highs, Model } from 'highs';
import type { Allowance } from '../../allowance';
import { formulate } from '../../problem/formulate';
import {
  delaysOf,
  nothingFunded,
  programSize,
  roomLeft,
  valueOf,
  type Formulation,
} from '../../problem/formulation';
import { isKnapsack, withPooledBudget } from '../../problem/problem';
import { isFeasible } from '../../problem/purse';
import type { Method } from '../../search/method';
import { polished } from '../polish';
import { inDigits, type Notation } from './digits';
import { programOf, type Program } from './program';
import { branchAndBound, suitsHighs } from './run';
import { minimumCut, type Cut } from './transport';

/** A program may admit solutions that overspend by a little. It is tightened and solved again this often at most. */
const MAX_RETRIES = 30;

/** Values that differ by less than this share are equal to HiGHS. */
const PRECISION = 1e-10;

export interface Run {
  readonly formulation: Formulation;
  /** For the first try. */
  readonly notation: Notation;
  /** The first try gets this much, and the others as much again between them. */
  readonly allowance: Allowance;
  /** Feasible delays to start from. */
  readonly from?: Int8Array;
  /** A bound this low ends the search. */
  readonly enough?: number;
  /** What HiGHS is left with once it has removed the fixed candidates. */
  readonly size?: number;
  /** Set where annealing has looked for a solution in vain, so that HiGHS's own heuristics would too. */
  readonly skipsHeuristics?: boolean;
  /** Changes the model before it is solved. */
  readonly amend?: (model: Model, program: Program) => void;
}

interface Solved {
  /** The best solution found, checked in whole cents. */
  readonly delays?: Int8Array;
  /** No solution has more value. Infinity where nothing is known, and -Infinity where there is none. */
  readonly bound: number;
}

/** Rules out the solutions that add less than `value` to the formulation's base. */
export function addLeastValue(model: Model, { builder, valueScale }: Program, value: number): void {
  const values = builder.columns.map(({ cost }) => cost);
  model.addRow((value - 0.5) * valueScale - 1e-4, Infinity, { indices: [...values.keys()], values });
}

/** A row that rules out a solution which fails in cents: by the options that overspend a limit together, or else by all. */
function cutAgainst(
  formulation: Formulation,
  { options }: Program,
  delays: Int8Array,
  ofGrants?: Cut,
): { indices: number[]; values: number[] } {
  const year = roomLeft(formulation, delays).findIndex((left) => left < 0);
  const isTaken = (k: number): boolean => delays[options[k].candidate] === options[k].delay;
  const usageOf = (k: number): number =>
    ofGrants?.usage[k] ?? formulation.candidates[options[k].candidate].usage[year - options[k].delay];
  const indices = [...options.keys()].filter(
    (k) => (year < 0 && !ofGrants) || (isTaken(k) && usageOf(k) > 0),
  );
  return { indices, values: indices.map((k) => (isTaken(k) ? 1 : -1)) };
}

/** Solves ever tighter programs until one's best solution also fits in cents. Each one's bound is a true one. */
export function solve(highs: Highs, run: Run): Solved {
  const { formulation, from, allowance, size = programSize(formulation) } = run;
  const cuts: ReturnType<typeof cutAgainst>[] = [];
  const exactLimits: Cut[] = [];
  const eachTry = allowance.left;
  let bound = Infinity;
  for (let retry = 0; retry <= MAX_RETRIES && (retry === 0 || allowance.left > -eachTry); retry++) {
    const program = programOf(formulation, retry > 0 ? 'twoDigits' : run.notation);
    for (const { limit, usage } of exactLimits)
      program.builder.limit(
        inDigits(limit),
        usage.map((used, k) => [used, [k]]),
        { lowDigits: true },
      );
    const given = Math.min(eachTry, allowance.left + eachTry);
    const own = { left: given };
    const outcome = branchAndBound(highs, {
      data: program.builder.integerData,
      size,
      allowance: own,
      from: from && program.builder.valuesIn(from),
      skipsHeuristics: run.skipsHeuristics ?? program.builder.columns.every(({ cost }) => cost === 0),
      amend(model) {
        for (const cut of cuts)
          model.addRow(-Infinity, cut.values.filter((value) => value > 0).length - 1, cut);
        run.amend?.(model, program);
      },
    });
    allowance.left -= given - own.left;
    const { values, isFinished } = outcome;
    bound = Math.min(bound, formulation.baseValue + Math.floor(outcome.bound / program.valueScale));
    if (!values) break;
    const delays = nothingFunded(formulation);
    program.options.forEach(({ candidate, delay }, k) => values[k] > 0.5 && (delays[candidate] = delay));
    if (isFinished) {
      const found = valueOf(formulation, delays);
      const known = from ? valueOf(formulation, from) : found;
      // HiGHS may return a plan a hair below the one it started from, which must not lower the bound.
      const isRoundingOnly = known > found && known - found < found * PRECISION;
      bound = Math.min(bound, isRoundingOnly ? known : found);
    }
    if (isFeasible(formulation, delays)) return { delays, bound };
    if (!isFinished || bound <= (run.enough ?? -1)) break;
    const ofGrants = minimumCut(formulation, program.options, delays);
    if (ofGrants) exactLimits.push(ofGrants);
    cuts.push(cutAgainst(formulation, program, delays, ofGrants));
  }
  return { bound };
}

/** The whole problem, given to HiGHS. It is the one method that proves hard problems, where they are small enough. */
export const integerProgram: Method = {
  needsHighs: true,
  isExact: true,
  // With funds in hand, `reducedCostCore` takes over once there is a solution.
  accepts: (problem, { best }) =>
    !isKnapsack(problem) && (problem.byYear || !best) && suitsHighs(formulate(problem)),
  improve(problem, context) {
    const { best, allowance, highs } = context;
    const formulation = formulate(problem);
    const from = best && delaysOf(formulation, best);
    const { delays, bound } = solve(highs, {
      formulation,
      notation: 'oneDigit',
      allowance,
      from,
      enough: best?.value,
    });
    return { solution: polished(formulation, delays, context), bound };
  },
};

/** Where not even the years' money pooled can keep the side constraints, that is far quicker to prove. */
export const pooledProgram: Method = {
  needsHighs: true,
  accepts: ({ isTimed, statement }, { best }) => isTimed && !best && statement.rows.length > 0,
  improve(problem, { allowance, highs }) {
    const formulation = formulate(withPooledBudget(problem));
    return suitsHighs(formulation)
      ? { bound: solve(highs, { formulation, notation: 'oneDigit', allowance }).bound }
      : {};
  },
};
