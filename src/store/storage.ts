import { createStore, del, get, promisifyRequest } from 'idb-keyval';
import { create } from 'zustand';
import { planFile } from '../export/planFile';
import type { PlanFileReading } from '../export/readPlanFile';
import type { Work } from '../model/work';
import { writer } from '../worker/client';
import { download } from './download';
import { savePlan } from './exporting';
import { causeOf, dismiss, notify } from './notices';
import { replaceWork, undo, useWork } from './work';

const KEY = 'plan';
const database = createStore('torreya', 'work');

/** During a drag, writing waits for a pause, so that it never slows the slider. */
const PAUSE_MS = 200;

/** False until what the browser holds has been looked at. */
export const useRestored = create(() => false);

/** What this tab last read or wrote. Anything else in storage is someone else's, and is never written over. */
let known: { text?: string; work?: Work } = {};
let paused = false;
let saving = false;
let timer: ReturnType<typeof setTimeout> | undefined;

/** Compares and writes in one transaction. False if another tab has written in between. */
const swap = (text?: string, force = false): Promise<boolean> =>
  database('readwrite', async (store) => {
    const stored: unknown = await promisifyRequest(store.get(KEY));
    if (stored !== known.text && !force) return false;
    if (text === undefined) store.delete(KEY);
    else store.put(text, KEY);
    store.transaction.commit();
    await promisifyRequest(store.transaction);
    return true;
  });

function reportFailure(error: unknown): void {
  const cause =
    error instanceof DOMException && error.name === 'QuotaExceededError'
      ? 'is full'
      : `is blocked or failing (${causeOf(error)})`;
  notify('storage', {
    tone: 'warning',
    text: `This browser's storage ${cause}, so your changes will not be back after a reload. Use “Save plan” to keep them in a file.`,
    actions: [{ label: 'Save plan', run: savePlan }],
  });
}

function reportOtherTab(): void {
  notify('storage', {
    tone: 'warning',
    text: "Another tab has changed the plan stored in this browser. This tab's changes are not being stored until you choose which to keep.",
    actions: [
      { label: "Keep this tab's plan", run: () => void save({ force: true }) },
      { label: "Load the other tab's plan", run: () => void restore() },
    ],
  });
}

function reportUnreadable(stored: unknown, fault: string): void {
  paused = true;
  const copy = typeof stored === 'string' ? stored : JSON.stringify(stored);
  notify('storage', {
    tone: 'warning',
    text: `The plan stored in this browser ${fault} It is left as it is, so new work is not being stored.`,
    actions: [
      { label: 'Download the stored data', run: () => download('Torreya stored data.json', copy) },
      { label: 'Discard it', run: () => void save({ force: true }) },
    ],
  });
}

async function save({ force = false } = {}): Promise<void> {
  const { work } = useWork.getState();
  if (!force && (saving || paused || work === known.work)) return;
  saving = true;
  const text = work && planFile(work);
  try {
    if (await swap(text, force)) {
      [known, paused] = [{ text, work }, false];
      dismiss('storage');
    } else {
      reportOtherTab();
    }
  } catch (error) {
    reportFailure(error);
  }
  saving = false;
  if (useWork.getState().work !== work) saveSoon();
}

function saveSoon(): void {
  clearTimeout(timer);
  if (useWork.getState().gesture) timer = setTimeout(save, PAUSE_MS);
  else void save();
}

async function restore(): Promise<void> {
  try {
    const stored: unknown = await get(KEY, database);
    const text = stored === undefined ? undefined : String(stored);
    const reading =
      text === undefined
        ? { work: undefined }
        : await writer.call<PlanFileReading>((files) => files.readPlan(text));
    if ('fault' in reading) return reportUnreadable(stored, reading.fault);
    known = { text, work: reading.work };
    dismiss('storage');
    replaceWork("the loading of the other tab's plan", reading.work);
  } catch (error) {
    reportFailure(error);
  }
}

export async function clearStorage(): Promise<void> {
  try {
    await del(KEY, database);
  } catch (error) {
    return reportFailure(error);
  }
  [known, paused] = [{}, false];
  replaceWork('the clearing of stored data', undefined);
  dismiss('storage');
  dismiss('file');
  notify('change', {
    tone: 'info',
    text: 'Nothing is stored in this browser any more.',
    actions: [{ label: 'Undo', run: undo }],
  });
}

let restoring: Promise<void> | undefined;

/** Brings back the stored work, once, and from then on stores every change. */
export const restoreOnce = (): Promise<void> =>
  (restoring ??= restore().then(() => {
    useRestored.setState(true, true);
    useWork.subscribe(saveSoon);
  }));
