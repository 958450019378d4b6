// Skips the rows of totals, and holds each against the rows that it seems to add up.
import { groupedAmount } from '../../model/money';
import { inRows, type RowRecipe } from '../../model/recipe';
import type { Findings } from '../findings';
import { roundToCents } from '../table/amounts';
import { numbersOf } from '../table/layout';
import { address, firstText, quoteRows, shownCell } from '../table/places';
import { withRole, type Table } from '../table/table';
import { readFigure } from '../table/values';
import { disagreement, totalOf, type Line } from './lines';
import type { RowGuesses } from './notes';
import { isStatistic, roughTotals, Runs, unnamedTotals } from './totalRows';

/** A total that its own section does not bear out is held against the whole sheet, which is slow. */
const MOST_MISSES = 200;

const A_TOTAL: RowRecipe = { use: 'skip', why: 'a total' };

/** `counted` are the lines whose amounts count. */
function holdAgainstRows(
  table: Table,
  lines: readonly Line[],
  totals: ReadonlySet<Line>,
  counted: ReadonlySet<Line>,
  findings: Findings,
): void {
  const runs = new Runs();
  let misses = 0;
  lines.forEach((line, i) => {
    if (counted.has(line)) runs.add(line, lines[i - 1]);
    if (!totals.has(line) || misses > MOST_MISSES) return;
    const agrees = (run: readonly Line[]): boolean => !disagreement(table, line, run);
    const below = (): Line[] => {
      const end = lines.findIndex((one, k) => k > i && totals.has(one));
      return lines.slice(i + 1, end < 0 ? undefined : end).filter((one) => counted.has(one));
    };
    // A total may be struck before the incomes and other lines are taken out.
    const asWritten = (): Line[] =>
      lines.slice(lines.findLastIndex((one, k) => k < i && totals.has(one)) + 1, i);
    if (!agrees(runs.section)) misses++;
    const isBorneOut =
      isStatistic(line) ||
      runs.find(agrees) ||
      [below, asWritten, () => [...counted]].some((run) => agrees(run()));
    const parts = runs.all.length > 0 ? runs.section : [...counted];
    const found = !isBorneOut && disagreement(table, line, parts);
    // No sum can be expected to agree while a cell is unread.
    if (found && !Number.isNaN(found.sum)) {
      const [stated, added] = [line.amount(found.column), found.sum].map((amount) =>
        groupedAmount(roundToCents(amount)),
      );
      const text = `The total in cell ${address(table, line.row, found.column.index)} is ${stated}, but the rows read add up to ${added}. A row may be missing, or the total out of date.`;
      findings.doubtIn(
        table,
        {
          kind: 'total',
          cells: [shownCell(table, line.row, found.column.index)],
          about: [`${stated} ${added}`],
        },
        text,
        [
          ['Use the rows as they are', inRows([line.row.number], { use: 'skip' })],
          ['It is no total: read it too', inRows([line.row.number], { use: 'read' })],
        ],
      );
    }
    runs.close();
  });
}

/** `rowsAreProjects` where no row is a cost line of another, so that one which adds up others is suspect. */
export function guessTotals(
  table: Table,
  lines: readonly Line[],
  totals: ReadonlySet<Line>,
  counted: readonly Line[],
  rowsAreProjects: boolean,
  findings: Findings,
): RowGuesses {
  const isWhole =
    table.costs.length > 0 &&
    table.costs.every(({ role }) => role === 'cost') &&
    !table.first.when &&
    rowsAreProjects;
  const links = withRole(table, 'needs', 'after');
  const plain = isWhole ? counted.filter(({ row }) => links.every(({ index }) => !row.cells[index])) : [];
  const unnamed = new Set(
    plain.length > 2
      ? [
          ...roughTotals(table, plain),
          ...unnamedTotals(table, plain),
          ...unnamedTotals(table, plain.toReversed()),
        ]
      : [],
  );
  holdAgainstRows(table, lines, totals, new Set(counted.filter((line) => !unnamed.has(line))), findings);
  const shares = withRole(table, 'uniqueness', 'feasibility');
  // Scores that are added up too go out of range, which leaves no doubt.
  const isInRange = ({ row }: Line): boolean =>
    shares.length > 0 && shares.every((column) => (readFigure(row, column) ?? 0) <= 1);
  const rows = [
    ...[...totals].filter(
      (line) => rowsAreProjects && line.isScored && isInRange(line) && totalOf(table, line) > 0,
    ),
    ...unnamed,
  ].map(({ row }) => row);
  if (rows.length > 0) {
    const text = `${quoteRows(table, rows)} ${rows.length > 1 ? 'seem' : 'seems'} to sum up other rows.`;
    findings.doubtIn(table, { kind: 'sums up', rows, about: rows.map(firstText) }, text, [
      ['Skip such totals', inRows(numbersOf(rows), { use: 'skip' })],
      ['Read them as projects', inRows(numbersOf(rows), { use: 'read' })],
    ]);
  }
  return new Map([...totals, ...unnamed].map(({ row }) => [row.number, A_TOTAL]));
}
