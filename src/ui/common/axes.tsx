import type { ReactNode } from 'react';
import {
  CartesianGrid,
  XAxis,
  YAxis,
  type LabelProps,
  type XAxisProps,
  type XAxisTickContentProps,
  type YAxisTickContentProps,
} from 'recharts';
import { yearNumber } from '../../model/work';
import './chart.css';
import { useFormat } from './useFormat';

/** The layer of Recharts for marks of our own. */
export const ON_TOP = 1000;

type Write = (value: number) => string;
type Box = { x: number; y: number; width: number; height: number };

// Recharts measures its own text in the page, word by word, which takes longer than drawing the chart.
const tick = (write: Write, dy: string) =>
  function Tick({ x, y, textAnchor, payload }: XAxisTickContentProps | YAxisTickContentProps): ReactNode {
    return (
      <text className="chart-tick" x={x} y={y} dy={dy} textAnchor={textAnchor}>
        {write(payload.value)}
      </text>
    );
  };

const title = (text: string, place: (box: Box) => string) =>
  function Title({ viewBox }: LabelProps) {
    return (
      <text className="chart-title" transform={place(viewBox as Box)}>
        {text}
      </text>
    );
  };

interface AxisProps {
  readonly name: string;
  readonly write: Write;
}

export function BottomAxis({ name, write, ...rest }: AxisProps & Omit<XAxisProps, 'ref'>): ReactNode {
  const label = title(name, ({ x, y, width, height }) => `translate(${x + width / 2} ${y + height - 5})`);
  return (
    <XAxis
      stroke="var(--line-strong)"
      tickLine={false}
      height={38}
      interval={0}
      tick={tick(write, '0.8em')}
      label={label}
      {...rest}
    />
  );
}

interface YearAxisProps {
  readonly name?: string;
  /** Of the plan's years, counted from 1. They are labelled as the user counts them. */
  readonly dataKey?: string;
  readonly count: number;
  readonly width: number;
}

export function YearAxis({ name = 'Year', dataKey = 'year', count, width }: YearAxisProps): ReactNode {
  const { firstYear } = useFormat();
  return (
    <BottomAxis
      name={name}
      write={(year) => String(yearNumber(year, firstYear))}
      dataKey={dataKey}
      interval={labelsSkipped(count, width)}
    />
  );
}

/** With its grid lines. */
export function ValueAxis({
  name,
  write,
  ticks,
  width = 34 + 6.5 * Math.max(...ticks.map((value) => write(value).length)),
}: AxisProps & { ticks: number[]; width?: number }): ReactNode {
  const label = title(name, ({ x, y, height }) => `translate(${x + 11} ${y + height / 2}) rotate(-90)`);
  return (
    <>
      <CartesianGrid vertical={false} stroke="var(--line)" syncWithTicks />
      <YAxis
        axisLine={false}
        tickLine={false}
        width={width}
        interval={0}
        ticks={ticks}
        domain={[0, ticks[ticks.length - 1]]}
        allowDataOverflow
        tick={tick(write, '0.35em')}
        label={label}
      />
    </>
  );
}

/** How many labels of a category axis to skip between two that are shown. */
export const labelsSkipped = (count: number, width: number): number => Math.ceil((count * 44) / width) - 1;
