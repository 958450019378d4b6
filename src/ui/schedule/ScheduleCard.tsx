import type { ReactNode } from 'react';
import { leftOut } from '../../insight/obstacles';
import { goalOf } from '../../model/goals';
import { meanYearlyCost, spread, type Plan } from '../../model/plan';
import { budgetsByYear, deadlineOf } from '../../model/settings';
import { formatPercent } from '../../model/words';
import { useShown } from '../../store/results';
import { nothingFundedSentence } from '../../wording/leftOut';
import { Disclosure } from '../common/Disclosure';
import { FigureTable } from '../common/FigureTable';
import { Term } from '../common/Term';
import { useFormat } from '../common/useFormat';
import { Schedule } from './Schedule';
import './schedule.css';

function LevellingGain({ plan }: { plan: Plan }): ReactNode {
  const { money } = useFormat();
  const [levelled, atOnce] = [spread(plan.yearlyCosts), plan.levelling?.spreadAtOnce ?? 0];
  const term = <Term of="spread">spread</Term>;
  if (atOnce - levelled < 1)
    return (
      <>
        Levelling gains nothing over starting everything at once: the {term} is {money(levelled)}.
      </>
    );
  return (
    <>
      Levelling cuts the {term} by {formatPercent(1 - levelled / atOnce)}, to {money(levelled)} from{' '}
      {money(atOnce)} if everything starts at once.
    </>
  );
}

export function ScheduleCard(): ReactNode {
  const { portfolio, settings, plan } = useShown();
  const { money, year } = useFormat();
  const budgets = goalOf(settings).money.byYear
    ? budgetsByYear(settings, deadlineOf(portfolio, settings))
    : undefined;
  return (
    <section className="schedule-card card stack tight" aria-labelledby="schedule-title">
      <div className="row apart">
        <h2 id="schedule-title">Yearly cost and schedule</h2>
        {plan.count > 0 && (
          <p className="row muted small">
            {budgets && <span className="key">Budget</span>}
            <span className="key dashed">Mean {money(meanYearlyCost(plan))}</span>
          </p>
        )}
      </div>
      {plan.count === 0 ? (
        <p className="nothing-funded muted">
          {nothingFundedSentence(leftOut(portfolio, settings, plan).obstacles)}
        </p>
      ) : (
        <>
          <p className="muted small">
            {!budgets && <LevellingGain plan={plan} />}
            {budgets &&
              (settings.carryOver
                ? 'A year may spend above its budget only what earlier years left unspent.'
                : 'No year spends more than its budget.')}
          </p>
          <Schedule portfolio={portfolio} settings={settings} plan={plan} budgets={budgets} />
          <p className="muted small">
            Select a project to see why it is funded, or to lock it.{' '}
            <span className="with-mouse">Drag its bar, or use the arrow keys on it, to pin its start.</span>
          </p>
          <Disclosure summary="The yearly costs as a table">
            <FigureTable
              label="Yearly costs"
              head={['Year', 'Cost', ...(budgets ? ['Budget'] : [])]}
              rows={plan.yearlyCosts.map((cost, k) => [
                year(k + 1),
                money(cost),
                ...(budgets ? [money(budgets[k])] : []),
              ])}
            />
          </Disclosure>
        </>
      )}
    </section>
  );
}
