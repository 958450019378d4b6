// One cost for each project, with nothing to say when it falls.
import { withRole } from '../columns/layout';
import { describeColumn } from '../columns/listColumns';
import { readYear } from '../headings/yearHeadings';
import { added } from '../values/amounts';
import { amountUnder } from './costShape';
import type { CostShape } from './costShape';

export const wholeCost: CostShape = (entries, { table, layout, interview }) => {
  const column = withRole(layout, 'amount');
  if (!column) return undefined;
  // A workbook may have a sheet for each year.
  const named = table.key ? readYear(table.sheet.name ?? '') : undefined;
  const answer = interview.ask(
    'lone-total',
    `There are no yearly costs, only column ${describeColumn(column)}.${named ? '' : ' Plans will treat each project as lasting one year.'}`,
    [
      ...(named ? [['sheet', 'Count the costs in the year that the sheet is named for'] as const] : []),
      ['yes', 'Count each whole cost in Year 1'],
    ],
  );
  const { ordinal = 1, calendar } = (answer === 'sheet' && named) || {};
  const year = calendar ? 1 : Math.max(1, ordinal);
  interview.note(
    `Counted the whole cost in column ${describeColumn(column)} as ${calendar ?? `Year ${year}`}.`,
  );
  return {
    firstYear: calendar,
    entries: entries.map((entry) => ({
      ...entry,
      costs: added(entry.costs, [amountUnder(entry, 'amount')], year - 1),
    })),
  };
};
