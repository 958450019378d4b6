import { benefitsAlone } from '../model/gains';
import { fullCosts } from '../model/links';
import type { Cents } from '../model/money';
import { compareIds, projectCost, type Portfolio, type Project } from '../model/portfolio';

export interface ProjectFigures {
  readonly project: Project;
  readonly effective: number;
  readonly cost: Cents;
  /** Effective benefit for each million spent, on it and all that it needs. Absent where a benefit costs nothing. */
  readonly perMillion?: number;
  /** By `perMillion`, from 1, with what is free first. Equal projects share a rank. */
  readonly rank: number;
}

/** Every project with its derived figures, best value for money first. */
export function rankProjects(portfolio: Portfolio): ProjectFigures[] {
  const benefits = benefitsAlone(portfolio);
  const rows = portfolio.projects.map((project, i) => {
    const [effective, cost] = [benefits[i], projectCost(project)];
    const ratio = effective && Number(((effective / fullCosts(portfolio)[i]) * 1e8).toPrecision(13));
    return { project, effective, cost, perMillion: ratio < Infinity ? ratio : undefined, rank: 0 };
  });
  rows.sort(
    (a, b) =>
      (b.perMillion ?? Infinity) - (a.perMillion ?? Infinity) || compareIds(a.project.id, b.project.id),
  );
  rows.forEach(
    (row, k) => (row.rank = k > 0 && row.perMillion === rows[k - 1].perMillion ? rows[k - 1].rank : k + 1),
  );
  return rows;
}
