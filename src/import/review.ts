// What the review step shows of a reading.
import { cellText, labelText } from './cells/display';
import { columnLetter, parseAddress } from './cells/sheet';
import type { GridReader } from './grids/gridReader';
import { showGrid } from './grids/showGrid';
import type { Interview } from './interview';
import type { TableReading } from './readTable';
import type { CellProblem, Question, Review, ReviewTable } from './types';
import { linesOf, rowsOf } from './rows/entry';
import type { Entry } from './rows/entry';
import { named, shorten } from './wording';

const PREVIEW_ROWS = 8;
const MARKED_ROWS = 50;
const LISTED_PROBLEMS = 200;

function showTable({ table, layout, entries }: TableReading, marked: readonly CellProblem[]): ReviewTable {
  const read = new Set(entries.flatMap((entry) => [entry, ...linesOf(entry)].map(({ row }) => row.number)));
  const first = table.body.filter(({ number }) => read.size === 0 || read.has(number)).slice(0, PREVIEW_ROWS);
  const markedRows = [...new Set(marked.filter((cell) => cell.table === table.key).map(({ row }) => row))];
  const shown = new Set([...first.map(({ number }) => number), ...markedRows.slice(0, MARKED_ROWS)]);
  return {
    key: table.key,
    name: table.sheet.name,
    columns: layout.columns.map(({ index, text, role }) => ({
      index,
      letter: columnLetter(index),
      header: shorten(text, 80),
      role,
    })),
    preview: [...table.above, ...table.body]
      .filter(({ number }) => shown.has(number))
      .map(({ number, cells }) => ({
        row: number,
        cells: layout.columns.map(({ index, role }) =>
          shorten((role === 'id' ? labelText : cellText)(cells[index]), 80),
        ),
      })),
    rowCount: table.body.length,
  };
}

export function makeReview(
  readings: readonly TableReading[],
  entries: readonly Entry[],
  questions: readonly Question[],
  columnProblems: readonly string[],
  { grids, problems: inGrids }: Pick<GridReader, 'grids' | 'problems'> = { grids: [], problems: [] },
): Review {
  const bad = entries.filter(({ problems }) => problems.length > 0);
  const inOrder = (a: CellProblem, b: CellProblem): number =>
    a.table.localeCompare(b.table) ||
    a.row - b.row ||
    parseAddress(a.address).column - parseAddress(b.address).column;
  const cellProblems = bad
    .slice(0, LISTED_PROBLEMS)
    .flatMap((entry) => {
      const projectRows = rowsOf(entry);
      return entry.problems.toSorted(inOrder).map((problem) => ({ ...problem, projectRows }));
    })
    .concat(inGrids)
    .slice(0, LISTED_PROBLEMS);
  const marked = [...cellProblems, ...questions.flatMap(({ cells = [] }) => cells)];
  return {
    tables: [
      ...readings.map((reading) => showTable(reading, marked)),
      ...grids.map((grid) => showGrid(grid, marked)),
    ],
    questions,
    columnProblems,
    cellProblems,
    cellProblemCount: bad.reduce((total, { problems }) => total + problems.length, inGrids.length),
    badRows: [...new Set([...bad.flatMap(rowsOf), ...inGrids.flatMap(({ projectRows }) => projectRows)])],
  };
}

export const isSettled = ({ questions, columnProblems, cellProblemCount }: Review): boolean =>
  questions.every(({ open }) => !open) && columnProblems.length + cellProblemCount === 0;

/** For the summary. */
export function notesOf({ answers, notes }: Interview): string[] {
  const retyped = Object.keys(answers.fixes);
  return [...notes, ...(retyped.length > 0 ? [`Used what you typed for ${named('cell', retyped)}.`] : [])];
}
