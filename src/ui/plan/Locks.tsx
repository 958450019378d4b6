import type { ReactNode } from 'react';
import { lockEffects } from '../../insight/sharing';
import { isLinked } from '../../model/links';
import type { Cents } from '../../model/money';
import { locksSetAside, type LockConflict } from '../../model/plan';
import { indexById } from '../../model/portfolio';
import { withoutPromises } from '../../model/progress/adopted';
import { withExtraMoney } from '../../model/settings';
import { counted } from '../../model/words';
import { changeSettings, removeLocks } from '../../store/edits';
import { useShown, type Shown } from '../../store/results';
import { selectProject } from '../../store/view';
import { lockEffectSentence } from '../../wording/links';
import { conflictReport, isCertain, lockCostSentence, lockStanding } from '../../wording/locks';
import { shortfallSentence } from '../../wording/progress';
import { ruleClashReport } from '../../wording/rules';
import { Icon } from '../common/Icon';
import { useFormat } from '../common/useFormat';

/** More than this, and the alerts would push the plan off the screen. */
const CONFLICTS_SHOWN = 3;

function AddMoney({ extra }: { extra: Cents }): ReactNode {
  const { settings } = useShown();
  return (
    <button
      className="link"
      onClick={() => changeSettings('the change of money', withExtraMoney(settings, extra))}
    >
      Add this money
    </button>
  );
}

function Conflict({ conflict }: { conflict: LockConflict }): ReactNode {
  const { plan, settings } = useShown();
  const format = useFormat();
  const { ids, setAside } = conflict;
  return (
    <p role="alert" className="callout warning">
      <strong>
        {ids.length > 1 ? 'These locks' : 'This lock'} {isCertain(conflict) ? 'cannot' : 'could not'}{' '}
        {ids.length > 1 && 'all '}be met.
      </strong>{' '}
      {conflictReport(conflict, plan, settings, format)}{' '}
      {conflict.kind === 'money' && <AddMoney extra={conflict.extra} />}{' '}
      <button className="link" onClick={() => removeLocks(setAside)}>
        Remove the {setAside.length > 1 ? 'locks' : 'lock'} set aside
      </button>
    </p>
  );
}

function RuleConflict(): ReactNode {
  const { plan, settings } = useShown();
  const format = useFormat();
  if (!plan.ruleClash) return null;
  const { extra, proven } = plan.ruleClash;
  return (
    <p role="alert" className="callout warning">
      <strong>Not every rule {proven.clash ? 'can' : 'could'} be met.</strong>{' '}
      {ruleClashReport(plan.ruleClash, settings, format)} {extra !== undefined && <AddMoney extra={extra} />}
    </p>
  );
}

function ShortOfMoney(): ReactNode {
  const {
    plan: { shortfall },
    settings,
  } = useShown();
  const format = useFormat();
  return (
    shortfall && (
      <p role="alert" className="callout error">
        <strong>The money no longer covers what has begun.</strong>{' '}
        {shortfallSentence(shortfall, settings, format)} <AddMoney extra={shortfall.extra} />, or select a
        running project to end it.
      </p>
    )
  );
}

export function Conflicts(): ReactNode {
  const { conflicts } = useShown().plan;
  // A clash over money is the last, and has the most to say.
  const others = locksSetAside({ conflicts: conflicts.slice(0, -CONFLICTS_SHOWN) });
  return (
    <>
      <ShortOfMoney />
      {conflicts.slice(-CONFLICTS_SHOWN).map((conflict) => (
        <Conflict key={conflict.ids[0]} conflict={conflict} />
      ))}
      <RuleConflict />
      {others.length > 0 && (
        <p role="alert" className="callout warning">
          The plan also sets aside {counted(others.length, 'other lock')}, marked in the list of locks.{' '}
          <button className="link" onClick={() => removeLocks(others)}>
            Remove {others.length > 1 ? 'them' : 'it'}
          </button>
        </p>
      )}
    </>
  );
}

export function LockCost({ portfolio, plan, settings, context }: Shown): ReactNode {
  if (plan.shortfall) return 'No lock is acted on while the money is short.';
  const effects = isLinked(portfolio)
    ? `${lockEffectSentence(lockEffects(portfolio, settings, plan), portfolio)} `
    : '';
  const free = context?.withoutLocks;
  return effects + (free ? lockCostSentence(plan, free, settings) : 'Working out what the locks cost…');
}

export function Locks(): ReactNode {
  const shown = useShown();
  const { locks } = shown.settings;
  const { projects } = shown.portfolio;
  const { firstYear, project } = useFormat();
  const setAside = new Set(locksSetAside(shown.plan));
  // A lock has done its work once its project has begun.
  const open = locks.filter(
    ({ id }) => setAside.has(id) || !projects[indexById(projects).get(id) ?? -1]?.began,
  );
  const promises = open.filter(({ promise }) => promise).length;
  if (open.length === 0) return null;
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
                {project(lock.id)}
              </button>
              <span className="muted">{lockStanding(lock, setAside, firstYear)}</span>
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
