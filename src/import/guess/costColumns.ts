// Which columns hold the costs, and what says when they fall.
import { sum } from '../../model/lists';
import { asRole, inColumns, isCost, type ColumnRecipe, type SheetRecipe } from '../../model/recipe';
import { cellText } from '../cells/display';
import { currencyOf, isPercentage, numberIn } from '../cells/writtenNumber';
import { TOTAL_RANK } from '../headings/headings';
import { measureIn } from '../headings/measures';
import { namesOneEnd } from '../headings/rangeHeadings';
import { mentionsMoney, saysPercent, wordsBesideMoney } from '../headings/words';
import { yearsSpanned } from '../headings/yearHeadings';
import type { Choice } from '../review';
import { indexesOf, mostly, type Column } from '../table/layout';
import { columnLabel, describeColumns } from '../table/places';
import { textIn } from '../table/table';
import { yearIn } from '../table/years';
import { quote } from '../wording';
import { best, isBound, rankOf, type Casting } from './casting';
import { castYearColumns } from './yearColumns';

const ROWS_SAMPLED = 200;
const MOST_CHOICES = 8;

/** The same change to the role of each of some columns of costs, which keep their years. */
const recast = ({ parts }: Casting, columns: readonly Column[], role: ColumnRecipe['role']): SheetRecipe => ({
  columns: Object.fromEntries(columns.map(({ index }) => [index, { role, year: parts.get(index)?.year }])),
});

/** Years that add up to 100%, beside a total, are shares of it. */
function castShares(casting: Casting, total: Column | undefined): void {
  const { layout, findings, parts } = casting;
  const years = casting.having(isCost);
  const rows = layout.body.slice(0, ROWS_SAMPLED);
  const inMost = (holds: (cells: (typeof rows)[number]['cells']) => boolean): boolean =>
    rows.filter(({ cells }) => holds(cells)).length * 2 >= Math.max(1, rows.length);
  const isMarked =
    years.every(({ fullHeading }) => saysPercent(fullHeading) || /\bshare\b/i.test(fullHeading)) ||
    inMost((cells) => years.some(({ index }) => isPercentage(cells[index])));
  const addUp =
    years.length > 1 &&
    inMost((cells) => {
      const whole = sum(years.map(({ index }) => numberIn(cells[index]) ?? 0));
      const isWhole = [1, 100].some((one) => Math.abs(whole / one - 1) <= 0.03);
      return isWhole && Math.abs((numberIn(total && cells[total.index]) ?? 0) - whole) > 1;
    });
  if (!total) {
    const text =
      'The years seem to hold shares, but no column gives the total cost that they are shares of. They were read as amounts.';
    if (isMarked || (addUp && rows.length > 2))
      findings.doubtIn(layout, { kind: 'shares', columns: years }, text);
  } else if (isMarked || addUp) {
    const choices: Choice<SheetRecipe>[] = [
      ['They are shares of it', recast(casting, years, 'share')],
      ['They are amounts of money', recast(casting, years, 'cost')],
    ];
    for (const column of years) casting.give(column, 'share', { year: parts.get(column.index)?.year });
    const text = `The years add up to 100%, and not to ${describeColumns(layout, total)}.`;
    if (!isMarked) findings.doubtIn(layout, { kind: 'shares', columns: [total] }, text, choices);
  }
}

/** "2-year cost" beside Year 1 alone holds Year 1 and the rest. */
function castTotal(casting: Casting): Column | undefined {
  const { freeNumbers, layout, parts } = casting;
  const spanning = freeNumbers.find(({ heading }) => yearsSpanned(heading));
  const [headed] = best(freeNumbers, 'total').filter(
    (one) => rankOf(one) >= TOTAL_RANK.cost || /total/i.test(one.heading),
  );
  const total = spanning ?? headed;
  const years = total && yearsSpanned(total.heading);
  const covered = sum(casting.having(isCost).map(({ index }) => parts.get(index)?.years ?? 1));
  const hasRest = total && years && covered > 0 && years > covered;
  casting.give(total, 'total', hasRest ? { years } : {});
  if (hasRest) {
    const text = `${describeColumns(layout, total)} covers more years than have a column. What it has beyond them was spread over the rest.`;
    casting.findings.doubtIn(layout, { kind: 'rest of total', columns: [total] }, text);
  }
  return total;
}

