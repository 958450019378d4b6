import type { ReactNode } from 'react';
import { Bar, BarChart } from 'recharts';
import type { YearSpending } from '../../insight/progress/spending';
import { ticksUpTo } from '../../model/ticks';
import { moreOrLess } from '../../wording/progress';
import { ValueAxis, YearAxis } from '../common/axes';
import { ChartFrame } from '../common/ChartFrame';
import { ChartKey } from '../common/ChartKey';
import { FigureTable } from '../common/FigureTable';
import { useFormat } from '../common/useFormat';

const LEGEND = { planned: 'Adopted plan', spent: 'Spent', ahead: 'Now planned' };
const FILLS = { planned: 'var(--surface)', spent: 'var(--grey-4)', ahead: 'var(--bar)' };

/** Each year's spending beside what the adopted plan had for it. */
export function SpendingChart({ years }: { years: readonly YearSpending[] }): ReactNode {
  const { shortMoney, closedYears } = useFormat();
  const data = years.map(({ planned, cost }, k) => ({
    year: k + 1,
    planned,
    [k < closedYears ? 'spent' : 'ahead']: cost,
  }));
  const highest = Math.max(...years.flatMap(({ planned, cost }) => [planned, cost]));
  const series = (Object.keys(LEGEND) as (keyof typeof LEGEND)[]).filter((key) =>
    data.some((year) => key in year),
  );
  return (
    <div>
      <ChartFrame height={190} label="spending against the adopted plan">
        {(size) => (
          <BarChart {...size} margin={{ top: 10, right: 8 }} barGap={1} data={data}>
            <YearAxis count={data.length} width={size.width} />
            <ValueAxis name="Yearly cost" write={shortMoney} ticks={ticksUpTo(highest)} />
            {series.map((key) => (
              <Bar
                key={key}
                dataKey={key}
                stackId={key === 'planned' ? key : 'cost'}
                fill={FILLS[key]}
                stroke={key === 'planned' ? 'var(--muted)' : undefined}
                maxBarSize={36}
                isAnimationActive={false}
              />
            ))}
          </BarChart>
        )}
      </ChartFrame>
      <ChartKey marks={series.map((key) => ({ name: LEGEND[key], fill: FILLS[key] }))} />
    </div>
  );
}

export function SpendingTable({
  years,
  className,
}: {
  years: readonly YearSpending[];
  className?: string;
}): ReactNode {
  const format = useFormat();
  const { money, year, closedYears } = format;
  return (
    <FigureTable
      label="Spending by year"
      className={className}
      head={['Year', 'Adopted', years.length > closedYears ? 'Spent or planned' : 'Spent', 'Difference']}
      rows={years.map(({ planned, cost }, k) => [
        year(k + 1),
        money(planned),
        money(cost),
        cost === planned ? 'None' : moreOrLess(cost - planned, format),
      ])}
    />
  );
}
