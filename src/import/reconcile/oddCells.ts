// Cells that read well, but that are unlike their neighbours.
import { counted } from '../../model/words';
import { cellText } from '../cells/display';
import type { Cell } from '../cells/sheet';
import { isPercentage, timesPowerOfTen } from '../cells/writtenNumber';
import { withRole } from '../columns/layout';
import { describeColumn } from '../columns/listColumns';
import type { CellProblem } from '../types';
import { addressOf, linesOf, problemAt } from '../rows/entry';
import type { Entry, OpenTable } from '../rows/entry';
import { quote } from '../wording';
import { isStruck } from './withdrawn';

/** A value is odd when it is `far` times the median, or that much smaller, and a `gap` parts it from the rest. */
interface Limits {
  readonly far: number;
  readonly gap: number;
}

// Honest costs span three orders of magnitude, and a slip of a unit adds three more.
const HIGH_COST: Limits = { far: 150, gap: 5 };
const LOW_COST: Limits = { far: 300, gap: 20 };
const BENEFIT: Limits = { far: 40, gap: 15 };
const FEWEST_PEERS = 4;
const ROWS_SAMPLED = 500;

interface Range {
  /** Values from here up are odd, and so are those from `low` down. */
  readonly high: number;
  readonly low: number;
  readonly median: number;
}

function usualRange(all: readonly number[], up: Limits, down: Limits): Range | undefined {
  const values = new Float64Array(all.filter(Boolean)).sort();
  if (values.length < FEWEST_PEERS) return undefined;
  const median = values[(values.length - 1) >> 1];
  const high = values.find((value, i) => value >= up.far * median && value >= up.gap * values[i - 1]);
  const low = values.findLast(
    (value, i) => value * down.far <= values[values.length >> 1] && value * down.gap <= values[i + 1],
  );
  return { high: high ?? Infinity, low: low ?? 0, median };
}

const isOdd = (value: number, range: Range | undefined): boolean =>
  range !== undefined && value > 0 && (value >= range.high || value <= range.low);

const isTyped = ({ row }: Entry, column: number): boolean => row.retyped?.has(column) ?? false;

const cellOf = (entry: Entry, column: number): string =>
  `Cell ${addressOf(entry, column)}, ${quote(cellText(entry.row.cells[column]))},`;

const roughly = (value: number): string => value.toLocaleString('en-US', { maximumSignificantDigits: 3 });

function outOfScale(entry: Entry, column: number, value: number, { median }: Range): CellProblem {
  return problemAt(
    entry,
    column,
    `${cellOf(entry, column)} is far ${value > median ? 'above' : 'below'} the others, which are around ${roughly(median)}.`,
  );
}

function oddCosts(lines: readonly Entry[], { layout }: OpenTable, areWhole: boolean): CellProblem[] {
  // One line of a budget, such as postage, can honestly be tiny beside the others.
  const down = areWhole ? LOW_COST : { far: Infinity, gap: Infinity };
  let whole: Range | undefined;
  return layout.costs.flatMap(({ index }, i) => {
    const range =
      usualRange(
        lines.map(({ amounts }) => amounts[i]),
        HIGH_COST,
        down,
      ) ??
      (whole ??= usualRange(
        lines.flatMap(({ amounts }) => amounts),
        HIGH_COST,
        down,
      ));
    if (!range || (range.high === Infinity && range.low === 0)) return [];
    const odd = lines.filter(
      (line) => isOdd(line.amounts[i], range) && line.problems.length === 0 && !isTyped(line, index),
    );
    return odd.map((line) => outOfScale(line, index, line.amounts[i], range));
  });
}

/** One year in thousands among years in dollars. Each of its cells looks usual in its own column. */
function askAboutOddYears(lines: readonly Entry[], { layout, interview }: OpenTable): void {
  const medians = layout.costs.map((_, i) => {
    const amounts = lines
      .slice(0, ROWS_SAMPLED)
      .map(({ amounts }) => amounts[i])
      .filter(Boolean);
    return amounts.length < FEWEST_PEERS ? 0 : amounts.sort((a, b) => a - b)[amounts.length >> 1];
  });
  const at = medians.findIndex(
    (median, i) =>
      Math.min(median, medians[i - 1]) > 0 &&
      Math.abs(Math.log(median / medians[i - 1])) >= Math.log(LOW_COST.far),
  );
  if (at < 0) return;
  const [before, after] = [at - 1, at].map(
    (i) => `${roughly(medians[i])} in column ${describeColumn(layout.costs[i])}`,
  );
  const text = `Costs are around ${before}, but around ${after}. If one is in thousands, add ($000) to its heading and upload the file again.`;
  interview.confirm('odd-cells', text, 'It is right as it stands');
}

