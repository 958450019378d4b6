import {
  useCallback,
  useEffect,
  useMemo,
  useState,
  type CSSProperties,
  type KeyboardEvent,
  type ReactNode,
} from 'react';
import { barOf, foldedRows } from '../../insight/bars';
import { shadeSteps } from '../../insight/shades';
import { budgetsShown } from '../../model/budget';
import { oncePer } from '../../model/cache';
import { fullCosts, kindOf } from '../../model/links';
import type { Cents } from '../../model/money';
import { meanYearlyCost, planDuration } from '../../model/plan';
import { longestDuration, projectLabel, sum, type Portfolio } from '../../model/portfolio';
import { asItHolds, lockOf } from '../../model/settings';
import { pinRange } from '../../model/windows';
import { useChanges, useShown } from '../../store/results';
import { useView } from '../../store/view';
import { useWork } from '../../store/work';
import { useFormat } from '../common/useFormat';
import { useRows } from '../common/useRows';
import { useSize } from '../common/useSize';
import { groupColour, useSections } from '../groups/useGroups';
import { useAdoption } from '../progress/useAdoption';
import { HEAD_HEIGHT, layoutFor, ROW_HEIGHT_FOR_AMOUNTS } from './layout';
import { Overview } from './Overview';
import { relationsTo, scheduleRows, type Marked } from './rows';
import { ScheduleRow } from './ScheduleRow';
import { YearHeads } from './YearHeads';
import { YearlyBars } from './YearlyBars';

const LEAST_BAR_WIDTH = 56;
const WIDTH_FOR_YEAR_LINES = 16;
const LETTERS_FOR_A_STATUS = 6;

const longestLabel = oncePer(({ projects }: Portfolio): number =>
  projects.reduce((most, one) => Math.max(most, projectLabel(one).length), 0),
);

function moveBetweenRows(event: KeyboardEvent): void {
  const way = ({ ArrowUp: 'previousElementSibling', ArrowDown: 'nextElementSibling' } as const)[event.key];
  if (!way) return;
  event.preventDefault();
  const from = event.target as Element;
  let row = from.closest('li')?.[way];
  while (row?.matches('.divider')) row = row[way];
  (
    (from.matches('.bar') && row?.querySelector<HTMLElement>('.bar[role=slider]')) ||
    row?.querySelector('button')
  )?.focus();
}

/** The ids that came in or went out: against the adopted plan if there is one, as in the line above the schedule. */
function useMarked(): Marked {
  const changes = useChanges();
  const moves = useAdoption()?.moves;
  return useMemo(
    () =>
      moves ?? { added: changes.cameIn.map(({ id }) => id), dropped: changes.wentOut.map(({ id }) => id) },
    [moves, changes],
  );
}

