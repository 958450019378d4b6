import type { ReactNode } from 'react';
import { Bar, BarChart } from 'recharts';
import type { Cents } from '../../model/money';
import { ticksUpTo } from '../../model/ticks';
import { ValueAxis, YearAxis } from './axes';
import { ChartFrame } from './ChartFrame';
import { useFormat } from './useFormat';

interface Props {
  readonly name: string;
  readonly costs: readonly Cents[];
  /** The extent of the axes, which charts side by side share. */
  readonly years: number;
  readonly highest: Cents;
  readonly height?: number;
}

export function CostChart({ name, costs, years, highest, height = 180 }: Props): ReactNode {
  const { shortMoney } = useFormat();
  const data = Array.from({ length: years }, (_, k) => ({
    year: k + 1,
    cost: costs[k] ?? 0,
  }));
  return (
    <ChartFrame height={height} label={`the yearly costs of ${name}`}>
      {(size) => (
        <BarChart {...size} margin={{ top: 10, right: 8 }} data={data}>
          <YearAxis count={years} width={size.width} />
          <ValueAxis name="Yearly cost" write={shortMoney} ticks={ticksUpTo(highest)} />
          <Bar dataKey="cost" fill="var(--bar)" maxBarSize={56} isAnimationActive={false} />
        </BarChart>
      )}
    </ChartFrame>
  );
}
