import { useState, type ReactNode } from 'react';
import { amountColumns } from '../../model/figureColumns';
import { goalOf } from '../../model/goals';
import { groupColumns } from '../../model/rules';
import { countsWaiting } from '../../model/waiting';
import { useResults, type Shown } from '../../store/results';
import { useOpenWork } from '../../store/work';
import './limits.css';
import { Locks, openLocks } from './Locks';
import { RuleForm } from './RuleForm';
import { RuleList } from './RuleList';
import { StartWithin } from './StartWithin';
import { Waiting } from './Waiting';

type Addition = 'rule' | 'starts' | 'waiting';

const ADDITIONS: Record<Addition, string> = {
  rule: 'Add a rule',
  starts: 'Limit the starts',
  waiting: 'Count waiting',
};

/** Lists the limits that are in use, and offers the others. With none of either it is not there. */
export function LimitsCard(): ReactNode {
  const { hasDeadline, money } = useOpenWork(({ settings }) => goalOf(settings));
  const hasRules = useOpenWork(({ settings }) => settings.rules !== undefined);
  const limitsStarts = useOpenWork(({ settings }) => settings.startWithin !== undefined);
  const hasLoss = useOpenWork(({ portfolio, settings }) => countsWaiting(portfolio, settings));
  const mayRule = useOpenWork(
    ({ portfolio }) => groupColumns(portfolio).length + amountColumns(portfolio).length > 0,
  );
  const hasLocks = useResults(({ shown }) => openLocks(shown as Shown).length > 0);
  const [opened, setOpened] = useState<readonly Addition[]>([]);

  const shows = {
    rule: opened.includes('rule'),
    starts: hasDeadline && (limitsStarts || opened.includes('starts')),
    waiting: money.byYear || hasLoss || opened.includes('waiting'),
  };
  if (!hasDeadline && !mayRule && !hasRules && !hasLocks && !shows.waiting) return null;
  const offered: Record<Addition, boolean> = {
    rule: mayRule,
    starts: hasDeadline && !shows.starts,
    waiting: !shows.waiting,
  };
  return (
    <section className="limits card stack tight" aria-labelledby="limits-title">
      <div className="row apart">
        <h2 id="limits-title">Limits</h2>
        <div className="row small">
          {(Object.keys(ADDITIONS) as Addition[])
            .filter((one) => offered[one])
            .map((one) => (
              <button key={one} className="link" onClick={() => setOpened([...opened, one])}>
                {ADDITIONS[one]}
              </button>
            ))}
        </div>
      </div>
      {shows.rule && <RuleForm onClose={() => setOpened(opened.filter((one) => one !== 'rule'))} />}
      {shows.waiting && <Waiting autoFocus={opened.includes('waiting')} />}
      {shows.starts && <StartWithin autoFocus={opened.includes('starts')} />}
      {hasRules && <RuleList />}
      {hasLocks && <Locks />}
    </section>
  );
}
