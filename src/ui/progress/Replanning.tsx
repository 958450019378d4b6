import { useCallback, type ReactNode } from 'react';
import type { Alternative, PromiseOffer } from '../../insight/replanning';
import { moveCount } from '../../insight/sinceAdoption';
import { canonicalJson } from '../../model/fingerprint';
import { goalOf } from '../../model/goals';
import { adoptedStarts } from '../../model/progress/adopted';
import { counted, formatCount } from '../../model/words';
import type { Adopted } from '../../model/work';
import { endProject, followAlternative } from '../../store/progress';
import { useResults, useShown, type Shown } from '../../store/results';
import { usePlanTask, type Task } from '../../store/useTask';
import { betterEndedSentence, offerSentence } from '../../wording/progress';
import { lanes } from '../../worker/client';
import { FigureTable } from '../common/FigureTable';
import { Pending } from '../common/Progress';
import { useFormat } from '../common/useFormat';
import { Departures, Happenings } from './Changes';
import { useAdoption } from './useAdoption';

const ENDINGS_LISTED = 3;

/** The best plan, and the one that keeps every promise it can. */
export function usePromiseOffer(adopted: Adopted): Task<PromiseOffer> {
  const starts = adoptedStarts(
    useResults(({ shown }) => (shown as Shown).portfolio),
    adopted,
  );
  return usePlanTask(
    useCallback((solver, settings, plan) => solver.promises(settings, plan, starts), [starts]),
    lanes.replanning,
  );
}

function Alternatives({ promised, best, keeping }: PromiseOffer & { keeping: Alternative }): ReactNode {
  const { settings } = useShown();
  const { roundMoney } = useFormat();
  const { score } = goalOf(settings);
  const rows: Record<string, (one: Alternative) => ReactNode> = {
    'Promises funded': ({ kept }) => `${formatCount(kept)} of ${formatCount(promised)}`,
    'On time': ({ onTime }) => formatCount(onTime),
    [score.name]: ({ plan }) => score.write(score.of(plan)),
    Cost: ({ plan }) => roundMoney(plan.cost),
    Plan: (one) =>
      canonicalJson(one.settings.locks) === canonicalJson(settings.locks) ? (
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

function Endings(): ReactNode {
  const { portfolio, settings, plan } = useShown();
  const format = useFormat();
  const { result, stopped } = usePlanTask(
    useCallback((solver, asked, final) => solver.betterEnded(asked, final), []),
    lanes.endings,
  );
  if (result?.found.length === 0) return null;
  return (
    <div className="stack tight part" aria-busy={!result && !stopped}>
      {result?.found.slice(0, ENDINGS_LISTED).map((one) => (
        <p key={one.row}>
          {betterEndedSentence(one, portfolio, plan, settings, format)}{' '}
          <button
            className="link"
            aria-label={`End it now: ${portfolio.projects[one.row].id}`}
            onClick={() => endProject(portfolio.projects[one.row].id)}
          >
            End it now
          </button>
        </p>
      ))}
      {result && (result.found.length > 1 || result.tried) && (
        <p className="muted">
          Each is weighed alone.
          {result.found.length > ENDINGS_LISTED &&
            ` The same holds for ${counted(result.found.length - ENDINGS_LISTED, 'other')}.`}
          {result.tried &&
            ` Only the ${result.tried} with the least benefit for their remaining cost were tried.`}
        </p>
      )}
    </div>
  );
}

/** What has changed since the plan was adopted, and what can be done about it. Mere exploring is no news. */
export function Replanning({
  onlyAfterNews = false,
  children,
}: {
  onlyAfterNews?: boolean;
  children?: ReactNode;
}): ReactNode {
  const { portfolio, settings, plan } = useShown();
  const hasPromises = settings.locks.some(({ promise }) => promise);
  const adoption = useAdoption();
  if (!adoption) return null;
  const { adopted, moves, happenings, isEdited, differs } = adoption;
  if (onlyAfterNews && happenings.length === 0 && !isEdited) return null;
  return (
    <section className="replanning card stack tight small" aria-labelledby="replanning-title">
      <h2 id="replanning-title">Since the plan was adopted</h2>
      {differs ? (
        <Happenings {...adoption} />
      ) : (
        <p>
          {portfolio.past ? 'All has gone as planned, so the plan stays as it is.' : 'Nothing has changed.'}
        </p>
      )}
      {differs && !plan.shortfall && (
        <>
          <p>
            <strong>
              {moveCount(moves) ? 'The plan on screen now differs:' : 'The schedule ahead stays as it is.'}
            </strong>
          </p>
          {moveCount(moves) > 0 && <Departures moves={moves} />}
          {(moves.dropped.length + moves.moved.length > 0 || hasPromises) && <Offer adopted={adopted} />}
        </>
      )}
      {portfolio.past && !plan.shortfall && <Endings />}
      {differs && children}
    </section>
  );
}
