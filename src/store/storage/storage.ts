import { create } from 'zustand';
import { shallow } from 'zustand/shallow';
import { planFile } from '../../export/planFile/planFile';
import type { PlanFileReading } from '../../export/planFile/readPlanFile';
import { portfolioJson } from '../../model/portfolio';
import type { Work } from '../../model/work';
import { writer } from '../../worker/client';
import { askToPersist, onStoredByOtherTab, readStored, replaceStored, type Stored } from './database';
import { forgetUpload } from './lastUpload';
import { clearJournal, writeJournal } from './journal';
import { dismiss, notify } from '../notices';
import {
  reportCleared,
  reportConflict,
  reportFailure,
  reportFollowed,
  reportNewerTab,
  reportUnopened,
  reportUnreadable,
} from './storageNotices';
import { replaceWork, useWork } from '../work';

/** During a drag, writing waits for a pause, so that it never slows the slider. */
const PAUSE_MS = 200;

/** False until what the browser holds has been looked at. */
export const useRestored = create(() => false);

/** What this tab last read or wrote. Anything else in storage is someone else's, and is never written over. */
let known: Stored & { readonly work?: Work } = { inDatabase: '', text: '' };
/** The write under way, which a closing page may or may not finish. */
let writing: { readonly text: string; readonly work?: Work } | undefined;
/** The text that this tab has put in the journal. */
let journalled: string | undefined;
/** A tab that follows another stores only its user's edits, so two tabs never answer each other's writes. */
let following = false;
/** After a failure the next change tries again. A pause lasts until the user or another tab ends it. */
let trouble: 'failing' | 'paused' | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;
let queue = Promise.resolve();

const currentWork = (): Work | undefined => useWork.getState().work;
const textOf = (work?: Work): string => (work ? planFile(work) : '');
const isOwn = ({ text }: Stored): boolean => text === known.text || text === journalled;

/** The kept plan arrives by itself when a search ends, so it is no edit. */
const inputsOf = (work?: Work): object => ({ ...work, plan: undefined });
/** Whether the user stopped the search, or asked for a longer one. Such a plan would not be found again, so it counts as an edit. */
const isChosenSince = (before?: Work, plan = currentWork()?.plan): boolean =>
  plan !== before?.plan && (plan?.stopped === true || before?.plan !== undefined);
const isEditedSince = ({ work }: { work?: Work }): boolean =>
  !shallow(inputsOf(work), inputsOf(currentWork())) || isChosenSince(work);

const sameInputs = (a?: Work, b?: Work): boolean =>
  JSON.stringify(inputsOf(a)) === JSON.stringify(inputsOf(b));

const hasUnstoredEdits = (): boolean =>
  isEditedSince(known) || journalled !== undefined || (writing !== undefined && isEditedSince(writing));

/** Reads and writes take turns, so that each finds `known` as the one before left it. */
function inTurn(step: () => Promise<unknown>): Promise<void> {
  return (queue = queue.then(step).then(
    () => undefined,
    (error: unknown) => {
      trouble ??= 'failing';
      reportFailure(error);
    },
  ));
}

/** Puts the edits that the database lacks in the journal, at once. False if they would be lost with the page. */
function secureEdits(): boolean {
  if (!hasUnstoredEdits()) return true;
  if (trouble) return false;
  const text = textOf(currentWork());
  if (!writeJournal(text, writing ? [known.inDatabase, writing.text] : [known.inDatabase])) return false;
  journalled = text;
  return true;
}

async function write(work: Work | undefined, mayReplace: (stored: Stored) => boolean): Promise<boolean> {
  const text = textOf(work);
  writing = { text, work };
  if (!(await replaceStored(text, mayReplace).finally(() => (writing = undefined)))) return false;
  known = { inDatabase: text, text, work };
  following = false;
  trouble = undefined;
  // An edit made during this write may be in the journal alone.
  if (journalled === undefined || !isEditedSince(known)) {
    clearJournal();
    journalled = undefined;
  }
  if (work) askToPersist();
  dismiss('storage');
  return true;
}

