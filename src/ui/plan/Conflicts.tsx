import type { ReactNode } from 'react';
import { withShortYearsCovered } from '../../model/progress/shortfall';
import { withExtraMoney, type Settings } from '../../model/settings';
import { counted } from '../../model/words';
import { changeSettings, removeLocks } from '../../store/edits';
import { explainShown, stopExplaining } from '../../store/explanation';
import { useResults, useShown } from '../../store/results';
import { clashHeading, clashReport } from '../../wording/clash';
import { impossibleReport } from '../../wording/locks';
import { shortfallSentence } from '../../wording/progress';
import { Progress } from '../common/Progress';
import { useFormat } from '../common/useFormat';

/** More than this, and the alerts would push the plan off the screen. */
const IMPOSSIBLE_SHOWN = 2;

function AddMoney({ to, children = 'Add this money' }: { to: Settings; children?: string }): ReactNode {
  return (
    <button className="link" onClick={() => changeSettings('the change of money', to)}>
      {children}
    </button>
  );
}

const RemoveLocks = ({ ids }: { ids: readonly string[] }): ReactNode => (
  <button className="link" onClick={() => removeLocks(ids)}>
    Remove the {ids.length > 1 ? 'locks' : 'lock'} set aside
  </button>
);

function Clash(): ReactNode {
  const shown = useShown();
  const { explanation, status } = useResults(({ explained }) => explained) ?? {};
  const format = useFormat();
  const { clash } = shown.plan;
  if (!clash) return null;
  const clashing = { ...shown, explanation };
  return (
    <p role="alert" className="callout warning">
      <strong>{clashHeading(clashing)}</strong> {clashReport(clashing, format)}{' '}
      {explanation?.mend && <AddMoney to={withExtraMoney(shown.settings, explanation.mend.extra)} />}{' '}
      {clash.locks.length > 0 && <RemoveLocks ids={clash.locks} />}{' '}
      {status === 'searching' && (
        <Progress label="Working out why" stopLabel="Cancel" onStop={stopExplaining} />
      )}
      {status === 'stopped' && (
        <button className="link" onClick={explainShown}>
          Work out why
        </button>
      )}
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
  const { plan, settings } = useShown();
  const format = useFormat();
  const others = plan.impossible.slice(IMPOSSIBLE_SHOWN).map(({ id }) => id);
  return (
    <>
      <ShortOfMoney />
      {plan.impossible.slice(0, IMPOSSIBLE_SHOWN).map((lock) => (
        <p key={lock.id} role="alert" className="callout warning">
          <strong>This lock cannot be met.</strong> {impossibleReport(lock, settings, format)}{' '}
          <RemoveLocks ids={[lock.id]} />
        </p>
      ))}
      <Clash />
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
