import { labelText } from '../cells/display';
import { columnLetter, parseAddress } from '../cells/sheet';
import type { CellProblem, ReviewTable } from '../types';
import { shorten } from '../wording';
import type { Grid } from './grid';

const FIRST_ROWS = 4;
const FIRST_COLUMNS = 10;
const MARKS_SHOWN = 20;

/** A grid may have a thousand columns, so its corner stands for it, with the cells that are marked. */
export function showGrid({ key, sheet, header, body }: Grid, marked: readonly CellProblem[]): ReviewTable {
  const marks = marked
    .filter(({ table }) => table === key)
    .slice(0, MARKS_SHOWN)
    .map(({ address }) => parseAddress(address));
  const first = Array.from({ length: Math.min(FIRST_COLUMNS, header.cells.length) }, (_, index) => index);
  const columns = [...new Set([...first, ...marks.map(({ column }) => column)])].sort((a, b) => a - b);
  const textsOf = ({ cells }: Grid['header']): string[] =>
    columns.map((index) => shorten(labelText(cells[index]), 80));
  const headings = textsOf(header);
  return {
    key,
    name: sheet.name,
    columns: columns.map((index, k) => ({ index, letter: columnLetter(index), header: headings[k] })),
    preview: body
      .filter(({ number }, i) => i < FIRST_ROWS || marks.some(({ row }) => row === number))
      .map((row) => ({ row: row.number, cells: textsOf(row) })),
    rowCount: body.length,
  };
}
