import { cellText } from '../cells/display';
import { filledColumns } from '../cells/sheet';
import type { Row, Sheet } from '../cells/sheet';
import { isNumber } from '../cells/writtenNumber';
import { guessRoles } from '../columns/guessRoles';
import type { GuessedRoles } from '../columns/guessRoles';
import { listColumns } from '../columns/listColumns';
import type { Column } from '../columns/listColumns';
import { findHeader, readHeader } from './findHeader';
import type { Header } from './findHeader';
import { isExportedProjects } from './ownExports';

/** A sheet, split at its header. */
export interface SplitSheet {
  readonly sheet: Sheet;
  readonly header?: Header;
  readonly above: readonly Row[];
  readonly body: readonly Row[];
  /** It is the Projects sheet of a workbook that Torreya wrote. */
  readonly exported?: boolean;
}

export interface Table extends SplitSheet {
  /** Goes before an address in the user's answers. */
  readonly key: string;
  readonly columns: readonly Column[];
  readonly guess: GuessedRoles;
}

const ROWS_SAMPLED = 300;

const numbersIn = (row: Row): number =>
  filledColumns(row).filter((column) => isNumber(row.cells[column])).length;

/** Headings in words that we do not know still help the user to name the columns. */
function splitAtNumbers(sheet: Sheet): SplitSheet {
  const sample = sheet.rows.slice(0, ROWS_SAMPLED);
  const withTwo = sample.findIndex((row) => numbersIn(row) >= 2);
  const isWide = (row: Row | undefined): boolean => row !== undefined && filledColumns(row).length > 1;
  const first = withTwo >= 0 ? withTwo : sample.findIndex((row, i) => isWide(row) && isWide(sample[i - 1]));
  if (first < 0) return { sheet, above: sheet.rows, body: [] };

  let start = first;
  const width = filledColumns(sheet.rows[first]).length;
  const isAsWide = (row: Row | undefined): boolean =>
    row !== undefined && filledColumns(row).length >= Math.max(2, width / 2);
  // Rows of data may have fewer numbers than the first one found.
  while (isAsWide(sheet.rows[start - 1]) && numbersIn(sheet.rows[start - 1]) > 0) start--;
  const last = sheet.rows[start - 1];
  if (!isAsWide(last)) return { sheet, above: sheet.rows.slice(0, start), body: sheet.rows.slice(start) };
  const texts = filledColumns(last).map((index) => [index, cellText(last.cells[index])] as const);
  const header = readHeader([last]);
  // One year among unknown words would hide the other costs.
  const unknown = new Map(texts.map(([index, text]) => [index, { text, fullText: text }]));
  const hasYear = [...header.columns.values()].some(({ heading }) => heading?.kind === 'year');
  return {
    sheet,
    header: hasYear ? { rows: [last], columns: unknown } : header,
    above: sheet.rows.slice(0, start - 1),
    body: sheet.rows.slice(start),
  };
}

function split(sheet: Sheet): SplitSheet {
  const exported = isExportedProjects(sheet.rows[0]);
  const header = exported ? readHeader([sheet.rows[0]]) : findHeader(sheet);
  if (!header) return splitAtNumbers(sheet);
  const start = sheet.rows.indexOf(header.rows[0]);
  return {
    sheet,
    header,
    exported,
    above: sheet.rows.slice(0, start),
    body: sheet.rows.slice(start + header.rows.length),
  };
}

/** The sheet, with a guess at its columns. */
export function tableOf(sheet: Sheet, key: string): Table {
  const table = split(sheet);
  const columns = listColumns(table);
  return { ...table, key, columns, guess: guessRoles(columns, table) };
}
