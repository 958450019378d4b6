// Every column that is not read as a cost, and could hold money, is shown to follow from the rest or is asked about.
import { isCalendarYear } from '../../model/limits';
import { sum } from '../../model/portfolio';
import { cellText } from '../cells/display';
import type { Cell } from '../cells/sheet';
import { currencyOf, isNumber, isPercentage, isPlaceholder, numberIn } from '../cells/writtenNumber';
import { isSameYear } from '../headings/headings';
import type { Layout, PlacedColumn } from '../columns/layout';
import { describeColumns, mostly } from '../columns/listColumns';
import { mentionsMoney, plainWords } from '../headings/words';
import { readYear } from '../headings/yearHeadings';
import { added, Tally } from '../values/amounts';
import { linesOf } from '../rows/entry';
import type { Entry, OpenTable } from '../rows/entry';
import { readAmount } from '../values/readCell';
import { capitalise } from '../wording';
import { trifleBeside } from './mayBeMoney';
import { holdsWordedAmounts } from './wordedAmounts';

/** A row that is used, with the project that it belongs to. */
interface Line {
  readonly line: Entry;
  readonly project: Entry;
}

const ABOUT_TIME = /\b(?:years?|yr|fy|date|start|end|since|listed|assessed|round)\b/;
const ABOUT_ORDER = /\b(?:rank\w*|priority|order|row|no|nr|number|index|id)\b|^$/;

const isUnread = (cell: Cell | undefined): boolean =>
  typeof cell === 'object' && (cell.kind === 'uncalculated' || cell.kind === 'error');

function amountIn({ row, source, powerOfTen }: Entry, { index }: PlacedColumn): number | undefined {
  const amount = readAmount(row, index, source.dialect, powerOfTen);
  return typeof amount === 'number' ? amount : undefined;
}

function mayHoldMoney(
  { index, text, heading, role }: PlacedColumn,
  lines: readonly Line[],
  trifle: number,
): boolean {
  const cells = lines
    .flatMap(({ line }) => line.row.cells[index] ?? [])
    .filter((cell) => !isPlaceholder(cell));
  const numbers = cells.filter(isNumber);
  const values = numbers.map((cell) => Math.abs(numberIn(cell) ?? 0)).filter(Boolean);
  const isHeadedAsCost = heading?.kind === 'year' || heading?.kind === 'band' || mentionsMoney(text);
  if (holdsWordedAmounts(cells, isHeadedAsCost, trifle)) return true;
  if (values.length === 0) {
    const hasAmount = (cell: Cell): boolean =>
      typeof cell === 'string' && !isNumber(cell) && /\d[\d, .]{2}|\d ?k\b/i.test(cell);
    if (role === 'ignore' && cells.some(isUnread)) return heading?.kind !== 'total';
    const isCostColumn = heading !== undefined && ['year', 'band', 'total', 'annual'].includes(heading.kind);
    return isCostColumn && cells.some(hasAmount);
  }
  if (numbers.some(currencyOf)) return true;
  if (numbers.every(isPercentage)) return heading?.kind === 'year';
  if (isHeadedAsCost) return true;
  if (numbers.length * 3 < cells.length) return false;
  const words = plainWords(text);
  if (ABOUT_TIME.test(words) && values.every(isCalendarYear) && values.some((value) => value % 100))
    return false;
  const isRank =
    ABOUT_ORDER.test(words) &&
    values.length > 1 &&
    values.every((value) => Number.isInteger(value) && value <= lines.length + 1);
  return !isRank && values.some((value) => value > trifle);
}

/** Whether the column's numbers are those that `expected` gives, in every row that could be read. */
function holds(
  column: PlacedColumn,
  lines: readonly Line[],
  expected: (line: Line) => readonly number[],
): boolean {
  return lines.every((line) => {
    if (line.project.problems.length > 0 || !line.line.row.cells[column.index]) return true;
    const amount = amountIn(line.line, column);
    return amount !== undefined && new Tally(expected(line)).agrees(amount);
  });
}

function isRunningTotal(column: PlacedColumn, lines: readonly Line[]): boolean {
  const running = new Tally();
  return (
    lines.length > 1 &&
    lines.every(({ line }) => {
      for (const cost of line.costs) running.add(cost);
      return running.agrees(amountIn(line, column) ?? NaN);
    })
  );
}

