const LISTED = 6;

export const count = (n: number): string => String(n).replace(/\B(?=(\d{3})+$)/g, ',');

export const shorten = (text: string, length = 40): string =>
  text.length > length ? `${text.slice(0, length - 1)}…` : text;

export const quote = (text: string): string => `"${shorten(text).replace(/\s+/g, ' ')}"`;

/** "3, 5 and 9", cut short when there are many. */
export function list(items: readonly (string | number)[]): string {
  const shown =
    items.length > LISTED + 1 ? [...items.slice(0, LISTED), `${count(items.length - LISTED)} more`] : items;
  return shown.length > 1 ? `${shown.slice(0, -1).join(', ')} and ${shown.at(-1)}` : shown.join('');
}

/** "row 3" or "rows 3 and 5". */
export const named = (noun: string, items: readonly (string | number)[]): string =>
  `${noun}${items.length > 1 ? 's' : ''} ${list(items)}`;

export const capitalise = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);
