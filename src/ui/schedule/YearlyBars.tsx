import { createContext, memo, use, type ReactNode } from 'react';
import { BarChart, usePlotArea, useYAxisScale, ZIndexLayer } from 'recharts';
import type { Cents } from '../../model/money';
import { ON_TOP, ValueAxis } from '../common/axes';
import { useFormat } from '../common/useFormat';
import { groupColour } from '../groups/useGroups';

const AXIS_WIDTH = 76;
const MAX_BAR_WIDTH = 90;

interface Amounts {
  readonly years: number;
  /** So many of them are closed. */
  readonly closed: number;
  readonly costs: readonly Cents[];
  readonly mean: number;
  readonly budgets?: readonly Cents[];
  readonly budgetName?: string;
  /** The yearly costs of each group or of each payer, where the bars are split. */
  readonly parts?: readonly (readonly Cents[])[];
}

/** New data makes Recharts lay the whole chart out again, which takes over a frame. So the amounts go past it. */
const AmountsContext = createContext<Amounts>({ years: 1, closed: 0, costs: [], mean: 0 });

function Marks(): ReactNode {
  const { years, closed, costs, mean, budgets, budgetName, parts } = use(AmountsContext);
  const area = usePlotArea();
  const scale = useYAxisScale();
  if (!area || !scale) return null;
  const y = (cents: Cents): number => scale(cents) ?? 0;
  const column = area.width / years;
  const width = Math.min(MAX_BAR_WIDTH, column * 0.72);
  const budgetSteps = budgets?.map((budget, k) => `${k ? 'V' : `M${area.x},`}${y(budget)}h${column}`);
  return (
    <ZIndexLayer zIndex={ON_TOP}>
      {costs.flatMap((cost, k) => {
        let top = 0;
        return (parts?.map((part) => part[k]) ?? [cost]).map((amount, part) => (
          <rect
            key={`${k} ${part}`}
            x={area.x + (k + 0.5) * column - width / 2}
            y={y((top += amount))}
            width={width}
            height={y(0) - y(amount)}
            fill={parts ? groupColour(part) : k < closed ? 'var(--grey-3)' : 'var(--bar)'}
          />
        ));
      })}
      <path
        d={budgetSteps?.join('') ?? `M${area.x},${y(mean)}h${area.width}`}
        fill="none"
        stroke="var(--ink)"
        strokeDasharray={budgets ? undefined : '5 4'}
      />
      <text
        className="chart-label"
        x={area.x + area.width}
        y={Math.max(10, y(budgets?.at(-1) ?? mean) - 4)}
        textAnchor="end"
      >
        {budgets ? budgetName : 'Mean'}
      </text>
    </ZIndexLayer>
  );
}

interface Size {
  readonly width: number;
  readonly height: number;
  readonly labelWidth: number;
}

const Chart = memo(function Chart({ width, height, labelWidth, top }: Size & { top: Cents }): ReactNode {
  const { shortMoney } = useFormat();
  return (
    <BarChart
      width={width}
      height={height}
      margin={{ top: 7, right: 0, bottom: 6, left: labelWidth - AXIS_WIDTH }}
      data={[{ top }]}
      accessibilityLayer={false}
    >
      <ValueAxis name="Yearly cost" write={shortMoney} ticks={[0, top / 2, top]} width={AXIS_WIDTH} />
      <Marks />
    </BarChart>
  );
});

/** Few steps, so that in a drag it is the bars that move and seldom the axis. */
function axisTop(highest: Cents): Cents {
  const power = 10 ** Math.floor(Math.log10(highest));
  return power * ([2, 3, 4, 6].find((step) => step * power >= highest) ?? 10);
}

export function YearlyBars({ width, height, labelWidth, ...amounts }: Size & Amounts): ReactNode {
  return (
    <div role="img" aria-label="Chart: the cost of each year">
      <AmountsContext value={amounts}>
        <Chart
          width={width}
          height={height}
          labelWidth={labelWidth}
          top={axisTop(Math.max(1, ...amounts.costs, ...(amounts.budgets ?? [])))}
        />
      </AmountsContext>
    </div>
  );
}