function otherOddCells(line: Entry, project: Entry, { table: { sheet }, layout }: OpenTable): CellProblem[] {
  const { cells, struck = [] } = line.row;
  const doubt = (column: number, what: string): CellProblem[] =>
    isTyped(line, column) ? [] : [problemAt(line, column, `${cellOf(line, column)} ${what}`)];
  if (!sheet.separator) {
    const isUsed = (column: number): boolean =>
      [...layout.scores, ...layout.costs].some(({ index }) => index === column);
    // A project that is struck through whole has been asked about already.
    return isStruck(project)
      ? []
      : struck.filter(isUsed).flatMap((column) => doubt(column, 'is struck through.'));
  }
  const { separator } = sheet;
  const isSuspect = (cell: Cell | undefined): boolean =>
    typeof cell === 'string' && (cell[cell.length - 3] === '+' || cell.includes('\n'));
  if (!cells.some(isSuspect)) return [];
  return layout.columns.flatMap(({ index, role }) => {
    const cell = cells[index];
    if (typeof cell !== 'string') return [];
    if (cell.at(-3) === '+' && role !== 'ignore' && /^\d[.,]\d{1,2}E/.test(cell))
      return doubt(index, 'may have lost digits when it was saved.');
    const isRow = (text: string): boolean =>
      text.split(separator).filter((field) => /^ *[\d.%]+ *$/.test(field)).length > layout.scores.length;
    return cell.includes('\n') && cell.split('\n').some(isRow)
      ? doubt(index, 'seems to hold another row: the file may have a stray quotation mark.')
      : [];
  });
}

/** A benefit of 99 among percentages, or among numbers up to 1, is most likely 99%. */
function withBenefitsChecked(
  entries: readonly Entry[],
  source: OpenTable,
  doubts: CellProblem[],
): readonly Entry[] {
  const columns = source.layout.scores.filter(({ score }) => score === 'benefit' || score === 'without');
  return columns.reduce((all, { index, score }) => {
    const valueOf = ({ scores }: Entry): number => scores[score] ?? 0;
    const range = usualRange(all.map(valueOf), BENEFIT, BENEFIT);
    const isPercent = ({ row }: Entry): boolean => isPercentage(row.cells[index]);
    const arePercent = all.filter(isPercent).length * 2 >= all.length;
    const odd = all.filter(
      (entry) =>
        !isTyped(entry, index) &&
        (isOdd(valueOf(entry), range) || (arePercent && !isPercent(entry) && valueOf(entry) > 1)),
    );
    const slips = odd.filter(
      (entry) =>
        (arePercent || (range?.median ?? 2) <= 1) &&
        !isPercent(entry) &&
        valueOf(entry) > 1 &&
        (arePercent || valueOf(entry) <= 100),
    );
    const slipped = new Set(slips);
    if (range)
      for (const entry of odd)
        if (!slipped.has(entry)) doubts.push(outOfScale(entry, index, valueOf(entry), range));
    if (slips.length === 0) return all;

    const text = (entry: Entry): string =>
      `${cellOf(entry, index)} stands among ${arePercent ? 'percentages' : 'benefits up to 1'}: was ${valueOf(entry)}% meant?`;
    const others = slips.length > 1 ? ` The same goes for ${counted(slips.length - 1, 'more cell')}.` : '';
    const answer = source.interview.ask(
      'percent',
      text(slips[0]) + others,
      [
        ['percent', 'Yes, a percentage'],
        ['as-written', 'No, it is right as it stands'],
      ],
      { cells: slips.map((entry) => problemAt(entry, index, text(entry))) },
    );
    if (answer !== 'percent') return all;
    return all.map((entry) =>
      slipped.has(entry)
        ? { ...entry, scores: { ...entry.scores, [score]: timesPowerOfTen(valueOf(entry), -2) } }
        : entry,
    );
  }, entries);
}

export function reconcileOddCells(entries: readonly Entry[], source: OpenTable): readonly Entry[] {
  const { table, layout, interview } = source;
  if (table.exported) return entries;
  const lines = entries.flatMap(linesOf);
  const areWhole = lines.length === entries.length || withRole(layout, 'when') !== undefined;
  const doubts = [
    ...oddCosts(lines, source, areWhole),
    ...entries.flatMap((project) => linesOf(project).flatMap((line) => otherOddCells(line, project, source))),
  ];
  const checked = withBenefitsChecked(entries, source, doubts);
  if (doubts.length > 0) {
    const others =
      doubts.length > 1
        ? ` ${counted(doubts.length - 1, 'more cell')} ${doubts.length > 2 ? 'are' : 'is'} in doubt.`
        : '';
    const text = `${doubts[0].message.slice(interview.place.length)}${others}`;
    interview.confirm('odd-cells', text, 'It is right as it stands', { cells: doubts });
  }
  askAboutOddYears(lines, source);
  return checked;
}
