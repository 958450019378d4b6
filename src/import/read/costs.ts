// The amounts of one row, put into their years.
import { MAX_YEARS } from '../../model/limits';
import { sum } from '../../model/lists';
import { isByCalendar } from '../../model/recipe';
import { cellText } from '../cells/display';
import type { Row } from '../cells/sheet';
import { numberIn } from '../cells/writtenNumber';
import { added, apportion, roundToCents } from '../table/amounts';
import { monthsInto } from '../table/dates';
import { mergedCells, rowsRead, textIn, type Table, type TableColumn } from '../table/table';
import { moneyUnits, timesAYear, timeUnits } from '../table/units';
import { fault, readAmount, type Fault } from '../table/values';
import { planYear, readPlanYear, yearIn, type Calendar } from '../table/years';

export type Report = (column: number, fault: Fault) => void;

interface RowCosts {
  readonly amounts: readonly number[];
  readonly costs: readonly number[];
  readonly stated?: number;
  readonly upkeep?: number;
}

/** Whether a table has its costs in calendar years. An export counts each project's own. */
export function hasDatedCosts(table: Table): boolean {
  const { costs, first, isExported } = table;
  if (isExported) return false;
  if (costs.some(({ year = 0 }) => isByCalendar(year))) return true;
  // "Year 1 (2027)" and "Year 2 (2028)" are dated, but "(2020 dollars)" on every year is not.
  const stated = costs.flatMap(({ meaning }) => (meaning?.kind === 'year' && meaning.calendar) || []);
  const { when } = first;
  return (
    new Set(stated).size > 1 ||
    (when !== undefined && rowsRead(table).some(({ cells }) => yearIn(cells[when.index])?.calendar))
  );
}

/** The last year of two and a half is half a year. */
const weightsOver = (years: number): number[] =>
  Array.from({ length: Math.ceil(years) }, (_, k) => Math.min(1, years - k));

function durationReader(
  table: Table,
  calendar: Calendar,
): ((row: Row, report: Report) => number) | undefined {
  const { duration, end, start = table.first.when ?? table.first.earliest } = table.first;
  const units = timeUnits(table);
  const cure = `Type a number of years up to ${MAX_YEARS}, or leave the row out.`;
  if (duration)
    return (row, report) => {
      const cell = row.cells[duration.index];
      const [, digits, word] = /^([\d.,]+) ?([a-z]+)$/i.exec(cellText(cell)) ?? [];
      const unit = word ? timesAYear(word) : units ? units.of(row) : (duration.outOf ?? 1);
      const years = (numberIn(digits ?? cell, duration.decimalMark) ?? NaN) / (unit ?? NaN);
      if (years > 0 && years <= MAX_YEARS) return years;
      const complaint =
        cell === undefined
          ? `is empty. ${cure}`
          : unit || word
            ? `is not a duration. ${cure}`
            : 'has no unit beside it. Type it with one, as in "18 months".';
      report(duration.index, fault(cell, complaint));
      return 1;
    };
  if (!start || !end) return undefined;
  return (row, report) => {
    const [first, last] = [start, end].map(({ index }) => {
      const year = readPlanYear(row.cells[index], calendar);
      if (typeof year !== 'number') report(index, year);
      return Number(year);
    });
    const [from, to] = [start, end].map((column) => monthsInto(textIn(row, column), table.recipe.monthFirst));
    const months = Math.round(to.to - from.from);
    const years =
      last -
      first +
      (months - Number(table.recipe.endsAsMonthBegins === true && to.isMonth && months % 12 !== 0)) / 12;
    if (years <= 0)
      report(end.index, fault(row.cells[end.index], 'is not after the start. Type the last year or date.'));
    return years > 0 ? years : 1;
  };
}

/** An empty year adds nothing. */
function increases(costs: readonly number[], report: (year: number) => void): number[] {
  let before = 0;
  return costs.map((cost, k) => {
    const own = cost && cost - before;
    if (own < 0 && roundToCents(-own) > 0) report(k + 1);
    before = cost || before;
    return Math.max(0, own);
  });
}

