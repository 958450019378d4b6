import type { ReactNode } from 'react';
import { Bar, ComposedChart, Line } from 'recharts';
import type { CashYear } from '../../insight/funding/fundraising';
import { ticksUpTo } from '../../model/ticks';
import { ValueAxis, YearAxis } from '../common/axes';
import { ChartFrame } from '../common/ChartFrame';
import { ChartKey } from '../common/ChartKey';
import { FigureTable } from '../common/FigureTable';
import { useFormat } from '../common/useFormat';

const NAMES = {
  contribution: 'Contribution',
  earned: 'Return earned',
  cost: 'Spending',
  endowment: 'To the endowment',
  balance: 'Balance',
};
type Amount = keyof typeof NAMES;

const FILLS = { contribution: 'var(--blue-4)', cost: 'var(--shade-3)', endowment: 'var(--group-1)' };

/** A return and an endowment show only where there is one. */
const inUse = <Key extends Amount>(keys: Record<Key, string>, years: readonly CashYear[]): Key[] =>
  (Object.keys(keys) as Key[]).filter(
    (key) => (key !== 'earned' && key !== 'endowment') || years.some((year) => year[key] > 0),
  );

export function CashChart({ years }: { years: readonly CashYear[] }): ReactNode {
  const { shortMoney } = useFormat();
  const bars = inUse(FILLS, years);
  const highest = Math.max(
    ...years.flatMap((one) => [one.contribution, one.cost + one.endowment, one.balance]),
  );
  return (
    <div>
      <ChartFrame label="contributions, spending and the balance in each year">
        {(size) => (
          <ComposedChart {...size} margin={{ top: 10, right: 8 }} barGap={1} data={years}>
            <YearAxis count={years.length} width={size.width} />
            <ValueAxis name="Cash" write={shortMoney} ticks={ticksUpTo(highest)} />
            {bars.map((key) => (
              <Bar
                key={key}
                dataKey={key}
                stackId={key === 'contribution' ? 'in' : 'out'}
                fill={FILLS[key]}
                maxBarSize={32}
                isAnimationActive={false}
              />
            ))}
            <Line
              dataKey="balance"
              stroke="var(--ink)"
              strokeWidth={2}
              dot={years.length < 30 && { r: 2, fill: 'var(--ink)' }}
              activeDot={false}
              isAnimationActive={false}
            />
          </ComposedChart>
        )}
      </ChartFrame>
      <ChartKey
        marks={[...bars.map((key) => ({ name: NAMES[key], fill: FILLS[key] })), { name: NAMES.balance }]}
      />
    </div>
  );
}

export function CashTable({
  years,
  className,
}: {
  years: readonly CashYear[];
  className?: string;
}): ReactNode {
  const { money, year } = useFormat();
  const columns = inUse(NAMES, years);
  return (
    <FigureTable
      label="Fundraising schedule"
      className={className}
      head={['Year', ...columns.map((key) => NAMES[key])]}
      rows={years.map((one) => [year(one.year), ...columns.map((key) => money(one[key]))])}
    />
  );
}
