import { formatCount } from '../model/words';
import { MAX_CENTS, MAX_PROJECTS } from '../model/limits';
import { groupedAmount } from '../model/money';
import { portfolioCost, withoutTrailingZeros } from '../model/portfolio';
import type { Project } from '../model/portfolio';
import { findDialect } from './values/dialect';
import { problemAt, readEntries } from './values/entries';
import type { Entry } from './values/entries';
import type { Interview } from './interview';
import { describeColumn, layOut } from './columns/layout';
import type { Layout } from './columns/layout';
import { usualWidth } from './rows/misalignment';
import { cellText } from './cells/display';
import { Refusal } from './refusal';
import { listColumns } from './columns/guessRoles';
import { sortRows } from './rows/sortRows';
import { columnLetter, MAX_COLUMNS, parseAddress, textCell } from './cells/sheet';
import type { Cell, Row, Sheet } from './cells/sheet';
import type { Table } from './tables/table';
import { checkTotalColumn, withoutTotals } from './rows/totals';
import type { Answers, Reading, Review } from './types';
import { capitalise, named, quote, shorten } from './wording';

const PREVIEW_ROWS = 8;
const LISTED_PROBLEMS = 200;
const TOO_MANY_PROJECTS = `This table has more than the limit of ${formatCount(MAX_PROJECTS)} projects. Split it, or remove some rows.`;

function withFixes(rows: readonly Row[], { fixes }: Answers): readonly Row[] {
  const typed = new Map<number, Record<number, Cell | undefined>>();
  for (const [address, text] of Object.entries(fixes)) {
    const { row, column } = parseAddress(address);
    if (column >= 0 && column < MAX_COLUMNS) typed.set(row, { ...typed.get(row), [column]: textCell(text) });
  }
  return rows.map((row) => {
    const cells = typed.get(row.number);
    if (!cells) return row;
    return {
      ...row,
      cells: Object.assign(row.cells.slice(), cells),
      retyped: new Set(Object.keys(cells).map(Number)),
    };
  });
}

function withDuplicatesMarked(entries: readonly Entry[], { id: column }: Layout): Entry[] {
  const firstRows = new Map<string, number>();
  return entries.map((entry) => {
    // An accent can be stored in two ways that look the same.
    const key = entry.id.normalize();
    const first = firstRows.get(key);
    if (first === undefined) firstRows.set(key, entry.row.number);
    if (first === undefined || !column || key === '') return entry;
    const message = `Rows ${first} and ${entry.row.number} share the id ${quote(entry.id)}. Type another id, or leave one row out.`;
    return { ...entry, problems: [problemAt(entry.row, column.index, message), ...entry.problems] };
  });
}

/** Things that are read as they stand, but that the user may not have seen in the sheet. */
function noteSurprises(sheet: Sheet, layout: Layout, entries: readonly Entry[], interview: Interview): void {
  const rows = entries.map(({ row }) => row);
  let span = 0;
  const hiddenRows = rows.filter(({ number }) => {
    while (span < sheet.hiddenRows.length && sheet.hiddenRows[span][1] < number) span++;
    return span < sheet.hiddenRows.length && sheet.hiddenRows[span][0] <= number;
  });
  const used = layout.columns.filter(({ role }) => role !== 'ignore');
  const hiddenColumns = used.filter(({ index }) =>
    sheet.hiddenColumns.some(([first, last]) => first <= index && index <= last),
  );
  const numbered = (some: readonly Row[]): string =>
    named(
      'row',
      some.map(({ number }) => number),
    );
  if (hiddenRows.length > 0) interview.note(`Included hidden ${numbered(hiddenRows)}.`);
  if (hiddenColumns.length > 0)
    interview.note(`Included hidden ${named('column', hiddenColumns.map(describeColumn))}.`);
  if (!sheet.separator) return;

  const width = Math.min(usualWidth(rows), (used.at(-1)?.index ?? 0) + 1);
  const short = rows.filter(({ cells }) => cells.length < width);
  if (short.length > 0)
    interview.note(`${capitalise(numbered(short))} ended early: the missing years were read as no cost.`);
  const isRounded = (cell: Cell | undefined): boolean =>
    typeof cell === 'string' && cell.at(-3) === '+' && /^\d[.,]\d{1,2}E/.test(cell);
  const rounded = rows.filter(({ cells }) => layout.costs.some(({ index }) => isRounded(cells[index])));
  if (rounded.length > 0)
    interview.note(`Costs in scientific notation, in ${numbered(rounded)}, may have lost digits when saved.`);
}

const toProject = ({ id, name, scores, costs }: Entry): Project => ({
  id,
  ...(name ? { name } : {}),
  benefit: scores.benefit ?? 0,
  uniqueness: scores.uniqueness ?? 1,
  feasibility: scores.feasibility ?? 1,
  costs: withoutTrailingZeros(costs),
});

/** Reads a table in the light of the user's answers so far. */
export function reviewTable(original: Table, name: string, interview: Interview): Reading {
  const { answers } = interview;
  // Far past the limit even if every project had a label and a subtotal, so not worth reading.
  if (original.body.length > 4 * MAX_PROJECTS) throw new Refusal(TOO_MANY_PROJECTS);
  const layout = layOut(original, listColumns(original), interview);
  const table = {
    ...original,
    above: withFixes(original.above, answers),
    body: withFixes(original.body, answers),
  };
  const rows = sortRows(table, layout, interview);
  const dialect = findDialect(table, rows, layout, interview);
  const read = readEntries(rows.entries, table, layout, dialect);
  const entries = withDuplicatesMarked(withoutTotals(read, table, layout, interview), layout);
  if (entries.length > MAX_PROJECTS) throw new Refusal(TOO_MANY_PROJECTS);

  const bad = entries.filter(({ problems }) => problems.length > 0);
  const noProjects = 'No row is left to read as a project. Check the columns, or bring back a row.';
  const review: Review = {
    columns: layout.columns.map(({ index, text, role }) => ({
      index,
      letter: columnLetter(index),
      header: shorten(text, 80),
      role,
    })),
    preview: (entries.length > 0 ? entries.map(({ row }) => row) : table.body)
      .slice(0, PREVIEW_ROWS)
      .map((row) => ({
        row: row.number,
        cells: layout.columns.map(({ index }) => shorten(cellText(row.cells[index]), 80)),
      })),
    questions: interview.questions,
    columnProblems: entries.length > 0 ? layout.problems : [...layout.problems, noProjects],
    cellProblems: bad
      .slice(0, LISTED_PROBLEMS)
      .flatMap(({ problems }) => problems)
      .slice(0, LISTED_PROBLEMS),
    cellProblemCount: bad.reduce((total, { problems }) => total + problems.length, 0),
    badRows: bad.map(({ row }) => row.number),
  };
  if (interview.hasOpenQuestion || review.columnProblems.length > 0 || bad.length > 0) return { review };

  const portfolio = { name, currency: dialect.currency, projects: entries.map(toProject) };
  if (portfolioCost(portfolio) > MAX_CENTS) {
    throw new Refusal(
      `The costs add up to more than ${groupedAmount(MAX_CENTS)}, the limit for exact totals. Give them in a larger unit.`,
    );
  }
  checkTotalColumn(entries, layout, dialect, interview);
  noteSurprises(table.sheet, layout, entries, interview);
  const retyped = Object.keys(answers.fixes);
  if (retyped.length > 0) interview.note(`Used what you typed for ${named('cell', retyped)}.`);
  const { firstYear, years } = layout;
  return {
    review,
    imported: { portfolio, firstYear, sheet: table.sheet.name, years, notes: interview.notes },
  };
}
