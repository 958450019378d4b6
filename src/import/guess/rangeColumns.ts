// The low and high estimates of a project's cost, benefit and feasibility.
import { sum } from '../../model/lists';
import { RANGE_FIELDS, RANGED, type End, type Ranged } from '../../model/ranges';
import { asRole, inColumns, isCost, type Role, type SheetRecipe } from '../../model/recipe';
import { powerOfTenIn } from '../cells/magnitude';
import type { Row } from '../cells/sheet';
import { numberIn } from '../cells/writtenNumber';
import { readHeading, SCORE_RANK, TOTAL_RANK } from '../headings/headings';
import { whichEstimate, type EstimateHeading } from '../headings/rangeHeadings';
import { indexesOf, type Column } from '../table/layout';
import { describeColumns } from '../table/places';
import { withRole, type Table } from '../table/table';
import type { Casting } from './casting';
import { estimateLabels, isBare } from './estimateLabels';

const ROWS_SAMPLED = 200;

function subjectOf(heading: string): Ranged | undefined {
  const meaning = readHeading(heading);
  if (meaning?.kind === 'total') return meaning.rank >= TOTAL_RANK.estimate ? 'cost' : undefined;
  const isScore = meaning?.kind === 'benefit' || meaning?.kind === 'feasibility';
  return isScore && meaning.rank > SCORE_RANK.opposite ? (meaning.kind as Ranged) : undefined;
}

const endOf = ({ word }: EstimateHeading, of: Ranged): End | undefined => {
  const estimate = whichEstimate(word, of === 'cost');
  return estimate === 'best' ? undefined : estimate;
};

/** "Low cost" and "Max.Feas". They are a range only beside a best estimate, and are cast first so as not to be taken for it. */
export function castHeadedRanges(casting: Casting): void {
  const labels = estimateLabels(casting.layout);
  for (const of of RANGED) {
    const labelOf = (column: Column) => labels.get(column)?.find(({ subject }) => subjectOf(subject) === of);
    const ends = casting.freeNumbers.flatMap((column) => {
      const label = labelOf(column);
      const end = label && endOf(label, of);
      return end ? { column, end } : [];
    });
    const others = casting.freeNumbers.filter((one) => !ends.some(({ column }) => column === one));
    const isHeaded = others.some(
      ({ heading, meaning }) =>
        subjectOf(heading) === of || (of === 'cost' && ['year', 'band'].includes(meaning?.kind ?? '')),
    );
    // Under "Cost" in the row above, its heading may be just "Best".
    const unheaded = isHeaded ? undefined : others.find(labelOf);
    if (
      ends.length === 0 ||
      !(isHeaded || unheaded) ||
      new Set(ends.map(({ end }) => end)).size < ends.length
    )
      continue;
    casting.give(unheaded, of);
    for (const { column, end } of ends) casting.give(column, RANGE_FIELDS[of][end]);
  }
}

/** The columns that add up to the best estimate, if the sheet has one. */
const bestColumns = (casting: Casting, of: Ranged): Column[] =>
  of === 'cost' && casting.withRole('total').length > 0
    ? casting.withRole('total')
    : casting.having((role: Role) => (of === 'cost' ? isCost(role) : role === of));

/** Side by side, or with the best estimate between them. */
function barePairs({ layout, freeNumbers }: Casting): { column: Column; label: EstimateHeading }[][] {
  const bare = freeNumbers.flatMap((column) => {
    const label = estimateLabels(layout).get(column)?.[0];
    return label && label.word !== 'best' && isBare(label.subject) ? { column, label } : [];
  });
  const pairs = [];
  for (let k = 1; k < bare.length; k++)
    if (bare[k].label.word !== bare[k - 1].label.word && bare[k].column.index - bare[k - 1].column.index <= 2)
      pairs.push([bare[k - 1], bare[k++]]);
  return pairs;
}

/** "Low estimate" and "High estimate" are taken for the range of whatever lies between them in most rows. */
export function castBareRanges(casting: Casting): void {
  const { layout, findings } = casting;
  const rows = layout.body.slice(0, ROWS_SAMPLED);
  const valueIn = ({ cells }: Row, { index }: Column): number => numberIn(cells[index]) ?? 0;
  for (const pair of barePairs(casting)) {
    const columns = pair.map(({ column }) => column);
    const filled = rows.filter((row) => columns.every((column) => valueIn(row, column)));
    const isBetween = (of: Ranged): boolean =>
      filled.filter((row) => {
        const best = sum(bestColumns(casting, of).map((column) => valueIn(row, column)));
        return (best - valueIn(row, columns[0])) * (best - valueIn(row, columns[1])) <= 0;
      }).length *
        2 >
      filled.length;
    const isBeside = (of: Ranged): boolean =>
      bestColumns(casting, of).some(({ index }) => Math.abs(index - columns[0].index) === 1);
    const open = RANGED.filter(
      (of) =>
        bestColumns(casting, of).length > 0 &&
        casting.withRole(...Object.values(RANGE_FIELDS[of])).length === 0,
    );
    const fitting = open.filter(isBetween);
    const chosen = fitting.find(isBeside) ?? fitting[0];
    const roleOf = (label: EstimateHeading, of: Ranged): Role => RANGE_FIELDS[of][endOf(label, of) as End];
    for (const { column, label } of pair) casting.give(column, chosen ? roleOf(label, chosen) : 'figure');
    if (open.length === 0 || (chosen && isBeside(chosen))) continue;
    const asRangeOf = (of: Ranged): SheetRecipe => ({
      columns: Object.fromEntries(pair.map(({ column, label }) => [column.index, asRole(roleOf(label, of))])),
    });
    const text = `What are ${describeColumns(layout, ...columns)} the range of?`;
    findings.doubtIn(layout, { kind: 'range', columns }, text, [
      ...open.map((of) => [of === 'cost' ? 'The total cost' : `The ${of}`, asRangeOf(of)] as const),
      ['Nothing: keep them as figures', inColumns(indexesOf(columns), asRole('figure'))],
    ]);
  }
}

/** A range is counted as its costs are, unless its own heading says otherwise. */
export function guessRangeScales(table: Table): SheetRecipe {
  const stated = withRole(table, 'lowCost', 'highCost').flatMap(({ index, fullHeading }) => {
    const scale = powerOfTenIn(fullHeading);
    return scale ? [[index, { scale }]] : [];
  });
  return stated.length > 0 ? { columns: Object.fromEntries(stated) } : {};
}
