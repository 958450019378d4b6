import { demandsIn } from '../../src/solver/constraints/all';
import { programOf } from '../../src/solver/methods/highs/program';
import { formulate } from '../../src/solver/problem/formulate';
import { problemFor } from '../../src/solver/question';
import { catalogueOf } from '../../src/solver/problem/catalogueOf';
import { timed } from './report';

/** With every lock and rule. */
export function problemOf(portfolio, settings) {
  const catalogue = catalogueOf(portfolio, settings);
  return problemFor({ catalogue, settings }, demandsIn(catalogue, settings).demands);
}

/** The solver's program, with no plan to start from, nothing fixed beforehand and HiGHS's own heuristics left on. */
export function highsAlone(highs, problem, notation, seconds) {
  const formulation = formulate(problem);
  const { builder, valueScale } = programOf(formulation, notation);
  const { objectiveSense, modelStatus, solutionStatus } = highs.constants;
  return highs.withModel({ ...builder.integerData, sense: objectiveSense.maximize }, (model) => {
    model.options.set('output_flag', false);
    model.options.set('mip_rel_gap', 0);
    model.options.set('time_limit', seconds);
    const { result, ms } = timed(() => model.run());
    const hasPlan = Number(model.info.get('primal_solution_status')) === solutionStatus.feasible;
    const value = formulation.baseValue + Number(model.info.get('objective_function_value')) / valueScale;
    return {
      ms,
      hasPlan,
      proven: [modelStatus.optimal, modelStatus.infeasible].includes(result.modelStatus),
      benefit: hasPlan ? problem.statement.catalogue.toBenefit(value) : 0,
    };
  });
}
