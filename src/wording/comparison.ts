import { differs, exceeds, type Goal } from '../model/goals';
import type { Compared, Figures, Plan } from '../model/plan';
import { rulesInForce } from '../model/rules';
import type { Settings } from '../model/settings';
import { formatPercent } from '../model/words';
import type { Format } from './format';

export const UNPROVEN_COMPARISON = 'This compares the best plans found, which are unproven.';

export function rankingSentence(plan: Figures, byRanking: Figures, settings: Settings): string {
  const rules = rulesInForce(settings).length ? ' and with no regard for the rules' : '';
  const practice = `funding down a ranking by value for money, over the same years${rules}`;
  if (plan.benefit <= byRanking.benefit) return `Here, ${practice}, would do at least as well.`;
  return byRanking.benefit > 0
    ? `The plan gives ${formatPercent(plan.benefit / byRanking.benefit - 1)} more benefit than ${practice}.`
    : `There would be no benefit at all from ${practice}.`;
}

/** "1.5% less total benefit (0.120 points)" */
export function scoreChange(from: number, to: number, { noun, change }: Goal['score']): string {
  if (!differs(to, from)) return `the same ${noun}`;
  return change(to - from, from > 0 ? formatPercent(Math.abs(to - from) / from) : undefined);
}

/** How one plan's benefit compares with another's, the goal's own measure first. */
export function benefitDifference(from: Figures, to: Figures, settings: Settings, format: Format): string {
  const { score, total } = format.goal(settings);
  return [...new Set([score, total])].map((one) => scoreChange(one.of(from), one.of(to), one)).join(' and ');
}

/** What the limit on starts costs, against the plan that has none. */
export function startWithinSentence(plan: Plan, free: Compared, settings: Settings, format: Format): string {
  const { score } = format.goal(settings);
  const cost = exceeds(score.of(free), score.of(plan))
    ? `Starting this soon gives ${benefitDifference(free, plan, settings, format)}.`
    : `Starting this soon does not lower the ${score.noun}${plan.levelling ? ', though the yearly costs may be less even' : ''}.`;
  return free.proven && plan.selection.proven ? cost : `${cost} ${UNPROVEN_COMPARISON}`;
}