const overwrite = (): void => void inTurn(() => write(currentWork(), () => true));

async function save(): Promise<void> {
  const work = currentWork();
  const isBehind = work !== known.work || known.inDatabase !== known.text;
  if (trouble === 'paused' || !(hasUnstoredEdits() || (isBehind && !following))) return;
  if (!(await write(work, isOwn))) await catchUp();
}

function saveSoon(): void {
  clearTimeout(timer);
  if (useWork.getState().gesture) timer = setTimeout(inTurn, PAUSE_MS, save);
  else void inTurn(save);
}

/** Undefined, with the reason on screen and storing paused, if the text cannot be opened. */
async function open(
  text: string,
  onFault: (fault: string) => void,
): Promise<{ work?: Work; warning?: string } | undefined> {
  if (!text) return {};
  try {
    const reading = await writer.call<PlanFileReading>((files) => files.readPlan(text));
    if ('work' in reading) return reading;
    onFault(reading.fault);
  } catch (error) {
    reportUnopened(error);
  }
  trouble = 'paused';
}

function follow(stored: Stored, theirs?: Work): void {
  const own = currentWork();
  // Keeping the same projects spares the workers from loading them again.
  const work =
    own && theirs && portfolioJson(own.portfolio) === portfolioJson(theirs.portfolio)
      ? { ...theirs, portfolio: own.portfolio }
      : theirs;
  known = { ...stored, work };
  following = true;
  trouble = journalled = undefined;
  dismiss('storage');
  if (sameInputs(own, work)) return useWork.setState({ work });
  if (own?.portfolio !== work?.portfolio) dismiss('file');
  replaceWork("the loading of the other tab's plan", work);
  reportFollowed(own !== undefined);
}

/** Takes over what another tab has stored, unless edits made here would be lost by it. */
async function catchUp({ dropEdits = false } = {}): Promise<void> {
  const stored = await readStored();
  if (isOwn(stored) && !dropEdits) {
    known = { ...known, inDatabase: stored.inDatabase };
    return;
  }
  const theirs = await open(stored.text, reportNewerTab);
  if (!theirs) return;
  if (dropEdits || !hasUnstoredEdits()) return follow(stored, theirs.work);
  // Read like the other tab's, so that the two compare field for field.
  const before = await open(known.text, reportNewerTab);
  if (!before) return;
  if (sameInputs(before.work, theirs.work)) {
    known = { ...known, ...stored };
    trouble = undefined;
    saveSoon();
  } else {
    trouble = 'paused';
    reportConflict(overwrite, () => void inTurn(() => catchUp({ dropEdits: true })));
  }
}

async function restore(): Promise<void> {
  const stored = await readStored();
  const opened = await open(stored.text, (fault) => reportUnreadable(stored.text, fault, overwrite));
  if (!opened?.work) return;
  known = { ...stored, work: opened.work };
  replaceWork('the opening of the stored plan', opened.work);
  if (opened.warning) notify('file', { tone: 'warning', text: opened.warning });
  askToPersist();
}

export const clearStorage = (): Promise<void> =>
  inTurn(async () => {
    await Promise.all([write(undefined, () => true), forgetUpload()]);
    replaceWork('the clearing of stored data', undefined);
    dismiss('file');
    reportCleared();
  });

function guardAgainstLeaving(): void {
  // Where the edits cannot be secured, the browser asks before it leaves.
  addEventListener('beforeunload', (event) => secureEdits() || event.preventDefault());
  addEventListener('pagehide', secureEdits);
  // A phone ends a hidden page with no further event.
  document.addEventListener('visibilitychange', () => document.hidden && secureEdits());
}

let restoring: Promise<void> | undefined;

/** Brings back the stored work, once. From then on it stores every change, and hears of other tabs' changes. */
export function restoreOnce(): Promise<void> {
  if (restoring) return restoring;
  onStoredByOtherTab(() => void inTurn(catchUp));
  return (restoring = inTurn(restore).then(() => {
    useRestored.setState(true, true);
    useWork.subscribe(saveSoon);
    guardAgainstLeaving();
    saveSoon();
  }));
}
