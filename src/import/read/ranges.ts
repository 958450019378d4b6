// The low and high estimates of a project's cost, benefit and feasibility, from its cells to its fields.
import { oncePer } from '../../model/cache';
import { sum } from '../../model/lists';
import { groupedAmount } from '../../model/money';
import type { Project, ProjectRanges } from '../../model/portfolio';
import {
  bestEstimate,
  ENDS,
  isOnWrongSide,
  RANGE_FIELDS,
  RANGED,
  WRONG_SIDE,
  type End,
  type Ranged,
} from '../../model/ranges';
import { counted, listed } from '../../model/words';
import { numberIn } from '../cells/writtenNumber';
import type { Findings } from '../findings';
import type { ShownCell } from '../review';
import { roundToCents, tidy } from '../table/amounts';
import { shownCell } from '../table/places';
import type { Table, TableColumn } from '../table/table';
import { moneyUnits } from '../table/units';
import { fault, isBlank, readAmount, readScore, type Fault } from '../table/values';
import { quote } from '../wording';
import { addFlaw, linesOf, pendingOf, spotText, type Entry, type Spot } from './entry';
import { mean } from './repeats';

/** A cell that gives an end, and the line of the project that it stands in. */
interface Given {
  readonly of: Ranged;
  readonly end: End;
  readonly spot: Spot;
  readonly line: Entry;
  readonly value: number;
}

/** The ends that were read, but that the user should look at. */
interface Doubted {
  /** They could be one row's, or the whole project's. */
  readonly unsure: Given[];
  /** They seem to be in another unit than their best estimate. */
  readonly far: (Given & { readonly best: number })[];
}

/** A slip of a unit, such as percentages or thousands, parts an end from its best estimate by this factor or more. */
const FAR = 100;

/** `asRead` is for a cell that stands for another number than it shows, as one in thousands does. */
export const wrongSideFault = ({ row, column }: Spot, end: End, best: string, asRead?: string): Fault =>
  fault(
    row.cells[column],
    `is a ${end} estimate${asRead ? ` of ${asRead}` : ''}, but is ${WRONG_SIDE[end]} the best one, ${best}. Correct one of them, or empty this cell.`,
  );

/** Finding the column of units reads every row, so that is done once, even where there is none. */
const unitsIn = oncePer((table: Table) => ({ units: moneyUnits(table) }));

function readEnd(entry: Entry, spot: Spot, of: Ranged): number | Fault | undefined {
  const { table, row } = spot;
  const column = table.columns.find(({ index }) => index === spot.column) as TableColumn;
  if (isBlank(row.cells[column.index])) return undefined;
  if (of !== 'cost') return readScore(row, column);
  // A unit of the column's own goes before that of the row.
  const units = table.recipe.columns[column.index].scale === undefined ? unitsIn(table).units : undefined;
  return readAmount(table, row, column, units?.of(row.cells[units.column.index] ? row : entry.row));
}

const givenFor = (entry: Entry, of: Ranged, end: End): Given[] =>
  linesOf(entry).flatMap((line) =>
    pendingOf(line, RANGE_FIELDS[of][end]).flatMap((spot) => {
      const value = readEnd(entry, spot, of);
      if (typeof value === 'object') addFlaw(entry, spot, value);
      return typeof value === 'number' ? { of, end, spot, line, value } : [];
    }),
  );

/** A row's own best estimate, as its cells have it. */
const bestIn = ({ costs, scores }: Entry, of: Ranged): number | undefined =>
  of === 'cost' ? (costs.some(Boolean) ? sum(costs) : undefined) : scores[of];

/** Costs that were spread over years or added up may miss an end that equals them by a fraction of a cent. */
const isOutside = ({ of, end, value }: Given, best: number): boolean =>
  isOnWrongSide(end, value, best) && Math.abs(value - best) >= (of === 'cost' ? 0.005 : 1e-9);

/** What was exported has been through this before, and what the user has retyped is meant. */
function isFar({ value, spot: { table, row, column } }: Given, best: number): boolean {
  const [less, more] = [Math.min(value, best), Math.max(value, best)];
  return less > 0 && tidy(more / less) >= FAR && !table.isExported && !row.retyped?.has(column);
}

const estimateText = (of: Ranged, value: number): string =>
  of === 'cost' ? groupedAmount(roundToCents(value)) : String(value);

function outsideFault({ of, end, value, spot }: Given, best: number): Fault {
  const isScaled = of === 'cost' && numberIn(spot.row.cells[spot.column]) !== value;
  return wrongSideFault(spot, end, estimateText(of, best), isScaled ? estimateText(of, value) : undefined);
}

