import type { ReactNode } from 'react';
import { goalOf } from '../../model/goals';
import { lockLabel } from '../../model/work';
import { removeLocks } from '../../store/edits';
import { useShown, type Shown } from '../../store/results';
import { selectProject } from '../../store/view';
import { benefitDifference, conflictSentence } from '../../wording/sentences';
import { Icon } from '../common/Icon';
import { useFormat } from '../common/useFormat';

export function Conflicts(): ReactNode {
  const { plan, settings } = useShown();
  const format = useFormat();
  return plan.conflicts.map((conflict) => {
    const [these, them] = conflict.ids.length > 1 ? ['These locks', 'them'] : ['This lock', 'it'];
    return (
      <p key={conflict.ids[0]} role="alert" className="callout warning">
        <strong>
          {these} {conflict.kind === 'budget' && !conflict.proven ? 'could not' : 'cannot'} be met.
        </strong>{' '}
        {conflictSentence(conflict, settings, format)} The plan shown ignores {them}.{' '}
        <button className="link" onClick={() => removeLocks(conflict.ids)}>
          Remove {these.toLowerCase()}
        </button>
      </p>
    );
  });
}

export function LockCost({ plan, settings, context }: Shown): ReactNode {
  const free = context?.withoutLocks;
  if (plan.conflicts.length > 0) return 'Some locks are not met, so what they cost cannot be told.';
  if (!free) return 'Working out what the locks cost…';
  const doubt =
    free.proven && plan.selection.proven ? '' : ' This compares the best plans found, which are unproven.';
  const { score } = goalOf(settings);
  if (score.of(plan) >= score.of(free)) return `The locks cost no benefit against the free plan.${doubt}`;
  return `What the locks cost against the free plan: ${benefitDifference(free, plan, settings)}.${doubt}`;
}

export function Locks(): ReactNode {
  const shown = useShown();
  const { locks } = shown.settings;
  const { firstYear, project } = useFormat();
  if (locks.length === 0) return null;
  return (
    <section className="locks-card card stack tight" aria-labelledby="locks-title">
      <div className="row apart">
        <h2 id="locks-title">Locks</h2>
        <button className="link small" onClick={() => removeLocks(locks.map(({ id }) => id))}>
          Remove all locks
        </button>
      </div>
      <p className="small">
        <LockCost {...shown} />
      </p>
      <ul className="plain-list locks scroller small">
        {locks.map((lock) => (
          <li key={lock.id}>
            <button className="link clipped" onClick={() => selectProject(lock.id)}>
              {project(lock.id)}
            </button>
            <span className="muted">{lockLabel(lock, firstYear)}</span>
            <button
              className="button quiet"
              aria-label={`Unlock ${lock.id}`}
              onClick={() => removeLocks([lock.id])}
            >
              <Icon name="close" />
            </button>
          </li>
        ))}
      </ul>
    </section>
  );
}
