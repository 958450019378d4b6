import type { ReactNode } from 'react';
import { moveCount } from '../../insight/sinceAdoption';
import { isEmpty } from '../../model/plan';
import { hasAdoptedSettings } from '../../model/progress/adopted';
import { adoptPlan, returnToAdopted } from '../../store/progress';
import { useShown } from '../../store/results';
import { showTab } from '../../store/view';
import { useOpenWork } from '../../store/work';
import { adoptionDate, figuresChange, movesPhrase } from '../../wording/progress';
import { useFormat } from '../common/useFormat';
import { useAdoption } from './useAdoption';

export function AdoptButton(): ReactNode {
  const isFinal = useOpenWork(({ plan }) => plan !== undefined && !plan.shortfall && !isEmpty(plan));
  if (useAdoption()?.differs === false) return null;
  return (
    <button
      className="button"
      disabled={!isFinal}
      title="Make this the plan of record, and follow it year by year"
      onClick={adoptPlan}
    >
      Adopt this plan
    </button>
  );
}

export function GoBack(): ReactNode {
  const isThere = useOpenWork(
    ({ settings, underWay }) => !underWay || hasAdoptedSettings(settings, underWay.adopted),
  );
  return (
    !isThere && (
      <button className="link" onClick={returnToAdopted}>
        Go back to the adopted plan
      </button>
    )
  );
}

/** One line, whatever it says, so that the schedule stays still in a drag. */
export function AdoptedLine(): ReactNode {
  const { plan, settings } = useShown();
  const format = useFormat();
  const adoption = useAdoption();
  if (!adoption) return null;
  const { adopted, moves, differs } = adoption;
  const decisions = moveCount(moves) ? movesPhrase(moves) : 'the same schedule';
  const text = differs
    ? `Against the adopted plan: ${decisions}; ${figuresChange(adopted, plan, settings, format)}.`
    : `This is the plan adopted on ${adoptionDate(adopted)}.`;
  return (
    <section className={`adopted-line small ${differs ? 'differs' : ''}`} aria-label="Adopted plan">
      <p title={text}>{text}</p>
      {differs && <GoBack />}
      <button className="link" onClick={() => showTab('Progress')}>
        {differs ? 'Details' : 'Record progress'}
      </button>
    </section>
  );
}