/**
 * A total, or the subtotal of some columns that stand together. The same numbers as one year's prove nothing,
 * since many a budget is flat.
 */
function isSumOfCosts(column: PlacedColumn, lines: readonly Line[]): boolean {
  const isHeadedTotal = column.heading?.kind === 'total' || /total/i.test(column.text);
  const isSum = (parts: (line: Line) => readonly number[]): boolean =>
    holds(column, lines, parts) &&
    (isHeadedTotal ||
      lines.some((line) => line.line.row.cells[column.index] && parts(line).filter(Boolean).length > 1));
  if (
    isSum(({ line }) => line.costs) ||
    isSum(({ project }) => project.costs) ||
    isRunningTotal(column, lines)
  )
    return true;
  // One telling row narrows the runs of columns to the few that are worth checking in full.
  const telling = lines.filter(({ line }) => amountIn(line, column));
  const { line: witness } = telling.find(({ line }) => line.amounts.at(-1)) ?? telling[0] ?? {};
  if (!witness) return false;
  const target = amountIn(witness, column) ?? 0;
  return witness.amounts.some((_, from) => {
    const run = new Tally();
    return witness.amounts.slice(from).some((amount, length) => {
      run.add(amount);
      const isWhole = ({ line }: Line): boolean =>
        line.row.cells[column.index] !== undefined || sum(line.amounts.slice(from, from + length + 1)) === 0;
      return (
        run.agrees(target) &&
        isSum(({ line }) => line.amounts.slice(from, from + length + 1)) &&
        lines.every(isWhole)
      );
    });
  });
}

/** Figures that sheets work out from what is read anyway. Each must be shown to be what it is. */
const WORKED_OUT: readonly ((project: Entry) => number)[] = [
  ({ costs }) => costs.findLastIndex(Boolean) + 1,
  ({ costs }) => costs.filter(Boolean).length,
  ({ scores }) => scores.benefit ?? 0,
  ({ scores: { benefit = 0, uniqueness = 1, feasibility = 1 } }) => benefit * uniqueness * feasibility,
  ({ costs, scores: { benefit = 0, uniqueness = 1, feasibility = 1 } }) =>
    sum(costs) / (benefit * uniqueness * feasibility),
];

const averageCost = ({ costs }: Entry): number => sum(costs) / costs.filter(Boolean).length;

const isWorkedOut = ({ index, text }: PlacedColumn, lines: readonly Line[]): boolean =>
  [...WORKED_OUT, ...(/average|avg|mean/i.test(text) ? [averageCost] : [])].some((figure) =>
    lines.every(({ line, project }) => {
      const value = numberIn(line.row.cells[index], line.source.dialect.scoreMark);
      return (
        project.problems.length > 0 || (value !== undefined && Math.abs(value - figure(project)) <= 0.006)
      );
    }),
  );

/** Columns side by side that add up to a cost or to the total, as quarters or the funders' shares do. */
function partsOfCosts(columns: readonly PlacedColumn[], lines: readonly Line[]): PlacedColumn[] {
  const runs: PlacedColumn[][] = [];
  for (const column of columns) {
    const run = runs.at(-1);
    if (run?.at(-1)?.index === column.index - 1) run.push(column);
    else runs.push([column]);
  }
  const sound = lines.filter(({ project }) => project.problems.length === 0).map(({ line }) => line);
  const addsUpTo = (run: readonly PlacedColumn[], whole: (line: Entry) => number): boolean =>
    sound.every((line) => new Tally(run.map((column) => amountIn(line, column) ?? NaN)).agrees(whole(line)));
  const isParts = (run: readonly PlacedColumn[]): boolean =>
    addsUpTo(run, ({ costs }) => sum(costs)) ||
    (sound[0]?.amounts ?? []).some((_, i) => addsUpTo(run, ({ amounts }) => amounts[i]));
  return runs.filter((run) => run.length > 1 && isParts(run)).flat();
}

