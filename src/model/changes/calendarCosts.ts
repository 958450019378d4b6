// A project's costs are by its own years, and a sheet may have them by the calendar. Years here are those of the plan.
import { MAX_YEARS } from '../limits';
import type { Cents } from '../money';
import { asProjectCosts, type Project } from '../portfolio';

/** One row of a sheet whose columns are calendar years. */
interface DatedRow {
  /** The year of the sheet's first column. */
  readonly from: number;
  /** One for each column, up to the row's last cost. */
  readonly costs: readonly Cents[];
}

const emptyYears = (costs: readonly Cents[]): number => Math.max(0, costs.findIndex(Boolean));

/** Each cost in the year of its column. The years before the first column keep their `old` costs. */
export function byCalendar({ from, costs }: DatedRow, old: readonly Cents[], began: number): Cents[] {
  const unlisted = Array.from({ length: Math.max(0, from - began) }, (_, k) => old[k] ?? 0);
  return asProjectCosts([...unlisted, ...costs.slice(Math.max(0, began - from))].slice(0, MAX_YEARS));
}

/**
 * By the calendar, unless the project began late and its row was never moved to match. The calendar would then cut
 * off years that are still to be paid.
 */
export function begunProjectCosts(row: DatedRow, old: Project, began: number): readonly Cents[] {
  const { from, costs } = row;
  const isStillIn = (year: number): boolean =>
    [...Array<Cents>(year - 1).fill(0), ...old.costs].slice(Math.max(0, from - 1)).join() === costs.join();
  // Until it began, its row stood at the left of the sheet or at its earliest start.
  if ([1, old.earliest ?? 1].some((year) => year < began && isStillIn(year))) return old.costs;
  const firstCost = from + emptyYears(costs);
  if (firstCost >= began || !costs.some(Boolean)) return byCalendar(row, old.costs, began);
  return costs.slice(Math.max(0, emptyYears(costs) - emptyYears(old.costs)));
}

/** Closed years that stand empty before a project's first cost would make it wait for them a second time. */
export const waitingProjectCosts = (
  { from, costs }: DatedRow,
  old: readonly Cents[],
  openYear: number,
): readonly Cents[] =>
  costs.slice(Math.max(0, Math.min(openYear - from, emptyYears(costs) - emptyYears(old))));
