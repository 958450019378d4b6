import type { ReactNode } from 'react';
import { goalOf } from '../../model/goals';
import { longestDuration, type Project } from '../../model/portfolio';
import { lastYearAllowed, lockOf, type Lock } from '../../model/settings';
import { lockLabel } from '../../model/work';
import { setLock } from '../../store/edits';
import { useOpenWork } from '../../store/work';

/** With no deadline a pin could be a century away. The list offers this many years, or the longest project's. */
const USUAL_YEARS = 10;

const keyOf = (lock?: Lock): string => (lock?.kind === 'pin' ? String(lock.start) : (lock?.kind ?? ''));

export function LockPicker({ project: { id, costs } }: { project: Project }): ReactNode {
  const lock = useOpenWork(({ settings }) => lockOf(settings, id));
  const firstYear = useOpenWork((work) => work.firstYear);
  const latest = useOpenWork(({ portfolio, settings }) =>
    Math.min(
      lastYearAllowed(portfolio, settings) - costs.length + 1,
      goalOf(settings).hasDeadline ? Infinity : Math.max(USUAL_YEARS, longestDuration(portfolio)),
    ),
  );
  // A combination has no start of its own.
  const pins = Array.from(
    { length: Math.max(costs.length && latest, lock?.kind === 'pin' ? lock.start : 0) },
    (_, k): Lock => ({ id, kind: 'pin', start: k + 1 }),
  );
  const options: Lock[] = [{ id, kind: 'in' }, { id, kind: 'out' }, ...pins];
  return (
    <select
      aria-label={`Lock for ${id}`}
      className={lock ? 'locked' : undefined}
      value={keyOf(lock)}
      onChange={({ target }) =>
        setLock(
          id,
          options.find((option) => keyOf(option) === target.value),
        )
      }
    >
      <option value="">Not locked</option>
      {options.map((option) => (
        <option key={keyOf(option)} value={keyOf(option)}>
          {lockLabel(option, firstYear)}
        </option>
      ))}
    </select>
  );
}
