import { create } from 'zustand';
import type { PlanFileReading } from '../../export/planFile/readPlanFile';
import type { Earlier } from '../../import/importer';
import { FIRST_VIEW, isNew, type Imported, type Reading, type Review, type View } from '../../import/review';
import { updatedGrants } from '../../model/changes/grantChanges';
import { sharesIds } from '../../model/changes/update';
import { portfolioJson } from '../../model/portfolio';
import type { Recipe } from '../../model/recipe';
import { listed } from '../../model/words';
import { DEFAULT_BOARD_OPTIONS, type Work } from '../../model/work';
import { drafter, reader } from '../../worker/client';
import { isMissingPart } from '../../worker/parts';
import { takeGrants } from '../grants';
import { keepUpload, keptUpload } from '../storage/lastUpload';
import { causeOf, dismiss, notify, reportMissingPart, type Notice } from '../notices';
import { restoreOnce } from '../storage/storage';
import { showTab } from '../view';
import { openWork, replaceWork, undo, useWork } from '../work';

interface Upload {
  readonly files: readonly File[];
  /** Of all the files together. */
  readonly name: string;
  readonly ticket: number;
  /** What the user has said in the review, and what they had said before each change. */
  readonly said?: Recipe;
  readonly saidBefore: readonly Recipe[];
  readonly view: View;
  /** The work that it is to update. Without one, it replaces the work. */
  readonly earlier?: Earlier;
  /** What `earlier` was, before the files were taken for a sheet of grants. */
  readonly meantFor?: Earlier;
}

export interface UnderReview extends Upload {
  readonly review: Review;
  /** Present once nothing stands in the way. */
  readonly imported?: Imported;
}

/** One whose projects are ready. */
export type Read = UnderReview & { readonly imported: Imported };

export interface Replacing {
  readonly name: string;
  readonly replace: () => void;
  /** Present where it could update the work instead. */
  readonly read?: Read;
}

interface ImportState {
  /** The name of the file being read. */
  readonly reading?: string;
  /** What waits for the user: questions about a file, the changes that it would make, or leave to replace an adopted plan. */
  readonly underReview?: UnderReview;
  readonly updating?: Read;
  readonly replacing?: Replacing;
}

export const useImport = create<ImportState>(() => ({}));

const waitFor = (step: Omit<ImportState, 'reading'> = {}): void =>
  useImport.setState({ underReview: undefined, updating: undefined, replacing: undefined, ...step });

export const showReview = (underReview: UnderReview): void => waitFor({ underReview });

let tickets = 0;
let current = new AbortController();

const isOvertaken = (signal: AbortSignal): boolean => signal.aborted || signal !== current.signal;

export function cancelImport(): void {
  current.abort();
  waitFor();
  useImport.setState({ reading: undefined });
}

/** Runs one step of an import. Only the latest step may change anything. */
async function step(name: string, run: (signal: AbortSignal) => Promise<void>): Promise<void> {
  const { signal } = (current = new AbortController());
  useImport.setState({ reading: name });
  try {
    await run(signal);
  } catch (error) {
    if (isMissingPart(error)) reportMissingPart();
    else if (!signal.aborted)
      refuse(
        `${name} could not be read (${causeOf(error)}). Check that the file still exists, and try again.`,
      );
  }
  if (current.signal === signal) useImport.setState({ reading: undefined });
}

function refuse(text: string): void {
  waitFor();
  notify('file', {
    tone: 'error',
    text: useWork.getState().work ? `${text} Your current plan is unchanged.` : text,
  });
}

function open(work: Work, summary: Omit<Notice, 'tone'>): void {
  const hadWork = useWork.getState().work !== undefined;
  replaceWork(`the loading of ${work.portfolio.name}`, work);
  waitFor();
  showTab('Plan');
  const actions = [
    ...(summary.actions ?? []),
    ...(hadWork ? [{ label: 'Back to the previous plan', run: () => undoLoading(work) }] : []),
  ];
  notify('file', { ...summary, tone: 'info', actions });
}

/** Goes back past the loading, and past anything done since. All of it can be redone. */
function undoLoading(loaded: Work): void {
  const { past, work } = useWork.getState();
  const loadedAt = [...past, { work }].findIndex((step) => step.work?.portfolio === loaded.portfolio);
  for (let steps = loadedAt < 0 ? 0 : past.length - loadedAt + 1; steps > 0; steps--) undo();
  dismiss('file');
}

/** A revised sheet keeps the scenarios and the memo that were made for the earlier one. */
async function load(read: Read, signal: AbortSignal): Promise<void> {
  const { portfolio, recipe, notes, firstYear, locks = [], grants = [], summary } = read.imported;
  // As settings hold them: with no `off: false`, and absent where there are none.
  const given = updatedGrants([], grants).grants;
  const settings = await drafter.ask(portfolio, (solver) => solver.startingSettings(locks, given));
  if (isOvertaken(signal)) return;
  const before = useWork.getState().work;
  const kept = before && sharesIds(before.portfolio, portfolio) ? before : undefined;
  const work = {
    portfolio,
    recipe,
    settings,
    firstYear: firstYear ?? null,
    board: kept?.board ?? DEFAULT_BOARD_OPTIONS,
    scenarios: kept?.scenarios ?? [],
  };
  const updateInstead = (): void => {
    undoLoading(work);
    updateFrom(read);
  };
  keepUpload(read.files, recipe.source);
  open(work, {
    text: `Read ${summary}.`,
    details: notes,
    actions: [
      { label: 'Check the columns', run: () => showReview(read) },
      ...(kept ? [{ label: 'Update the previous plan instead', run: updateInstead }] : []),
    ],
  });
}

