import { kindOf } from '../model/links';
import type { Plan } from '../model/plan';
import { idOrder, indexById, type Portfolio, type Project } from '../model/portfolio';

type Planned = { readonly portfolio: Portfolio; readonly plan: Plan };

export interface Changes {
  readonly cameIn: readonly Project[];
  /** A project that was removed is among them. */
  readonly wentOut: readonly Project[];
}

export const NO_CHANGES: Changes = { cameIn: [], wentOut: [] };

function fundedOnlyIn({ portfolio: { projects }, plan }: Planned, other: Planned): Project[] {
  const indices = indexById(other.portfolio.projects);
  const sameRows = projects === other.portfolio.projects;
  return projects.filter(
    ({ id }, i) => plan.starts[i] && !other.plan.starts[sameRows ? i : (indices.get(id) ?? -1)],
  );
}

/** Projects are matched by id, so the two plans may be of different portfolios. */
export const changesBetween = (before: Planned, after: Planned): Changes => ({
  cameIn: fundedOnlyIn(after, before),
  wentOut: fundedOnlyIn(before, after),
});

/** The ids that one schedule funds and another of the same portfolio does not. Shared costs are left out. */
export const projectsOnlyIn = (portfolio: Portfolio, starts: Uint8Array, other: Uint8Array): string[] =>
  idOrder(portfolio.projects)
    .filter((i) => starts[i] && !other[i] && kindOf(portfolio, i) !== 'sharedCost')
    .map((i) => portfolio.projects[i].id);
