import type { ReactNode } from 'react';
import { Bar, BarChart, ReferenceLine } from 'recharts';
import type { Cents } from '../../model/money';
import { ticksUpTo } from '../../model/ticks';
import { ValueAxis, YearAxis } from '../common/axes';
import { ChartFrame } from '../common/ChartFrame';
import { ChartKey } from '../common/ChartKey';
import { useFormat } from '../common/useFormat';

const FILL = 'var(--blue-4)';

interface Props {
  /** The equal contribution that funds every project, for each year by which all must start. */
  readonly points: readonly { readonly startBy: number; readonly amount: Cents }[];
  /** That of the plan on screen, and for how long it is paid. */
  readonly ownAmount: Cents;
  readonly ownYears: string;
}

export function PaceChart({ points, ownAmount, ownYears }: Props): ReactNode {
  const { shortMoney } = useFormat();
  const highest = Math.max(ownAmount, ...points.map(({ amount }) => amount));
  return (
    <div>
      <ChartFrame label="the yearly contribution against the year by which all projects start">
        {(size) => (
          <BarChart {...size} margin={{ top: 10, right: 8 }} data={points}>
            <YearAxis name="All start by year" dataKey="startBy" count={points.length} width={size.width} />
            <ValueAxis name="Contribution each year" write={shortMoney} ticks={ticksUpTo(highest)} />
            <Bar dataKey="amount" fill={FILL} maxBarSize={32} isAnimationActive={false} />
            <ReferenceLine y={ownAmount} stroke="var(--ink)" strokeWidth={2} strokeDasharray="5 4" />
          </BarChart>
        )}
      </ChartFrame>
      <ChartKey
        marks={[
          { name: 'Funding them all', fill: FILL },
          { name: `This plan, for ${ownYears}`, line: 'dashed' },
        ]}
      />
    </div>
  );
}
