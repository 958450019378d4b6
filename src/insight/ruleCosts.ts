import { differs, exceeds, goalOf } from '../model/goals';
import { isProvenAsAsked, type Figures, type Plan } from '../model/plan';
import type { Portfolio } from '../model/portfolio';
import { holds, quotasOf, type Quota, type Rule } from '../model/rules';
import { afresh, type Settings } from '../model/settings';
import { finalChoice, type Watcher } from '../solver/solve';
import { keptSettings } from './kept';

export interface RuleCost {
  readonly rule: Rule;
  /** The best plan with this rule alone switched off. */
  readonly without: Figures;
  /** Whether the plan would be better or cheaper without it or, for a weight, would have other figures. */
  readonly binds: boolean;
  readonly proven: boolean;
}

function binds(
  portfolio: Portfolio,
  settings: Settings,
  rule: Rule,
  plan: Plan,
  other: Figures & Pick<Plan, 'starts'>,
): boolean {
  if (rule.kind === 'weight') {
    const { score, total } = goalOf({ ...settings, rules: [] });
    return [score, total].some(({ of }) => differs(of(other), of(plan))) || other.cost !== plan.cost;
  }
  const { of } = goalOf(settings).score;
  const isBroken = (quota: Quota): boolean =>
    holds(portfolio, plan.starts, quota) && !holds(portfolio, other.starts, quota);
  return (
    exceeds(of(other), of(plan)) ||
    (!exceeds(of(plan), of(other)) && other.cost < plan.cost && quotasOf(portfolio, [rule]).some(isBroken))
  );
}

/** One for each of the settings' rules. Undefined for one that is switched off. */
export async function ruleCosts(
  portfolio: Portfolio,
  settings: Settings,
  plan: Plan,
  watcher: Watcher,
): Promise<(RuleCost | undefined)[]> {
  const kept = afresh(keptSettings(settings, plan));
  const costs: (RuleCost | undefined)[] = [];
  for (const [k, rule] of (settings.rules ?? []).entries()) {
    const other = rule.off
      ? undefined
      : await finalChoice(portfolio, { ...kept, rules: kept.rules?.toSpliced(k, 1) }, watcher);
    costs.push(
      other && {
        rule,
        without: other,
        binds: binds(portfolio, settings, rule, plan, other),
        proven: plan.selection.proven && isProvenAsAsked(other),
      },
    );
  }
  return costs;
}
