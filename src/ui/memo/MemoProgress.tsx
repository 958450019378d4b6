import type { ReactNode } from 'react';
import { moveCount } from '../../insight/progress/sinceAdoption';
import { spendingByYear } from '../../insight/progress/spending';
import { hasPromises } from '../../model/settings';
import type { Adopted, UnderWay } from '../../model/work';
import { useShown } from '../../store/results';
import {
  adoptionDate,
  figuresChange,
  movesPhrase,
  offerSentence,
  progressSentence,
} from '../../wording/progress';
import { useFormat } from '../common/useFormat';
import { Departures, Happenings } from '../progress/Changes';
import { usePromiseOffer, weighsPromises } from '../progress/Replanning';
import { SpendingChart, SpendingTable } from '../progress/Spending';
import type { Adoption } from '../progress/useAdoption';

export function MemoProgress({ underWay }: { underWay: UnderWay }): ReactNode {
  const { portfolio, plan } = useShown();
  const format = useFormat();
  const years = spendingByYear(underWay, plan);
  return (
    <>
      <p>
        The plan was adopted on {adoptionDate(underWay.adopted)}.{' '}
        {progressSentence(portfolio, plan, years, format)}
      </p>
      {format.closedYears > 0 && (
        <>
          <SpendingChart years={years} />
          <SpendingTable years={years.slice(0, format.closedYears)} className="listing" />
        </>
      )}
    </>
  );
}

function Promises({ adopted }: { adopted: Adopted }): ReactNode {
  const { settings } = useShown();
  const format = useFormat();
  const { result, busy } = usePromiseOffer(adopted);
  const isKeeping = hasPromises(settings);
  return (
    <p aria-busy={busy}>
      {result?.keeping &&
        `This plan ${isKeeping ? 'keeps promises, and is weighed here against the best one' : 'is the best one, and another keeps more promises'}. `}
      {result && offerSentence(result, settings, format)}
    </p>
  );
}

export function ChangesAskedFor(adoption: Adoption): ReactNode {
  const { settings, plan } = useShown();
  const format = useFormat();
  const { adopted, moves, differs } = adoption;
  if (plan.shortfall)
    return (
      <>
        <p>Add money, or stop a running project.</p>
        <Happenings {...adoption} />
      </>
    );
  return (
    <>
      <p>
        {moveCount(moves)
          ? `The revised plan has ${movesPhrase(moves)}.`
          : 'None to the schedule: go on as adopted.'}
      </p>
      <Happenings {...adoption} />
      {differs && (
        <p>Against the adopted plan, this one has {figuresChange(adopted, plan, settings, format)}.</p>
      )}
      {moveCount(moves) > 0 && <Departures moves={moves} most={200} />}
      {weighsPromises(moves, settings) && <Promises adopted={adopted} />}
    </>
  );
}
