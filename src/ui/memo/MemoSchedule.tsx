import { useEffect, useMemo, useState, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { placesIn, priorityOrder } from '../../insight/priority/order';
import { isRound } from '../../insight/priority/round';
import { kindOf } from '../../model/links';
import { planDuration, schedule } from '../../model/plan';
import { projectCost, projectLabel } from '../../model/portfolio';
import { formatCount, formatPercent } from '../../model/words';
import { useShown } from '../../store/results';
import { STATUS_NAMES } from '../../wording/progress';
import { FigureTable } from '../common/FigureTable';
import { useFormat } from '../common/useFormat';

/** Thousands of rows would make typing the note slow, so on screen the list is cut short. */
const ROWS_ON_SCREEN = 400;

function usePrinting(): boolean {
  const [printing, setPrinting] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    addEventListener('beforeprint', () => flushSync(() => setPrinting(true)), listening);
    addEventListener('afterprint', () => setPrinting(false), listening);
    return () => listening.abort();
  }, []);
  return printing;
}

export function MemoSchedule(): ReactNode {
  const { portfolio, settings, plan } = useShown();
  const { money, year, terms } = useFormat();
  // With no feasibility, the column is there only for outcomes.
  const isCertain = !terms.successes;
  const chanceCell = (cell: string): string[] => (isCertain && !portfolio.past ? [] : [cell]);
  const hasYears = !isRound(portfolio, plan);
  const all = useMemo(() => {
    const byRow = new Map(schedule(portfolio, plan).map((one) => [one.row, one]));
    return placesIn(priorityOrder(portfolio, settings, plan)).flatMap(({ row, priority }) => {
      const one = byRow.get(row);
      return one ? { ...one, priority } : [];
    });
  }, [portfolio, settings, plan]);
  const yearCells = <Cell,>(...cells: Cell[]): Cell[] => (hasYears ? cells : []);
  const printing = usePrinting();
  const listed = printing ? all : all.slice(0, ROWS_ON_SCREEN);
  const percent = (years: number): string => `${(100 * years) / planDuration(plan)}%`;
  const isShared = (row: number): boolean => kindOf(portfolio, row) === 'sharedCost';
  const rows = listed.map(({ project, row, start, end, priority }) => [
    `${formatCount(priority)}. ${projectLabel(project)}${isShared(row) ? ' (shared cost)' : ''}`,
    ...yearCells<ReactNode>(
      year(start),
      year(end),
      <span className="span" key="span">
        <span style={{ marginLeft: percent(start - 1), width: percent(end - start + 1) }} />
      </span>,
    ),
    ...chanceCell(
      project.outcome
        ? STATUS_NAMES[project.outcome]
        : isShared(row) || isCertain
          ? '–'
          : formatPercent(project.feasibility),
    ),
    project.costs.length ? money(projectCost(project)) : 'In its parts',
  ]);
  return (
    <>
      <FigureTable
        label="Funded projects"
        className="listing totalled"
        head={[
          'Project, by priority',
          ...yearCells('Starts', 'Ends', 'Timeline'),
          ...chanceCell(isCertain ? 'Outcome' : 'Chance'),
          'Cost',
        ]}
        rows={[...rows, ['Total', ...yearCells('', '', ''), ...chanceCell(''), money(plan.cost)]]}
      />
      {listed.length < all.length && (
        <p className="muted">
          The printed memo also lists the other {formatCount(all.length - listed.length)} projects.
        </p>
      )}
    </>
  );
}
