import { useCallback, type ReactNode } from 'react';
import { runningRows } from '../../insight/progress/replanning';
import { kindOf } from '../../model/links';
import { projectLabel, type Project } from '../../model/portfolio';
import { planUnit, withUnit } from '../../model/terms';
import { counted } from '../../model/words';
import { endProject } from '../../store/progress';
import { useShown } from '../../store/results';
import { usePlanTask } from '../../store/useTask';
import { betterEndedSentence } from '../../wording/progress';
import { FigureTable } from '../common/FigureTable';
import { useFormat } from '../common/useFormat';

const ENDINGS_LISTED = 3;
const RUNNING_LISTED = 100;

function EndIt({ project: { id } }: { project: Project }): ReactNode {
  return (
    <button className="link" aria-label={`End it now: ${id}`} onClick={() => endProject(id)}>
      End it now
    </button>
  );
}

/** The running projects whose remaining cost would do more good elsewhere. */
export function Endings(): ReactNode {
  const { portfolio, settings, plan } = useShown();
  const format = useFormat();
  const { result, busy } = usePlanTask(
    useCallback((solver, asked, final) => solver.betterEnded(asked, final), []),
  );
  if (result?.found.length === 0) return null;
  return (
    <div className="stack tight part" aria-busy={busy}>
      {result?.found.slice(0, ENDINGS_LISTED).map((one) => (
        <p key={one.row}>
          {betterEndedSentence(one, portfolio, plan, settings, format)}{' '}
          <EndIt project={portfolio.projects[one.row]} />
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

/** For choosing what to stop when the money is short. */
export function RunningProjects(): ReactNode {
  const { portfolio, settings, plan } = useShown();
  const { roundMoney, goal, terms } = useFormat();
  const running = runningRows(portfolio, settings, plan).slice(0, RUNNING_LISTED);
  return (
    running.length > 0 && (
      <div className="stack tight part">
        <p>The running projects, from the least benefit for what they still need:</p>
        <FigureTable
          label="Running projects"
          className="running-list"
          head={['Project', 'Needs', withUnit('Benefit', planUnit(terms, settings)), 'Stop']}
          rows={running.map(({ row, remaining, benefit }) => [
            projectLabel(portfolio.projects[row]),
            roundMoney(remaining),
            kindOf(portfolio, row) === 'sharedCost' ? 'Shared' : goal(settings).total.write(benefit),
            <EndIt key="end" project={portfolio.projects[row]} />,
          ])}
        />
      </div>
    )
  );
}
