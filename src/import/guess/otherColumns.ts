// The columns that are left: text and figures to keep, and money that is no part of the costs.
import { isCalendarYear } from '../../model/limits';
import { sum } from '../../model/lists';
import { asRole, inColumns, isCost } from '../../model/recipe';
import { cellText } from '../cells/display';
import type { Row } from '../cells/sheet';
import { currencyOf, isNumber, isPercentage, numberIn } from '../cells/writtenNumber';
import { measureIn } from '../headings/measures';
import { mentionsMoney, plainWords } from '../headings/words';
import { Tally } from '../table/amounts';
import { indexesOf, mostly, type Column } from '../table/layout';
import { describeColumns } from '../table/places';
import { readMoneyUnit, timesAYear } from '../table/units';
import { isBound, type Casting } from './casting';

const ROWS_SAMPLED = 200;
const ABOUT_TIME = /\b(?:years?|yr|fy|date|start|end|since|listed|assessed|round)\b/;
const A_CODE = /\b(?:id|code|cd|ref|no|nr|(?<= )number|zip|postcode|phone|district|ward|region|zone)$/;
/** "Cost per hectare" and "Cost rank" are worked out from the cost. */
const A_RATIO = /\b(?:per(?! (?:year|yr|annum|month))|ratio|effective\w*|efficiency|rank\w*|score|index)\b/;

/** A heading, and a cell under it that would change what the costs come to. */
const FACTORS: readonly (readonly [RegExp, (text: string) => boolean])[] = [
  [/^(?:qty|quantity|(?:no|number) of units|units)$/, (text) => (numberIn(text) ?? 1) !== 1],
  [
    /\b(?:frequency|freq|recur\w*|repeats?)\b/,
    (text) => /\bevery (?!year\b)|\bfor \d+ years\b|\b[bt]r?ienn|\bmonthly|\bquarterly/i.test(text),
  ],
  [
    /\b(?:overheads?|indirects?|contingency|vat|gst|tax|inflation|on costs?)\b/,
    (text) => Boolean(numberIn(text)) && Math.abs(numberIn(text) ?? 0) < 1,
  ],
];

const valuesOf = ({ sample }: Column): number[] =>
  sample.map((cell) => Math.abs(numberIn(cell) ?? 0)).filter(Boolean);
const amountIn = ({ cells }: Row, { index }: Column): number => numberIn(cells[index]) ?? 0;

const isCounter = ({ heading, sample }: Column): boolean =>
  /^(?:no|nr|number|row|item|x|)$/.test(plainWords(heading)) &&
  sample.every((cell, i) => numberIn(cell) === i + (numberIn(sample[0]) === 0 ? 0 : 1));

function castUnits(casting: Casting): void {
  const { layout, findings } = casting;
  const [duration] = casting.withRole('duration');
  for (const column of casting.free.filter(({ sample }) => sample.length > 0)) {
    const texts = column.sample.map(cellText);
    const units = texts.map((text) =>
      text.length < 14 && !/\bin /i.test(text) ? readMoneyUnit(text) : undefined,
    );
    const ofTime = duration && mostly(column, (cell) => timesAYear(cellText(cell)));
    // A lone "M" is a size or a grade, and "Thousands" under an unknown heading may count the seedlings.
    const scales =
      units.every(Boolean) &&
      units.some((unit, i) => unit?.scale && texts[i].length > 1 && !/^[\d,. ]+$/.test(texts[i]));
    const isPlain = ofTime
      ? column.index === duration.index + 1 && !/\bper\b|cost|freq/i.test(column.heading)
      : column.meaning?.kind === 'unit'
        ? units.filter(Boolean).length * 2 > units.length
        : scales && units.some((unit) => unit?.currency);
    if (!isPlain && !ofTime && !scales) continue;
    if (!ofTime && /^units?$/i.test(column.heading) && texts.every((text, i) => text === 'm' || !units[i])) {
      const text = `Does the "m" in ${describeColumns(layout, column)} say that a row's costs are in millions?`;
      findings.doubtIn(layout, { kind: 'unit', columns: [column] }, text, [
        ['No, it is metres', inColumns([column.index], asRole('text'))],
        ['Yes, millions', inColumns([column.index], asRole('unit'))],
      ]);
      continue;
    }
    casting.give(column, 'unit');
    const text = `${describeColumns(layout, column)} was taken to say what each row's ${ofTime ? 'duration is' : 'costs are'} counted in.`;
    if (!isPlain) findings.doubtIn(layout, { kind: 'unit', columns: [column] }, text);
  }
}

/** Whether a column only repeats the costs: as a total, a subtotal, a running total or an average. */
function followsFromCosts(column: Column, costs: readonly Column[], rows: readonly Row[]): boolean {
  const filled = rows.filter((row) => amountIn(row, column));
  const amounts = filled.map((row) => costs.map((cost) => amountIn(row, cost)));
  const agrees = (parts: (own: number[]) => number[]): boolean =>
    filled.every((row, i) => new Tally(parts(amounts[i])).agrees(amountIn(row, column)));
  // The same numbers as one year's prove nothing, since many a budget is flat.
  const isSumOf = (from: number, to: number): boolean =>
    agrees((own) => own.slice(from, to)) &&
    amounts.some((own) => own.slice(from, to).filter(Boolean).length > 1);
  let running = 0;
  return (
    costs.slice(0, 30).some((_, from) => costs.some((_, last) => last > from && isSumOf(from, last + 1))) ||
    (filled.length > 1 && agrees((own) => [(running += sum(own))])) ||
    (/average|avg|mean/i.test(column.heading) && agrees((own) => [sum(own) / own.filter(Boolean).length]))
  );
}