/** Of several versions of a cost, or where no heading names one, only the user knows which to plan with. */
function castOneCost(casting: Casting, headed: readonly Column[]): void {
  const { layout, findings, freeNumbers } = casting;
  const priced = freeNumbers.filter((one) => mostly(one, currencyOf) || mentionsMoney(one.heading));
  const unheaded = casting.isCostedElsewhere ? [] : freeNumbers.filter(({ meaning }) => !meaning);
  const versions = ([headed, priced, unheaded].find((some) => some.length > 0) ?? []).slice(0, MOST_CHOICES);
  const [first, second] = versions;
  if (!first) return;
  const spanOf = ({ heading }: Column): Pick<ColumnRecipe, 'years'> => ({ years: yearsSpanned(heading) });
  if (versions.length === 1 || headed.length + priced.length > 0) casting.give(first, 'cost', spanOf(first));
  if (!second) {
    const text = `${describeColumns(layout, first)} was taken for the cost.`;
    if (namesOneEnd(first.heading) || (rankOf(first) < TOTAL_RANK.estimate && !spanOf(first).years))
      findings.doubtIn(layout, { kind: 'cost', columns: [first] }, text);
    return;
  }
  const only = (chosen: Column): SheetRecipe => ({
    columns: {
      ...inColumns(indexesOf(versions), asRole('figure')).columns,
      [chosen.index]: asRole('cost', spanOf(chosen)),
    },
  });
  for (const column of headed.slice(1)) casting.give(column, 'figure');
  const text = 'Which column holds the cost to plan with?';
  findings.doubtIn(layout, { kind: 'cost', columns: versions, blocks: !casting.hasSaid(isCost) }, text, [
    ...versions.map((column): Choice<SheetRecipe> => [columnLabel(layout, column), only(column)]),
    ['All of them, added up', inColumns(indexesOf(versions), asRole('cost'))],
  ]);
}

/** A year beside a cost says when it falls if projects have several rows. Otherwise it may be that of the application. */
function castWhen(casting: Casting, when: Column, id: Column | undefined): boolean {
  const { layout, findings } = casting;
  const dated = layout.body.slice(0, 10 * ROWS_SAMPLED).filter(({ cells }) => cells[when.index]);
  const ids = dated.map((row) => textIn(row, id));
  const hasSeveral = id !== undefined && new Set(ids.filter(Boolean)).size <= dated.length * 0.8;
  const isLong =
    hasSeveral || (id !== undefined && layout.body.length > dated.length * 2 && ids.includes(''));
  casting.give(when, isLong ? 'when' : 'text');
  if (!isLong && new Set(when.sample.map(cellText)).size > 1) {
    const text = `Each project has one cost, and a year in ${describeColumns(layout, when)}.`;
    findings.doubtIn(layout, { kind: 'when', columns: [when] }, text, [
      ['Count each cost in Year 1', inColumns([when.index], asRole('text'))],
      ['The cost falls in that year', inColumns([when.index], asRole('when'))],
    ]);
  }
  return isLong;
}

/** "Year", "Staff", "Travel". */
function castKindsOfCost(casting: Casting, kinds: readonly Column[]): void {
  for (const column of kinds) casting.give(column, 'cost');
  const text = `${describeColumns(casting.layout, ...kinds)} were added up as the cost.`;
  casting.findings.doubtIn(casting.layout, { kind: 'cost', columns: kinds }, text);
}

/** A length may be a fence's, and a lifespan a culvert's. Only beside a yearly cost are they how long it is paid. */
function isHowLong({ heading }: Column, yearly: Column | undefined): boolean {
  if (measureIn(heading.replace(/days/i, '')) || /\(m\)/.test(heading)) return false;
  return yearly !== undefined || !/lifespan|^length(?!.*(?:year|yr|month))/i.test(heading);
}

