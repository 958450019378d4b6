import type { Highs, Model, ModelData } from 'highs';
import type { Allowance } from '../allowance';
import { isValid, OUT, roomLeft, totalDelay, valueOf, type Problem } from './problem';
import { formulate, type Notation, type Program } from './program';

/** A program may admit plans that overspend by a little. It is tightened and solved again this often at most. */
const MAX_RETRIES = 30;
/** All the tries together get this many times the work of one. */
const WORK_FOR_RETRIES = 2;
const WORK_PER_NODE = 5;
const HEURISTICS = ['rins', 'rens', 'root_reduced_cost', 'feasibility_jump'];

/** Undefined if HiGHS throws. All that is then lost is its help: the plan in hand stays, unproven. */
function maximise<T>(highs: Highs, data: ModelData, use: (model: Model) => T): T | undefined {
  try {
    return highs.withModel({ ...data, sense: highs.constants.objectiveSense.maximize }, (model) => {
      model.options.set('output_flag', false);
      return use(model);
    });
  } catch {
    return undefined;
  }
}

const hasSolution = (highs: Highs, model: Model, kind: 'primal' | 'dual'): boolean =>
  Number(model.info.get(`${kind}_solution_status`)) === highs.constants.solutionStatus.feasible;

/** What a cent of each limit is worth if projects may be split. */
export function linearPrices(highs: Highs, problem: Problem): Float64Array | undefined {
  const { data, valueScale, units } = formulate(problem, 'fractions');
  return maximise(highs, data, (model) => {
    const { modelStatus } = model.run();
    if (modelStatus !== highs.constants.modelStatus.optimal || !hasSolution(highs, model, 'dual')) return;
    const { rowDual } = model.getSolution();
    const prices = units.map((unit, k) => Math.abs(rowDual[k]) / unit / valueScale);
    return prices.every(Number.isFinite) ? prices : undefined;
  });
}

export interface Outcome {
  /** The best plan found, checked in whole cents. */
  readonly delays?: Int8Array;
  /** No plan has more value. Infinity where nothing is known, and -Infinity where there is no plan. */
  readonly bound: number;
}

interface Run {
  readonly problem: Problem;
  /** For the first try. */
  readonly notation: Notation;
  /** In simplex iterations and nodes, so that the same program always gets the same answer. */
  readonly work: number;
  /** A valid plan to start from. */
  readonly from?: Int8Array;
  /** A bound this low ends the search. */
  readonly enough?: number;
  /** Changes what is maximised. */
  readonly amend?: (model: Model, program: Program) => void;
}

/** One branch and bound. Its plan fits the program, but may still overspend in cents. */
function branch(
  highs: Highs,
  model: Model,
  program: Program,
  { problem, work, from }: Run,
  allowance: Allowance,
): Outcome & { finished: boolean } {
  const { modelStatus: statuses, callbackType } = highs.constants;
  const before = allowance.left;
  model.options.set('mip_rel_gap', 0);
  if (from) {
    model.setSolution({ colValue: program.columnsOf(from) });
    // These cost seconds that no limit on work reaches, and seldom beat the plan given.
    for (const heuristic of HEURISTICS) model.options.set(`mip_heuristic_run_${heuristic}`, false);
  }
  const { modelStatus } = model.run({
    [callbackType.mipInterrupt](event) {
      const { mip_total_lp_iterations: iterations, mip_node_count: nodes } = event.data;
      const done = Number(iterations) + WORK_PER_NODE * Number(nodes);
      allowance.left = before - done;
      if (done > work || allowance.left < 0) event.interrupt();
    },
  });
  if (modelStatus === statuses.infeasible) return { bound: -Infinity, finished: true };
  const finished = modelStatus === statuses.optimal;
  if (!finished && modelStatus !== statuses.interrupted) return { bound: Infinity, finished };

  const reported = Number(model.info.get('mip_dual_bound'));
  const bound = Number.isFinite(reported)
    ? Math.floor((reported * (1 + 1e-9) + 1e-6) / program.valueScale)
    : Infinity;
  if (!hasSolution(highs, model, 'primal')) return { bound: finished ? Infinity : bound, finished: false };
  const { colValue } = model.getSolution();
  const delays = new Int8Array(problem.candidates.length).fill(OUT);
  program.options.forEach(({ candidate, delay }, k) => {
    if (colValue[k] > 0.5) delays[candidate] = delay;
  });
  return { delays, bound: finished ? valueOf(problem, delays) : bound, finished };
}

/** The options that together overspend some year, if any do. */
function overspenders(problem: Problem, { options }: Program, delays: Int8Array): number[] | undefined {
  const year = roomLeft(problem, delays).findIndex((left) => left < 0);
  if (year < 0) return undefined;
  return [...options.keys()].filter((k) => {
    const { candidate, delay } = options[k];
    return delays[candidate] === delay && problem.candidates[candidate].usage[year - delay] > 0;
  });
}

/** Solves ever tighter programs until one's best plan also fits in cents. Each one's bound is a true one. */
function solve(highs: Highs, run: Run): Outcome {
  const ruledOut: number[][] = [];
  const allowance = { left: run.work * WORK_FOR_RETRIES };
  let bound = Infinity;
  for (let retry = 0; retry <= MAX_RETRIES; retry++) {
    const program = formulate(run.problem, retry > 0 ? 'twoDigits' : run.notation);
    const integrality = Array(program.data.numCols).fill(1);
    const outcome = maximise(highs, { ...program.data, integrality }, (model) => {
      for (const indices of ruledOut)
        model.addRow(-Infinity, indices.length - 1, { indices, values: indices.map(() => 1) });
      run.amend?.(model, program);
      return branch(highs, model, program, run, allowance);
    });
    bound = Math.min(bound, outcome?.bound ?? Infinity);
    if (!outcome?.delays) break;
    const tooMuch = overspenders(run.problem, program, outcome.delays);
    if (!tooMuch)
      return isValid(run.problem, outcome.delays) ? { delays: outcome.delays, bound } : { bound: Infinity };
    if (!outcome.finished || bound <= (run.enough ?? -1)) break;
    ruledOut.push(tooMuch);
  }
  return { bound };
}

/** The plan with the most value, from a valid plan to start with if one is known. */
export const mostValue = (highs: Highs, problem: Problem, work: number, from?: Int8Array): Outcome =>
  solve(highs, { problem, notation: 'oneDigit', work, from, enough: from && valueOf(problem, from) });

/**
 * Among the plans worth as much as `from`, one whose start years add up to the least. Which of several such
 * plans HiGHS gives depends on the very numbers in the program, so changing those changes users' schedules.
 */
export function earliestEqual(highs: Highs, problem: Problem, work: number, from: Int8Array): Int8Array {
  const value = valueOf(problem, from);
  const amend = (model: Model, { options, data, valueScale }: Program): void => {
    const values = Array.from(data.colCost);
    values.forEach((_, k) => model.changeColCost(k, -(options[k]?.delay ?? 0)));
    model.addRow((value - 0.5) * valueScale - 1e-4, Infinity, { indices: [...values.keys()], values });
  };
  const { delays } = solve(highs, { problem, notation: 'fractions', work, from, amend });
  return delays && valueOf(problem, delays) >= value && totalDelay(delays) < totalDelay(from) ? delays : from;
}
