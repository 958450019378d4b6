import type { ReactNode } from 'react';
import { useSize } from './useSize';

interface Props {
  readonly label: string;
  /** Without it, the stylesheet decides. */
  readonly height?: number;
  readonly children: (size: { width: number; height: number; accessibilityLayer: false }) => ReactNode;
}

/** Gives a chart its size. To assistive technology it is one picture: its figures are in a table nearby. */
export function ChartFrame({ label, height, children }: Props): ReactNode {
  const [ref, size] = useSize();
  return (
    <div ref={ref} className="chart" style={{ height }} role="img" aria-label={`Chart: ${label}`}>
      {size.width > 0 && children({ ...size, accessibilityLayer: false })}
    </div>
  );
}
