import type { ReactNode } from 'react';
import { moveCount } from '../../insight/progress/sinceAdoption';
import { isSameData } from '../../model/fingerprint';
import { isEmpty } from '../../model/plan';
import { settingsToReturnTo } from '../../model/progress/adopted';
import { moneyOf } from '../../model/settings';
import { adoptPlan, returnToAdopted } from '../../store/progress';
import { useShown } from '../../store/results';
import { showTab } from '../../store/view';
import { useOpenWork } from '../../store/work';
import { adoptionDate, figuresChange, movesPhrase } from '../../wording/progress';
import { useFormat } from '../common/useFormat';
import { WhatChanged } from '../plan/WhatChanged';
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
  const isThere = useOpenWork((work) => {
    const { settings, underWay } = work;
    if (!underWay) return true;
    const { adopted } = underWay;
    // Most drags need no more than this.
    if (moneyOf(settings) !== moneyOf(adopted.settings)) return false;
    return isSameData(settings, adopted.settings) || isSameData(settings, settingsToReturnTo(work, adopted));
  });
  const { happenings = [], isEdited } = useAdoption() ?? {};
  return (
    !isThere && (
      <button className="link" onClick={returnToAdopted}>
        Go back to the adopted {happenings.length > 0 || isEdited ? 'settings' : 'plan'}
      </button>
    )
  );
}

/** What the last move changed or, once a plan is adopted, how this one differs from it. Its height stays in a drag. */
export function PlanLine(): ReactNode {
  const { plan, settings } = useShown();
  const format = useFormat();
  const adoption = useAdoption();
  if (!adoption)
    return (
      <section className="plan-line">
        <WhatChanged />
        <AdoptButton />
      </section>
    );
  const { adopted, moves, differs } = adoption;
  const decisions = moveCount(moves) ? movesPhrase(moves) : 'the same schedule';
  return (
    <section className={`plan-line adopted small ${differs ? 'differs' : ''}`} aria-label="Adopted plan">
      <p>
        {differs ? (
          <>
            <strong>Against the adopted plan: {decisions}.</strong>
            <span>It has {figuresChange(adopted, plan, settings, format)}.</span>
          </>
        ) : (
          `This is the plan adopted on ${adoptionDate(adopted)}.`
        )}
      </p>
      {differs && <GoBack />}
      <button className="link" onClick={() => showTab('Progress')}>
        {differs ? 'Details' : 'Record progress'}
      </button>
      <AdoptButton />
    </section>
  );
}
