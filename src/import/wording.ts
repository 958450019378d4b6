import { listed } from '../model/words';

export const shorten = (text: string, length = 40): string =>
  text.length > length ? `${text.slice(0, length - 1)}…` : text;

export const quote = (text: string, length?: number): string =>
  `"${shorten(text, length).replace(/\s+/g, ' ')}"`;

/** "row 3" or "rows 3 and 5". */
export const named = (noun: string, items: readonly (string | number)[]): string =>
  `${noun}${items.length > 1 ? 's' : ''} ${listed(items)}`;

/** "Notes", then "Notes 2". Adds the name to those taken. */
export function uniqueName(wanted: string, taken: Set<string>): string {
  let name = wanted;
  for (let number = 2; taken.has(name); number++) name = `${wanted} ${number}`;
  taken.add(name);
  return name;
}
