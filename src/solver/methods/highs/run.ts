import type { Highs, Model, ModelData } from 'highs';
import { sum } from '../../../model/portfolio';
import type { Allowance } from '../../allowance';
import { isValid, OUT, roomLeft, valueOf, type Problem } from '../../problem/formulation';
import type { Notation, Program } from '../../problem/digits';
import { formulate } from '../../problem/program';

/** A program may admit plans that overspend by a little. It is tightened and solved again this often at most. */
const MAX_RETRIES = 30;
/** All the tries together get this many times the work of one. */
const WORK_FOR_RETRIES = 2;
const WORK_PER_NODE = 5;
const HEURISTICS = ['rins', 'rens', 'root_reduced_cost', 'feasibility_jump'];

/** Undefined if HiGHS throws. All that is then lost is its help: the plan in hand stays, unproven. */
export function maximise<T>(highs: Highs, data: ModelData, use: (model: Model) => T): T | undefined {
  try {
    return highs.withModel({ ...data, sense: highs.constants.objectiveSense.maximize }, (model) => {
      model.options.set('output_flag', false);
      return use(model);
    });
  } catch {
    return undefined;
  }
}

export const hasSolution = (highs: Highs, model: Model, kind: 'primal' | 'dual'): boolean =>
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

export interface Run {
  readonly problem: Problem;
  /** For the first try. */
  readonly notation: Notation;
  /** In simplex iterations and nodes, so that the same program always gets the same answer. */
  readonly work: number;
  /** A valid plan to start from. */
  readonly from?: Int8Array;
  /** A bound this low ends the search. */
  readonly enough?: number;
  /** Columns whose values are settled beforehand. */
  readonly fixed?: readonly (readonly [column: number, value: number])[];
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

/** A row that rules out a plan which fails in cents: by the options that overspend a year together, or else by all. */
function cutAgainst(
  problem: Problem,
  { options }: Program,
  delays: Int8Array,
): { indices: number[]; values: number[] } {
  const year = roomLeft(problem, delays).findIndex((left) => left < 0);
  const isTaken = (k: number): boolean => delays[options[k].candidate] === options[k].delay;
  const indices = [...options.keys()].filter(
    (k) =>
      year < 0 || (isTaken(k) && problem.candidates[options[k].candidate].usage[year - options[k].delay] > 0),
  );
  return { indices, values: indices.map((k) => (isTaken(k) ? 1 : -1)) };
}

/** Solves ever tighter programs until one's best plan also fits in cents. Each one's bound is a true one. */
export function solve(highs: Highs, run: Run): Outcome {
  const ruledOut: ReturnType<typeof cutAgainst>[] = [];
  const allowance = { left: run.work * WORK_FOR_RETRIES };
  let bound = Infinity;
  for (let retry = 0; retry <= MAX_RETRIES; retry++) {
    const program = formulate(run.problem, retry > 0 ? 'twoDigits' : run.notation);
    const integrality = Array(program.data.numCols).fill(1);
    const outcome = maximise(highs, { ...program.data, integrality }, (model) => {
      for (const cut of ruledOut)
        model.addRow(-Infinity, cut.values.filter((value) => value > 0).length - 1, cut);
      for (const [column, value] of run.fixed ?? []) model.changeColBounds(column, value, value);
      run.amend?.(model, program);
      return branch(highs, model, program, run, allowance);
    });
    bound = Math.min(bound, outcome?.bound ?? Infinity);
    if (!outcome?.delays) break;
    if (isValid(run.problem, outcome.delays)) return { delays: outcome.delays, bound };
    if (!outcome.finished || bound <= (run.enough ?? -1)) break;
    ruledOut.push(cutAgainst(run.problem, program, outcome.delays));
  }
  return { bound };
}

/** The plan with the most value, from a valid plan to start with if one is known. */
export const mostValue = (highs: Highs, problem: Problem, work: number, from?: Int8Array): Outcome =>
  solve(highs, {
    problem,
    notation: problem.ties?.bounds.length ? 'twoDigits' : 'oneDigit',
    work,
    from,
    enough: from && valueOf(problem, from),
  });

export function leastOfEqual(
  highs: Highs,
  run: Run & { from: Int8Array },
  price: (j: number, delay: number) => number,
): Int8Array {
  const { problem, from } = run;
  const value = valueOf(problem, from);
  const amend = (model: Model, { options, data, valueScale }: Program): void => {
    const values = Array.from(data.colCost);
    values.forEach((_, k) =>
      model.changeColCost(k, k < options.length ? -price(options[k].candidate, options[k].delay) : 0),
    );
    model.addRow((value - 0.5) * valueScale - 1e-4, Infinity, { indices: [...values.keys()], values });
  };
  const { delays } = solve(highs, { ...run, amend });
  const totalOf = (plan: Int8Array): number =>
    sum(Array.from(plan, (delay, j) => (delay === OUT ? 0 : price(j, delay))));
  return delays && valueOf(problem, delays) >= value && totalOf(delays) < totalOf(from) ? delays : from;
}

/**
 * Among the plans worth as much as `from`, one whose start years add up to the least. Which of several such
 * plans HiGHS gives depends on the very numbers in the program, so changing those changes users' schedules.
 */
export function earliestEqual(highs: Highs, problem: Problem, work: number, from: Int8Array): Int8Array {
  return leastOfEqual(highs, { problem, notation: 'fractions', work, from }, (_, delay) => delay);
}

/** Any valid plan, or proof that there is none. */
export function anyPlan(highs: Highs, problem: Problem, work: number): Outcome {
  const amend = (model: Model, { data }: Program): void =>
    Array.from(data.colCost).forEach((_, k) => model.changeColCost(k, 0));
  const { delays, bound } = solve(highs, { problem, notation: 'twoDigits', work, amend });
  return { delays, bound: bound === -Infinity ? bound : Infinity };
}
