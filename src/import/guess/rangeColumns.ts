// The low and high estimates of a project's cost, benefit and feasibility.
import { sum } from '../../model/lists';
import { RANGE_FIELDS, RANGED, type End, type Ranged } from '../../model/ranges';
import { asRole, inColumns, isCost, type Role, type SheetRecipe } from '../../model/recipe';
import { currencyIn } from '../cells/currency';
import { powerOfTenIn, scaleName } from '../cells/magnitude';
import type { Row } from '../cells/sheet';
import { numberIn } from '../cells/writtenNumber';
import type { Findings } from '../findings';
import { readHeading, TOTAL_RANK } from '../headings/headings';
import {
  bareWord,
  estimateHeadings,
  isBareEnd,
  namesAsBest,
  whichEstimate,
  type EstimateWord,
} from '../headings/rangeHeadings';
import { plainWords, saysPercent, withoutBrackets } from '../headings/words';
import { indexesOf, type Column } from '../table/layout';
import { describeColumns } from '../table/places';
import { withRole, type Table } from '../table/table';
import { rankOf, type Casting } from './casting';

const ROWS_SAMPLED = 200;

function subjectOf(heading: string): Ranged | undefined {
  const kind = readHeading(heading)?.kind;
  return kind === 'total' ? 'cost' : RANGED.find((of) => of === kind);
}

const roleFor = (of: Ranged, word: EstimateWord): Role =>
  RANGE_FIELDS[of][whichEstimate(word, of === 'cost') as End];

const gistOf = (heading: string): string => plainWords(withoutBrackets(heading));

const PLAIN = /^(?:(?:total |project )*costs?|benefits?|feas(?:ibility)?)$/;

interface HeadedEnd {
  readonly column: Column;
  readonly word: EstimateWord;
  readonly subject: string;
}

/** "Low-income benefit" and "Max budget" are no ends. The rest of the heading must be a plain one, or another column's. */
function headedEnds({ freeNumbers }: Casting): HeadedEnd[] {
  const bestNames = new Set(freeNumbers.flatMap(({ heading }) => namesAsBest(heading).map(gistOf)));
  return freeNumbers.flatMap((column) => {
    const reading = estimateHeadings(column.heading).find(
      ({ word, subject }) =>
        word !== 'best' &&
        !bareWord(column.heading) &&
        !subject.includes('?') &&
        (PLAIN.test(gistOf(subject)) || bestNames.has(gistOf(subject))),
    );
    return reading ? { column, ...reading } : [];
  });
}

/** They are a range only beside a best estimate, and are cast first so as not to be taken for it. */
export function castHeadedRanges(casting: Casting): void {
  const { layout, findings, freeNumbers, isCostedElsewhere } = casting;
  const all = headedEnds(casting);
  const others = freeNumbers.filter((one) => !all.some(({ column }) => column === one));
  const hasKind = (...kinds: string[]): boolean =>
    others.some(({ meaning }) => kinds.includes(meaning?.kind ?? ''));
  // "Medium cost" is as likely an option of its own as a best estimate.
  const isPlainCost = (one: Column): boolean =>
    one.meaning?.kind === 'total' && rankOf(one) >= TOTAL_RANK.estimate;
  const hasWholeCost = others.some(isPlainCost) || hasKind('year', 'band') || isCostedElsewhere;
  const isRange = ({ subject }: HeadedEnd, of: Ranged): boolean =>
    subjectOf(subject) === of &&
    (of === 'cost'
      ? !saysPercent(subject) && (hasWholeCost || (hasKind('annual') && /total/i.test(subject)))
      : hasKind(of));
  for (const of of RANGED) {
    const ends = all.filter((end) => isRange(end, of));
    if (new Set(ends.map(({ word }) => roleFor(of, word))).size === ends.length)
      for (const { column, word } of ends) casting.give(column, roleFor(of, word));
  }
  // The low and high costs of a year would be added to its best one.
  const ofYears = all.flatMap(({ column, subject }) => {
    const kind = readHeading(subject)?.kind ?? '';
    const isYearly = ['year', 'band', 'annual'].includes(kind) || (kind === 'total' && hasKind('annual'));
    return isYearly && !casting.parts.has(column.index) ? column : [];
  });
  for (const column of ofYears) casting.give(column, 'figure');
  if (ofYears.length > 0)
    findings.doubtIn(
      layout,
      { kind: 'yearly range', columns: ofYears },
      `A range is read only for a project's total cost, so ${describeColumns(layout, ...ofYears)} ${ofYears.length > 1 ? 'are' : 'is'} only kept as figures.`,
    );
}

/** The columns that add up to the best estimate, if the sheet has one. */
const bestColumns = (casting: Casting, of: Ranged): Column[] =>
  of === 'cost' && casting.withRole('total').length > 0
    ? casting.withRole('total')
    : casting.having((role: Role) => (of === 'cost' ? isCost(role) : role === of));

