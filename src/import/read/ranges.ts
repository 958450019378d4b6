// The low and high estimates of a project's cost, benefit and feasibility, from its cells to its fields.
import { sum } from '../../model/lists';
import { groupedAmount } from '../../model/money';
import { type Project, type ProjectRanges } from '../../model/portfolio';
import {
  bestEstimate,
  isOnWrongSide,
  RANGE_ENDS,
  WRONG_SIDE,
  type End,
  type RangeField,
} from '../../model/ranges';
import { listed } from '../../model/words';
import type { Findings } from '../findings';
import { roundToCents, tidy } from '../table/amounts';
import { shownCell } from '../table/places';
import type { TableColumn } from '../table/table';
import { moneyUnits } from '../table/units';
import { fault, isBlank, readAmount, readScore, type Fault } from '../table/values';
import { quote } from '../wording';
import { addFlaw, linesOf, pendingOf, type Entry, type Spot } from './entry';
import { mean } from './repeats';

/** A cell that gives an end, and the line of the project that it stands in. */
interface Given {
  readonly spot: Spot;
  readonly line: Entry;
  readonly value: number;
}

export const wrongSideFault = ({ row, column }: Spot, end: End, best: string): Fault =>
  fault(
    row.cells[column],
    `is a ${end} estimate, but is ${WRONG_SIDE[end]} the best one, ${best}. Correct one of them, or empty this cell.`,
  );

function readEnd(entry: Entry, spot: Spot, field: RangeField): number | Fault | undefined {
  const { table, row } = spot;
  const column = table.columns.find(({ index }) => index === spot.column) as TableColumn;
  if (isBlank(row.cells[column.index])) return undefined;
  if (field !== 'lowCost' && field !== 'highCost') return readScore(row, column);
  const units = moneyUnits(table);
  return readAmount(table, row, column, units?.of(row.cells[units.column.index] ? row : entry.row));
}

const givenFor = (entry: Entry, field: RangeField): Given[] =>
  linesOf(entry).flatMap((line) =>
    pendingOf(line, field).flatMap((spot) => {
      const value = readEnd(entry, spot, field);
      if (typeof value === 'object') addFlaw(entry, spot, value);
      return typeof value === 'number' ? { spot, line, value } : [];
    }),
  );

/** Where a project's costs are in several rows, each may have a range of its own, or the whole project's. */
function costEnds(entry: Entry, ends: readonly (readonly [End, Given[]])[], unsure: Given[]): number[] {
  if (entry.table.recipe.repeats === 'average')
    return ends.map(([, given]) => mean(given.map(({ value }) => value)));
  const fits = (end: End, value: number, { costs }: Entry): boolean =>
    !isOnWrongSide(end, roundToCents(value), roundToCents(sum(costs)));
  const isOfWhole = ends.every(([end, given]) =>
    given.every(({ value }) => value === given[0].value && fits(end, value, entry)),
  );
  const isByLine =
    linesOf(entry).filter(({ costs }) => costs.some(Boolean)).length > 1 &&
    ends.every(([end, given]) => given.every(({ value, line }) => fits(end, value, line)));
  if (isOfWhole && isByLine && ends.length > 0) unsure.push(ends[0][1][0]);
  return ends.map(([, given]) =>
    isOfWhole || linesOf(entry).length === 1
      ? given[0].value
      : sum(entry.costs) + sum(given.map(({ value, line }) => value - sum(line.costs))),
  );
}

function rangesOf(entry: Entry, project: Project, unsure: Given[]): ProjectRanges {
  // A study lists a combination's range, like its cost, as the sum of its parts'.
  const isSumOfParts =
    project.costs.length === 0 ||
    entry.pending.some(({ table }) => table.recipe.holds === 'combinations' && entry.needs?.length);
  const ends = RANGE_ENDS.map((end) => ({ ...end, given: givenFor(entry, end.field) })).filter(
    ({ of, given }) => given.length > 0 && !(of === 'cost' && isSumOfParts),
  );
  const costs = costEnds(
    entry,
    ends.flatMap(({ of, end, given }) => (of === 'cost' ? [[end, given] as const] : [])),
    unsure,
  );
  const { without = 0 } = entry.scores;
  const fields = ends.map(({ of, end, field, given }, k) => {
    const values = given.map(({ value }) => value);
    const together =
      of === 'benefit' && entry.table.recipe.repeats === 'add' ? tidy(sum(values)) : mean(values);
    const value =
      of === 'cost'
        ? roundToCents(costs[k])
        : of === 'benefit' && without
          ? Math.max(0, tidy(together - without))
          : together;
    const best = bestEstimate(project, of);
    // Rounding each year to cents may move the best cost past an end that equals it.
    if (
      of === 'cost' &&
      isOnWrongSide(end, value, best) &&
      Math.abs(value - best) <= project.costs.length / 2
    )
      return [field, best];
    // Beside a cell that could not be read, the best estimate is not known.
    if (isOnWrongSide(end, value, best) && entry.flaws.length === 0) {
      const shown =
        of === 'cost' ? groupedAmount(best) : String(of === 'benefit' ? tidy(best + without) : best);
      addFlaw(entry, given[0].spot, wrongSideFault(given[0].spot, end, shown));
    }
    return [field, value];
  });
  return Object.fromEntries(fields);
}

/** The `projects` that were made from the entries, each with its ranges. */
export function withRanges(
  entries: readonly Entry[],
  projects: readonly Project[],
  findings: Findings,
): Project[] {
  const unsure: Given[] = [];
  const ranged = projects.map((project, i) =>
    entries[i].pending.length > 0 ? { ...project, ...rangesOf(entries[i], project, unsure) } : project,
  );
  const ids = unsure.map(({ line }) => quote(line.id));
  if (unsure.length > 0)
    findings.doubtIn(
      unsure[0].spot.table,
      {
        kind: 'range of lines',
        about: ids,
        cells: unsure.map(({ spot }) => shownCell(spot.table, spot.row, spot.column)),
      },
      `The costs of ${listed(ids)} are in several rows. The low and high costs were taken for the whole project's, and not for one row's.`,
    );
  return ranged;
}
