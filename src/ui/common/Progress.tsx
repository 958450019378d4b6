import type { ReactNode } from 'react';
import type { Task } from '../../store/useTask';

interface Props {
  readonly label: string;
  /** Absent where the end cannot be foreseen. */
  readonly share?: number;
  readonly stopLabel?: string;
  readonly onStop: () => void;
}

export function Progress({ label, share, stopLabel = 'Stop', onStop }: Props): ReactNode {
  return (
    <span className="progress">
      {label}
      <progress aria-label={label} value={share || undefined} />
      <button className="link" onClick={onStop}>
        {stopLabel}
      </button>
    </span>
  );
}

/** What stands in for a background result that is not there yet. */
export function Pending({ task, label }: { task: Task<unknown>; label: string }): ReactNode {
  if (!task.stopped)
    return <Progress label={label} share={task.progress} stopLabel="Cancel" onStop={task.stop} />;
  return (
    <p className="muted small">
      Cancelled.{' '}
      <button className="link" onClick={task.restart}>
        Start again
      </button>
    </p>
  );
}