/** Where a project has several rows, each may have a range of its own, or the whole project's. */
function isByRow(entry: Entry, given: readonly Given[], unsure: Given[]): boolean {
  const [{ of }] = given;
  const rows = linesOf(entry).filter((line) => bestIn(line, of) !== undefined);
  if (rows.length < 2 || !given.every(({ line }) => rows.includes(line))) return false;
  if (of !== 'cost') return entry.table.recipe.repeats !== 'lines';
  const isOfWhole = given.every(
    (one) =>
      !isOutside(one, sum(entry.costs)) && one.value === given.find(({ end }) => end === one.end)?.value,
  );
  const mayBeByRow =
    entry.table.recipe.repeats !== 'average' && given.every((one) => !isOutside(one, sum(one.line.costs)));
  if (isOfWhole && mayBeByRow) unsure.push(given[0]);
  return !isOfWhole;
}

/** One end of the whole project's range. A row that lacks it counts with its best estimate. */
function joined(entry: Entry, given: readonly Given[]): number {
  const [{ of }] = given;
  const bests = linesOf(entry).flatMap((line) => bestIn(line, of) ?? []);
  const ends = sum(bests) + sum(given.map(({ value, line }) => value - (bestIn(line, of) as number)));
  // The rows' ends are added up or averaged just as their best estimates were.
  return tidy(sum(bests) ? (ends * (bestIn(entry, of) ?? 0)) / sum(bests) : ends / bests.length);
}

function rangesOf(entry: Entry, project: Project, { unsure, far }: Doubted): ProjectRanges {
  // A study lists a combination's range, like its cost, as the sum of its parts'.
  const isSumOfParts =
    project.costs.length === 0 ||
    (entry.needs?.length && entry.pending.some(({ table }) => table.recipe.holds === 'combinations'));
  // Beside a cell that could not be read, the best estimate is not known.
  const isRead = entry.flaws.length === 0;
  const fields = RANGED.flatMap((of) => {
    const given = of === 'cost' && isSumOfParts ? [] : ENDS.flatMap((end) => givenFor(entry, of, end));
    const byRow = given.length > 0 && isByRow(entry, given, unsure);
    for (const one of isRead ? given : []) {
      const best = tidy(bestIn(byRow ? one.line : entry, of) ?? bestEstimate(project, of));
      if (isOutside(one, best)) addFlaw(entry, one.spot, outsideFault(one, best));
      else if (isFar(one, best)) far.push({ ...one, best });
    }
    return ENDS.flatMap((end) => {
      const own = given.filter((one) => one.end === end);
      if (own.length === 0) return [];
      const value = byRow ? joined(entry, own) : mean(own.map((one) => one.value));
      const without = of === 'benefit' ? entry.scores.without : undefined;
      const read = of === 'cost' ? roundToCents(value) : without ? Math.max(0, tidy(value - without)) : value;
      // Rounding must not carry an end past its best estimate.
      return [[RANGE_FIELDS[of][end], Math[end === 'low' ? 'min' : 'max'](read, bestEstimate(project, of))]];
    });
  });
  return Object.fromEntries(fields);
}

const cellsOf = (given: readonly Given[]): ShownCell[] =>
  given.map(({ spot }) => shownCell(spot.table, spot.row, spot.column));

function doubtWhoseRange(unsure: Doubted['unsure'], findings: Findings): void {
  const ids = unsure.map(({ line }) => quote(line.id));
  if (unsure.length > 0)
    findings.doubtIn(
      unsure[0].spot.table,
      { kind: 'range of lines', about: ids, cells: cellsOf(unsure) },
      `The costs of ${listed(ids)} are in several rows. The low and high costs were taken for the whole project's, and not for one row's.`,
    );
}

function doubtFarEnds(far: Doubted['far'], findings: Findings): void {
  if (far.length === 0) return;
  const [{ of, end, value, best, spot }] = far;
  const cells = cellsOf(far);
  const others = far.length > 1 ? ` The like holds for ${counted(far.length - 1, 'more cell')}.` : '';
  findings.doubtIn(
    spot.table,
    { kind: 'far range', about: far.map((one) => `${one.line.id} ${spotText(one.spot)}`), cells },
    `Cell ${cells[0].address} gives a ${end} ${of} of ${estimateText(of, value)}, far from the best one, ${estimateText(of, best)}.${others} Check that both are in the same unit.`,
  );
}

/** The `projects` that were made from the entries, each with its ranges. */
export function withRanges(
  entries: readonly Entry[],
  projects: readonly Project[],
  findings: Findings,
): Project[] {
  const doubted: Doubted = { unsure: [], far: [] };
  const ranged = projects.map((project, i) =>
    entries[i].pending.length > 0 ? { ...project, ...rangesOf(entries[i], project, doubted) } : project,
  );
  doubtWhoseRange(doubted.unsure, findings);
  doubtFarEnds(doubted.far, findings);
  return ranged;
}
