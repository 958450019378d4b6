// What each row of a sheet of projects or costs is, once its notes are set aside.
import { isCalendarYear } from '../../model/limits';
import { inColumns, type SheetRecipe } from '../../model/recipe';
import { cellText } from '../cells/display';
import { filledColumns, type Row } from '../cells/sheet';
import { isPercentage, numberIn } from '../cells/writtenNumber';
import type { Findings } from '../findings';
import { isBaseline, namesBaseline } from '../headings/speciesHeadings';
import { describeRow, firstText, quoteRows } from '../table/places';
import { rowsInTable, SCORE_ROLES, withRole, type Table } from '../table/table';
import { guessCostLines } from './costLines';
import { isSumOf, linesOf, totalOf, type Line } from './lines';
import { A_NOTE, type RowGuesses } from './notes';
import { groupLines, guessRepeats, kindsOfCost } from './repeats';
import { findTotals } from './totalRows';
import { guessTotals } from './totals';
import { guessWithdrawn } from './withdrawn';

const MOST_TRIFLE = 100;

/** What the other sheets say of this one's rows. */
export interface Surroundings {
  /** By `looseName`, the rows that others need or that have chances. */
  readonly excused: ReadonlySet<string>;
  readonly hasChances: boolean;
}

/** An amount outside the table may be a cost that belongs to no project, unless it is the funds, a date or the total. */
function doubtLooseMoney(
  table: Table,
  rows: readonly Row[],
  counted: readonly Line[],
  findings: Findings,
): void {
  if (rows.length === 0) return;
  const whole = counted.reduce((total, line) => total + totalOf(table, line), 0);
  const isLoose = (row: Row): boolean =>
    !/availab|\bfunds?\b|\bbudget\b|ceiling|\bcap\b|updated|date/i.test(firstText(row)) &&
    filledColumns(row).some((index) => {
      const value = Math.abs(numberIn(row.cells[index]) ?? 0);
      return (
        value > MOST_TRIFLE &&
        !isPercentage(row.cells[index]) &&
        !isCalendarYear(value) &&
        Math.abs(value * 10 ** table.recipe.scale - whole) > 1
      );
    });
  const loose = rows.filter(isLoose);
  const text = `There is an amount in ${quoteRows(table, loose)}, outside the rows of projects. It was left out.`;
  if (loose.length > 0)
    findings.doubtIn(
      table,
      { kind: 'loose money', rows: loose, about: loose.map(({ cells }) => cells.map(cellText).join()) },
      text,
    );
}

/** A few rows with no scores that follow the total of all the rows above are no part of the table. */
function upToGrandTotal(table: Table, lines: readonly Line[], totals: ReadonlySet<Line>): readonly Line[] {
  const grand = [...totals].at(-1);
  if (!grand) return lines;
  const end = lines.indexOf(grand) + 1;
  const [before, after] = [lines.slice(0, end), lines.slice(end)];
  const areFew = after.length * 2 < end && (after.length < 4 || withRole(table, ...SCORE_ROLES).length > 0);
  const parts = before.filter((line) => !totals.has(line));
  return areFew && !after.some(({ isScored }) => isScored) && isSumOf(table, grand, parts) ? before : lines;
}

export function guessRows(
  table: Table,
  notes: RowGuesses,
  said: SheetRecipe,
  around: Surroundings,
  findings: Findings,
): SheetRecipe & { guesses: RowGuesses } {
  const { isExported } = table;
  const rows = rowsInTable(table).filter((row) => notes.get(row.number)?.use !== 'skip');
  const all = linesOf(table, rows, around.excused);
  // The row of a study that stands for doing nothing is no project.
  const baselines = around.hasChances
    ? all.filter(
        (line) =>
          [line.id, line.labels[0] ?? ''].some(namesBaseline) &&
          (totalOf(table, line) === 0 || isBaseline(line.id)),
      )
    : [];
  const candidates = all.filter((line) => !baselines.includes(line));
  const found = new Set([...findTotals(table, candidates)].filter((line) => !(isExported && line.isScored)));
  const lines = upToGrandTotal(table, candidates, found);

  const groups = isExported
    ? []
    : groupLines(
        table,
        lines.filter((line) => !found.has(line)),
      );
  const guessed = guessRepeats(table, groups, findings);
  const repeats = said.repeats ?? guessed;
  const ofLines: RowGuesses = repeats === 'lines' ? guessCostLines(table, groups, findings) : new Map();
  const counted = lines.filter((line) => !found.has(line) && !ofLines.get(line.row.number)?.why);
  const totals = guessTotals(table, lines, found, counted, repeats === 'apart' && !isExported, findings);
  const noted = table.body.filter(({ number }) => notes.get(number) === A_NOTE);
  const outside = candidates.slice(lines.length).map(({ row }) => row);
  doubtLooseMoney(table, [...noted, ...outside], counted, findings);
  for (const { row } of baselines.filter((line) => totalOf(table, line) > 0))
    findings.doubtIn(
      table,
      { kind: 'baseline', rows: [row] },
      `${describeRow(table, row)} was taken for doing nothing and left out, though it has a cost.`,
    );
  return {
    repeats,
    // The kind of a cost says nothing of the project.
    ...(repeats === 'lines' && inColumns(kindsOfCost(table), { role: 'ignore' })),
    guesses: new Map([
      ...notes,
      ...outside.map((row) => [row.number, A_NOTE] as const),
      ...baselines.map(({ row }) => [row.number, { use: 'skip', why: 'the baseline' }] as const),
      ...ofLines,
      ...totals,
      ...(isExported
        ? []
        : guessWithdrawn(
            table,
            counted.filter(({ row }) => !totals.has(row.number)),
            noted,
            findings,
          )),
    ]),
  };
}
