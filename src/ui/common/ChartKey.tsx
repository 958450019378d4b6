import type { ReactNode } from 'react';
import './chart.css';

/** A bar has a `fill`. Without one, the mark is a line. */
interface Mark {
  readonly name: string;
  readonly fill?: string;
  readonly line?: 'dashed' | 'dotted' | 'upright' | 'curve';
}

export function ChartKey({ marks }: { marks: readonly Mark[] }): ReactNode {
  return (
    <p className="chart-key small muted">
      {marks.map(({ name, fill, line = '' }) => (
        <span key={name}>
          <i className={fill ? undefined : `line ${line}`} style={{ background: fill }} /> {name}
        </span>
      ))}
    </p>
  );
}
