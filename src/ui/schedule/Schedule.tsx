import { useMemo, type CSSProperties, type ReactNode } from 'react';
import { foldedRows, hasPauses } from '../../insight/schedule/bars';
import { shadeSteps } from '../../insight/schedule/shades';
import { budgetsShown } from '../../model/budget';
import { meanYearlyCost, planDuration } from '../../model/plan';
import { longestDuration } from '../../model/portfolio';
import { useShown } from '../../store/results';
import { useView } from '../../store/view';
import { useFormat } from '../common/useFormat';
import { useSize } from '../common/useSize';
import { useSources } from '../grants/useSources';
import { useSections } from '../groups/useGroups';
import { HEAD_HEIGHT, layoutFor, ROW_HEIGHT_FOR_AMOUNTS } from './layout';
import { Overview } from './Overview';
import { scheduleRows } from './rows';
import { ScheduleRow } from './ScheduleRow';
import { useChanged } from './useMarks';
import { useRowList } from './useRowList';
import { useRowProps } from './useRowProps';
import { YearHeads } from './YearHeads';
import { YearlyBars } from './YearlyBars';

const WIDTH_FOR_YEAR_LINES = 16;

export function Schedule(): ReactNode {
  const { portfolio, settings, plan } = useShown();
  const { order, detailed, withLeftOut } = useView();
  const changed = useChanged();
  const format = useFormat();

  const folds = foldedRows(portfolio, settings);
  const [sections, sources] = [useSections(), useSources()];
  const { funded, rows, headings } = useMemo(
    () => scheduleRows(portfolio, plan, { order, folds, withLeftOut, sections, changed, format }),
    [portfolio, plan, order, folds, withLeftOut, sections, changed, format],
  );

  const isHatched = useMemo(() => hasPauses(portfolio, plan, folds), [portfolio, plan, folds]);
  const budgets = budgetsShown(portfolio, settings);
  const years = budgets?.length ?? (planDuration(plan) || longestDuration(portfolio));
  const closed = Math.min(years, format.closedYears);
  const [scroller, size] = useSize();
  const layout = layoutFor(size, { years, rows: rows.length, funded: funded.length }, portfolio, detailed);
  const { labelWidth, yearWidth, fullWidth, rowHeight, above } = layout;
  const amounts = detailed ? 'exact' : rowHeight >= ROW_HEIGHT_FOR_AMOUNTS ? 'short' : undefined;
  const propsOf = useRowProps({ labelWidth, yearWidth, amounts });
  const { list, firstInView } = useRowList(scroller, {
    rows,
    headings,
    label: 'Schedule',
    rowHeight,
    above,
    contentOf: (row, tabIndex) => <ScheduleRow {...propsOf(row, tabIndex)} />,
  });

  const sizes = {
    '--label': `${labelWidth}px`,
    '--year': `${yearWidth}px`,
    '--row': `${rowHeight}px`,
    '--head': `${HEAD_HEIGHT}px`,
    scrollPaddingTop: above,
  };
  return (
    <div
      ref={scroller}
      className={`schedule scroller ${detailed ? 'detailed' : ''} ${fullWidth > size.width ? 'wide' : ''}`}
      style={sizes as CSSProperties}
    >
      {size.width > 0 && (
        <div style={{ width: fullWidth }}>
          <div className="schedule-top">
            <YearlyBars
              width={fullWidth}
              height={layout.barsHeight}
              labelWidth={labelWidth}
              years={years}
              costs={plan.yearlyCosts}
              mean={meanYearlyCost(plan)}
              budgets={budgets}
              closed={closed}
              budgetName={sources ? 'Free budget' : 'Budget'}
              parts={(sections ?? sources)?.map(({ yearlyCosts }) => yearlyCosts)}
            />
            <YearHeads
              years={years}
              yearWidth={yearWidth}
              costs={plan.yearlyCosts}
              exact={detailed}
              steps={shadeSteps(portfolio)}
              hasPauses={isHatched}
            />
            {layout.overviewHeight > 0 && (
              <Overview
                funded={funded}
                folds={folds}
                sectioned={sections !== undefined}
                layout={layout}
                inView={[firstInView, firstInView + (size.height - above) / rowHeight]}
                onPick={(row) =>
                  scroller.current?.scrollTo({ top: row * rowHeight - (size.height - above) / 2 })
                }
              />
            )}
          </div>
          {closed > 0 && (
            <div
              className="closed-years"
              style={{ left: labelWidth, width: closed * yearWidth + 1, height: rows.length * rowHeight }}
            />
          )}
          {yearWidth >= WIDTH_FOR_YEAR_LINES &&
            Array.from({ length: years }, (_, k) => (
              <div
                key={k}
                className="year-line"
                style={{ left: labelWidth + k * yearWidth, height: rows.length * rowHeight }}
              />
            ))}
          {list}
        </div>
      )}
    </div>
  );
}
