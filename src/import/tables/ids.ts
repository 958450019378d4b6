// The ids in a table, before any of it is read.
import { oncePer } from '../../model/cache';
import { labelText } from '../cells/display';
import type { Table } from './table';

/** The same for "007" and 7, and for "Scrub mint" and "SCRUB  MINT". */
export const looseId = (id: string): string =>
  id
    .normalize()
    .toLowerCase()
    .replace(/\s+/g, ' ')
    .replace(/^0+(?=\d+$)/, '');

/** The ids and names in a table, by `looseId`. */
export const idsIn = oncePer(({ guess, body }: Table): ReadonlySet<string> => {
  const columns = [...guess.roles].filter(([, role]) => role === 'id' || role === 'name');
  const ids = columns.flatMap(([index]) => body.map(({ cells }) => looseId(labelText(cells[index]))));
  return new Set(ids.filter((id) => id && !/^(?:grand |sub)?total$/.test(id)));
});

export const sharedIds = (a: Table, b: Table): number =>
  [...idsIn(a)].filter((id) => idsIn(b).has(id)).length;
