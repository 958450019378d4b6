import { goalOf } from '../model/goals';
import { setsAside, type Figures, type Plan } from '../model/plan';
import type { Portfolio } from '../model/portfolio';
import type { Rule } from '../model/rules';
import type { Settings } from '../model/settings';
import { finalChoice, type Watcher } from '../solver/solve';
import { keptSettings } from './obstacles';

export interface RuleCost {
  readonly rule: Rule;
  /** The best plan with this rule alone switched off. */
  readonly without: Figures;
  /** Whether the plan would be better without it or, for a weight, would have another score by the plain measure. */
  readonly binds: boolean;
  readonly proven: boolean;
}

/** One for each of the settings' rules. Undefined for one that is switched off. */
export async function ruleCosts(
  portfolio: Portfolio,
  settings: Settings,
  plan: Plan,
  watcher: Watcher,
): Promise<(RuleCost | undefined)[]> {
  const kept = { ...keptSettings(settings, plan), extraSearches: 0 };
  const costs: (RuleCost | undefined)[] = [];
  for (const [k, rule] of (settings.rules ?? []).entries()) {
    const other = rule.off
      ? undefined
      : await finalChoice(portfolio, { ...kept, rules: kept.rules?.toSpliced(k, 1) }, watcher);
    const { of } = goalOf(rule.kind === 'weight' ? { ...settings, rules: [] } : settings).score;
    costs.push(
      other && {
        rule,
        without: other,
        binds: rule.kind === 'weight' ? of(other) !== of(plan) : of(other) > of(plan),
        proven: plan.selection.proven && other.selection.proven && !setsAside(other),
      },
    );
  }
  return costs;
}
