import { applyDelta, deltaBetween, type Delta } from './delta';

// A closing page cannot wait for IndexedDB. localStorage is written at once but holds little, so it takes only
// what has changed.
const KEY = 'torreya-journal';

function checksum(text: string): string {
  let hash = 0;
  for (let k = 0; k < text.length; k++)
    hash = Math.imul(hash ^ (hash >>> 15) ^ text.charCodeAt(k), 0x01000193);
  return `${text.length}:${hash}`;
}

/** Records the way to `text` from each text that the database may be left with. False if there is no room. */
export function writeJournal(text: string, from: readonly string[]): boolean {
  const deltas = Object.fromEntries(from.map((before) => [checksum(before), deltaBetween(before, text)]));
  try {
    localStorage.setItem(KEY, JSON.stringify(deltas));
    return true;
  } catch {
    return false;
  }
}

/** The database's text with the changes that never reached it. A journal for any other text is out of date. */
export function withJournal(text: string): string {
  try {
    const journal = localStorage.getItem(KEY);
    const delta: Delta | undefined = journal === null ? undefined : JSON.parse(journal)[checksum(text)];
    return delta ? applyDelta(text, delta) : text;
  } catch {
    return text;
  }
}

export function clearJournal(): void {
  try {
    localStorage.removeItem(KEY);
  } catch {
    // Where localStorage is blocked, there is no journal.
  }
}

export const onJournalInOtherTab = (listener: () => void): void =>
  addEventListener('storage', ({ key, newValue }) => key === KEY && newValue !== null && listener());
