import type { ReactNode } from 'react';
import { isPlaceOrRank } from '../../model/figureColumns';
import { sum } from '../../model/lists';
import { figureTotal } from '../../model/portfolio';
import { formatFigure } from '../../model/words';
import { useOpenWork } from '../../store/work';
import { useFormat } from '../common/useFormat';
import { classOf } from './columns';
import type { Row } from './useProjectRows';

/** The cells under the columns, with what the funded rows add up to, whichever rows are listed. */
export function PlanTotals({
  columnIds,
  rows,
}: {
  columnIds: readonly string[];
  rows: readonly Row[];
}): ReactNode {
  const { money } = useFormat();
  const headings = useOpenWork(({ portfolio }) => portfolio.figureColumns) ?? [];
  const funded = rows.filter(({ start }) => start).map(({ project }) => project);
  return columnIds.map((id) => {
    const [kind, k] = id.split('-');
    return kind === 'project' ? (
      <th key={id} scope="row" className={classOf(id)}>
        Plan total
      </th>
    ) : (
      <td key={id} className={classOf(id)}>
        {kind === 'cost' && money(sum(rows.map(({ start, cost }) => (start ? cost : 0))))}
        {kind === 'granted' && money(sum(rows.map(({ granted }) => granted)))}
        {kind === 'figure' &&
          !isPlaceOrRank(headings[Number(k)]) &&
          formatFigure(figureTotal(funded, Number(k)))}
      </td>
    );
  });
}
