import { looseId } from '../tables/ids';
import type { Entry } from './entry';

export type FindRow = (text: string) => Entry | undefined;

/** By exact id, or else by a looser spelling or a name that only one project has. */
export function rowFinder(entries: readonly Entry[]): FindRow {
  const exact = new Map(entries.map((entry) => [entry.id, entry]));
  const loose = new Map<string, Entry | undefined>();
  for (const entry of entries)
    for (const key of new Set([entry.id, entry.name].filter(Boolean).map(looseId)))
      loose.set(key, loose.has(key) ? undefined : entry);
  return (text) => exact.get(text) ?? loose.get(looseId(text));
}
