import type { CSSProperties, ReactNode } from 'react';
import './chart.css';

interface Props {
  readonly of: 'cost' | 'benefit';
  /** Of the longest bar in its column. */
  readonly share: number;
  /** Of the longest figure in its column. Without it, the stylesheet decides. */
  readonly letters?: number;
  readonly isFunded: boolean;
  readonly children: ReactNode;
}

/** A bar with its figure after it. One that is not funded is hollow. */
export function Measure({ of, share, letters, isFunded, children }: Props): ReactNode {
  return (
    <span
      className={`measure ${of} ${isFunded ? '' : 'hollow'}`}
      style={{ '--share': share, '--figure-width': letters && `${letters + 1}ch` } as CSSProperties}
    >
      {children}
    </span>
  );
}
