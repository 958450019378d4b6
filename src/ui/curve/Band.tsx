import type { ReactNode } from 'react';
import { usePlotArea } from 'recharts';
import { outlineOf } from '../../insight/curve';
import { ESTIMATES } from '../../model/estimates';
import type { Cents } from '../../model/money';
import type { Curve, CurvePoint } from '../../model/plan';
import { capitalise } from '../../model/words';
import { ChartKey } from '../common/ChartKey';

/** The line styles of the two curves on other estimates, in the order of `curve.others`. */
const LINES = ['dashed', 'dotted'] as const;

/** The curves on the other estimates, with the space between them and the plan's own curve shaded. */
export function Band({ curve, end, top }: { curve: Curve; end: Cents; top: number }): ReactNode {
  const area = usePlotArea();
  if (!area || !curve.others) return null;
  const corners = (points: readonly CurvePoint[]): string =>
    points
      .map(
        ({ money, score }) =>
          `${area.x + (money / end) * area.width},${area.y + (1 - score / top) * area.height}`,
      )
      .join(' ');
  const back = outlineOf(curve, end).reverse();
  const outlines = curve.others.map((other) => outlineOf(other, end));
  return (
    <g className="band">
      {outlines.map((outline, k) => (
        <polygon key={k} points={corners([...outline, ...back])} />
      ))}
      {outlines.map((outline, k) => (
        <polyline key={k} className={LINES[k]} points={corners(outline)} />
      ))}
    </g>
  );
}

export function BandKey({ curve: { others } }: { curve: Curve }): ReactNode {
  if (!others) return null;
  return (
    <ChartKey
      marks={ESTIMATES.map((estimates) => ({
        name: capitalise(estimates),
        line: LINES[others.findIndex((other) => other.estimates === estimates)] ?? 'curve',
      }))}
    />
  );
}
