import { useEffect, useMemo, useRef, type ReactNode } from 'react';
import type { Opposite } from '../../insight/why';
import { locksSetAside, planDuration } from '../../model/plan';
import { effectiveBenefit, indexById, projectCost, projectLabel } from '../../model/portfolio';
import { counted, formatBenefit, listed } from '../../model/words';
import { setLock } from '../../store/edits';
import { useSettledPlan, useShown } from '../../store/results';
import { useTask, type Job } from '../../store/useTask';
import { selectProject } from '../../store/view';
import { benefitDifference, UNPROVEN_COMPARISON } from '../../wording/comparison';
import { misfitSentence } from '../../wording/leftOut';
import { conflictSentence, isCertain } from '../../wording/locks';
import { Icon } from '../common/Icon';
import { Pending } from '../common/Progress';
import { useFormat } from '../common/useFormat';
import { LockPicker } from './LockPicker';
import './project.css';

const NAMES_LISTED = 25;

function Answer({ answer }: { answer: Opposite }): ReactNode {
  const { portfolio, settings, plan } = useShown();
  const format = useFormat();
  if ('misfit' in answer) return <p>It can never fit. {misfitSentence(answer.misfit, format)}</p>;
  if ('conflict' in answer)
    return (
      <p>
        {isCertain(answer.conflict) && 'It cannot be added to the locks. '}
        {conflictSentence(answer.conflict, settings, format)}
      </p>
    );
  const { lock, plan: other, comeIn, goOut, proven, lockInTheWay } = answer;
  const setAside = locksSetAside(plan).filter((id) => id !== lock.id);
  const names = (indices: readonly number[]): string =>
    listed(
      indices.map((i) => projectLabel(portfolio.projects[i])),
      NAMES_LISTED,
    ) || 'None';

  return (
    <>
      <p>
        <strong>{lock.kind === 'in' ? 'With it' : 'Without it'}</strong>, the best plan {!proven && 'found '}
        has {benefitDifference(plan, other, settings)}. It would cost {format.money(other.cost)}
        {planDuration(other) !== planDuration(plan) &&
          ` and last ${counted(planDuration(other), 'year')} instead of ${planDuration(plan)}`}
        .{lockInTheWay && ' Only your lock stands in the way.'}
      </p>
      <dl className="swaps">
        <dt>{lock.kind === 'in' ? 'Also come in' : 'Come in'}</dt>
        <dd>{names(comeIn)}</dd>
        <dt>{lock.kind === 'in' ? 'Go out' : 'Also go out'}</dt>
        <dd>{names(goOut)}</dd>
      </dl>
      {!proven && <p className="muted">{UNPROVEN_COMPARISON}</p>}
      {setAside.length > 0 && (
        <p className="muted">
          Like the plan on screen, it is made without the {setAside.length > 1 ? 'locks' : 'lock'} on{' '}
          {listed(setAside.map(format.project))}.
        </p>
      )}
      <button className="button primary" onClick={() => setLock(lock.id, lock)}>
        Lock it {lock.kind}
      </button>
    </>
  );
}

export function ProjectPanel({ id }: { id: string }): ReactNode {
  const { portfolio, plan } = useShown();
  const settled = useSettledPlan();
  const { money, year } = useFormat();
  const index = indexById(portfolio.projects).get(id);
  const task = useTask(
    useMemo(
      (): Job<Opposite> | undefined =>
        settled && index !== undefined
          ? {
              portfolio: settled.portfolio,
              run: (solver, onProgress) => solver.opposite(settled.settings, settled.plan, index, onProgress),
            }
          : undefined,
      [settled, index],
    ),
  );
  const panel = useRef<HTMLElement>(null);
  const opener = useRef(document.activeElement);
  useEffect(() => {
    panel.current?.focus();
  }, []);
  if (index === undefined) return null;

  const project = portfolio.projects[index];
  const start = plan.starts[index];
  const close = (): void => {
    selectProject();
    if (opener.current instanceof HTMLElement) opener.current.focus();
  };
  return (
    <section
      ref={panel}
      className="why card stack"
      aria-labelledby="why-title"
      tabIndex={-1}
      onKeyDown={({ key }) => key === 'Escape' && close()}
    >
      <div className="why-head">
        <div>
          <h2 id="why-title">
            Why is {projectLabel(project)} {start ? 'funded' : 'left out'}?
          </h2>
          <p className="muted">
            {money(projectCost(project))} over {counted(project.costs.length, 'year')}, for an effective
            benefit of {formatBenefit(effectiveBenefit(project))}.
            {start > 0 && ` It starts in ${year(start)}.`}
          </p>
        </div>
        <button className="button quiet" aria-label="Close" onClick={close}>
          <Icon name="close" />
        </button>
      </div>
      <div className="stack answer" aria-live="polite" aria-busy={!task.result && !task.stopped}>
        {task.result ? (
          <Answer answer={task.result} />
        ) : (
          <Pending task={task} label="Planning with the opposite decision" />
        )}
      </div>
      <div className="row apart why-lock">
        Lock or pin it <LockPicker project={project} />
      </div>
    </section>
  );
}
