import type { ReactNode } from 'react';
import { spendingByYear } from '../../insight/progress/spending';
import type { UnderWay } from '../../model/work';
import { reopenYear } from '../../store/progress';
import { useShown } from '../../store/results';
import { useOpenWork } from '../../store/work';
import { adoptionDate, progressSentence } from '../../wording/progress';
import { Disclosure } from '../common/Disclosure';
import { useFormat } from '../common/useFormat';
import { Conflicts } from '../plan/Conflicts';
import { AdoptButton, GoBack } from './Adopting';
import './progress.css';
import { Replanning } from './Replanning';
import { SpendingChart, SpendingTable } from './Spending';
import { YearForm } from './YearForm';

function SpendingCard({ underWay }: { underWay: UnderWay }): ReactNode {
  const { portfolio, plan } = useShown();
  const format = useFormat();
  const { adopted, closed } = underWay;
  const years = spendingByYear(underWay, plan);
  return (
    <section className="card stack tight" aria-labelledby="record-title">
      <div className="row apart">
        <h2 id="record-title">Spending against the plan</h2>
        {closed.length > 0 && (
          <button className="link small" onClick={reopenYear}>
            Reopen {format.year(closed.length)}
          </button>
        )}
      </div>
      <p className="small">
        Adopted on {adoptionDate(adopted)}
        {adopted.closedYears > 0 && `, after ${format.year(adopted.closedYears)}`}.{' '}
        {progressSentence(portfolio, plan, years, format)}
      </p>
      <SpendingChart years={years} />
      <Disclosure summary="The spending as a table">
        <SpendingTable years={years} />
      </Disclosure>
    </section>
  );
}

export function ProgressTab(): ReactNode {
  const underWay = useOpenWork((work) => work.underWay);
  if (!underWay) return null;
  return (
    <div className="stack">
      <Conflicts />
      <div className="progress-tab">
        <YearForm underWay={underWay} />
        <div className="stack">
          <Replanning>
            <div className="row part">
              <AdoptButton />
              <GoBack />
            </div>
          </Replanning>
          <SpendingCard underWay={underWay} />
        </div>
      </div>
    </div>
  );
}
