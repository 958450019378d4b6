import { memo, type ReactNode } from 'react';
import type { RowKind } from '../../model/links';
import { sum } from '../../model/lists';
import type { Cents } from '../../model/money';
import { isGivenUp, projectCost, projectLabel } from '../../model/portfolio';
import { counted, shortened } from '../../model/words';
import { setLock } from '../../store/edits';
import { selectProject } from '../../store/view';
import { lockLabel } from '../../wording/locks';
import { STATUS_NAMES } from '../../wording/progress';
import { Icon } from '../common/Icon';
import { ProjectName } from '../common/ProjectName';
import { ProjectBar, type BarProps } from './ProjectBar';
import type { RowMark } from './useMarks';

export interface RowProps extends BarProps {
  readonly mark?: RowMark;
  readonly labelWidth: number;
  readonly fullCost: Cents;
}

const KIND_TAGS: Partial<Record<RowKind, string>> = { sharedCost: 'Shared', combination: 'Combined' };
const LOCK_ICONS = { in: 'lock', out: 'ban', pin: 'pin' } as const;

function LockButtons({ project: { id }, start, lock, tabIndex, format }: BarProps): ReactNode {
  return (
    <>
      {start > 0 && (
        <button
          className="row-action"
          aria-label={`Lock out ${id}`}
          title="Lock out"
          tabIndex={tabIndex}
          onClick={({ currentTarget }) => {
            // This row is about to leave its place, so the keyboard carries on from the next.
            if (currentTarget.matches(':focus-visible'))
              currentTarget.closest('li')?.nextElementSibling?.querySelector('button')?.focus();
            setLock(id, { id, kind: 'out' });
          }}
        >
          <Icon name="ban" />
        </button>
      )}
      <button
        className={`row-action ${lock ? 'on' : ''}`}
        aria-label={`${lock ? 'Unlock' : 'Lock in'} ${id}`}
        title={lock ? `${lockLabel(lock, format.firstYear)}: click to unlock` : 'Lock in'}
        tabIndex={tabIndex}
        onClick={() => setLock(id, lock ? undefined : { id, kind: 'in' })}
      >
        <Icon name={LOCK_ICONS[lock?.kind ?? 'in']} />
      </button>
    </>
  );
}

/** A row's name, its tag and its lock buttons. */
export function RowLabel(props: RowProps): ReactNode {
  const { project, kind, mark, lock, labelWidth, amounts, tabIndex } = props;
  const { id, outcome, began } = project;
  const label = projectLabel(project);
  // A combination with its actions folded in looks like any project, and needs no tag.
  const kindTag = kind === 'combination' && sum(props.costs) > 0 ? undefined : KIND_TAGS[kind];
  const tag = mark ?? (outcome ? STATUS_NAMES[outcome] : kindTag);
  const room = labelWidth - (tag ? 14 + 6 * tag.length : 0) - (lock && !began ? 24 : 0);
  return (
    <div className="schedule-label">
      <button tabIndex={tabIndex} aria-label={label} title={label} onClick={() => selectProject(id)}>
        {amounts === 'exact' ? (
          <ProjectName project={project} />
        ) : (
          <span className="clipped">{shortened(label, room, amounts ? 13 : 12)}</span>
        )}
      </button>
      {tag && (
        <span
          className={`mark ${mark === 'In' || mark === 'Out' ? mark.toLowerCase() : mark ? 'related' : isGivenUp(outcome) ? 'out' : 'kind'}`}
        >
          {tag}
        </span>
      )}
      {!began && <LockButtons {...props} />}
    </div>
  );
}

export const ScheduleRow = memo(function ScheduleRow(props: RowProps): ReactNode {
  const { project, start, kind, format, fullCost, yearWidth } = props;
  return (
    <>
      <RowLabel {...props} />
      {start ? (
        <ProjectBar {...props} />
      ) : (
        <div
          className="unfunded"
          style={{
            marginLeft: format.closedYears * yearWidth,
            minWidth: Math.max(1, project.costs.length) * yearWidth,
          }}
        >
          {kind === 'combination'
            ? `${format.shortMoney(fullCost)} with all that it needs`
            : `${format.shortMoney(projectCost(project))} over ${counted(project.costs.length, 'year')}`}
        </div>
      )}
    </>
  );
});
