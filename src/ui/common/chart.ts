import type { XAxisProps, YAxisProps } from 'recharts';
import { roundUpNicely } from '../../model/money';
import './chart.css';

/** Round ticks from 0 to the first round number at or above `highest`. */
export function ticksUpTo(highest: number): number[] {
  const top = roundUpNicely(highest) || 1;
  const steps =
    [4, 5, 3].find((count) => roundUpNicely((top / count) * 0.9999) <= (top / count) * 1.0001) ?? 4;
  return Array.from({ length: steps + 1 }, (_, k) => Number(((top * k) / steps).toPrecision(6)));
}

const AXIS = {
  stroke: 'var(--line-strong)',
  tickLine: false,
  tick: { fill: 'var(--muted)', fontSize: 11 },
} as const;
const TITLE = { fill: 'var(--muted)', fontSize: 12 } as const;

export const xAxis = (title: string): XAxisProps => ({
  ...AXIS,
  height: 38,
  label: { ...TITLE, value: title, position: 'insideBottom', offset: 2 },
});

export const yAxis = (title: string, ticks: number[]): YAxisProps => ({
  ...AXIS,
  axisLine: false,
  width: 58,
  ticks,
  interval: 0,
  domain: [0, ticks[ticks.length - 1]],
  label: {
    ...TITLE,
    value: title,
    angle: -90,
    position: 'insideLeft',
    offset: 6,
    style: { textAnchor: 'middle' },
  },
});

export const GRID = { vertical: false, stroke: 'var(--line)' } as const;

export const shortNumber = new Intl.NumberFormat('en-US', {
  notation: 'compact',
  maximumSignificantDigits: 3,
}).format;
