import { createStore, get, promisifyRequest } from 'idb-keyval';
import { onJournalInOtherTab, withJournal } from './journal';

const KEY = 'plan';
export const database = createStore('torreya', 'work');
const otherTabs = new BroadcastChannel('torreya-work');

/** The texts of plan files, empty where nothing is stored. */
export interface Stored {
  readonly inDatabase: string;
  /** With the journal's changes. */
  readonly text: string;
}

function storedAs(value: unknown): Stored {
  const inDatabase = typeof value === 'string' ? value : (JSON.stringify(value) ?? '');
  return { inDatabase, text: withJournal(inDatabase) };
}

export const readStored = async (): Promise<Stored> => storedAs(await get(KEY, database));

/** Asks and writes in one transaction, so that no other tab comes between. False if it may not replace. */
export const replaceStored = (text: string, mayReplace: (stored: Stored) => boolean): Promise<boolean> =>
  database('readwrite', async (store) => {
    if (!mayReplace(storedAs(await promisifyRequest(store.get(KEY))))) return false;
    if (text) store.put(text, KEY);
    else store.delete(KEY);
    store.transaction.commit();
    await promisifyRequest(store.transaction);
    otherTabs.postMessage('changed');
    return true;
  });

export function onStoredByOtherTab(listener: () => void): void {
  otherTabs.addEventListener('message', listener);
  onJournalInOtherTab(listener);
  // A page brought back by the Back button has heard nothing while it was away.
  addEventListener('pageshow', ({ persisted }) => persisted && listener());
}

let askedToPersist = false;

/** Asks the browser not to clear the storage to make room. Some ask the user, so it waits for work to keep. */
export function askToPersist(): void {
  if (askedToPersist) return;
  askedToPersist = true;
  // Absent without HTTPS. A refusal changes nothing that the app does.
  navigator.storage?.persist?.().catch(() => false);
}
