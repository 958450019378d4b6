import { benefitsAlone } from '../model/gains';
import { fullCosts } from '../model/links';
import type { Cents } from '../model/money';
import { projectCost, type Portfolio, type Project } from '../model/portfolio';

export interface ProjectFigures {
  readonly project: Project;
  readonly effective: number;
  readonly cost: Cents;
  /** Effective benefit for each million spent, on it and all that it needs. Absent where a benefit costs nothing. */
  readonly perMillion?: number;
}

/** Every project with what follows from its own row. */
export function projectFigures(portfolio: Portfolio): ProjectFigures[] {
  const benefits = benefitsAlone(portfolio);
  return portfolio.projects.map((project, i) => {
    const ratio = benefits[i] && (benefits[i] / fullCosts(portfolio)[i]) * 1e8;
    return {
      project,
      effective: benefits[i],
      cost: projectCost(project),
      perMillion: ratio < Infinity ? ratio : undefined,
    };
  });
}
