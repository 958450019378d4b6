import { create } from 'zustand';
import type { PlanFileReading } from '../export/readPlanFile';
import { NO_ANSWERS, type Answers, type Imported, type Reading, type Review } from '../import/types';
import { indexById } from '../model/portfolio';
import { listed } from '../model/words';
import { DEFAULT_BOARD_OPTIONS, type Work } from '../model/work';
import { lanes, reader } from '../worker/client';
import { isMissingPart } from '../worker/parts';
import { causeOf, dismiss, notify, reportMissingPart, type Notice } from './notices';
import { restoreOnce } from './storage';
import { showTab } from './view';
import { replaceWork, undo, useWork } from './work';

interface Upload {
  readonly files: readonly File[];
  /** Of all the files together. */
  readonly name: string;
  readonly ticket: number;
  readonly answers: Answers;
}

export interface UnderReview extends Upload {
  readonly review: Review;
  /** Present once nothing stands in the way. */
  readonly imported?: Imported;
}

/** `reading` is the name of the file being read. */
export const useImport = create<{ reading?: string; underReview?: UnderReview }>(() => ({}));

let tickets = 0;
let current = new AbortController();

const isOvertaken = (signal: AbortSignal): boolean => signal.aborted || signal !== current.signal;

export function cancelImport(): void {
  current.abort();
  useImport.setState({ reading: undefined, underReview: undefined });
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
  useImport.setState({ underReview: undefined });
  notify('file', {
    tone: 'error',
    text: useWork.getState().work ? `${text} Your current plan is unchanged.` : text,
  });
}

function open(work: Work, summary: Omit<Notice, 'tone'>): void {
  const hadWork = useWork.getState().work !== undefined;
  replaceWork(`the loading of ${work.portfolio.name}`, work);
  useImport.setState({ underReview: undefined });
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

async function adopt(underReview: UnderReview, imported: Imported, signal: AbortSignal): Promise<void> {
  const { portfolio, notes, firstYear, locks = [], summary } = imported;
  const settings = await lanes.draft.ask(portfolio, (solver) => solver.startingSettings(locks));
  if (isOvertaken(signal)) return;
  // A revised sheet keeps the scenarios and the memo that were made for the earlier one.
  const before = useWork.getState().work;
  const ids = indexById(portfolio.projects);
  const kept = before?.portfolio.projects.some(({ id }) => ids.has(id)) ? before : undefined;
  const work = {
    portfolio,
    settings,
    firstYear: firstYear ?? null,
    board: kept?.board ?? DEFAULT_BOARD_OPTIONS,
    scenarios: kept?.scenarios ?? [],
  };
  open(work, {
    text: `Read ${summary}.`,
    details: notes,
    actions: [{ label: 'Check the columns', run: () => useImport.setState({ underReview }) }],
  });
}

function read(upload: Upload): Promise<void> {
  const { files, name, ticket, answers } = upload;
  return step(name, async (signal) => {
    const reading = await reader.call<Reading | PlanFileReading>(
      (worker) => worker.read(files, name, ticket, answers),
      signal,
    );
    await restoreOnce();
    if (isOvertaken(signal)) return;
    if ('refusal' in reading) return refuse(`${reading.file ?? name}: ${reading.refusal}`);
    if ('fault' in reading) return refuse(`${name} ${reading.fault}`);
    if ('work' in reading)
      return open(reading.work, { text: `Opened the plan in ${name}. ${reading.warning ?? ''}` });
    const underReview = { ...upload, ...reading };
    if (reading.imported && answers === NO_ANSWERS) await adopt(underReview, reading.imported, signal);
    else useImport.setState({ underReview });
  });
}

/** A plan file, or spreadsheets that count as the sheets of one workbook: the content tells which. */
export async function importFiles(
  files: readonly File[],
  name = listed(
    files.map((file) => file.name),
    3,
  ),
): Promise<void> {
  if (files.length === 0) return;
  cancelImport();
  dismiss('file');
  return read({ files, name, ticket: ++tickets, answers: NO_ANSWERS });
}

export const importCells = (text: string): Promise<void> => importFiles([new File([text], 'Pasted cells')]);

export function answer(update: (answers: Answers) => Partial<Answers>): void {
  const { underReview } = useImport.getState();
  if (!underReview) return;
  const answers = { ...underReview.answers, ...update(underReview.answers) };
  useImport.setState({ underReview: { ...underReview, answers, imported: undefined } });
  const { files, name, ticket } = underReview;
  void read({ files, name, ticket, answers });
}

export function acceptReview(): void {
  const { underReview } = useImport.getState();
  const imported = underReview?.imported;
  if (imported) void step(underReview.name, (signal) => adopt(underReview, imported, signal));
}
