import { MAX_FILE_BYTES } from '../model/limits';
import { listed } from '../model/words';
import type { Sheet } from './cells/sheet';
import { openSource, ReaderUnavailable } from './formats/open';
import { gridOf } from './grids/grid';
import { Interview } from './interview';
import { findSpeciesSheets } from './grids/speciesSheets';
import { findStudy, readStudy } from './readStudy';
import { readWorkbook } from './readWorkbook';
import { DAMAGED, Refusal } from './refusal';
import { exportedFirstYear, withoutPlanSheets } from './tables/ownExports';
import { tableOf } from './tables/table';
import type { Answers, Reading } from './types';
import { quote, uniqueName } from './wording';

export interface Upload {
  readonly name: string;
  readonly bytes: Uint8Array;
}

const TOO_LARGE = `Together these files are larger than the limit of ${MAX_FILE_BYTES / 2 ** 20} MB. Choose only those that hold the projects.`;

const OWN_FAULT =
  'The file opened, but Torreya failed to make sense of its cells. Copy the table of projects into the template, and upload that.';

/** A parser can fail in any way on bytes that only start like its format. */
const causeOf = (error: unknown, otherwise: string = DAMAGED): string =>
  error instanceof Refusal ? error.message : otherwise;

/** Several files are the sheets of one workbook. A file's only sheet goes by the file's name. */
function asOneWorkbook(files: readonly Upload[], contents: readonly (readonly Sheet[])[]): Sheet[] {
  const taken = new Set<string>();
  return contents.flatMap((all, i) => {
    const sheets = withoutPlanSheets(all).filter(({ rows }) => rows.length > 0);
    const stem = files[i].name.replace(/(?<=.)\.\w{1,4}$/, '');
    return sheets.map((sheet) => {
      const name = files.length === 1 ? sheet.name : sheets.length === 1 ? stem : `${stem}: ${sheet.name}`;
      return { ...sheet, fileName: stem, name: name === undefined ? name : uniqueName(name, taken) };
    });
  });
}

/** Tells a study from an ordinary workbook, and does the work that no answer changes. */
function readerFor(
  files: readonly Upload[],
  name: string,
  contents: readonly (readonly Sheet[])[],
): (interview: Interview) => Reading {
  const sheets = asOneWorkbook(files, contents);
  const grids = sheets.map((sheet) => gridOf(sheet, sheets.length > 1 ? `${sheet.name}!` : ''));
  const speciesSheets = findSpeciesSheets(grids);
  const study = speciesSheets ? undefined : findStudy(grids);
  if (study) return (interview) => readStudy(study, grids, name, interview);
  const tables = grids
    .filter((grid) => grid !== speciesSheets?.species && grid !== speciesSheets?.chances)
    .map(({ sheet, key }) => tableOf(sheet, key));
  const firstYear = contents.map(exportedFirstYear).find(Boolean);
  return (interview) => readWorkbook({ tables, speciesSheets, firstYear }, name, interview);
}

/**
 * Decodes the files once. The function returned reads them with the answers given so far.
 * Rejects only if the code for a file's format cannot be loaded.
 */
export async function openSpreadsheets(
  files: readonly Upload[],
  portfolioName = listed(
    files.map(({ name }) => name),
    3,
  ),
): Promise<(answers: Answers) => Reading> {
  const isOne = files.length === 1;
  if (!isOne && files.reduce((size, { bytes }) => size + bytes.length, 0) > MAX_FILE_BYTES)
    return () => ({ refusal: TOO_LARGE });
  const sources: Awaited<ReturnType<typeof openSource>>[] = [];
  for (const { name, bytes } of files) {
    try {
      sources.push(await openSource(bytes));
    } catch (error) {
      if (error instanceof ReaderUnavailable) throw error;
      return () => ({ refusal: causeOf(error), file: name });
    }
  }

  // The sheets change only with an answer about their encoding.
  let last: { contents: (readonly Sheet[])[]; read: (interview: Interview) => Reading } | undefined;
  return (answers) => {
    let isDecoded = false;
    try {
      const interview = new Interview(answers);
      const contents = sources.map((source, i) =>
        source(isOne ? interview : interview.about(quote(files[i].name))),
      );
      isDecoded = true;
      if (!last?.contents.every((sheets, i) => sheets === contents[i]))
        last = { contents, read: readerFor(files, portfolioName, contents) };
      return last.read(interview);
    } catch (error) {
      return { refusal: causeOf(error, isDecoded ? OWN_FAULT : DAMAGED) };
    }
  };
}
