// What a schedule would cost and bring if the estimates were other than those that it was made on.
import { limitsFor, overspending } from '../model/budget';
import { ESTIMATES, estimatesOf, onEstimates, plannedOn, type Estimates } from '../model/estimates';
import { freeCosts } from '../model/grants/split';
import type { Cents } from '../model/money';
import type { Figures, Plan } from '../model/plan';
import type { Portfolio } from '../model/portfolio';
import { withReserveReleased } from '../model/reserve';
import { holds, quotasOf, type Quota } from '../model/rules';
import { afresh, type Settings } from '../model/settings';
import { figuresOf } from '../solver/problem/catalogue';
import { catalogueOf } from '../solver/problem/catalogueOf';
import { finalPlan, type Watcher } from '../solver/solve';
import { keptSettings } from './kept';

export interface Valuation extends Figures {
  /** By how much it passes its money and its reserve, in the worst year where the money is yearly. 0 where it does not. */
  readonly over: Cents;
  /** A rule that the plan keeps, and would then break. */
  readonly breaks?: Quota;
}

/** `portfolio` has the rows that the plan was made for. */
export function valuationOf(portfolio: Portfolio, settings: Settings, plan: Plan): Valuation {
  const { starts } = plan;
  const figures = figuresOf(catalogueOf(portfolio, settings), starts);
  const whole = withReserveReleased(settings);
  const free = freeCosts(portfolio, whole, { starts, yearlyCosts: figures.yearlyCosts });
  const kept = plan.shortfall ? [] : quotasOf(portfolio, keptSettings(settings, plan).rules ?? []);
  return {
    ...figures,
    over: Math.max(0, ...overspending(limitsFor(portfolio, whole), free)),
    breaks: kept.find((quota) => !holds(portfolio, starts, quota)),
  };
}

export const fits = ({ over, breaks }: Valuation): boolean => over === 0 && !breaks;

/** A plan that was made on one set of estimates, valued on each of the three. */
export interface ValuedPlan {
  readonly madeOn: Estimates;
  readonly plan: Plan;
  readonly valuedOn: Record<Estimates, Valuation>;
}

const valuedOnAll = (portfolio: Portfolio, settings: Settings, plan: Plan): ValuedPlan['valuedOn'] =>
  Object.fromEntries(
    ESTIMATES.map((estimates) => [estimates, valuationOf(onEstimates(portfolio, estimates), settings, plan)]),
  ) as ValuedPlan['valuedOn'];

/** The plan on screen, and those that the same settings give on the other two sets of estimates. */
export async function plansOnAllEstimates(
  portfolio: Portfolio,
  settings: Settings,
  shown: Plan,
  watcher: Watcher,
): Promise<ValuedPlan[]> {
  const plans: ValuedPlan[] = [];
  for (const madeOn of ESTIMATES) {
    const plan =
      madeOn === estimatesOf(settings)
        ? shown
        : await finalPlan(onEstimates(portfolio, madeOn), afresh(plannedOn(settings, madeOn)), watcher);
    plans.push({ madeOn, plan, valuedOn: valuedOnAll(portfolio, settings, plan) });
  }
  return plans;
}
