import { memo, type ReactNode } from 'react';
import {
  Bar,
  BarChart,
  CartesianGrid,
  ReferenceLine,
  usePlotArea,
  XAxis,
  YAxis,
  ZIndexLayer,
} from 'recharts';
import type { Cents } from '../../model/money';
import { GRID, ticksUpTo, yAxis } from '../common/chart';
import { useFormat } from '../common/useFormat';
import type { Columns } from './columns';

export const BARS_HEIGHT = 140;
const AXIS_WIDTH = 76;

interface Props extends Columns {
  readonly costs: readonly Cents[];
  readonly mean: number;
  readonly budgets?: readonly Cents[];
}

function BudgetLine({ budgets, top }: { budgets: readonly Cents[]; top: number }): ReactNode {
  const area = usePlotArea();
  if (!area) return null;
  const width = area.width / budgets.length;
  const steps = budgets.map(
    (budget, k) => `${k ? 'V' : `M${area.x},`}${area.y + (1 - budget / top) * area.height}h${width}`,
  );
  return (
    <ZIndexLayer zIndex={1000}>
      <path d={steps.join('')} fill="none" stroke="var(--ink)" strokeWidth={1.5} />
    </ZIndexLayer>
  );
}

export const YearlyBars = memo(function YearlyBars({
  costs,
  mean,
  budgets,
  years,
  labelWidth,
  yearWidth,
}: Props): ReactNode {
  const { shortMoney } = useFormat();
  const ticks = ticksUpTo(Math.max(...costs, ...(budgets ?? [])));
  return (
    <div role="img" aria-label="Chart: the cost of each year">
      <BarChart
        width={labelWidth + years * yearWidth}
        height={BARS_HEIGHT}
        margin={{ top: 8, right: 0, bottom: 6, left: labelWidth - AXIS_WIDTH }}
        data={Array.from({ length: years }, (_, k) => ({ year: k + 1, cost: costs[k] ?? 0 }))}
        accessibilityLayer={false}
        barCategoryGap="14%"
      >
        <CartesianGrid {...GRID} />
        <XAxis dataKey="year" hide />
        <YAxis {...yAxis('Yearly cost', ticks)} width={AXIS_WIDTH} tickFormatter={shortMoney} />
        <Bar dataKey="cost" fill="var(--accent)" maxBarSize={90} isAnimationActive={false} />
        <ReferenceLine y={mean} stroke="var(--ink)" strokeDasharray="5 4" />
        {budgets && <BudgetLine budgets={budgets} top={ticks[ticks.length - 1]} />}
      </BarChart>
    </div>
  );
});
