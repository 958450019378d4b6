import { barOf, foldedRows } from '../../insight/schedule/bars';
import { shadeSteps } from '../../insight/schedule/shades';
import { fullCosts, kindOf } from '../../model/links';
import { asItHolds, lockOf } from '../../model/settings';
import { pinRange } from '../../model/windows';
import { useShown } from '../../store/results';
import { useFormat } from '../common/useFormat';
import type { RowProps } from './ScheduleRow';
import { useMarks } from './useMarks';

/** What a row shows of its project, in the schedule and in a round alike. */
export function useRowProps({
  labelWidth,
  yearWidth,
  amounts,
}: Pick<RowProps, 'labelWidth' | 'yearWidth' | 'amounts'>): (row: number, tabIndex: number) => RowProps {
  const { portfolio, settings, plan } = useShown();
  const format = useFormat();
  const markOf = useMarks();
  const folds = foldedRows(portfolio, settings);
  return (row, tabIndex) => {
    const project = portfolio.projects[row];
    const lock = lockOf(settings, project.id);
    const bar = plan.starts[row] ? barOf(portfolio, plan.starts, folds, row) : undefined;
    return {
      project,
      start: plan.starts[row],
      from: bar?.from ?? 1,
      costs: bar?.costs ?? project.costs,
      kind: kindOf(portfolio, row),
      mark: markOf(row),
      lock: lock && asItHolds(lock, format.closedYears),
      ...pinRange(portfolio, settings, project),
      fullCost: fullCosts(portfolio)[row],
      steps: shadeSteps(portfolio),
      labelWidth,
      yearWidth,
      amounts,
      tabIndex,
      format,
    };
  };
}
