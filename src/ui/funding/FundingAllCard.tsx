import type { ReactNode } from 'react';
import type { Pace } from '../../insight/funding/fundingAll';
import { MAX_YEARS } from '../../model/limits';
import { changeBoardOptions, changeSettings } from '../../store/edits';
import { showTab } from '../../store/view';
import { NumberField } from '../common/Field';
import { Pending } from '../common/Progress';
import { FundingAllAnswer } from './FundingAllAnswer';
import { useFundingAll } from './useFundingAll';

function plan({ changes }: Pace): void {
  changeSettings('the plan to fund them all', changes);
  showTab('Plan');
}

export function FundingAllCard(): ReactNode {
  const { years, task } = useFundingAll();
  const setYears = (finishWithin?: number): void =>
    changeBoardOptions('the change of years', { finishWithin });
  return (
    <section className="card stack" aria-labelledby="all-title" aria-busy={task.busy}>
      <div className="row apart">
        <h2 id="all-title">Funding them all</h2>
        <NumberField
          label="Finish within (years)"
          className="inline lesser"
          whole
          min={1}
          max={MAX_YEARS}
          value={years}
          onChange={setYears}
          onClear={setYears}
        />
      </div>
      {task.result ? (
        <FundingAllAnswer all={task.result} onPlan={plan} />
      ) : (
        <Pending task={task} label="Working it out" />
      )}
    </section>
  );
}
