// A portfolio with ranges can be planned on its best, its cautious or its hopeful estimates.
import { oncePer } from './cache';
import { sum } from './lists';
import { apportioned, type Cents } from './money';
import { isFree, projectCost, type Portfolio, type Project } from './portfolio';
import { asItStands, type YearRecord } from './progress/history';
import { hasRanges } from './ranges';

export const ESTIMATES = ['cautious', 'best', 'hopeful'] as const;
export type Estimates = (typeof ESTIMATES)[number];

export interface PlannedOn {
  /** Absent for the best estimates. */
  readonly planOn?: Exclude<Estimates, 'best'>;
}

export const estimatesOf = ({ planOn }: PlannedOn): Estimates => planOn ?? 'best';

export const plannedOn = <T extends PlannedOn>(settings: T, estimates: Estimates): T => ({
  ...settings,
  planOn: estimates === 'best' ? undefined : estimates,
});

/** Once an edit or an update has removed the last range, there are only the best estimates to plan on. */
export const withUsableEstimates = <T extends PlannedOn>(settings: T, own: Portfolio): T =>
  settings.planOn && !hasRanges(own) ? plannedOn(settings, 'best') : settings;

/** No plan is made on the mean of each range, but it gives the chances that Risk shows. */
type Basis = Estimates | 'mean';
type Picker = (cautious: number, best: number, hopeful: number) => number;

/** Every year is scaled alike. The last keeps at least a cent, so that a project lasts as long on any estimates. */
function scaledTo(total: Cents, costs: readonly Cents[]): readonly Cents[] {
  if (costs.length === 0 || total === sum(costs)) return costs;
  if (sum(costs) === 0) return [total];
  const scaled = apportioned(total, costs);
  return scaled.at(-1) ? scaled : apportioned(Math.max(0, total - 1), costs).with(-1, 1);
}

function projectOn(project: Project, pick: Picker): Project {
  const { benefit, feasibility, helps } = project;
  const cost = projectCost(project);
  return {
    ...project,
    costs: scaledTo(Math.round(pick(project.highCost ?? cost, cost, project.lowCost ?? cost)), project.costs),
    benefit: pick(project.lowBenefit ?? benefit, benefit, project.highBenefit ?? benefit),
    feasibility: pick(
      project.lowFeasibility ?? feasibility,
      feasibility,
      project.highFeasibility ?? feasibility,
    ),
    ...(helps && {
      helps: helps.map((help) => ({
        ...help,
        chance: pick(help.low ?? help.chance, help.chance, help.high ?? help.chance),
      })),
    }),
  };
}

const picking = (pick: Picker) =>
  oncePer((own: Portfolio): Portfolio => ({
    ...own,
    projects: own.projects.map((project) => projectOn(project, pick)),
    species: own.species?.map((one) => ({
      ...one,
      baseline: pick(one.lowBaseline ?? one.baseline, one.baseline, one.highBaseline ?? one.baseline),
    })),
  }));

const PORTFOLIO_ON: Record<Basis, (own: Portfolio) => Portfolio> = {
  best: (own) => own,
  cautious: picking((cautious) => cautious),
  hopeful: picking((_, __, hopeful) => hopeful),
  // That of a PERT distribution, written so that an estimate with no range stays exactly as it is.
  mean: picking((cautious, best, hopeful) => best + (cautious - best + (hopeful - best)) / 6),
};

/** A portfolio that was worked out from one with ranges knows its source, so that the other estimates can be had from it. */
interface Standing extends Portfolio {
  readonly source?: { readonly own: Portfolio; readonly closed: readonly YearRecord[] };
}

const sourced = new WeakMap<Portfolio, Standing>();

/** A free project has begun even if it spent nothing, which its copy with a high cost would not show. */
function withFreeOnesBegun(standing: Portfolio, own: Portfolio, closed: readonly YearRecord[]): Project[] {
  const onBest = asItStands(own, closed).projects;
  return standing.projects.map((project, i) => {
    const { costs, began } = onBest[i];
    return began && isFree(own.projects[i]) ? { ...project, costs, began } : project;
  });
}

/** The user's own portfolio on some estimates, with the closed years worked in. What was spent is the same on any. */
export function standingOn(own: Portfolio, closed: readonly YearRecord[] = [], basis: Basis): Portfolio {
  if (!hasRanges(own)) return asItStands(own, closed);
  const standing = asItStands(PORTFOLIO_ON[basis](own), closed);
  if (standing === own) return own;
  if (!sourced.has(standing))
    sourced.set(standing, {
      ...standing,
      projects: withFreeOnesBegun(standing, own, closed),
      source: { own, closed },
    });
  return sourced.get(standing) as Standing;
}

/** The same rows and closed years as a portfolio that is being planned, on other estimates. */
export const onEstimates = (portfolio: Standing, basis: Basis): Portfolio =>
  standingOn(portfolio.source?.own ?? portfolio, portfolio.source?.closed, basis);
