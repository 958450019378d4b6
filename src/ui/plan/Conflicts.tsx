import type { ReactNode } from 'react';
import { locksSetAside, type LockConflict } from '../../model/plan';
import { withShortYearsCovered } from '../../model/progress/shortfall';
import { withExtraMoney, type Settings } from '../../model/settings';
import { counted } from '../../model/words';
import { changeSettings, removeLocks } from '../../store/edits';
import { useShown } from '../../store/results';
import { conflictReport, isCertain } from '../../wording/locks';
import { shortfallSentence } from '../../wording/progress';
import { ruleClashReport } from '../../wording/rules';
import { useFormat } from '../common/useFormat';

/** More than this, and the alerts would push the plan off the screen. */
const CONFLICTS_SHOWN = 3;

function AddMoney({ to, children = 'Add this money' }: { to: Settings; children?: string }): ReactNode {
  return (
    <button className="link" onClick={() => changeSettings('the change of money', to)}>
      {children}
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
      {conflict.kind === 'money' && <AddMoney to={withExtraMoney(settings, conflict.extra)} />}{' '}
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
      {ruleClashReport(plan.ruleClash, settings, format)}{' '}
      {extra !== undefined && <AddMoney to={withExtraMoney(settings, extra)} />}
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
        {shortfallSentence(shortfall, settings, format)}{' '}
        <AddMoney to={withExtraMoney(settings, shortfall.extra)} />
        {shortfall.years.length > 0 && (
          <>
            , <AddMoney to={withShortYearsCovered(settings, shortfall)}>top up only the short years</AddMoney>
          </>
        )}
        , or end a running project.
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