/** `head` is the row's project's first, from which a line takes any unit or duration that it lacks. */
export function costReader(
  table: Table,
  columns: readonly TableColumn[],
  calendar: Calendar,
): (row: Row, head: Row, report: Report) => RowCosts {
  const { when, total, upkeep: upkeepColumn, duration, end } = table.first;
  const [units, durationOf, merged] = [
    moneyUnits(table),
    durationReader(table, calendar),
    mergedCells(table.layout, columns),
  ];
  const starts = columns.map(({ year }) => (year === undefined ? undefined : planYear(year, calendar)));
  // Those that fall in the project's own years go last, once those years are known.
  const order = [...columns.keys()].sort(
    (a, b) =>
      Number(starts[a] === undefined) - Number(starts[b] === undefined) ||
      Number(columns[a].role === 'annual') - Number(columns[b].role === 'annual'),
  );
  const shares = [...columns.keys()].filter((i) => columns[i].role === 'share');
  const covered = Math.max(0, ...columns.map(({ years = 1 }, i) => (starts[i] ?? 0) + years - 1));

  return (row, head, report) => {
    const scale = units?.of(row.cells[units.column.index] ? row : head);
    if (units && scale === undefined && columns.some(({ index }) => row.cells[index]))
      report(units.column.index, {
        complaint: ' does not say what the costs of its row are in. Type a unit, such as $ or $000.',
      });
    const amounts = columns.map((column) => {
      const isCovered =
        merged.size > 0 &&
        !row.cells[column.index] &&
        !row.retyped?.has(column.index) &&
        merged.get(column.index)?.has(row.number);
      const amount = isCovered
        ? { complaint: ' is merged with another, so its own cost is not known. Type it, or 0.' }
        : readAmount(table, row, column, scale);
      if (typeof amount === 'number') return amount;
      report(column.index, amount);
      return 0;
    });
    const written = total && row.cells[total.index] && readAmount(table, row, total, scale);
    const stated = typeof written === 'number' ? written : undefined;
    if (total && stated === undefined && (shares.length > 0 || total.years) && amounts.some(Boolean))
      report(
        total.index,
        typeof written === 'object'
          ? written
          : { complaint: ' is empty. Type the total cost, or leave the row out.' },
      );
    if (shares.some((i) => amounts[i] > 0))
      apportion(
        stated ?? 0,
        shares.map((i) => amounts[i]),
      ).forEach((amount, k) => (amounts[shares[k]] = amount));

    const hasAmounts = amounts.some(Boolean);
    const dated =
      when && hasAmounts
        ? readPlanYear((row.cells[when.index] || !durationOf ? row : head).cells[when.index], calendar)
        : undefined;
    if (when && dated !== undefined && !(Number(dated) >= 1))
      report(
        when.index,
        typeof dated === 'number'
          ? fault(row.cells[when.index], 'is before the plan begins. Type a later year.')
          : dated,
      );
    const lasting = hasAmounts
      ? durationOf?.(row.cells[(duration ?? end)?.index ?? -1] ? row : head, report)
      : undefined;

    let costs: number[] = [];
    for (const i of order) {
      const [{ role, years }, amount] = [columns[i], amounts[i]];
      if (amount === 0) continue;
      const from =
        starts[i] ?? (Number(dated) >= 1 ? Number(dated) : Math.max(0, costs.findIndex(Boolean)) + 1);
      const isRepeated = role === 'annual' || role === 'monthly';
      const span =
        years ??
        (starts[i] === undefined ? lasting : isRepeated && lasting ? Math.max(1, lasting - from + 1) : 1);
      const each = role === 'monthly' ? 12 * amount : amount;
      if (isRepeated && span === undefined && costs.length > 0)
        costs = costs.map((cost) => cost && cost + each);
      else if ((span ?? 1) === 1) {
        while (costs.length < from) costs.push(0);
        costs[from - 1] += each;
      } else {
        const weights = weightsOver(span ?? 1);
        costs = added(
          costs,
          isRepeated ? weights.map((weight) => weight * each) : apportion(amount, weights),
          from - 1,
        );
      }
    }
    if (table.recipe.cumulative)
      costs = increases(costs, (year) =>
        report((columns[starts.indexOf(year)] ?? columns[0]).index, {
          complaint: ' is less than the sum up to the year before. Type the sum up to its own year.',
        }),
      );
    const rest = (stated ?? 0) - sum(costs);
    if (total?.years && total.years > covered && rest > 0)
      costs = added(costs, apportion(rest, weightsOver(total.years - covered)), covered);
    if (costs.length > MAX_YEARS)
      report(columns[0].index, {
        complaint: ` begins costs that run past the limit of ${MAX_YEARS} years. Shorten them.`,
      });
    const hasOwnScale = upkeepColumn && table.recipe.columns[upkeepColumn.index].scale !== undefined;
    const upkeep = upkeepColumn && readAmount(table, row, upkeepColumn, hasOwnScale ? 0 : scale);
    if (upkeepColumn && typeof upkeep === 'object') report(upkeepColumn.index, upkeep);
    return { amounts, costs, stated, upkeep: typeof upkeep === 'number' && upkeep > 0 ? upkeep : undefined };
  };
}
