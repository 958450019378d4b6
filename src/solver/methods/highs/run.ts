import type { Highs, Model, ModelData } from 'highs';
import type { Allowance } from '../../allowance';
import { programSize, type Formulation } from '../../problem/formulation';

const ITERATIONS_PER_NODE = 5;
const HEURISTICS = ['rins', 'rens', 'root_reduced_cost', 'feasibility_jump'];

/** Past these sizes HiGHS cannot finish even its first step within a few seconds. */
const MAX_TIMED_SIZE = 2500;
const MAX_UNTIMED_SIZE = 12_000;

export function suitsHighs(formulation: Formulation): boolean {
  const size = programSize(formulation);
  return (
    formulation.candidates.length > 0 && size <= (formulation.years > 1 ? MAX_TIMED_SIZE : MAX_UNTIMED_SIZE)
  );
}

/** The work of one simplex iteration in a branch and bound, with its share of all else that HiGHS does. */
export const iterationWork = (size: number): number => 800 * Math.sqrt(size);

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

interface IntegerRun {
  readonly data: ModelData;
  /** What an iteration takes from the allowance depends on it. */
  readonly size: number;
  readonly allowance: Allowance;
  /** A feasible value for each column, to start from. */
  readonly from?: readonly number[];
  /** Switches off HiGHS's own heuristics. */
  readonly skipsHeuristics?: boolean;
  /** Changes the model before it is solved. */
  readonly amend?: (model: Model) => void;
}

interface IntegerResult {
  /** Each column's value in the best solution found. */
  readonly values?: ArrayLike<number>;
  /** On the objective. Infinity where nothing is known, and -Infinity where there is no solution. */
  readonly bound: number;
  readonly isFinished: boolean;
}

const UNKNOWN: IntegerResult = { bound: Infinity, isFinished: false };

/** What HiGHS does before its first iteration, in iterations. */
const SETTING_UP = 100;
/** With no solution to start from, an iteration before the first branching takes this many times more. */
const COLD_START = 3;

/** One branch and bound. It is stopped by iterations and nodes, so that the same program always gets the same answer. */
export function branchAndBound(
  highs: Highs,
  { data, size, allowance, from, skipsHeuristics, amend }: IntegerRun,
): IntegerResult {
  const { modelStatus: statuses, callbackType } = highs.constants;
  let [iterations, atRoot] = [0, 0];
  const outcome = maximise(highs, data, (model) => {
    amend?.(model);
    model.options.set('mip_rel_gap', 0);
    if (from) model.setSolution({ colValue: from });
    // These cost seconds that no limit on work reaches. They seldom beat a solution given, or find what annealing missed.
    if (from || skipsHeuristics)
      for (const heuristic of HEURISTICS) model.options.set(`mip_heuristic_run_${heuristic}`, false);
    const { modelStatus } = model.run({
      [callbackType.mipInterrupt](event) {
        const { mip_total_lp_iterations: inAll, mip_node_count: nodes } = event.data;
        iterations = Number(inAll) + ITERATIONS_PER_NODE * Number(nodes);
        if (Number(nodes) === 0) atRoot = iterations;
        if (iterations * iterationWork(size) > allowance.left) event.interrupt();
      },
    });
    if (modelStatus === statuses.infeasible) return { bound: -Infinity, isFinished: true };
    const isFinished = modelStatus === statuses.optimal;
    if (!isFinished && modelStatus !== statuses.interrupted) return UNKNOWN;
    const reported = Number(model.info.get('mip_dual_bound'));
    const bound = Number.isFinite(reported) ? reported * (1 + Math.sign(reported) * 1e-9) + 1e-6 : Infinity;
    if (hasSolution(highs, model, 'primal'))
      return { values: model.getSolution().colValue, bound, isFinished };
    return isFinished ? UNKNOWN : { bound, isFinished };
  });
  allowance.left -= (SETTING_UP + iterations + (from ? 0 : COLD_START * atRoot)) * iterationWork(size);
  return outcome ?? UNKNOWN;
}
