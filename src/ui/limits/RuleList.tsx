import { useCallback, type ReactNode } from 'react';
import type { RuleCost } from '../../insight/ruleCosts';
import { quotasSetAside } from '../../model/plan';
import type { Rule } from '../../model/rules';
import { replaceRule } from '../../store/edits';
import { useShown } from '../../store/results';
import { usePlanTask, type Task } from '../../store/useTask';
import { useOpenWork } from '../../store/work';
import { figureSentence, ruleCostSentence, rulePhrase, setAsideFor } from '../../wording/rules';
import { Icon } from '../common/Icon';
import { useFormat } from '../common/useFormat';

/** What each rule costs, once the plan is final. */
export const useRuleCosts = (): Task<(RuleCost | undefined)[]> =>
  usePlanTask(useCallback((solver, settings, plan) => solver.ruleCosts(settings, plan), []));

export function RuleList(): ReactNode {
  const { portfolio, settings, plan } = useShown();
  const rules = useOpenWork((work) => work.settings.rules) ?? [];
  const format = useFormat();
  const { result, busy } = useRuleCosts();
  function standing(rule: Rule, k: number): string {
    const groups = setAsideFor(rule, quotasSetAside(plan));
    const cost = result?.[k];
    if (rule.off) return 'Switched off.';
    if (groups !== undefined) return `Set aside${groups}.`;
    return cost ? ruleCostSentence(cost, plan, settings, format) : 'Working out what it costs…';
  }
  return (
    <ul className="plain-list rules small" aria-label="Rules" aria-busy={busy}>
      {rules.map((rule, k) => (
        <li key={k}>
          <label className="check">
            <input
              type="checkbox"
              checked={!rule.off}
              onChange={() => replaceRule(k, { ...rule, off: rule.off ? undefined : true })}
            />
            <span>{rulePhrase(rule, format)}</span>
          </label>
          <button
            className="button quiet"
            aria-label={`Delete the rule: ${rulePhrase(rule, format)}`}
            onClick={() => replaceRule(k)}
          >
            <Icon name="close" />
          </button>
          <p className="muted">
            {standing(rule, k)} {figureSentence(rule, portfolio, plan)}
          </p>
        </li>
      ))}
    </ul>
  );
}
