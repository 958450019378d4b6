import { goalOf } from '../../model/goals';
import { hasGrants } from '../../model/grants/grant';
import { isLinked } from '../../model/links';
import { sum } from '../../model/lists';
import type { Plan } from '../../model/plan';
import { idOrder, type Portfolio } from '../../model/portfolio';
import { hasRanges } from '../../model/ranges';
import { rulesInForce } from '../../model/rules';
import { moneyOf, type Settings } from '../../model/settings';
import { seededRandom } from '../../solver/random';
import { plannerFor } from '../../solver/solve';
import { keptSettings } from '../kept';
import { portfolioDrawer, type Errors } from './draws';
import { outcomeRange, type OutcomeRange } from './outcomeRange';
import { overrunOf, type Overrun } from './overrun';

export interface Firmness {
  readonly variations: number;
  /** Whether every variation's choice is proven best. */
  readonly proven: boolean;
  /** In how many of them a lock or rule that the plan keeps was set aside: as it had to be, or as no way was found. */
  readonly setAside: { readonly impossible: number; readonly notFound: number };
  /** The share of variations that fund each project, in the portfolio's order. */
  readonly chosen: Float64Array;
  readonly overrun: Overrun;
  /** Present where there are ranges. */
  readonly outcome?: OutcomeRange;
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

/** As many as a few seconds allow, decided from the size alone. */
export function variationCount(portfolio: Portfolio, settings: Settings): number {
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
  const drawPortfolio = portfolioDrawer(portfolio, order, errors, variations);
  const near = Uint8Array.from(order, (i) => plan.starts[i]);
  const counts = new Float64Array(order.length);
  const kept = keptSettings(settings, plan);
  const setAside = { impossible: 0, notFound: 0 };
  let proven = true;
  for (let done = 0; done < variations; done++) {
    onProgress?.(done / variations);
    const choice = plannerFor(drawPortfolio(done, random), kept).choose(moneyOf(settings), near);
    proven &&= choice.proven;
    if (choice.demands !== 'met') setAside[choice.demands]++;
    order.forEach((i, k) => (counts[i] += Math.min(1, choice.starts[k])));
  }
  return {
    variations,
    proven,
    setAside,
    chosen: counts.map((count) => count / variations),
    overrun: overrunOf(portfolio, settings, plan, errors),
    outcome: hasRanges(portfolio) ? outcomeRange(portfolio, settings, plan, errors) : undefined,
  };
}
