import { memo, type ReactNode } from 'react';
import type { Cents } from '../../model/money';
import { yearNumber } from '../../model/work';
import { shadeLegend } from '../../wording/shades';
import { useFormat } from '../common/useFormat';
import { amountWriter } from './layout';

const WIDTH_FOR_YEAR_WORD = 56;
const WIDTH_FOR_CLOSED_WORD = 96;
/** The totals are bold, and so have less room. */
const BOLD_NARROWING = 0.86;

const Legend = memo(function Legend({ steps }: { steps: readonly Cents[] }): ReactNode {
  const format = useFormat();
  const shades = shadeLegend(steps, format);
  if (shades.length === 0) return null;
  return (
    <div
      className="legend"
      role="img"
      aria-label={`Shades by cost in the year: ${shades.map(({ label }) => label).join(', ')}`}
    >
      <span>{shades[0].label}</span>
      {shades.map(({ shade, label }) => (
        <i key={shade} className={`shade-${shade}`} title={`${label} in a year`} />
      ))}
      <span>{shades[shades.length - 1].label}</span>
    </div>
  );
});

interface Props {
  readonly years: number;
  readonly yearWidth: number;
  readonly costs: readonly Cents[];
  readonly exact: boolean;
  readonly steps: readonly Cents[];
  readonly hasPauses: boolean;
}

/** Each year with its total, between the bars and the rows. */
export function YearHeads({ years, yearWidth, costs, exact, steps, hasPauses }: Props): ReactNode {
  const format = useFormat();
  const write = amountWriter(
    yearWidth * BOLD_NARROWING,
    format.currency,
    exact ? Math.max(0, ...costs) : undefined,
  );
  const nameOf = (year: number): string =>
    yearWidth < WIDTH_FOR_YEAR_WORD ? String(yearNumber(year, format.firstYear)) : format.year(year);
  const isClosed = (k: number): boolean => k < format.closedYears;
  const stride = Math.ceil((8 * nameOf(years).length + 4) / yearWidth);
  return (
    <div className="schedule-head">
      <div className="schedule-label">
        <div className="legend-title">
          <span>Yearly cost</span>
          {hasPauses && (
            <span className="legend" role="img" aria-label="Hatched: a year with no cost">
              <i className="shade-0" title="A year with no cost" /> none
            </span>
          )}
        </div>
        <Legend steps={steps} />
      </div>
      {Array.from({ length: years }, (_, k) => (
        <div
          key={k}
          className={isClosed(k) ? 'closed' : undefined}
          title={`${format.year(k + 1)}: ${format.money(costs[k] ?? 0)}${isClosed(k) ? ' spent' : ''}`}
        >
          <span>
            {(yearWidth >= WIDTH_FOR_YEAR_WORD || k % stride === 0) && nameOf(k + 1)}
            {isClosed(k) && yearWidth >= WIDTH_FOR_CLOSED_WORD && ', closed'}
          </span>
          <strong>{write(costs[k] ?? 0)}</strong>
        </div>
      ))}
    </div>
  );
}