export function Schedule(): ReactNode {
  const { portfolio, settings, plan } = useShown();
  const { projects } = portfolio;
  const { selected, order, detailed, withLeftOut } = useView();
  const marked = useMarked();
  const format = useFormat();

  const folds = foldedRows(portfolio, settings);
  const sections = useSections();
  const { funded, rows, headings, changed } = useMemo(
    () => scheduleRows(portfolio, plan, { order, folds, withLeftOut, sections, marked, format }),
    [portfolio, plan, order, folds, withLeftOut, sections, marked, format],
  );

  const budgets = budgetsShown(portfolio, settings);
  const years = budgets?.length ?? (planDuration(plan) || longestDuration(portfolio));
  const closed = Math.min(years, format.closedYears);
  const [scroller, size] = useSize();
  const layout = layoutFor(
    size,
    {
      years,
      rows: rows.length,
      funded: funded.length,
      letters: longestLabel(portfolio) + (portfolio.past ? LETTERS_FOR_A_STATUS : 0),
    },
    detailed,
  );
  const { labelWidth, yearWidth, fullWidth, rowHeight, above } = layout;
  const steps = shadeSteps(portfolio);
  // A plan of one year has no timing to show, so its bars are as long as they are dear.
  const dearest =
    years === 1 && Math.max(1, ...funded.map((i) => sum(barOf(portfolio, plan.starts, folds, i).costs)));
  const lengthOf = useCallback((cost: Cents) => (dearest ? Math.min(1, cost / dearest) : 1), [dearest]);
  const widthByCost = (cost: Cents): number =>
    Math.min(yearWidth, Math.max(LEAST_BAR_WIDTH, Math.round(yearWidth * lengthOf(cost))));
  const relations = useMemo(() => relationsTo(portfolio, selected), [portfolio, selected]);

  const [focused, setFocused] = useState<number>();
  const keep = focused === undefined ? -1 : rows.indexOf(focused);
  const list = useRows(scroller, { count: rows.length, rowHeight, above, spare: 2, keep });
  // A project moved by keyboard changes its place in the list.
  useEffect(() => {
    scroller.current?.querySelector('li :focus-visible')?.scrollIntoView({ block: 'nearest' });
  }, [scroller, keep]);

  const sizes = {
    '--label': `${labelWidth}px`,
    '--year': `${yearWidth}px`,
    '--row': `${rowHeight}px`,
    '--head': `${HEAD_HEIGHT}px`,
    scrollPaddingTop: above,
  };
  // Rows are placed by their style, so in a drag they can keep their places in the document, which is far quicker.
  const dragging = useWork(({ gesture }) => gesture !== undefined);
  const drawn = list.getVirtualItems().map(({ index }) => index);
  if (dragging) drawn.sort((a, b) => rows[a] - rows[b]);
  // One row takes part in the order of Tab, and the arrow keys go on from it.
  const tabStop = drawn.includes(keep) ? keep : Math.min(...drawn.filter((index) => rows[index] >= 0));
  const firstInView = (list.scrollOffset ?? 0) / rowHeight;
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
              parts={sections?.map(({ yearlyCosts }) => yearlyCosts)}
            />
            <YearHeads
              years={years}
              yearWidth={yearWidth}
              costs={plan.yearlyCosts}
              exact={detailed}
              steps={steps}
            />
            {layout.overviewHeight > 0 && (
              <Overview
                funded={funded}
                folds={folds}
                sectioned={sections !== undefined}
                layout={layout}
                lengthOf={lengthOf}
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
          <ul
            className="plain-list schedule-rows"
            aria-label="Schedule"
            style={{ height: rows.length * rowHeight }}
            onKeyDown={moveBetweenRows}
          >
            {drawn.map((index) => {
              const i = rows[index];
              const place = {
                'aria-posinset': index + 1,
                'aria-setsize': rows.length,
                style: { translate: `0 ${index * rowHeight}px` },
              };
              if (i < 0)
                return (
                  <li key={`\n${i}`} className="divider" {...place}>
                    <span>
                      {headings[-i - 1].group !== undefined && (
                        <i style={{ background: groupColour(headings[-i - 1].group as number) }} />
                      )}
                      {headings[-i - 1].text}
                    </span>
                  </li>
                );
              const project = projects[i];
              const lock = lockOf(settings, project.id);
              const bar = plan.starts[i] ? barOf(portfolio, plan.starts, folds, i) : undefined;
              return (
                <li
                  key={project.id}
                  aria-current={project.id === selected || undefined}
                  onFocus={() => setFocused(i)}
                  {...place}
                >
                  <ScheduleRow
                    project={project}
                    start={plan.starts[i]}
                    from={bar?.from ?? 1}
                    costs={bar?.costs ?? project.costs}
                    kind={kindOf(portfolio, i)}
                    mark={relations.get(i) ?? (changed.has(project.id) ? (bar ? 'In' : 'Out') : undefined)}
                    labelWidth={labelWidth}
                    tabIndex={index === tabStop ? 0 : -1}
                    lock={lock && asItHolds(lock, format.closedYears)}
                    {...pinRange(portfolio, settings, project)}
                    yearWidth={years === 1 ? widthByCost(sum(bar?.costs ?? project.costs)) : yearWidth}
                    fullCost={fullCosts(portfolio)[i]}
                    amounts={
                      detailed
                        ? 'exact'
                        : rowHeight >= ROW_HEIGHT_FOR_AMOUNTS || years === 1
                          ? 'short'
                          : undefined
                    }
                    steps={steps}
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
