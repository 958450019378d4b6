// A duration, or a first and a last year, with an annual cost or a whole one.
import { MAX_YEARS } from '../../model/limits';
import { cellText } from '../cells/display';
import type { Cell } from '../cells/sheet';
import { numberIn } from '../cells/writtenNumber';
import { withRole } from '../columns/layout';
import type { PlacedColumn } from '../columns/layout';
import { describeColumn } from '../columns/listColumns';
import { yearsField } from '../numberField';
import { added, apportion } from '../values/amounts';
import { durationUnits, timesAYear } from '../values/durationUnits';
import { faultAt, withProblems } from '../rows/entry';
import type { Entry, OpenTable } from '../rows/entry';
import { fault } from '../values/readCell';
import type { Fault } from '../values/readCell';
import { amountUnder } from './costShape';
import type { CostShape } from './costShape';
import { monthCounter } from './startAndEnd';
import { calendarOf } from './calendar';
import type { Calendar } from './calendar';

type Years = (entry: Entry) => number | [column: number, Fault];

/** Reads "3", "3 years" and "18 months". */
function readDuration(
  cell: Cell | undefined,
  rowUnit: number | undefined,
  { dialect }: OpenTable,
): number | Fault {
  const cure = `Type a number of years up to ${MAX_YEARS}, or leave the row out.`;
  if (cell === undefined) return { complaint: ` is empty. ${cure}` };
  const [, digits, word] = /^([\d.,]+) ?([a-z]+)$/i.exec(cellText(cell)) ?? [];
  const unit = word ? timesAYear(word) : rowUnit;
  if (!unit && !word) return fault(cell, 'has no unit beside it. Type it with one, as in "18 months".');
  const years = unit ? (numberIn(digits ?? cell, dialect.scoreMark) ?? 0) / unit : 0;
  return years > 0 && years <= MAX_YEARS ? years : fault(cell, `is not a duration. ${cure}`);
}

function durations(
  entries: readonly Entry[],
  source: OpenTable,
  calendar: Calendar,
  cost: PlacedColumn,
): Years {
  const [duration, start, end] = (['duration', 'start', 'end'] as const).map((role) =>
    withRole(source.layout, role),
  );
  if (duration) {
    const unitOf = durationUnits(duration, source);
    return ({ row }) => {
      const years = readDuration(row.cells[duration.index], unitOf(row), source);
      return typeof years === 'number' ? years : [duration.index, years];
    };
  }
  if (start && end) {
    const monthsOf = monthCounter(entries, start, end, source.interview);
    return (entry) => {
      const [first, last] = [start, end].map(({ index }) => calendar.yearIn(entry.row.cells[index]));
      if (typeof first !== 'number') return [start.index, first];
      if (typeof last !== 'number') return [end.index, last];
      const years = last - first + monthsOf(entry) / 12;
      return years > 0
        ? years
        : [end.index, { complaint: ' is not after the start. Type the last year or date.' }];
    };
  }
  const { field, value = 1 } = yearsField('duration-years', 1, source.interview);
  const text = `Column ${describeColumn(cost)} is a cost for each year, but no column gives a duration. How long does every project run?`;
  source.interview.confirm('duration', text, 'Use this for every project', { fields: [field] });
  return () => value;
}

/** The years that each row waits before its first cost, if the user says that they must. */
function delays(
  entries: readonly Entry[],
  { layout, interview }: OpenTable,
  calendar: Calendar,
): Years | undefined {
  const start = withRole(layout, 'start');
  const startOf = ({ row }: Entry): number | Fault => calendar.yearIn(start && row.cells[start.index]);
  if (!start || !entries.some((entry) => Number(startOf(entry)) > 1)) return undefined;
  const answer = interview.ask(
    'start',
    `Column ${describeColumn(start)} gives the projects different start years. Must they wait until then?`,
    [
      ['free', 'No, let the plan choose when each one starts'],
      ['wait', 'Yes, use each one as the earliest start'],
    ],
  );
  if (answer !== 'wait') return undefined;
  return (entry) => {
    const year = startOf(entry);
    return typeof year === 'number' ? year - 1 : [start.index, year];
  };
}

export const durationAndCost: CostShape = (entries, source) => {
  const { layout, interview } = source;
  const [annual, whole] = [
    withRole(layout, 'annual'),
    withRole(layout, 'when') ? undefined : withRole(layout, 'amount'),
  ];
  const lasts = withRole(layout, 'duration') ?? withRole(layout, 'end');
  const cost = annual ?? (lasts && whole);
  if (!cost) return undefined;
  const dates = layout.columns.filter(({ role }) => role === 'start' || role === 'end');
  const calendar = calendarOf(
    entries,
    dates.map(({ index }) => index),
  );
  const how =
    whole &&
    interview.ask(
      'whole-cost',
      `Column ${describeColumn(whole)} gives one cost for a project of several years. When is it spent?`,
      [
        ['spread', 'Evenly over its duration'],
        ['each', 'That much in each year'],
        ['first', 'All in its first year'],
      ],
    );
  const [yearsOf, delayOf] = [durations(entries, source, calendar, cost), delays(entries, source, calendar)];
  const payments = /month/i.test(annual?.text ?? '') ? 12 : 1;
  if (annual)
    interview.note(
      `Counted column ${describeColumn(annual)} in each ${payments > 1 ? 'month' : 'year'} of a project's duration.`,
    );

  let above: Entry | undefined;
  const place = (entry: Entry): Entry => {
    if (!entry.amounts.some(Boolean)) return entry;
    // A cost line with no id and no times of its own runs as long as its project.
    const isBlank =
      entry.id === '' && [lasts, ...dates].every((column) => !column || !entry.row.cells[column.index]);
    const timed = (above = isBlank ? (above ?? entry) : entry);
    const [years, delay] = [yearsOf(timed), delayOf?.(timed) ?? 0];
    const bad = [years, delay].find((value) => typeof value !== 'number');
    if (typeof years !== 'number' || typeof delay !== 'number')
      return bad && timed === entry ? withProblems(entry, faultAt(entry, ...bad)) : entry;
    // The last year of two and a half is half a year.
    const weights = Array.from({ length: Math.ceil(years) }, (_, year) => Math.min(1, years - year));
    const once = whole ? amountUnder(entry, 'amount') : 0;
    const yearly = amountUnder(entry, 'annual') * payments + (how === 'each' ? once : 0);
    const spread = how === 'each' ? [] : how === 'first' ? [once] : apportion(once, weights);
    return {
      ...entry,
      costs: added(
        entry.costs,
        added(
          weights.map((weight) => weight * yearly),
          spread,
        ),
        delay,
      ),
    };
  };
  // The wait stays among the costs until a project's lines are added up, since each may have its own start.
  const waits = delayOf !== undefined;
  const { firstYear, countsFromZero } = calendar;
  return { firstYear, countsFromZero, entries: entries.map((entry) => ({ ...place(entry), waits })) };
};
