import { useCallback, type ReactNode } from 'react';
import type { Alternative, PromiseOffer } from '../../insight/progress/replanning';
import { moveCount, type Moves } from '../../insight/progress/sinceAdoption';
import { isSameData } from '../../model/fingerprint';
import { peakYear } from '../../model/plan';
import { closedYears } from '../../model/portfolio';
import { adoptedStarts } from '../../model/progress/adopted';
import { hasPromises, type Settings } from '../../model/settings';
import { formatCount } from '../../model/words';
import type { Adopted } from '../../model/work';
import { followAlternative } from '../../store/progress';
import { useResults, useShown, type Shown } from '../../store/results';
import { usePlanTask, type Task } from '../../store/useTask';
import { offerSentence } from '../../wording/progress';
import { FigureTable } from '../common/FigureTable';
import { Pending } from '../common/Progress';
import { useFormat } from '../common/useFormat';
import { Departures, Happenings } from './Changes';
import { Endings, RunningProjects } from './Endings';
import { useAdoption } from './useAdoption';

/** The best plan, and the one that keeps every promise it can. */
export function usePromiseOffer(adopted: Adopted): Task<PromiseOffer> {
  const starts = adoptedStarts(
    useResults(({ shown }) => (shown as Shown).portfolio),
    adopted,
  );
  return usePlanTask(
    useCallback((solver, settings, plan) => solver.promises(settings, plan, starts), [starts]),
  );
}

/** Whether there is a promise that the plan breaks, or keeps only by a lock. */
export const weighsPromises = ({ dropped, moved }: Moves, settings: Settings): boolean =>
  dropped.length + moved.length > 0 || hasPromises(settings);

function Alternatives({ promised, best, keeping }: PromiseOffer & { keeping: Alternative }): ReactNode {
  const { settings } = useShown();
  const { roundMoney, closedYears, goal } = useFormat();
  const { score } = goal(settings);
  const rows: Record<string, (one: Alternative) => ReactNode> = {
    'Promises funded': ({ kept }) => `${formatCount(kept)} of ${formatCount(promised)}`,
    'On time': ({ onTime }) => formatCount(onTime),
    [score.heading]: ({ plan }) => score.write(score.of(plan)),
    Cost: ({ plan }) => roundMoney(plan.cost),
    ...(best.plan.levelling && {
      'Dearest year ahead': ({ plan }) => roundMoney(peakYear(plan, closedYears).cost),
    }),
    Plan: (one) =>
      isSameData(one.settings.locks, settings.locks) ? (
        'On screen'
      ) : (
        <button className="link" onClick={() => followAlternative(one)}>
          {one === best ? 'Take the best' : 'Keep promises'}
        </button>
      ),
  };
  return (
    <FigureTable
      label="The best plan and the one that keeps promises"
      className="alternatives"
      head={['Measure', 'Best', 'Keeping promises']}
      rows={Object.entries(rows).map(([name, cell]) => [name, cell(best), cell(keeping)])}
    />
  );
}

function Offer({ adopted }: { adopted: Adopted }): ReactNode {
  const { settings } = useShown();
  const format = useFormat();
  const task = usePromiseOffer(adopted);
  const offer = task.result;
  return (
    <div className="stack tight part" aria-busy={!offer && !task.stopped}>
      {offer ? (
        <p>{offerSentence(offer, settings, format)}</p>
      ) : (
        <Pending task={task} label="Looking for the plan that keeps promises" />
      )}
      {offer?.keeping && <Alternatives {...offer} keeping={offer.keeping} />}
    </div>
  );
}

/** What has changed since the plan was adopted, and what can be done about it. The `brief` one shows only after news. */
export function Replanning({
  brief = false,
  children,
}: {
  brief?: boolean;
  children?: ReactNode;
}): ReactNode {
  const { portfolio, settings, plan } = useShown();
  const adoption = useAdoption();
  if (!adoption) return null;
  const { adopted, moves, happenings, isEdited, differs } = adoption;
  if (brief && happenings.length === 0 && !isEdited && !plan.shortfall) return null;
  const calm =
    closedYears(portfolio) > adopted.closedYears
      ? 'All has gone as planned, so the plan stays as it is.'
      : 'Nothing has changed.';
  return (
    <section className="replanning card stack tight small" aria-labelledby="replanning-title">
      <h2 id="replanning-title">Since the plan was adopted</h2>
      {differs ? <Happenings {...adoption} shown={brief ? 3 : 8} /> : <p>{calm}</p>}
      {plan.shortfall ? (
        <RunningProjects />
      ) : (
        <>
          {differs && moveCount(moves) === 0 && !brief && <p>The schedule ahead stays as it is.</p>}
          {moveCount(moves) > 0 && !brief && (
            <div className="stack tight part">
              <h3>The plan on screen differs</h3>
              <Departures moves={moves} />
            </div>
          )}
          {differs && weighsPromises(moves, settings) && <Offer adopted={adopted} />}
          {portfolio.past && <Endings />}
        </>
      )}
      {differs && children}
    </section>
  );
}
