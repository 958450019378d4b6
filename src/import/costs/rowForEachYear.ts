// A column that names the year and one that holds its cost. The rows of a project are added up as its cost lines.
import { withRole } from '../columns/layout';
import { describeColumn } from '../columns/listColumns';
import { added } from '../values/amounts';
import { faultAt, withProblems } from '../rows/entry';
import { amountUnder } from './costShape';
import type { CostShape } from './costShape';
import { calendarOf } from './calendar';

export const rowForEachYear: CostShape = (entries, { layout, interview }) => {
  const when = withRole(layout, 'when');
  if (!when || !withRole(layout, 'amount')) return undefined;
  const calendar = calendarOf(entries, [when.index]);
  // With one row for each project, "Year" may as well be that of its application.
  const dated = entries.filter(({ row }) => row.cells[when.index]);
  const isSingle = !when.chosen && new Set(dated.map(({ id }) => id).filter(Boolean)).size === dated.length;
  const question = `Each project has one cost, and a year in column ${describeColumn(when)}. Is that when the cost falls?`;
  const ignoresYears =
    isSingle &&
    interview.ask('one-year', question, [
      ['dated', 'Yes, it all falls in that year'],
      ['first', 'No, count each whole cost in Year 1'],
    ]) === 'first';

  return {
    firstYear: ignoresYears ? undefined : calendar.firstYear,
    countsFromZero: !ignoresYears && calendar.countsFromZero,
    entries: entries.map((entry) => {
      const amount = amountUnder(entry, 'amount');
      const year = ignoresYears ? 1 : calendar.yearIn(entry.row.cells[when.index]);
      if (typeof year === 'number') return { ...entry, costs: added(entry.costs, [amount], year - 1) };
      return amount === 0 ? entry : withProblems(entry, faultAt(entry, when.index, year));
    }),
  };
};
