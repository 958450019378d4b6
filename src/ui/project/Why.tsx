import { useCallback, type ReactNode } from 'react';
import type { Sharing } from '../../insight/sharing';
import type { Opposite } from '../../insight/why';
import { locksSetAside, planDuration, quotasSetAside } from '../../model/plan';
import { projectLabel } from '../../model/portfolio';
import { counted, listed } from '../../model/words';
import { setLock } from '../../store/edits';
import { useShown } from '../../store/results';
import { usePlanTask } from '../../store/useTask';
import { coreSentence } from '../../wording/clash';
import { benefitDifference, UNPROVEN_COMPARISON } from '../../wording/comparison';
import { misfitSentence } from '../../wording/leftOut';
import { sharingSentences } from '../../wording/links';
import { impossibleSentence } from '../../wording/locks';
import { Pending } from '../common/Progress';
import { useFormat } from '../common/useFormat';

const NAMES_LISTED = 25;

function Answer({ answer }: { answer: Opposite }): ReactNode {
  const { portfolio, settings, plan } = useShown();
  const format = useFormat();
  if ('misfit' in answer) return <p>It can never fit. {misfitSentence(answer.misfit, format)}</p>;
  if ('impossible' in answer)
    return (
      <p>The opposite decision is not possible. {impossibleSentence(answer.impossible, settings, format)}</p>
    );
  if ('core' in answer)
    return (
      <p>
        {answer.core.proven &&
          (answer.core.quotas.length
            ? 'The opposite decision would break a rule. '
            : answer.core.locks.length > 1
              ? 'It cannot be added to the locks. '
              : 'The opposite decision is not possible. ')}
        {coreSentence(answer.core, portfolio, answer.settings, format)}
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
        has {benefitDifference(plan, other, settings, format)}. It would cost {format.money(other.cost)}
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
          {listed(setAside.map(format.project))}. Locking this project tries{' '}
          {setAside.length > 1 ? 'those' : 'that'} again, which may give another plan.
        </p>
      )}
      {quotasSetAside(plan).length > 0 && (
        <p className="muted">It is made without the rules that the plan sets aside.</p>
      )}
      <button className="button primary" onClick={() => setLock(lock.id, lock)}>
        Lock it {lock.kind}
      </button>
    </>
  );
}

function Links({ sharing }: { sharing: Sharing }): ReactNode {
  const text = sharingSentences(sharing, useShown().portfolio, useFormat()).join(' ');
  return text && <p>{text}</p>;
}

/** The best plan with the opposite decision on the project at `index`. */
export function Why({ index }: { index: number }): ReactNode {
  const task = usePlanTask(
    useCallback(
      (solver, settings, plan, onProgress) => solver.why(settings, plan, index, onProgress),
      [index],
    ),
  );
  return (
    <div className="stack answer" aria-live="polite" aria-busy={task.busy}>
      {task.result ? (
        <>
          {task.result.sharing && <Links sharing={task.result.sharing} />}
          <Answer answer={task.result.opposite} />
        </>
      ) : (
        <Pending task={task} label="Planning with the opposite decision" />
      )}
    </div>
  );
}
