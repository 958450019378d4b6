import { findHeader, hasHeading, isNumber } from './findHeader';
import type { Header } from './findHeader';
import { readHeading, SCORES } from '../columns/headings';
import type { Interview } from '../interview';
import { cellText } from '../cells/display';
import { isExportedSchedule } from './ownExports';
import { Refusal } from '../refusal';
import { filledColumns } from '../cells/sheet';
import type { Row, Sheet } from '../cells/sheet';
import { SHEET_QUESTION } from '../types';
import { named, quote } from '../wording';

/** A sheet, split at its header. */
export interface Table {
  readonly sheet: Sheet;
  readonly header?: Header;
  readonly above: readonly Row[];
  readonly body: readonly Row[];
}

const ROWS_SAMPLED = 300;

const numbersIn = (row: Row): number =>
  filledColumns(row).filter((column) => isNumber(row.cells[column])).length;

function findTable(sheet: Sheet): Table {
  const header = findHeader(sheet);
  if (!header) {
    const first = sheet.rows.slice(0, ROWS_SAMPLED).findIndex((row) => numbersIn(row) >= 2);
    if (first < 0) return { sheet, above: sheet.rows, body: [] };
    // Headings in words that we do not know still help the user to name the columns.
    const last = sheet.rows[first - 1];
    const texts = last
      ? filledColumns(last).map((index) => [index, cellText(last.cells[index])] as const)
      : [];
    const columns = new Map(texts.map(([index, text]) => [index, { text, fullText: text }]));
    const isHeader = texts.length > 2;
    return {
      sheet,
      header: isHeader ? { rows: [last], columns } : undefined,
      above: sheet.rows.slice(0, isHeader ? first - 1 : first),
      body: sheet.rows.slice(first),
    };
  }
  const start = sheet.rows.indexOf(header.rows[0]);
  return {
    sheet,
    header,
    above: sheet.rows.slice(0, start),
    body: sheet.rows.slice(start + header.rows.length),
  };
}

const isSchedule = ({ header }: Table): boolean => isExportedSchedule(header);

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
  const kinds = firstCells.map((text) => readHeading(text)?.kind);
  return kinds.includes('benefit') && kinds.includes('year');
}

/** A sheet with all the columns wins over one with some, and that over bare numbers. */
function completeness({ header }: Table): number {
  if (!hasHeading(header, 'benefit')) return hasHeading(header, 'year') ? 1 : 0;
  if (!hasHeading(header, 'year')) return 1;
  return SCORES.every((score) => hasHeading(header, score)) ? 3 : 2;
}

function refusalFor(tables: readonly Table[]): string {
  if (tables.every(({ sheet }) => sheet.rows.length === 0)) {
    return 'This file is empty. Upload a spreadsheet with one row for each project.';
  }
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

export function chooseTable(sheets: readonly Sheet[], interview: Interview): Table {
  const tables = sheets.map(findTable);
  const usable = tables.filter((table) => table.body.length > 0 && !isSchedule(table) && !isSideways(table));
  const best = usable.reduce((most, table) => Math.max(most, completeness(table)), 0);
  // Where no sheet is clearly the one, every sheet with numbers is on offer.
  const candidates = usable.filter((table) => best < 2 || completeness(table) === best);
  if (candidates.length === 0) throw new Refusal(refusalFor(tables));

  candidates.sort(
    (a, b) => Number(a.sheet.hidden) - Number(b.sheet.hidden) || completeness(b) - completeness(a),
  );
  const options = candidates.map(({ sheet: { name = '', hidden } }): [string, string] => [
    name,
    hidden ? `${name} (hidden)` : name,
  ]);
  const question = 'Several sheets could hold the projects. Which one should be read?';
  const name = candidates.length > 1 ? interview.ask(SHEET_QUESTION, question, options) : undefined;
  const table = candidates.find(({ sheet }) => sheet.name === name) ?? candidates[0];

  const others = sheets
    .filter((sheet) => sheet !== table.sheet && sheet.rows.length > 0)
    .map((sheet) => quote(sheet.name ?? '') + (sheet.hidden ? ' (hidden)' : ''));
  if (others.length > 0) interview.note(`Skipped ${named('sheet', others)}.`);
  if (table.sheet.hidden) interview.note(`Read the hidden sheet ${quote(table.sheet.name ?? '')}.`);
  return table;
}
