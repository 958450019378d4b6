import type { ReactNode } from 'react';
import { proofSentences } from '../../model/proof';
import { deadlineOf } from '../../model/settings';
import { counted, listed } from '../../model/words';
import { lockLabel } from '../../model/work';
import { useShown } from '../../store/results';
import { useFormat } from '../common/useFormat';
import { LockCost } from '../plan/Locks';

export function Assumptions(): ReactNode {
  const shown = useShown();
  const { portfolio, settings, plan } = shown;
  const { money, year, firstYear, currency } = useFormat();
  const deadline = counted(deadlineOf(portfolio, settings), 'year');
  const ownAmounts = listed(
    settings.yearAmounts.map((row) => `${money(row.amount)} in ${year(row.year)}`),
    Infinity,
  );
  const goal = {
    perYear:
      'The aim is the most benefit for each year that the plan lasts, which favours short projects. All the money is available from the start.',
    deadline: `The aim is the most benefit from projects that finish within ${deadline}. All the money is available from the start.`,
    yearlyBudget: `The aim is the most benefit within ${deadline}, on ${money(settings.yearlyBudget)} a year${ownAmounts && ` but ${ownAmounts}`}. Unspent money ${settings.carryOver ? 'carries' : 'does not carry'} over.`,
  }[settings.goal];
  return (
    <ul>
      <li>{goal}</li>
      <li>
        A project's effective benefit is its benefit score × the uniqueness of its species × its chance of
        success.
      </li>
      <li>A project is funded whole or not at all, runs without a pause, and does not affect the others.</li>
      <li>
        Each project saves one species or none, independently of the others. A shared threat would widen the
        likely range.
      </li>
      <li>
        Costs are the estimates in the source, with no inflation added, and do not change with the start year.
      </li>
      {settings.locks.length > 0 && (
        <li aria-busy={!shown.context}>
          Commitments (locks):{' '}
          {listed(
            settings.locks.map((lock) => `${lock.id} (${lockLabel(lock, firstYear)})`),
            Infinity,
          )}
          . <LockCost {...shown} />
        </li>
      )}
      <li>{proofSentences(plan, currency).join(' ')}</li>
    </ul>
  );
}
