import type { Highs, Model, ModelData } from 'highs';
import { OUT, roomLeft, totalDelay, valueOf, type Problem } from './problem';

/** HiGHS works to absolute tolerances, so values and limits are scaled to sizes that suit them. */
const LARGEST_VALUE = 1e7;
const LARGEST_LIMIT = 1e5;
/** Plans that overspend by less than the tolerance are ruled out one by one, this often at most. */
const MAX_RETRIES = 30;
const WORK_PER_NODE = 5;
const HEURISTICS = ['rins', 'rens', 'root_reduced_cost', 'feasibility_jump'];

/** One binary variable: a candidate at a delay. */
interface Option {
  readonly candidate: number;
  readonly delay: number;
}

interface Program {
  readonly options: readonly Option[];
  readonly data: ModelData;
  readonly valueScale: number;
  readonly limitScales: Float64Array;
}

/** The rows are the limits, then one for each candidate. */
function formulate(highs: Highs, { candidates, limits, years }: Problem): Program {
  const options = candidates.flatMap(({ delays }, candidate) =>
    delays.map((delay) => ({ candidate, delay })),
  );
  const valueScale = Math.min(
    1,
    LARGEST_VALUE / candidates.reduce((most, { value }) => Math.max(most, value), 1),
  );
  const limitScales = limits.map((limit) => Math.min(1, LARGEST_LIMIT / (limit + 1)));
  const [starts, indices, values]: number[][] = [[0], [], []];
  for (const { candidate, delay } of options) {
    candidates[candidate].usage.subarray(0, years - delay).forEach((used, k) => {
      if (used === 0) return;
      indices.push(delay + k);
      // Past twice the limit the amount makes no difference, and would only strain the arithmetic.
      values.push(Math.min(used, 2 * limits[delay + k] + 2) * limitScales[delay + k]);
    });
    indices.push(years + candidate);
    starts.push(values.push(1));
  }
  const size = { numCols: options.length, numRows: years + candidates.length };
  const data: ModelData = {
    ...size,
    sense: highs.constants.objectiveSense.maximize,
    colCost: options.map(({ candidate }) => candidates[candidate].value * valueScale),
    colLower: options.map(() => 0),
    colUpper: options.map(() => 1),
    rowLower: [...limits.map(() => -Infinity), ...candidates.map(({ required }) => Number(required))],
    // Half a cent of slack admits no further plan, and keeps an exact fit from being lost to rounding.
    rowUpper: [...limits.map((limit, k) => (limit + 0.5) * limitScales[k]), ...candidates.map(() => 1)],
    matrix: { format: 'csc', ...size, starts, indices, values },
  };
  return { options, data, valueScale, limitScales };
}

const whole = ({ data, options }: Program): ModelData => ({ ...data, integrality: options.map(() => 1) });

/** What a cent of each limit is worth if projects may be split. */
export function linearPrices(highs: Highs, problem: Problem): Float64Array {
  const { data, valueScale, limitScales } = formulate(highs, problem);
  return highs.withModel(data, (model) => {
    model.options.set('output_flag', false);
    model.run();
    const { rowDual } = model.getSolution();
    return limitScales.map((scale, k) => (Math.abs(rowDual[k]) * scale) / valueScale);
  });
}

export interface Outcome {
  /** The best plan found, checked in whole cents. */
  readonly delays?: Int8Array;
  /** No plan is better; without `delays`, none exists. */
  readonly proven: boolean;
  /** HiGHS's own upper bound on its objective. */
  readonly bound: number;
}

/** `work` counts simplex iterations and nodes, so that the same program always gets the same answer. */
function branch(highs: Highs, model: Model, { options }: Program, work: number, from?: Int8Array): number {
  model.options.set('output_flag', false);
  model.options.set('mip_rel_gap', 0);
  if (from) {
    model.setSolution({ colValue: options.map(({ candidate, delay }) => Number(from[candidate] === delay)) });
    // These cost seconds that no limit on work reaches, and seldom beat the plan given.
    for (const heuristic of HEURISTICS) model.options.set(`mip_heuristic_run_${heuristic}`, false);
  }
  return model.run({
    [highs.constants.callbackType.mipInterrupt](event) {
      const { mip_total_lp_iterations: iterations, mip_node_count: nodes } = event.data;
      if (Number(iterations) + WORK_PER_NODE * Number(nodes) > work) event.interrupt();
    },
  }).modelStatus;
}

function run(
  highs: Highs,
  model: Model,
  problem: Problem,
  program: Program,
  work: number,
  from?: Int8Array,
): Outcome {
  const { options } = program;
  const { modelStatus } = highs.constants;
  for (let retry = 0; ; retry++) {
    const status = branch(highs, model, program, work, from);
    if (status === modelStatus.infeasible) return { proven: !from, bound: Infinity };
    const bound = Number(model.info.get('mip_dual_bound'));
    if (!model.info.get('primal_solution_status')) return { proven: false, bound };

    const { colValue } = model.getSolution();
    const taken = [...options.keys()].filter((k) => colValue[k] > 0.5);
    const delays = new Int8Array(problem.candidates.length).fill(OUT);
    for (const k of taken) delays[options[k].candidate] = options[k].delay;
    const overspent = roomLeft(problem, delays).findIndex((left) => left < 0);
    if (overspent < 0) return { delays, proven: status === modelStatus.optimal, bound };
    if (status !== modelStatus.optimal || retry === MAX_RETRIES) return { proven: false, bound };
    const indices = taken.filter(
      (k) => problem.candidates[options[k].candidate].usage[overspent - options[k].delay] > 0,
    );
    model.addRow(-Infinity, indices.length - 1, { indices, values: indices.map(() => 1) });
  }
}

/** The plan with the most value, from a valid plan to start with if one is known. The bound is in units of value. */
export function mostValue(highs: Highs, problem: Problem, work: number, from?: Int8Array): Outcome {
  const program = formulate(highs, problem);
  const outcome = highs.withModel(whole(program), (model) => run(highs, model, problem, program, work, from));
  return { ...outcome, bound: Math.floor((outcome.bound * (1 + 1e-9) + 1e-6) / program.valueScale) };
}

/** Among the plans worth as much as `from`, one whose start years add up to the least. */
export function earliestEqual(highs: Highs, problem: Problem, work: number, from: Int8Array): Int8Array {
  const program = formulate(highs, problem);
  const { options, data, valueScale } = program;
  const value = valueOf(problem, from);
  const { delays } = highs.withModel(
    { ...whole(program), colCost: options.map(({ delay }) => -delay) },
    (model) => {
      model.addRow((value - 0.5) * valueScale - 1e-4, Infinity, {
        indices: [...options.keys()],
        values: data.colCost,
      });
      return run(highs, model, problem, program, work, from);
    },
  );
  return delays && valueOf(problem, delays) >= value && totalDelay(delays) < totalDelay(from) ? delays : from;
}
