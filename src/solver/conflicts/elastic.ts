import type { Highs } from 'highs';
import { pooled } from '../../model/budget';
import type { Allowance } from '../allowance';
import type { Demand } from '../constraints/demand';
import { valueOfColumns } from '../methods/highs/builder';
import { programOf, type Program } from '../methods/highs/program';
import { branchAndBound, suitsHighs } from '../methods/highs/run';
import { formulate } from '../problem/formulate';
import { programSize } from '../problem/formulation';
import type { Problem } from '../problem/problem';
import type { Statement } from '../problem/statement';
import { problemFor, type Question } from '../question';
import { weigher } from './order';

// An elastic program has a column for each demand that says whether it is kept. It is a relaxation: money is rounded
// and may be pooled, so the sets that it proposes must be checked, but its bounds are true.

/** Spending all the money costs this much weight, so that of equally heavy sets a cheap one is proposed. */
const THRIFT = 0.4;
const CLOSE_ENOUGH = 0.05;

/** The problem with one row for each demand, in their order, and no fixings from them. */
export const elasticProblem = (question: Question, demands: readonly Demand[]): Problem =>
  problemFor(
    question,
    demands.map(({ row }) => ({ addTo: ({ rows }: Statement) => void rows.push(row) })),
  );

function propose(
  highs: Highs,
  problem: Problem,
  demands: readonly Demand[],
  allowance: Allowance,
  prepare: (program: Program) => void,
): { set?: Demand[]; bound: number } {
  const formulation = formulate(problem);
  if (allowance.left <= 0 || !suitsHighs(formulation)) return { bound: Infinity };
  const program = programOf(formulation, 'oneDigit', demands.length);
  prepare(program);
  const size = programSize(formulation);
  const { values, bound } = branchAndBound(highs, {
    data: program.builder.integerData,
    size,
    allowance,
    amend: (model) => model.options.set('mip_abs_gap', CLOSE_ENOUGH),
  });
  return { set: values && demands.filter((_, k) => valueOfColumns(program.kept[k], values) > 0.5), bound };
}

/** The heaviest set of demands that may hold and is none of `tried`, with a bound on the weight of any such set. */
export function heaviestSet(
  highs: Highs,
  problem: Problem,
  demands: readonly Demand[],
  tried: readonly (readonly Demand[])[],
  allowance: Allowance,
): { set?: Demand[]; ceiling: number } {
  const weightOf = weigher(demands);
  const feasibility: Problem = { ...problem, objective: 'nothing' };
  const { set, bound } = propose(highs, feasibility, demands, allowance, ({ builder, kept, options }) => {
    const { candidates } = formulate(feasibility);
    demands.forEach((demand, k) => builder.reward(kept[k], weightOf([demand])));
    options.forEach(({ candidate }, k) =>
      builder.reward([k], (-THRIFT * candidates[candidate].cost) / (1 + pooled(problem.budget))),
    );
    for (const some of tried.map((list) => new Set(list)))
      builder.row(
        -Infinity,
        some.size - 1,
        demands.map((demand, k) => [some.has(demand) ? 1 : -1, kept[k]]),
      );
  });
  return { set, ceiling: Math.floor(bound + THRIFT + CLOSE_ENOUGH) };
}

/** Of the sets of demands that have this weight, the one whose plan seems to be the best. */
export function mostValuableSet(
  highs: Highs,
  problem: Problem,
  demands: readonly Demand[],
  weight: number,
  allowance: Allowance,
): Demand[] | undefined {
  const weightOf = weigher(demands);
  return propose(highs, problem, demands, allowance, ({ builder, kept }) =>
    builder.row(
      weight,
      Infinity,
      demands.map((demand, k) => [weightOf([demand]), kept[k]]),
    ),
  ).set;
}