async function takeSheet(read: Read, signal: AbortSignal): Promise<void> {
  const { work } = useWork.getState();
  const { name, imported } = read;
  if (work && read.earlier?.grantsAlone) {
    waitFor();
    return takeGrants(imported, name);
  }
  if (work && read.earlier) return waitFor({ updating: read });
  if (!work?.underWay) return load(read, signal);
  const replace = (): void => void step(name, (own) => load(read, own));
  waitFor({
    replacing: { name, replace, read: sharesIds(work.portfolio, imported.portfolio) ? read : undefined },
  });
}

function takePlanFile({ name, earlier }: Upload, work: Work, warning = ''): void {
  const replace = (): void => open(work, { text: `Opened the plan in ${name}. ${warning}` });
  if (earlier) refuse(`${name} is a saved plan, not a spreadsheet. Open it with More → Open a saved plan.`);
  else if (useWork.getState().work?.underWay) waitFor({ replacing: { name, replace } });
  else replace();
}

const heldIn = ({ sheets = {} }: Recipe = {}): string[] =>
  Object.values(sheets).flatMap(({ holds = 'nothing' }) => (holds === 'nothing' ? [] : holds));

const holdsMoreThanGrants = (recipe?: Recipe): boolean => heldIn(recipe).some((held) => held !== 'grants');

function forGrantsAlone(): Earlier {
  const { portfolio, firstYear } = openWork();
  return { portfolio, firstYear, grantsAlone: true };
}

/** An upload goes straight on unless something in it is new to the user, or they have asked to see it. */
function read(upload: Upload, mustReview: boolean): Promise<void> {
  const { files, name, ticket, said, view, earlier } = upload;
  if (earlier?.grantsAlone && holdsMoreThanGrants(said))
    return read({ ...upload, ticket: ++tickets, earlier: upload.meantFor }, mustReview);
  const before = earlier && {
    portfolio: portfolioJson(earlier.portfolio),
    recipe: earlier.recipe,
    firstYear: earlier.firstYear,
    grantsAlone: earlier.grantsAlone,
  };
  return step(name, async (signal) => {
    const reading = await reader.call<Reading | PlanFileReading>(
      (worker) => worker.read({ files, name, ticket, earlier: before }, said, view),
      signal,
    );
    await restoreOnce();
    if (isOvertaken(signal)) return;
    if ('refusal' in reading) return refuse(`${reading.file ?? name}: ${reading.refusal}`);
    if ('fault' in reading) return refuse(`${name} ${reading.fault}`);
    if ('work' in reading) return takePlanFile(upload, reading.work, reading.warning);
    const { review, imported } = reading;
    const isOfGrants = heldIn(review.recipe).length > 0 && !holdsMoreThanGrants(review.recipe);
    if (isOfGrants && !earlier?.grantsAlone && useWork.getState().work)
      return read({ ...upload, ticket: ++tickets, earlier: forGrantsAlone(), meantFor: earlier }, mustReview);
    if (imported && !mustReview && !review.doubts.some((doubt) => isNew(doubt, review.said)))
      await takeSheet({ ...upload, review, imported }, signal);
    // `said` stays absent until the user changes something, which `updateFrom` relies on.
    else showReview({ ...upload, said: said && review.said, review, imported });
  });
}

export const readAgain = (upload: Upload): Promise<void> => read(upload, true);

const nameOf = (files: readonly File[]): string =>
  listed(
    files.map((file) => file.name),
    3,
  );

/** With `earlier`, it is read as a newer version of that work. */
function begin(
  files: readonly File[],
  name: string,
  earlier?: Upload['earlier'],
  mustReview = false,
): Promise<void> {
  cancelImport();
  dismiss('file');
  return read({ files, name, ticket: ++tickets, saidBefore: [], view: FIRST_VIEW, earlier }, mustReview);
}

/** A plan file, or spreadsheets that count as the sheets of one workbook: the content tells which. */
export async function importFiles(
  files: readonly File[],
  { name = nameOf(files), updates = false } = {},
): Promise<void> {
  if (files.length > 0) await begin(files, name, updates ? useWork.getState().work : undefined);
}

/** Adds the grants of some files to the work, and leaves its projects as they are. */
export async function importGrants(files: readonly File[]): Promise<void> {
  if (files.length > 0) await begin(files, nameOf(files), forGrantsAlone());
}

export const importCells = (text: string): Promise<void> => importFiles([new File([text], 'Pasted cells')]);

/** Updates the work from a sheet that was uploaded afresh. What the user has just said of it holds. */
export function updateFrom({ files, name, review, said, imported }: Read): void {
  const { portfolio, recipe, firstYear } = openWork();
  const wasReviewed = said !== undefined || review.doubts.length > 0;
  void begin(files, name, { portfolio, firstYear, recipe: wasReviewed ? imported.recipe : recipe });
}

/** Returns to the review of the sheet that the work was read from. */
export async function checkColumns(): Promise<void> {
  const work = openWork();
  const files = await keptUpload(work.recipe?.source);
  if (files) return begin(files, work.portfolio.name, work, true);
  notify('file', {
    tone: 'warning',
    text: 'This browser does not have the sheet that the plan was read from. Choose it with Update, and check its columns there.',
  });
}

export function takeReviewed(): void {
  const { underReview } = useImport.getState();
  const imported = underReview?.imported;
  if (imported) void step(underReview.name, (signal) => takeSheet({ ...underReview, imported }, signal));
}
