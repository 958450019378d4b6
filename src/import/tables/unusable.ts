// Tables that no choice of columns can make into projects.
import { cellText } from '../cells/display';
import { filledColumns } from '../cells/sheet';
import { readHeading } from '../headings/headings';
import { hasHeading } from './findHeader';
import { isExportedSchedule } from './ownExports';
import type { Table } from './table';

const isSchedule = ({ header }: Table): boolean => isExportedSchedule(header?.rows[0]);

/** A CSV that was opened with the wrong separator and saved again. */
const isUnsplit = ({ sheet }: Table): boolean =>
  sheet.rows.slice(0, 30).some(
    (row) =>
      cellText(row.cells[0])
        .split(/[,;\t]| {2,}/, 30)
        .filter(readHeading).length > 3,
  );

function isSideways({ sheet, header }: Table): boolean {
  if (hasHeading(header, 'benefit')) return false;
  const firstCells = sheet.rows.slice(0, 30).map((row) => cellText(row.cells[filledColumns(row)[0]]));
  // An id such as "B" or "7" is no heading.
  const kinds = firstCells.filter((text) => text.length > 1).map((text) => readHeading(text)?.kind);
  return kinds.includes('benefit') && kinds.includes('year');
}

export const isUsable = (table: Table): boolean =>
  table.body.length > 0 && !isSchedule(table) && !isSideways(table);

/** The cause and the cure, where no table is usable. */
export function refusalFor(tables: readonly Table[]): string {
  if (tables.length === 0) return 'This file is empty. Upload a spreadsheet with one row for each project.';
  if (tables.some(isSchedule)) {
    return 'This is a schedule exported from Torreya, which lacks the scores needed to plan. Upload the original spreadsheet, or the exported workbook.';
  }
  if (tables.some(isSideways)) {
    return 'This table has a column for each project. Turn it so that each project is a row (Paste Special, Transpose).';
  }
  if (tables.some(isUnsplit)) {
    return 'Each row of this table is all in column A. Split it into columns (Data, Text to Columns) and save it again.';
  }
  if (tables.some(({ header }) => header))
    return 'The table has a header but no projects. Add a row for each project.';
  return 'No table of projects was found in this file. It needs a row for each project, with columns for its id, benefit, uniqueness, feasibility and the cost in each year.';
}