function askIfCosts(
  columns: readonly PlacedColumn[],
  entries: readonly Entry[],
  { layout, interview }: OpenTable,
): readonly Entry[] {
  const amountOf = (project: Entry): number =>
    sum(linesOf(project).flatMap((line) => columns.map((column) => amountIn(line, column) ?? NaN)));
  const canBeAdded = layout.costs.length > 0 && entries.every((project) => !Number.isNaN(amountOf(project)));
  const areParts = columns.every(
    ({ heading }) =>
      heading?.kind === 'year' && layout.costs.some((cost) => isSameYear(cost.heading, heading)),
  );
  if (areParts) {
    const text = `The numbers in ${describeColumns(columns)} do not add up to the total given for their year. To use them instead, give them their year in the table below, and set the total to Not used.`;
    interview.confirm('year-totals', text, "Use each year's total");
    return entries;
  }
  const [holds, it] = columns.length > 1 ? ['hold', 'one'] : ['holds', 'it'];
  const answer = interview.ask(
    'other-columns',
    `${capitalise(describeColumns(columns))} ${holds} numbers that are not among the costs read, nor a total of them. ${canBeAdded ? `Are they costs? You can also give ${it} a year` : `If they are costs, give ${it} a year`} in the table below.`,
    [
      ['skip', canBeAdded ? 'No, leave them out of the costs' : 'Leave them out of the costs'],
      ...(canBeAdded
        ? ([
            ['once', "Yes, add them to each project's first year"],
            ['yearly', 'Yes, add them to every year in which the project has a cost'],
          ] as const)
        : []),
    ],
  );
  if (answer !== 'once' && answer !== 'yearly') return entries;
  interview.note(
    `Added ${describeColumns(columns)} to the costs of ${answer === 'once' ? 'the first year' : 'every year'}.`,
  );
  return entries.map((project) => {
    const amount = amountOf(project);
    const first = Math.max(0, project.costs.findIndex(Boolean));
    const costs =
      answer === 'once'
        ? added(project.costs, [amount], first)
        : project.costs.map((cost) => cost && cost + amount);
    return { ...project, costs };
  });
}

function holdsUnusedStarts(column: PlacedColumn, layout: Layout): boolean {
  const { role, text, heading, chosen } = column;
  if (role === 'start') return layout.years > 0;
  const saysStart = heading?.kind === 'start' || /\b(?:start|begin)/.test(plainWords(text));
  return (
    (role === 'ignore' || role === 'text') &&
    !chosen &&
    saysStart &&
    mostly(column, (cell) => readYear(cellText(cell))) &&
    !mentionsMoney(text)
  );
}

export function reconcileOtherColumns(entries: readonly Entry[], source: OpenTable): readonly Entry[] {
  const { table, layout, interview } = source;
  const skipped = layout.columns.filter(({ role, content }) => role === 'ignore' && content !== 'nothing');
  // Cells past the end of a text file's header are reported row by row.
  const width = table.sheet.separator && table.header ? table.header.rows[0].cells.length : Infinity;
  const unused = layout.columns.filter(
    ({ role, chosen, content, index }) =>
      (role === 'ignore' || role === 'text') &&
      !chosen &&
      content !== 'nothing' &&
      index < width &&
      !(table.exported && table.guess.roles.has(index)),
  );
  let doubtful: PlacedColumn[] = [];
  if (unused.length > 0) {
    const lines = entries.flatMap((project) => linesOf(project).map((line) => ({ line, project })));
    const trifle = trifleBeside(entries);
    const parts = partsOfCosts(
      unused.filter(({ role }) => role === 'ignore'),
      lines,
    );
    doubtful = unused.filter(
      (column) =>
        !parts.includes(column) &&
        mayHoldMoney(column, lines, trifle) &&
        !isSumOfCosts(column, lines) &&
        !isWorkedOut(column, lines),
    );
  }
  const result = doubtful.length > 0 ? askIfCosts(doubtful, entries, source) : entries;
  const starts = table.exported ? [] : layout.columns.filter((column) => holdsUnusedStarts(column, layout));
  const left = skipped.filter(
    (column) => !starts.includes(column) && (result === entries || !doubtful.includes(column)),
  );
  if (starts.length > 0)
    interview.note(
      `No start is limited by ${describeColumns(starts)}. If projects must wait until then, set the column to Earliest start under “Check the columns”.`,
    );
  if (left.length > 0) interview.note(`Skipped ${describeColumns(left)}.`);
  return result;
}
