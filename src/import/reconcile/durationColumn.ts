import { MAX_YEARS } from '../../model/limits';
import { withoutTrailingZeros } from '../../model/portfolio';
import { counted } from '../../model/words';
import { numberIn } from '../cells/writtenNumber';
import { describeColumn } from '../columns/listColumns';
import { durationUnits } from '../values/durationUnits';
import type { Entry, OpenTable } from '../rows/entry';
import { quote } from '../wording';

/** A duration that runs past a project's last cost suggests years that the columns leave out. */
export function reconcileDurationColumn(entries: readonly Entry[], source: OpenTable): readonly Entry[] {
  const { table, layout, dialect, interview } = source;
  const column = layout.columns.find(
    ({ role, chosen, heading }) => role === 'ignore' && !chosen && heading?.kind === 'duration',
  );
  if (!column || table.exported) return entries;
  const unitOf = durationUnits(column, source);
  const missingYears = ({ row, costs, problems }: Entry): number => {
    const years = Math.ceil((numberIn(row.cells[column.index], dialect.scoreMark) ?? 0) / (unitOf(row) ?? 1));
    const [first, last] = [costs.findIndex(Boolean), costs.findLastIndex(Boolean)];
    return problems.length > 0 || first < 0 || first + years > MAX_YEARS ? 0 : Math.max(0, years - last - 1);
  };
  const short = entries.filter(missingYears);
  if (short.length === 0) return entries;
  const text = `By column ${describeColumn(column)}, ${quote(short[0].id)} runs for ${counted(missingYears(short[0]), 'year')} after its last cost${short.length > 1 ? `, and the like holds for ${counted(short.length - 1, 'more project')}` : ''}. What do those years cost?`;
  const answer = interview.ask('later-years', text, [
    ['nothing', 'Nothing'],
    ['repeat', "The same as the project's last year with a cost"],
  ]);
  if (answer !== 'repeat') return entries;
  interview.note(
    `Repeated each project's last cost until the end given in column ${describeColumn(column)}.`,
  );
  return entries.map((entry) => {
    const costs = withoutTrailingZeros(entry.costs);
    return {
      ...entry,
      costs: [...costs, ...new Array<number>(missingYears(entry)).fill(costs[costs.length - 1])],
    };
  });
}
