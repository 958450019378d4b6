import type { ReactNode } from 'react';
import { Bar, BarChart } from 'recharts';
import { payersOf } from '../../insight/funding/grantUse';
import { endYear } from '../../model/links';
import { sum } from '../../model/lists';
import { formatWholeMoney } from '../../model/money';
import { peakYear } from '../../model/plan';
import { ticksUpTo } from '../../model/ticks';
import { useShown } from '../../store/results';
import { payerName } from '../../wording/grants';
import { ValueAxis, YearAxis } from '../common/axes';
import { ChartFrame } from '../common/ChartFrame';
import { ChartKey } from '../common/ChartKey';
import { FigureTable } from '../common/FigureTable';
import { useFormat } from '../common/useFormat';
import './grants.css';
import type { Source } from './useSources';

export function SourceChart({ sources }: { sources: readonly Source[] }): ReactNode {
  const { plan } = useShown();
  const { shortMoney } = useFormat();
  const data = plan.yearlyCosts.map((_, k) => ({
    year: k + 1,
    ...sources.map(({ yearlyCosts }) => yearlyCosts[k]),
  }));
  return (
    <div>
      <ChartFrame label="who pays in each year">
        {(size) => (
          <BarChart {...size} margin={{ top: 10, right: 8 }} data={data}>
            <YearAxis count={data.length} width={size.width} />
            <ValueAxis name="Yearly cost" write={shortMoney} ticks={ticksUpTo(peakYear(plan).cost)} />
            {sources.map(({ fill }, k) => (
              <Bar
                key={k}
                dataKey={String(k)}
                stackId="cost"
                fill={fill}
                stroke="var(--surface)"
                maxBarSize={56}
                isAnimationActive={false}
              />
            ))}
          </BarChart>
        )}
      </ChartFrame>
      <ChartKey marks={sources} />
    </div>
  );
}

/** A line for each year, since a plan may have more of those than a page has columns. */
export function SourceTable({
  sources,
  className,
}: {
  sources: readonly Source[];
  className?: string;
}): ReactNode {
  const { portfolio, plan } = useShown();
  const { money: exactly, year } = useFormat();
  // The columns are many, so cents are shown only where there are any.
  const hasCents = sources.some(({ yearlyCosts }) => yearlyCosts.some((cost) => cost % 100));
  const money = (cents: number): string =>
    hasCents ? exactly(cents) : formatWholeMoney(cents, portfolio.currency);
  return (
    <FigureTable
      label="Who pays in each year"
      className={className}
      head={['Year', ...sources.map(({ name }) => name)]}
      rows={[
        ...plan.yearlyCosts.map((_, k) => [
          year(k + 1),
          ...sources.map(({ yearlyCosts }) => money(yearlyCosts[k])),
        ]),
        ['In all', ...sources.map(({ yearlyCosts }) => money(sum(yearlyCosts)))],
      ]}
    />
  );
}

/** Who pays for one funded row, year by year. */
export function RowPayers({ row }: { row: number }): ReactNode {
  const { portfolio, settings, plan } = useShown();
  const { money, year } = useFormat();
  const payers = payersOf(portfolio, settings, plan, row);
  const rows = plan.yearlyCosts
    .slice(0, endYear(portfolio, plan.starts, row))
    .flatMap((_, k) =>
      payers.flatMap((payer) =>
        payer.yearlyCosts[k] > 0 ? [[year(k + 1), payerName(payer), money(payer.yearlyCosts[k])]] : [],
      ),
    );
  return (
    rows.length > 0 && (
      <FigureTable
        label="Who pays for it"
        className="figures row-payers"
        head={['Year', 'Paid by', 'Amount']}
        rows={rows}
      />
    )
  );
}
