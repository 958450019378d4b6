import type { Unmet } from '../../model/clash';
import { goalOf } from '../../model/goals';
import { MAX_CENTS } from '../../model/limits';
import type { Cents } from '../../model/money';
import type { Compared, Plan } from '../../model/plan';
import { portfolioCost, type Portfolio } from '../../model/portfolio';
import { isPaidFromFunds, moneyOf, withMoney, type Settings } from '../../model/settings';
import { roughFigures } from '../../solver/solve';

/** A value of the goal's score, or a share of its peak. */
export type Target = { readonly score: number } | { readonly share: number };

export interface Ask {
  /** The highest score that any money buys. */
  readonly peak: number;
  /** The score asked for. */
  readonly wanted: number;
  /** Absent where the target is above the peak. */
  readonly reached?: { readonly money: Cents; readonly score: number };
  /** Whether no less money reaches it, or no money at all does. */
  readonly proven: boolean;
}

/** A search that cannot prove its answer stops once it is this close. */
const CLOSE_ENOUGH = 0.002;

/** Scores are sums of decimals, so one that is reached exactly may fall short in its last binary digit. */
const scoreWanted = (target: Target, peak: number): number =>
  ('score' in target ? target.score : target.share * peak) * (1 - 1e-13);

/** The least money that meets the locks and reaches a target. Otherwise, why no money was found to meet the locks and rules. */
export function leastMoneyFor(portfolio: Portfolio, settings: Settings, target: Target): Ask | Unmet {
  const { score } = goalOf(settings);
  const plannedAt = (amount: Cents): Compared | Unmet => roughFigures(portfolio, withMoney(settings, amount));
  let enough = Math.min(MAX_CENTS, portfolioCost(portfolio));
  let best = plannedAt(enough);
  if (typeof best === 'string') return best;
  const peak = score.of(best);
  let { proven } = best;
  const wanted = scoreWanted(target, peak);
  if (wanted > peak) return { peak, wanted, proven };

  // Grants alone may do, which halving would never quite find out.
  const atNone = isPaidFromFunds(portfolio, settings) ? undefined : plannedAt(0);
  if (typeof atNone === 'object' && score.of(atNone) >= wanted) [best, enough] = [atNone, 0];

  for (let tooLittle = -1; enough - tooLittle > (proven ? 1 : Math.max(1, enough * CLOSE_ENOUGH));) {
    const amount = Math.floor((tooLittle + enough + 1) / 2);
    const plan = plannedAt(amount);
    if (typeof plan !== 'string' && score.of(plan) >= wanted) {
      [best, enough] = [plan, isPaidFromFunds(portfolio, settings) ? plan.cost : amount];
    } else {
      tooLittle = amount;
      proven &&= typeof plan === 'string' ? plan === 'impossible' : plan.proven;
    }
  }
  return { peak, wanted, proven, reached: { money: enough, score: score.of(best) } };
}

/** A quick search may ask for more than the plan in hand needs, or find no plan at all. */
export function inViewOf(found: Ask | Unmet, target: Target, settings: Settings, plan: Plan): Ask | Unmet {
  if (found === 'impossible' || plan.clash || plan.shortfall) return found;
  const [money, score] = [moneyOf(settings), goalOf(settings).score.of(plan)];
  const ask: Ask =
    found === 'notFound' ? { peak: score, wanted: scoreWanted(target, score), proven: false } : found;
  const doesIt = score >= ask.wanted && money < (ask.reached?.money ?? Infinity);
  return doesIt ? { ...ask, proven: false, peak: Math.max(ask.peak, score), reached: { money, score } } : ask;
}
