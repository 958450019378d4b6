// The whole way: files → sheets → guess → recipe → read → portfolio, bad cells and doubts.
import type { Portfolio } from '../model/portfolio';
import type { Recipe } from '../model/recipe';
import { listed } from '../model/words';
import { check } from './checks/checks';
import { Findings } from './findings';
import { guess } from './guess/guess';
import { badCellsOf, previewOf } from './preview';
import { read, readGrantsAlone } from './read/read';
import { Refusal } from './refusal';
import { choiceMade, FIRST_VIEW, type Reading, type View } from './review';
import { grantsSummary, summaryOf } from './summary';
import { idReader, rowsRead } from './table/table';
import { carry } from './updates/carry';
import { doubtMeasures } from './updates/measures';
import { toStore } from './updates/store';
import {
  guessEncoding,
  openFiles,
  workbookOf,
  type OpenFile,
  type UploadedFile,
  type Workbook,
} from './upload';

/** The work that an upload is a newer version of. */
export interface Earlier {
  readonly portfolio: Portfolio;
  readonly recipe?: Recipe;
  readonly firstYear?: number | null;
  /** Set where the upload only adds grants to it. */
  readonly grantsAlone?: boolean;
}

/** Without `said`, it starts from the earlier recipe if there is one. */
export type Importer = (said?: Recipe, view?: View) => Reading;

/** What stays the same from one reading to the next, until the encoding is changed. */
interface Decoded extends Workbook {
  readonly encoding?: string;
  readonly carried: ReturnType<typeof carry>;
}

const MOST_IDS_OFFERED = 300;
const OWN_FAULT =
  'The file opened, but Torreya failed to make sense of its cells. Copy the table of projects into the template, and upload that.';

function readWorkbook(
  files: readonly OpenFile[],
  { sheets, known, carried }: Decoded,
  name: string,
  earlier: Earlier | undefined,
  own: Recipe | undefined,
  view: View,
): Reading {
  const said = own ?? carried.said;
  const findings = new Findings();
  const encoding = guessEncoding(files, said, findings);
  const { recipe, tables, guessed } = guess(sheets, said, { ...known, encoding }, findings, earlier);
  for (const doubtChange of carried.changes) doubtChange(findings, tables);
  doubtMeasures(tables, carried.said, guessed, findings);
  const result = earlier?.grantsAlone
    ? readGrantsAlone(tables, recipe, earlier.portfolio, findings)
    : read(tables, recipe, name, earlier?.portfolio, findings);
  if (result) check(tables, recipe, result.entries, findings);

  const badCells = badCellsOf(result?.flaws ?? [], findings);
  const { doubts, problems } = findings;
  const summary = earlier?.grantsAlone
    ? grantsSummary(result?.grants ?? [], earlier.portfolio)
    : result?.entries.length
      ? summaryOf(result, tables)
      : 'no projects yet';
  const marked = [...badCells.flatMap(({ cells }) => cells), ...doubts.flatMap(({ places }) => places)];
  const inView =
    tables[view.sheet ?? badCells[0]?.cells[0].sheet ?? -1] ??
    tables.find((table) => table.recipe.holds === 'projects') ??
    tables[0];
  const projectIds =
    inView.recipe.holds === 'chances'
      ? tables
          .filter((table) => table.recipe.holds === 'projects')
          .flatMap((table) => rowsRead(table).slice(0, MOST_IDS_OFFERED).map(idReader(table)))
          .filter(Boolean)
      : [];
  const review = {
    recipe,
    said,
    preview: previewOf(inView, marked, view),
    projectIds: [...new Set(projectIds)],
    doubts,
    badCells,
    problems,
    summary,
    notes: [...findings.notes],
  };
  if (!result || problems.length + badCells.length > 0 || doubts.some(({ blocks }) => blocks))
    return { review };
  const { portfolio, firstYear, isDated, droppedYears, locks, grants, lacks } = result;
  const chosen = doubts.map((doubt) => {
    const choice = choiceMade(doubt, recipe);
    return choice ? `${doubt.text} ${choice[0]}.` : doubt.text;
  });
  return {
    review,
    imported: {
      portfolio,
      firstYear,
      isDated,
      droppedYears,
      locks,
      grants,
      lacks,
      recipe: {
        ...toStore(recipe, tables, said, guessed, doubts),
        source: files.map((file) => file.digest).join(),
      },
      summary,
      notes: [...chosen, ...review.notes],
    },
  };
}

/** Decodes the files once. Rejects only if the code for a file's format cannot be loaded. */
export async function openSpreadsheets(
  uploaded: readonly UploadedFile[],
  name = listed(
    uploaded.map((file) => file.name),
    3,
  ),
  earlier?: Earlier,
): Promise<Importer> {
  const files = await openFiles(uploaded);
  if (!Array.isArray(files)) return () => files;
  let last: Decoded | undefined;
  return (said, view = FIRST_VIEW) => {
    try {
      const { encoding } = said ?? earlier?.recipe ?? {};
      if (!last || last.encoding !== encoding) {
        const workbook = workbookOf(files, encoding);
        last = { ...workbook, encoding, carried: carry(earlier?.recipe ?? {}, workbook.sheets) };
      }
      return readWorkbook(files, last, name, earlier, said, view);
    } catch (error) {
      return { refusal: error instanceof Refusal ? error.message : OWN_FAULT };
    }
  };
}
