import type { ReactNode } from 'react';
import { quotasSetAside } from '../../model/plan';
import { isFrom } from '../../model/rules';
import { formatCount, inSentence } from '../../model/words';
import { useShown } from '../../store/results';
import { figureSentence, ruleCostSentence, rulePhrase, setAsideFor } from '../../wording/rules';
import { FigureTable } from '../common/FigureTable';
import { useFormat } from '../common/useFormat';
import { useRuleCosts } from '../limits/RuleList';
import { useGroupTotals } from '../groups/useGroups';

export function RuleCosts(): ReactNode {
  const { portfolio, settings, plan } = useShown();
  const format = useFormat();
  const { result, busy } = useRuleCosts();
  return (
    <ul className="rule-costs" aria-busy={busy}>
      {result?.map(
        (cost, k) =>
          cost && (
            <li key={k}>
              The rule “{rulePhrase(cost.rule, format)}”.{' '}
              {quotasSetAside(plan).some((quota) => isFrom(quota, cost.rule))
                ? `Set aside${setAsideFor(cost.rule, quotasSetAside(plan))}.`
                : ruleCostSentence(cost, plan, settings, format)}{' '}
              {figureSentence(cost.rule, portfolio, plan)}
            </li>
          ),
      )}
    </ul>
  );
}

export function MemoGroups({ column }: { column: string }): ReactNode {
  const { settings } = useShown();
  const { money, goal, terms } = useFormat();
  const groups = useGroupTotals(column) ?? [];
  return (
    <FigureTable
      label="Groups"
      className="listing"
      head={[
        inSentence(column),
        'Projects funded',
        'Money',
        'Asked for',
        settings.targets
          ? 'Brought to target'
          : terms.benefit
            ? goal(settings).total.heading
            : 'Benefit, unweighted',
      ]}
      rows={groups.map(({ name, funded, asked }) => [
        name,
        `${formatCount(funded.projects)} of ${formatCount(asked.projects)}`,
        money(funded.money),
        money(asked.money),
        goal(settings).total.write(funded.benefit),
      ])}
    />
  );
}
