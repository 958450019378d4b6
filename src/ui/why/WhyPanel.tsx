import { useEffect, useMemo, useRef, type ReactNode } from 'react';
import type { Opposite } from '../../insight/why';
import { goalOf } from '../../model/goals';
import { planDuration } from '../../model/plan';
import { effectiveBenefit, indexById, projectCost, projectLabel } from '../../model/portfolio';
import { lockOf } from '../../model/settings';
import { counted, formatBenefit, listed } from '../../model/words';
import { setLock } from '../../store/edits';
import { useSettledPlan, useShown } from '../../store/results';
import { useTask, type Job } from '../../store/useTask';
import { selectProject } from '../../store/view';
import { benefitDifference, conflictSentence, misfitSentence } from '../../wording/sentences';
import { Icon } from '../common/Icon';
import { Pending } from '../common/Progress';
import { useFormat } from '../common/useFormat';
import { LockPicker } from './LockPicker';
import './why.css';

const NAMES_LISTED = 25;

function Answer({ answer }: { answer: Opposite }): ReactNode {
  const { portfolio, settings, plan } = useShown();
  const format = useFormat();
  if ('misfit' in answer) return <p>It can never fit. {misfitSentence(answer.misfit, format)}</p>;
  if ('conflict' in answer)
    return <p>It cannot be added to the locks. {conflictSentence(answer.conflict, settings, format)}</p>;
  const { lock, plan: other, comeIn, goOut } = answer;
  const names = (indices: readonly number[]): string =>
    listed(
      indices.map((i) => projectLabel(portfolio.projects[i])),
      NAMES_LISTED,
    ) || 'None';
  const { score } = goalOf(settings);
  const isBetter = score.of(other) > score.of(plan);
  return (
    <>
      <p>
        <strong>{lock.kind === 'in' ? 'With it' : 'Without it'}</strong>, the best plan has{' '}
        {benefitDifference(plan, other, settings)}. It would cost {format.money(other.cost)}
        {planDuration(other) !== planDuration(plan) &&
          ` and last ${counted(planDuration(other), 'year')} instead of ${planDuration(plan)}`}
        .{isBetter && lockOf(settings, lock.id) && ' Only your lock stands in the way.'}
      </p>
      <dl className="swaps">
        <dt>{lock.kind === 'in' ? 'Also come in' : 'Come in'}</dt>
        <dd>{names(comeIn)}</dd>
        <dt>{lock.kind === 'in' ? 'Go out' : 'Also go out'}</dt>
        <dd>{names(goOut)}</dd>
      </dl>
      {!(plan.selection.proven && other.selection.proven) && (
        <p className="muted">This compares the best plans found, which are unproven.</p>
      )}
      <button className="button primary" onClick={() => setLock(lock.id, lock)}>
        Lock it {lock.kind}
      </button>
    </>
  );
}

export function WhyPanel({ id }: { id: string }): ReactNode {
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
