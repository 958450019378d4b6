import type { ReactNode } from 'react';
import { goalOf } from '../../model/goals';
import { longestDuration, projectWithId, remainingCosts, type Project } from '../../model/portfolio';
import { lockOf, type Lock } from '../../model/settings';
import { pinRange } from '../../model/windows';
import { standingPortfolio } from '../../model/work';
import { setLock } from '../../store/edits';
import { useOpenWork } from '../../store/work';
import { lockLabel } from '../../wording/locks';
import { STATUS_NAMES } from '../../wording/progress';

/** With no deadline a pin could be a century away. The list offers this many years, or the longest project's. */
const USUAL_YEARS = 10;

const keyOf = (lock?: Lock): string => (lock?.kind === 'pin' ? String(lock.start) : (lock?.kind ?? ''));

export function LockPicker({ project }: { project: Project }): ReactNode {
  const { id, costs } = project;
  const work = useOpenWork((open) => open);
  const { settings, firstYear } = work;
  const portfolio = standingPortfolio(work);
  const standing = projectWithId(portfolio, id) ?? project;
  if (standing.began)
    return (
      <span className="muted">
        {standing.outcome
          ? STATUS_NAMES[standing.outcome]
          : remainingCosts(portfolio, standing).length > 0
            ? STATUS_NAMES.running
            : 'Finished'}
      </span>
    );
  const lock = lockOf(settings, id);
  const { earliest, latest } = pinRange(portfolio, settings, standing);
  const last = goalOf(settings).hasDeadline
    ? latest
    : Math.min(latest, earliest - 1 + Math.max(USUAL_YEARS, longestDuration(portfolio)));
  // A combination has no start of its own.
  const years = Array.from(
    { length: costs.length && Math.max(0, last - earliest + 1) },
    (_, k) => earliest + k,
  );
  if (lock?.kind === 'pin' && !years.includes(lock.start)) years.push(lock.start);
  const pins = years.map((start): Lock => ({ id, kind: 'pin', start }));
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
