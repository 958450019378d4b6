import { memo, type ReactNode } from 'react';
import { projectCost, projectLabel } from '../../model/portfolio';
import { counted } from '../../model/words';
import { lockLabel } from '../../model/work';
import { setLock } from '../../store/edits';
import { selectProject } from '../../store/view';
import { Icon } from '../common/Icon';
import { ProjectName } from '../common/ProjectName';
import { ProjectBar, type BarProps } from './ProjectBar';

const LOCK_ICONS = { in: 'lock', out: 'ban', pin: 'pin' } as const;

export const ScheduleRow = memo(function ScheduleRow(
  props: BarProps & { readonly changed: boolean },
): ReactNode {
  const { project, start, changed, lock, format, yearWidth, amounts } = props;
  const { id } = project;
  return (
    <>
      <div className="schedule-label">
        <button onClick={() => selectProject(id)}>
          {amounts === 'exact' ? (
            <ProjectName project={project} />
          ) : (
            <span className="clipped" title={projectLabel(project)}>
              {projectLabel(project)}
            </span>
          )}
        </button>
        {changed && <span className={`mark ${start ? 'in' : 'out'}`}>{start ? 'In' : 'Out'}</span>}
        {start > 0 && (
          <button
            className="row-action"
            aria-label={`Lock out ${id}`}
            title="Lock out"
            onClick={({ currentTarget }) => {
              // This row is about to go, so the keyboard carries on from the next.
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
          onClick={() => setLock(id, lock ? undefined : { id, kind: 'in' })}
        >
          <Icon name={LOCK_ICONS[lock?.kind ?? 'in']} />
        </button>
      </div>
      {start ? (
        <ProjectBar {...props} />
      ) : (
        <div className="unfunded" style={{ width: project.costs.length * yearWidth }}>
          {format.shortMoney(projectCost(project))} over {counted(project.costs.length, 'year')}
        </div>
      )}
    </>
  );
});
