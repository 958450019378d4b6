import type { ReactNode } from 'react';
import './species.css';

/** A species' chance without and with the plan, and a mark at its target. */
export function ChanceBar({ from, to, target }: { from: number; to: number; target?: number }): ReactNode {
  return (
    <svg className="chance" viewBox="0 0 1 10" preserveAspectRatio="none" aria-hidden="true">
      <rect y={1} width={1} height={8} />
      <rect className="baseline" y={1} width={from} height={8} />
      <rect className="gain" x={from} y={1} width={to - from} height={8} />
      {target !== undefined && <path d={`M${target} 0V10`} />}
    </svg>
  );
}
