import { memo, useState, type KeyboardEvent, type PointerEvent, type ReactNode } from 'react';
import type { Project } from '../../model/portfolio';
import type { Lock } from '../../model/settings';
import { lockLabel } from '../../model/work';
import { movePin, setLock } from '../../store/edits';
import { selectProject } from '../../store/view';
import type { Format } from '../../wording/format';
import { Icon } from '../common/Icon';
import { ProjectName } from '../common/ProjectName';
import { amountWriter } from './columns';

/** A press that moves less than this, in pixels, is a click. */
const CLICK_SLOP = 5;

interface Props {
  readonly project: Project;
  readonly start: number;
  readonly lock?: Lock;
  readonly lastYear: number;
  readonly yearWidth: number;
  readonly format: Format;
}

function ProjectBar({ project: { id, costs }, start, lock, lastYear, yearWidth, format }: Props): ReactNode {
  const [drag, setDrag] = useState<{ fromX: number; to: number }>();
  const latest = lastYear - costs.length + 1;
  const at = drag?.to ?? start;
  const write = amountWriter(yearWidth, Math.max(...costs), format.currency);
  const amounts = costs.map((cost, k) => `${format.year(at + k)}: ${cost ? format.money(cost) : 'no cost'}`);

  const onMove = ({ clientX }: PointerEvent): void => {
    if (drag)
      setDrag({
        ...drag,
        to: Math.max(1, Math.min(latest, start + Math.round((clientX - drag.fromX) / yearWidth))),
      });
  };
  const onRelease = ({ clientX }: PointerEvent): void => {
    if (drag && at !== start) setLock(id, { id, kind: 'pin', start: at });
    else if (drag && Math.abs(clientX - drag.fromX) < CLICK_SLOP) selectProject(id);
    setDrag(undefined);
  };
  const onKey = (event: KeyboardEvent): void => {
    const years = { ArrowLeft: -1, ArrowRight: 1, Home: -latest }[event.key];
    if (years) movePin(id, start, years, latest);
    else if (event.key === 'Enter') setLock(id, { id, kind: 'pin', start });
    else if (lock && (event.key === 'Delete' || event.key === 'Backspace')) setLock(id);
    else return;
    event.preventDefault();
  };
  return (
    <div
      className={`bar ${lock?.kind === 'pin' || at !== start ? 'pinned' : ''}`}
      style={{ marginLeft: (at - 1) * yearWidth }}
      role="slider"
      tabIndex={0}
      aria-label={`Start year of ${id}`}
      aria-valuemin={1}
      aria-valuemax={latest}
      aria-valuenow={at}
      aria-valuetext={amounts.join('; ')}
      onPointerDown={({ button, clientX, currentTarget, pointerId }) => {
        if (button !== 0) return;
        currentTarget.setPointerCapture(pointerId);
        setDrag({ fromX: clientX, to: start });
      }}
      onPointerMove={onMove}
      onPointerUp={onRelease}
      onPointerCancel={() => setDrag(undefined)}
      onKeyDown={onKey}
    >
      {costs.map((cost, k) => (
        <span key={k} className={cost ? undefined : 'idle'} title={amounts[k]}>
          {write(cost)}
        </span>
      ))}
    </div>
  );
}

export const ScheduleRow = memo(function ScheduleRow(props: Props): ReactNode {
  const { project, lock, format } = props;
  const { id } = project;
  return (
    <>
      <div className="schedule-label">
        <button onClick={() => selectProject(id)}>
          <ProjectName project={project} />
        </button>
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
        <button
          className={`row-action ${lock ? 'on' : ''}`}
          aria-label={`${lock ? 'Unlock' : 'Lock in'} ${id}`}
          title={lock ? `${lockLabel(lock, format.firstYear)}: click to unlock` : 'Lock in'}
          onClick={() => setLock(id, lock ? undefined : { id, kind: 'in' })}
        >
          <Icon name={lock?.kind === 'pin' ? 'pin' : 'lock'} />
        </button>
      </div>
      <ProjectBar {...props} />
    </>
  );
});
