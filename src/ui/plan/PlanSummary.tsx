import type { ReactNode } from 'react';
import { locksSetAside, quotasSetAside } from '../../model/plan';
import { counted } from '../../model/words';
import { stopSearch } from '../../store/planning';
import { useShown } from '../../store/results';
import { goalPhrase } from '../../wording/estimates';
import { overYears } from '../../wording/memo';
import { moneyPhrase } from '../../wording/money';
import { formatGap } from '../../wording/proof';
import { Progress } from '../common/Progress';
import { useFormat } from '../common/useFormat';

/** The plan in one line, for the tabs that do not show it. */
export function PlanSummary({ children }: { children?: ReactNode }): ReactNode {
  const { settings, plan, status, progress } = useShown();
  const format = useFormat();
  const { total } = format.goal(settings);
  return (
    <p className="small muted">
      <strong>
        {goalPhrase(settings)}, {moneyPhrase(settings, format)}:
      </strong>{' '}
      {counted(plan.count, 'project')} for {format.money(plan.cost)}
      {overYears(plan)}, with {total.phrase(total.of(plan))}.{' '}
      {!plan.selection.proven && `Unproven: within ${formatGap(plan.selection.gap)} of the best possible. `}
      {plan.shortfall && 'The money does not cover this. '}
      {locksSetAside(plan).length > 0 && 'Some locks are not met. '}
      {quotasSetAside(plan).length > 0 && 'Some rules are not met. '}
      {children}{' '}
      {status === 'searching' && <Progress label="Searching" share={progress} onStop={stopSearch} />}
    </p>
  );
}
