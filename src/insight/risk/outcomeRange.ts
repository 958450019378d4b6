import { alreadyAtTarget, creditedBenefits } from '../../model/gains';
import { goalOf } from '../../model/goals';
import { sum } from '../../model/lists';
import type { Plan } from '../../model/plan';
import { idOrder, portfolioCost, type Portfolio } from '../../model/portfolio';
import type { Settings } from '../../model/settings';
import { seededRandom } from '../../solver/random';
import { portfolioDrawer, type Errors } from './draws';

const MOST_DRAWS = 1000;
const FEWEST_DRAWS = 40;
/** Rows and chances, times draws. */
const WORK = 150_000;

/** From the 5th to the 95th percentile. */
type Span = readonly [low: number, high: number];

/** What the plan, unchanged, may turn out to cost and to bring. */
export interface OutcomeRange {
  readonly draws: number;
  readonly cost: Span;
  /** The goal's total: benefit, or species at target. */
  readonly total: Span;
}

function middleNineTenths(values: number[]): Span {
  const outside = Math.floor(values.length / 20);
  values.sort((a, b) => a - b);
  return [values[outside], values[values.length - 1 - outside]];
}

export function outcomeRange(
  portfolio: Portfolio,
  settings: Settings,
  plan: Plan,
  errors: Errors,
): OutcomeRange {
  const { projects, species = [] } = portfolio;
  const funded = idOrder(projects).filter((i) => plan.starts[i]);
  const starts = funded.map((i) => plan.starts[i]);
  const size = species.length + sum(funded.map((i) => 1 + (projects[i].helps?.length ?? 0)));
  const draws = Math.max(FEWEST_DRAWS, Math.min(MOST_DRAWS, 20 * Math.floor(WORK / size / 20)));
  const [drawPortfolio, random] = [portfolioDrawer(portfolio, funded, errors, draws), seededRandom(2)];
  const outcomes = Array.from({ length: draws }, (_, draw) => {
    const drawn = drawPortfolio(draw, random);
    const benefit = sum(creditedBenefits(drawn, starts, settings));
    const already = settings.targets && alreadyAtTarget(drawn, settings.targets);
    return { cost: portfolioCost(drawn), total: goalOf(settings).total.of({ ...plan, benefit, already }) };
  });
  return {
    draws,
    cost: middleNineTenths(outcomes.map(({ cost }) => cost)),
    total: middleNineTenths(outcomes.map(({ total }) => total)),
  };
}
