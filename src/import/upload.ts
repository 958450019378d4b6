// From the files of an upload to its sheets.
import { MAX_FILE_BYTES } from '../model/limits';
import type { Recipe } from '../model/recipe';
import { cellText } from './cells/display';
import { filledColumns, type Sheet } from './cells/sheet';
import type { Findings } from './findings';
import { openSource, ReaderUnavailable, type Source } from './formats/open';
import { readHeading } from './headings/headings';
import { DAMAGED, Refusal } from './refusal';
import {
  exportedSettings,
  isExportedPriorities,
  isExportedSchedule,
  withoutPlanSheets,
} from './table/ownExports';
import { uniqueName } from './wording';

export interface UploadedFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

export type OpenFile = Source & { readonly name: string; readonly digest: string };

export interface Workbook {
  readonly sheets: readonly Sheet[];
  /** What an exported workbook says of itself. */
  readonly known: Recipe;
}

const TOO_LARGE = `Together these files are larger than the limit of ${MAX_FILE_BYTES / 2 ** 20} MB. Choose only those that hold the projects.`;

function digestOf(bytes: Uint8Array): string {
  let hash = 0;
  for (let k = 0; k < bytes.length; k++) hash = Math.imul(hash ^ (hash >>> 15) ^ bytes[k], 0x01000193);
  return `${bytes.length}-${(hash >>> 0).toString(36)}`;
}

/** Rejects only if the code for a file's format cannot be loaded. */
export async function openFiles(
  files: readonly UploadedFile[],
): Promise<OpenFile[] | { refusal: string; file?: string }> {
  if (files.length > 1 && files.reduce((size, { bytes }) => size + bytes.length, 0) > MAX_FILE_BYTES)
    return { refusal: TOO_LARGE };
  const opened: OpenFile[] = [];
  for (const { name, bytes } of files) {
    try {
      const source = await openSource(bytes);
      // Text in an unknown encoding is not split until it is asked for, and that can fail too.
      source.sheets();
      opened.push({ ...source, name, digest: digestOf(bytes) });
    } catch (error) {
      if (error instanceof ReaderUnavailable) throw error;
      // A parser can fail in any way on bytes that only start like its format.
      return { refusal: error instanceof Refusal ? error.message : DAMAGED, file: name };
    }
  }
  return opened;
}

/** Where nothing that the user could say would make projects of the sheets: the cause and the cure. */
function refusalOf(sheets: readonly Sheet[]): string | undefined {
  if (sheets.length === 0) return 'This file is empty. Upload a spreadsheet with one row for each project.';
  if (sheets.every(({ rows: [header] }) => isExportedSchedule(header) || isExportedPriorities(header)))
    return `This is a ${isExportedSchedule(sheets[0].rows[0]) ? 'schedule' : 'priority order'} exported from Torreya, which lacks the scores needed to plan. Upload the original spreadsheet, or the exported workbook.`;
  const rows = sheets.flatMap((sheet) => sheet.rows.slice(0, 300));
  const headingsIn = (texts: readonly string[]): number => texts.slice(0, 30).filter(readHeading).length;
  const isEmptyTable = ({ rows: [header, next] }: Sheet): boolean =>
    !next && headingsIn(header.cells.map(cellText)) > 2;
  if (
    sheets.some(isEmptyTable) &&
    sheets.every((sheet) => sheet.rows.slice(1).every((row) => filledColumns(row).length < 2))
  )
    return 'The table has a header but no projects. Add a row for each project.';
  if (
    rows.some((row) => filledColumns(row).length > 1) &&
    rows.some(({ cells }) => cells.some((cell) => /\d/.test(cellText(cell))))
  )
    return undefined;
  // A CSV that was opened with the wrong separator and saved again.
  return rows.some(({ cells }) => headingsIn(cellText(cells[0]).split(/[,;\t]| {2,}/)) > 2)
    ? 'Each row of this table is all in column A. Split it into columns (Data, Text to Columns) and save it again.'
    : 'No table of projects was found in this file. It needs a row for each project, with a column for its cost.';
}

/** Several files are the sheets of one workbook. A file's only sheet goes by the file's name. */
export function workbookOf(files: readonly OpenFile[], encoding: string | undefined): Workbook {
  const taken = new Set<string>();
  const contents = files.map((file) => file.sheets(encoding));
  const sheets = contents.flatMap((all, i) => {
    const own = withoutPlanSheets(all).filter(({ rows }) => rows.length > 0);
    const fileName = files[i].name.replace(/(?<=.)\.\w{1,4}$/, '');
    return own.map((sheet) => {
      const name =
        files.length === 1 ? sheet.name : own.length === 1 ? fileName : `${fileName}: ${sheet.name}`;
      return { ...sheet, fileName, name: name === undefined ? name : uniqueName(name, taken) };
    });
  });
  const refusal = refusalOf(sheets);
  if (refusal) throw new Refusal(refusal);
  return { sheets, known: Object.assign({}, ...contents.map(exportedSettings)) };
}

/** Returns the encoding of the text files that do not name theirs. */
export function guessEncoding(
  files: readonly OpenFile[],
  said: Recipe,
  findings: Findings,
): string | undefined {
  const spellings = files.map((file) => file.spellings).sort((a, b) => b.length - a.length)[0];
  const chosen = spellings.find(({ codePage }) => codePage === said.encoding) ?? spellings.at(0);
  if (spellings.length > 1) {
    const text = 'The file does not say which character encoding it uses. Which spelling is right?';
    findings.doubt(
      { kind: 'encoding' },
      text,
      spellings.map(({ codePage, name, example }) => [`${example}: ${name}`, { encoding: codePage }]),
    );
  } else if (chosen) findings.note(`Read the text as ${chosen.name}: check any accented names.`);
  return chosen?.codePage;
}