function castDuration(casting: Casting, yearly: Column | undefined): boolean {
  const { layout, findings, free } = casting;
  const dated = free.filter((column) => mostly(column, yearIn));
  const [[start], [end]] = [best(dated, 'start'), best(dated, 'end')];
  const [duration] = best(
    free.filter((column) => mostly(column, (cell) => /\d/.test(cellText(cell))) && isHowLong(column, yearly)),
    'duration',
  );
  const lasts = duration !== undefined || (start !== undefined && end !== undefined);
  casting.give(duration, 'duration');
  if (lasts && !duration) casting.give(end, 'end');
  if (start && (lasts || yearly)) casting.give(start, 'start');
  if (
    start &&
    lasts &&
    new Set(
      start.sample.filter((cell) => yearIn(cell)).map((cell) => yearIn(cell)?.calendar ?? cellText(cell)),
    ).size > 1
  ) {
    const startsAs = (role: 'start' | 'when'): Choice[1] => ({
      emptyYears: role === 'when' ? 'wait' : 'keep',
      sheets: { [layout.at]: inColumns([start.index], asRole(role)) },
    });
    const text = `${describeColumns(layout, start)} gives the projects different start years.`;
    findings.doubt({ kind: 'start', layout, columns: [start] }, text, [
      ['Let the plan choose when each one starts', startsAs('start')],
      ['Use each one as the earliest start', startsAs('when')],
    ]);
  }
  return lasts;
}

/** Where no column is headed by a year: a cost, perhaps with its year or its duration beside it. */
function castUndatedCosts(casting: Casting, id: Column | undefined): void {
  const { layout, findings, freeNumbers } = casting;
  // A "Cost_3" that is no year is a version of the cost.
  const numbered = freeNumbers.filter(
    ({ meaning, heading }) => meaning?.kind === 'year' && (mentionsMoney(heading) || yearsSpanned(heading)),
  );
  const central = freeNumbers.filter((column) => !isBound(column));
  const whole =
    [best(central, 'total'), numbered, best(freeNumbers, 'total')].find((some) => some.length > 0) ?? [];
  const [yearly] = best(freeNumbers, 'annual');
  const lasts = castDuration(casting, yearly);
  const isYearly = ({ heading }: Column): number => Number(!/quarter|month|date|period/i.test(heading));
  const [when] = best(
    casting.free.filter((column) => mostly(column, yearIn)),
    'when',
  ).sort((a, b) => isYearly(b) - isYearly(a));
  if (when && !lasts && castWhen(casting, when, id)) {
    // On a row for one year, "Total cost" beside "Cost" is the whole project's.
    const plain = freeNumbers.find(
      (column) => column.meaning?.kind === 'total' && rankOf(column) === TOTAL_RANK.cost,
    );
    const unknown = freeNumbers.filter(
      (one) => one.index > when.index && !one.meaning && mostly(one, (cell) => (numberIn(cell) ?? 0) > 1),
    );
    const own = yearly ?? plain;
    const kinds = own ? [own] : whole.length > 0 ? whole : unknown;
    if (kinds.length > 1) castKindsOfCost(casting, kinds);
    else castOneCost(casting, kinds);
  } else if (yearly && (lasts || whole.length === 0)) {
    casting.give(yearly, /month/i.test(yearly.heading) ? 'monthly' : 'annual');
    const named = describeColumns(layout, yearly);
    const text = lasts
      ? `${named} was taken for the cost, though its heading also says ${quote(wordsBesideMoney(yearly.heading))}.`
      : `${named} is a cost for each year, but no column gives a duration. How long does every project run?`;
    if (!lasts || rankOf(yearly) === TOTAL_RANK.qualified)
      findings.doubtIn(layout, { kind: 'annual', columns: [yearly] }, text);
  } else castOneCost(casting, whole);
  const [cost] = casting.withRole('cost');
  if (lasts && cost && !/total/i.test(cost.heading)) {
    const text = `${describeColumns(layout, cost)} gives one cost for a project of several years. When is it spent?`;
    findings.doubtIn(layout, { kind: 'whole cost', columns: [cost] }, text, [
      ['Evenly over its duration', inColumns([cost.index], asRole('cost'))],
      ['That much in each year', inColumns([cost.index], asRole('annual'))],
      ['All in its first year', inColumns([cost.index], asRole('cost', { years: 1 }))],
    ]);
  }
  if (casting.withRole('when', 'annual', 'monthly').length > 0) castTotal(casting);
}

export function castCosts(casting: Casting, id: Column | undefined): void {
  if (castYearColumns(casting)) castShares(casting, castTotal(casting));
  else castUndatedCosts(casting, id);
}
