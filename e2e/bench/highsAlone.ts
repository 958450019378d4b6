import { formulate } from '../../src/solver/problem/program';
import { timed } from './report';

/** The solver's program, with no plan to start from, nothing fixed beforehand and HiGHS's own heuristics left on. */
export function highsAlone(highs, catalogue, problem, notation, seconds) {
  const program = formulate(problem, notation);
  const { objectiveSense, modelStatus, solutionStatus } = highs.constants;
  const integrality = Array(program.data.numCols).fill(1);
  return highs.withModel({ ...program.data, integrality, sense: objectiveSense.maximize }, (model) => {
    model.options.set('output_flag', false);
    model.options.set('mip_rel_gap', 0);
    model.options.set('time_limit', seconds);
    const { result, ms } = timed(() => model.run());
    const hasPlan = Number(model.info.get('primal_solution_status')) === solutionStatus.feasible;
    const value = hasPlan ? Number(model.info.get('objective_function_value')) / program.valueScale : 0;
    return { ms, proven: result.modelStatus === modelStatus.optimal, benefit: catalogue.toBenefit(value) };
  });
}
