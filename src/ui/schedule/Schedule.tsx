import { useEffect, useMemo, useState, type CSSProperties, type ReactNode } from 'react';
import type { Cents } from '../../model/money';
import { meanYearlyCost, peakYear, planDuration, schedule, type Plan } from '../../model/plan';
import type { Portfolio } from '../../model/portfolio';
import { lastYearAllowed, lockOf, type Settings } from '../../model/settings';
import { counted } from '../../model/words';
import { yearNumber } from '../../model/work';
import { useView } from '../../store/view';
import { useFormat } from '../common/useFormat';
import { useRows } from '../common/useRows';
import { useSize } from '../common/useSize';
import { amountWriter, columnsFor } from './columns';
import { ScheduleRow } from './ScheduleRow';
import { BARS_HEIGHT, YearlyBars } from './YearlyBars';

const ROW_HEIGHT = 28;
const HEAD_HEIGHT = 44;
const WIDTH_FOR_YEAR_WORD = 56;

interface Props {
  readonly portfolio: Portfolio;
  readonly settings: Settings;
  readonly plan: Plan;
  readonly budgets?: readonly Cents[];
}

export function Schedule({ portfolio, settings, plan, budgets }: Props): ReactNode {
  const format = useFormat();
  const selected = useView((view) => view.selected);
  const [scroller, width] = useSize();
  const years = budgets?.length ?? planDuration(plan);
  const { labelWidth, yearWidth } = columnsFor(width, years);
  const fullWidth = Math.round(labelWidth + years * yearWidth);
  const writeTotal = amountWriter(yearWidth, peakYear(plan).cost, format.currency);

  const rows = useMemo(() => schedule(portfolio, plan), [portfolio, plan]);
  const [focused, setFocused] = useState<string>();
  const keep = focused === undefined ? -1 : rows.findIndex(({ project }) => project.id === focused);
  const list = useRows(scroller, {
    count: rows.length,
    rowHeight: ROW_HEIGHT,
    above: BARS_HEIGHT + HEAD_HEIGHT,
    spare: 3,
    keep,
  });
  // A project moved by keyboard changes its place in the list.
  useEffect(() => {
    scroller.current?.querySelector(':focus-visible')?.scrollIntoView({ block: 'nearest' });
  }, [scroller, keep]);

  const sizes = {
    '--label': `${labelWidth}px`,
    '--year': `${yearWidth}px`,
    '--row': `${ROW_HEIGHT}px`,
    '--head': `${HEAD_HEIGHT}px`,
  };
  return (
    <div
      ref={scroller}
      className={`schedule scroller ${yearWidth < 40 ? 'dense' : ''} ${fullWidth > width ? 'wide' : ''}`}
      style={sizes as CSSProperties}
    >
      {width > 0 && (
        <div style={{ width: fullWidth }}>
          <YearlyBars
            width={fullWidth}
            labelWidth={labelWidth}
            years={years}
            costs={plan.yearlyCosts}
            mean={meanYearlyCost(plan)}
            budgets={budgets}
          />
          <div className="schedule-head">
            <div className="schedule-label">
              <span>Year</span>
              <strong>{counted(plan.count, 'project')}</strong>
            </div>
            {Array.from({ length: years }, (_, k) => (
              <div key={k} title={`${format.year(k + 1)}: ${format.money(plan.yearlyCosts[k] ?? 0)}`}>
                <span>
                  {yearWidth < WIDTH_FOR_YEAR_WORD ? yearNumber(k + 1, format.firstYear) : format.year(k + 1)}
                </span>
                <strong>{writeTotal(plan.yearlyCosts[k] ?? 0)}</strong>
              </div>
            ))}
          </div>
          {Array.from({ length: years }, (_, k) => (
            <div
              key={k}
              className="year-line"
              style={{ left: labelWidth + k * yearWidth, height: rows.length * ROW_HEIGHT }}
            />
          ))}
          <ul
            className="plain-list schedule-rows"
            aria-label="Schedule"
            style={{ height: rows.length * ROW_HEIGHT }}
            onBlur={() => setFocused(undefined)}
          >
            {list.getVirtualItems().map(({ index }) => {
              const { project, start } = rows[index];
              return (
                <li
                  key={project.id}
                  aria-posinset={index + 1}
                  aria-setsize={rows.length}
                  aria-current={project.id === selected || undefined}
                  style={{ top: index * ROW_HEIGHT }}
                  onFocus={() => setFocused(project.id)}
                >
                  <ScheduleRow
                    project={project}
                    start={start}
                    lock={lockOf(settings, project.id)}
                    lastYear={lastYearAllowed(portfolio, settings)}
                    yearWidth={yearWidth}
                    format={format}
                  />
                </li>
              );
            })}
          </ul>
        </div>
      )}
    </div>
  );
}
