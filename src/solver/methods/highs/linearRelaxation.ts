import type { Highs } from 'highs';
import { sum } from '../../../model/lists';
import { formulate } from '../../problem/formulate';
import { programSize, type Formulation } from '../../problem/formulation';
import { withPooledBudget } from '../../problem/problem';
import type { Method } from '../../search/method';
import { relaxedAt } from '../lagrangian/multipliers';
import { slackFor } from '../setUnion/branchOnShares';
import { programOf, type Program } from './program';
import { hasSolution, iterationWork, maximise } from './run';

/** Past this size HiGHS takes more than a few seconds. */
const MAX_SIZE = 15_000;

/** The dual value of each row if projects may be split. */
function dualsOf(highs: Highs, { builder }: Program): number[] | undefined {
  const duals = maximise(highs, builder.data, (model) => {
    const isSolved = model.run().modelStatus === highs.constants.modelStatus.optimal;
    return isSolved && hasSolution(highs, model, 'dual')
      ? Array.from(model.getSolution().rowDual)
      : undefined;
  });
  return duals?.every(Number.isFinite) ? duals : undefined;
}

/** A bound on value, and each option's reduced cost. A solution loses that much of the bound for each that it goes against. */
interface ReducedCosts {
  readonly bound: number;
  readonly ofOptions: readonly number[];
}

/** HiGHS only suggests the multipliers. The bound is worked out here, and is true whatever they are. */
export function reducedCostsOf(
  highs: Highs,
  formulation: Formulation,
  program: Program,
): ReducedCosts | undefined {
  const { builder, options, valueScale } = program;
  const duals = dualsOf(highs, program);
  if (!duals) return undefined;
  const { rowLower, rowUpper, matrix } = builder.data;
  // The rows that fund each candidate once are not relaxed: it takes its best option, or none.
  const multipliers = duals.map((dual, row) => (rowLower[row] === -Infinity ? Math.abs(dual) : 0));
  const reduced = builder.columns.map(({ cost }) => cost);
  multipliers.forEach((multiplier, row) => {
    for (let at = matrix.starts[row]; at < matrix.starts[row + 1]; at++)
      reduced[matrix.indices[at]] -= multiplier * matrix.values[at];
  });
  const bestOptions = formulation.candidates.map(({ required }) => (required ? -Infinity : 0));
  options.forEach(
    ({ candidate }, k) => (bestOptions[candidate] = Math.max(bestOptions[candidate], reduced[k])),
  );
  const terms = [
    ...multipliers.map((multiplier, row) => multiplier * rowUpper[row]),
    ...bestOptions,
    ...builder.columns.map(({ upper }, k) => (k < options.length ? 0 : Math.max(0, reduced[k]) * upper)),
  ];
  return {
    bound: formulation.baseValue + (sum(terms) + slackFor(sum(terms.map(Math.abs)))) / valueScale,
    ofOptions: options.map((_, k) => reduced[k] / valueScale),
  };
}

/** Under a yearly budget: the bound if projects could be split and, where they are independent, its multipliers. */
export const linearRelaxation: Method = {
  needsHighs: true,
  accepts: (problem, { best }) =>
    problem.isTimed && best !== undefined && programSize(formulate(problem)) <= MAX_SIZE,
  improve(problem, { highs, allowance }) {
    const formulation = formulate(problem);
    const program = programOf(formulation, 'fractions');
    allowance.left -= (formulation.candidates.length * iterationWork(programSize(formulation))) / 2;
    if (formulation.interactions)
      return { bound: Math.floor(reducedCostsOf(highs, formulation, program)?.bound ?? Infinity) };
    const duals = dualsOf(highs, program);
    if (!duals) return {};
    const multipliers = relaxedAt(
      formulation,
      program.units.map((unit, k) => Math.abs(duals[k]) / unit / program.valueScale),
    );
    return { multipliers, bound: multipliers.bound };
  },
};

/** The quickest proof that side constraints cannot hold: not even with the years' money pooled and projects split. */
export const linearInfeasibility: Method = {
  needsHighs: true,
  accepts: ({ statement }, { best }) => !best && statement.rows.length > 0,
  improve(problem, { highs, allowance }) {
    const formulation = formulate(withPooledBudget(problem));
    const size = programSize(formulation);
    if (size === 0 || size > MAX_SIZE) return {};
    allowance.left -= 50 * iterationWork(size);
    const { data } = programOf(formulation, 'oneDigit').builder;
    const status = maximise(highs, data, (model) => model.run().modelStatus);
    return status === highs.constants.modelStatus.infeasible ? { bound: -Infinity } : {};
  },
};
