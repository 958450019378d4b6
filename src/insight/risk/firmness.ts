import { goalOf } from '../../model/goals';
import { hasGrants } from '../../model/grants/grant';
import { isLinked } from '../../model/links';
import type { Plan } from '../../model/plan';
import { idOrder, remainingCosts, sum, type Portfolio, type Project } from '../../model/portfolio';
import { rulesInForce } from '../../model/rules';
import { moneyOf, type Settings } from '../../model/settings';
import { seededRandom, type Random } from '../../solver/random';
import { plannerFor } from '../../solver/solve';
import { keptSettings } from '../obstacles';
import { factor, overrunOf, type Overrun } from './overrun';

/** How far estimates may be off, either way, in percent. */
export interface Errors {
  readonly costError: number;
  readonly scoreError: number;
}

export interface Firmness {
  readonly variations: number;
  /** Whether every variation's choice is proven best. */
  readonly proven: boolean;
  /** In how many of them a lock or rule that the plan keeps was set aside: as it had to be, or as no way was found. */
  readonly setAside: { readonly impossible: number; readonly notFound: number };
  /** The share of variations that fund each project, in the portfolio's order. */
  readonly chosen: Float64Array;
  readonly overrun: Overrun;
}

export const SAFE_FROM = 0.9;
export const RARELY_UP_TO = 0.1;

export type Verdict = 'Safe' | 'Borderline' | 'Rarely';

export const verdictOf = (share: number): Verdict =>
  share >= SAFE_FROM ? 'Safe' : share > RARELY_UP_TO ? 'Borderline' : 'Rarely';

/** The projects that have not begun, by index: the borderline ones first, then the others, each by how often they are chosen. */
export function doubtfulFirst({ projects }: Portfolio, chosen: Float64Array): number[] {
  const firm = (i: number): number => Number(verdictOf(chosen[i]) !== 'Borderline');
  return idOrder(projects)
    .filter((i) => !projects[i].began)
    .sort((a, b) => firm(a) - firm(b) || chosen[b] - chosen[a]);
}

/** One factor for all of a project's costs: an estimate that is too low is too low in every year. */
function vary(
  portfolio: Portfolio,
  project: Project,
  baselines: ReadonlyMap<string, number>,
  { costError, scoreError }: Errors,
  random: Random,
): Project {
  const dearer = factor(costError, random);
  const paid = project.costs.length - remainingCosts(portfolio, project).length;
  const varied = {
    ...project,
    benefit: project.benefit * factor(scoreError, random),
    uniqueness: Math.min(1, project.uniqueness * factor(scoreError, random)),
    feasibility: project.outcome
      ? project.feasibility
      : Math.min(1, project.feasibility * factor(scoreError, random)),
    costs: project.costs.map((cost, k) => (k < paid ? cost : cost && Math.max(1, Math.round(cost * dearer)))),
  };
  if (!project.helps) return varied;
  // And one for how far it raises its species' chances.
  const better = factor(scoreError, random);
  const helps = project.helps.map(({ species, chance }) => {
    const baseline = baselines.get(species) as number;
    return { species, chance: Math.min(1, baseline + (chance - baseline) * better) };
  });
  return { ...varied, helps };
}

/** As many as a few seconds allow, decided from the size alone. */
function variationCount(portfolio: Portfolio, settings: Settings): number {
  // A row with links, rules or grants takes far longer, and so does each species that it helps.
  const isSearched = rulesInForce(settings).length > 0 || hasGrants(portfolio, settings);
  const size =
    isLinked(portfolio) || isSearched
      ? sum(portfolio.projects.map(({ helps = [] }) => (isSearched ? 200 : 15) + 2 * helps.length))
      : portfolio.projects.length;
  const [most, work] = goalOf(settings).money.byYear ? [100, 50_000] : [1000, 1_000_000];
  return Math.max(20, Math.min(most, 10 * Math.floor(work / size / 10)));
}

/** Makes the plan again for many seeded variations of the estimates. */
export function firmness(
  portfolio: Portfolio,
  settings: Settings,
  plan: Plan,
  errors: Errors,
  onProgress?: (share: number) => void,
): Firmness {
  const random = seededRandom(0);
  const variations = variationCount(portfolio, settings);
  // Drawn in id order, so that the order of the rows changes nothing.
  const order = idOrder(portfolio.projects);
  const baselines = new Map(portfolio.species?.map(({ id, baseline }) => [id, baseline]));
  const near = Uint8Array.from(order, (i) => plan.starts[i]);
  const counts = new Float64Array(order.length);
  const kept = keptSettings(settings, plan);
  const setAside = { impossible: 0, notFound: 0 };
  let proven = true;
  for (let done = 0; done < variations; done++) {
    onProgress?.(done / variations);
    const varied = {
      ...portfolio,
      projects: order.map((i) => vary(portfolio, portfolio.projects[i], baselines, errors, random)),
    };
    const choice = plannerFor(varied, kept).choose(moneyOf(settings), near);
    proven &&= choice.proven;
    if (choice.demands !== 'met') setAside[choice.demands]++;
    order.forEach((i, k) => (counts[i] += Math.min(1, choice.starts[k])));
  }
  return {
    variations,
    proven,
    setAside,
    chosen: counts.map((count) => count / variations),
    overrun: overrunOf(portfolio, settings, plan, errors.costError),
  };
}
