import type { ReactNode } from 'react';
import { lockEffects } from '../../insight/sharing';
import { isLinked } from '../../model/links';
import { locksSetAside } from '../../model/plan';
import { projectWithId } from '../../model/portfolio';
import { withoutPromises, type Lock } from '../../model/settings';
import { counted } from '../../model/words';
import { changeSettings, removeLocks } from '../../store/edits';
import { useShown, type Shown } from '../../store/results';
import { selectProject } from '../../store/view';
import { lockEffectSentence } from '../../wording/links';
import { lockCostSentence, lockStanding } from '../../wording/locks';
import { Icon } from '../common/Icon';
import { useFormat } from '../common/useFormat';

export function LockCost({ portfolio, plan, settings, context }: Shown): ReactNode {
  const format = useFormat();
  if (plan.shortfall) return 'No lock is acted on while the money is short.';
  const effects = isLinked(portfolio)
    ? `${lockEffectSentence(lockEffects(portfolio, settings, plan), portfolio)} `
    : '';
  const free = context?.withoutLocks;
  return (
    effects + (free ? lockCostSentence(plan, free, settings, format) : 'Working out what the locks cost…')
  );
}

/** A lock has done its work once its project has begun. */
export function openLocks({ portfolio, settings, plan }: Shown): Lock[] {
  const setAside = new Set(locksSetAside(plan));
  return settings.locks.filter(({ id }) => setAside.has(id) || !projectWithId(portfolio, id)?.began);
}

export function Locks(): ReactNode {
  const shown = useShown();
  const { locks } = shown.settings;
  const format = useFormat();
  const setAside = new Set(locksSetAside(shown.plan));
  const open = openLocks(shown);
  const promises = open.filter(({ promise }) => promise).length;
  return (
    <section className="stack tight" aria-labelledby="locks-title">
      <div className="row apart">
        <h3 id="locks-title">Locks</h3>
        <button className="link small" onClick={() => removeLocks(locks.map(({ id }) => id))}>
          Remove all locks
        </button>
      </div>
      <p className="small">
        <LockCost {...shown} />
      </p>
      <ul className="plain-list locks scroller small">
        {promises > 0 && (
          <li>
            <span>{counted(promises, 'promise')} of the adopted plan</span>
            <button
              className="link"
              onClick={() => changeSettings('the release of the promises', withoutPromises(shown.settings))}
            >
              Release {promises > 1 ? 'them' : 'it'}
            </button>
          </li>
        )}
        {open
          .filter(({ promise }) => !promise)
          .map((lock) => (
            <li key={lock.id}>
              <button className="link clipped" onClick={() => selectProject(lock.id)}>
                {format.project(lock.id)}
              </button>
              <span className="muted">{lockStanding(lock, setAside, format)}</span>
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