/** Columns side by side that add up to one cost or to all, as quarters or the funders' shares do. */
function partsOfCosts(columns: readonly Column[], costs: readonly Column[], rows: readonly Row[]): Column[] {
  const runs: Column[][] = [];
  for (const column of columns)
    if (runs.at(-1)?.at(-1)?.index === column.index - 1) runs.at(-1)?.push(column);
    else runs.push([column]);
  const addsUpTo = (run: readonly Column[], wholes: readonly Column[]): boolean =>
    rows.some((row) => amountIn(row, run[0])) &&
    rows.every((row) =>
      new Tally(run.map((one) => amountIn(row, one))).agrees(sum(wholes.map((one) => amountIn(row, one)))),
    );
  return runs
    .filter(
      (run) =>
        run.length > 1 && [costs, ...costs.map((one) => [one])].some((wholes) => addsUpTo(run, wholes)),
    )
    .flat();
}

/** By its heading, its format, or its place among the costs and with amounts like theirs. There must be some costs. */
function suggestsMoney(column: Column, costs: readonly Column[]): boolean {
  const { heading, meaning, sample, index, content } = column;
  const isHeaded =
    mentionsMoney(heading) || ['year', 'band', 'annual', 'total'].includes(meaning?.kind ?? '');
  if (A_RATIO.test(plainWords(heading)) || isBound(column)) return false;
  const isBeside =
    index > costs[0].index &&
    index <= (costs.at(-1)?.index ?? 0) + 1 &&
    !measureIn(heading) &&
    meaning?.kind !== 'duration';
  if (content === 'text') {
    const worded = sample.filter((cell) =>
      /^(?:(?:about|approx\w*|up to|ca?)\.? |[~<>≈] ?)?(?:\p{Sc} ?\d|\d{3,}(?: one[- ]off|\/| per | a year))/iu.test(
        cellText(cell),
      ),
    );
    return worded.length > 0 && (isHeaded || worded.length * 3 >= sample.length || sample.some(currencyOf));
  }
  if (sample.every(isPercentage)) return meaning?.kind === 'year';
  const usual = costs.flatMap(valuesOf).sort((a, b) => a - b);
  const isLikeCosts = valuesOf(column).some((value) => value > usual[usual.length >> 1] / 100);
  const isUnread = !sample.some(isNumber);
  return (
    (valuesOf(column).length > 0 || isUnread) &&
    (isHeaded || sample.some(currencyOf) || ((isBeside || !heading) && (isLikeCosts || isUnread)))
  );
}

function keptAs(column: Column): 'text' | 'figure' | 'ignore' {
  const { heading, content } = column;
  const [words, values] = [plainWords(heading), valuesOf(column)];
  if (
    content === 'nothing' ||
    !heading ||
    isCounter(column) ||
    (content === 'numbers' && values.length === 0)
  )
    return 'ignore';
  if (content === 'text') return 'text';

  return (ABOUT_TIME.test(words) && values.every(isCalendarYear)) || A_CODE.test(words) ? 'text' : 'figure';
}

function doubtMoney(casting: Casting, column: Column): void {
  const { layout, findings, parts } = casting;
  const [named, columns] = [describeColumns(layout, column), [column]];
  const as = (...role: Parameters<typeof asRole>) => inColumns(indexesOf(columns), asRole(...role));
  const kept = parts.get(column.index)?.role ?? 'ignore';
  const hasYears = [...parts.values()].some(({ role, year }) => isCost(role) && year !== undefined);
  const lasts = hasYears || casting.withRole('duration', 'end').length > 0;
  const text = `${named} may hold money, but is not among the costs.`;
  findings.doubtIn(layout, { kind: `money in ${column.heading}`, columns }, text, [
    ['It is no cost', as(kept)],
    [lasts ? "Add it to each project's first year" : 'Add it to the cost', as('cost', { years: 1 })],
    lasts
      ? ['Add it to every year of each project', as('annual')]
      : ['Use it as the cost instead', as('cost')],
    ['It is yearly upkeep, afterwards', as('upkeep')],
  ]);
}

export function castOtherColumns(casting: Casting): void {
  castUnits(casting);
  const { layout, findings, free, freeNumbers } = casting;
  const costs = casting.having(isCost);
  const rows = layout.body.slice(0, ROWS_SAMPLED);
  // Cells past the end of a text file's header are reported row by row.
  const width = layout.sheet.separator ? (layout.header[0]?.cells.length ?? Infinity) : Infinity;
  const parts = partsOfCosts(freeNumbers, costs, rows);
  for (const column of free) {
    const role = keptAs(column);
    const isRepeat =
      column.content === 'numbers' && valuesOf(column).length > 0 && followsFromCosts(column, costs, rows);
    casting.give(column, isRepeat ? 'ignore' : role);
    const factor = FACTORS.find(([says]) => says.test(plainWords(column.heading)))?.[1];
    if (factor && column.sample.map(cellText).some(factor)) {
      const text = `${describeColumns(layout, column)} may change what the costs come to, but they are read as they stand.`;
      findings.doubtIn(layout, { kind: 'factor', columns: [column] }, text);
    } else if (!isRepeat && !parts.includes(column) && column.index < width && column.content !== 'nothing') {
      const isCode = isCounter(column) || (role === 'text' && column.content === 'numbers');
      if (!isCode && costs.length > 0 && suggestsMoney(column, costs)) doubtMoney(casting, column);
    }
  }
}