/** Side by side, or with the best estimate between them. */
function barePairs({ freeNumbers }: Casting): Column[][] {
  const bare = freeNumbers.filter(({ heading }) => isBareEnd(heading));
  const pairs = [];
  for (let k = 1; k < bare.length; k++)
    if (bareWord(bare[k].heading) !== bareWord(bare[k - 1].heading) && bare[k].index - bare[k - 1].index <= 2)
      pairs.push([bare[k - 1], bare[k++]]);
  return pairs;
}

/** "Low estimate" and "High estimate" are taken for the range of whatever lies between them in most rows. */
export function castBareRanges(casting: Casting): void {
  const { layout, findings } = casting;
  const valueIn = ({ cells }: Row, { index }: Column): number => numberIn(cells[index]) ?? 0;
  // A cost for each year is not yet the total that a range is of.
  const isAddedUp =
    casting.withRole('total').length > 0 || casting.withRole('annual', 'monthly').length === 0;
  for (const columns of barePairs(casting)) {
    const rows = layout.body
      .slice(0, ROWS_SAMPLED)
      .filter((row) => columns.every((one) => valueIn(row, one)));
    const isBetween = (of: Ranged): boolean => {
      const parts = bestColumns(casting, of);
      const enclosed = rows.filter((row) => {
        const best = sum(parts.map((column) => valueIn(row, column)));
        return (best - valueIn(row, columns[0])) * (best - valueIn(row, columns[1])) <= 0;
      });
      return enclosed.length * 2 > rows.length && (of !== 'cost' || isAddedUp);
    };
    const isBeside = (of: Ranged): boolean => {
      const [only, another] = bestColumns(casting, of);
      return !another && Math.abs(only.index - columns[0].index) === 1;
    };
    const open = RANGED.filter(
      (of) =>
        bestColumns(casting, of).length > 0 &&
        casting.withRole(...Object.values(RANGE_FIELDS[of])).length === 0,
    );
    const fitting = open.filter(isBetween);
    const chosen = fitting.find(isBeside) ?? fitting[0];
    const roleOf = ({ heading }: Column, of: Ranged): Role => roleFor(of, bareWord(heading) as EstimateWord);
    for (const column of columns) casting.give(column, chosen ? roleOf(column, chosen) : 'figure');
    if (open.length === 0 || (chosen && isBeside(chosen))) continue;
    const asRangeOf = (of: Ranged): SheetRecipe => ({
      columns: Object.fromEntries(columns.map((column) => [column.index, asRole(roleOf(column, of))])),
    });
    const text = `What are ${describeColumns(layout, ...columns)} the range of?`;
    findings.doubtIn(
      layout,
      {
        kind: `range after ${layout.columns.findLast(({ index }) => index < columns[0].index)?.heading}`,
        columns,
      },
      text,
      [
        ...open.map((of) => [of === 'cost' ? 'The total cost' : `The ${of}`, asRangeOf(of)] as const),
        ['None of these: keep them as figures', inColumns(indexesOf(columns), asRole('figure'))],
      ],
    );
  }
}

const hasBareCurrency = ({ fullHeading }: Column): boolean =>
  Boolean(currencyIn(fullHeading)) && !powerOfTenIn(fullHeading);

/**
 * A range is counted as its costs are, unless its own heading has a unit, such as "($000)" or "($)".
 * `all` are the sheets of projects and of costs, each with the scale of its costs.
 */
export function guessRangeScales(table: Table, all: readonly Table[], findings: Findings): SheetRecipe {
  const ends = withRole(table, 'lowCost', 'highCost');
  if (ends.length === 0) return {};
  const own = [...withRole(table, 'total'), ...table.costs];
  const elsewhere = own.length > 0 ? [] : all.flatMap(({ costs }) => costs);
  // "($)" means whole amounts, unless the costs have it too, as they may under a title such as "In thousands".
  const costsHaveBareCurrency = [...own, ...elsewhere].some(hasBareCurrency);
  const statedBy = (column: Column): number | undefined =>
    powerOfTenIn(column.fullHeading) || (hasBareCurrency(column) && !costsHaveBareCurrency ? 0 : undefined);
  const unstated = ends.filter((column) => statedBy(column) === undefined);
  const scaleElsewhere = elsewhere.find(({ scale }) => scale !== 0)?.scale;
  if (scaleElsewhere && unstated.length > 0) {
    const text = `The costs in another sheet are in ${scaleName(scaleElsewhere)}. Does that hold for ${describeColumns(table, ...unstated)} too?`;
    findings.doubtIn(table, { kind: 'scale of range', columns: unstated }, text, [
      [
        `The range is in ${scaleName(scaleElsewhere)}`,
        inColumns(indexesOf(unstated), { scale: scaleElsewhere }),
      ],
      ['The range is in whole amounts', inColumns(indexesOf(unstated), { scale: 0 })],
    ]);
  }
  const scaled = ends.flatMap((column) => {
    const scale = statedBy(column) ?? scaleElsewhere;
    return scale === undefined ? [] : [[column.index, { scale }]];
  });
  return scaled.length > 0 ? { columns: Object.fromEntries(scaled) } : {};
}
