export function sum(values: ArrayLike<number>): number {
  let total = 0;
  for (let i = 0; i < values.length; i++) total += values[i];
  return total;
}

/** Adds `item` to the list under `key`, which is begun if need be. */
export function listUnder<Key, T>(lists: Map<Key, T[]>, key: Key, item: T): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}

/** Sorted by the first of their `merits`, greatest first, with ties settled by the next, and then by their order. */
export function bestFirst<T>(items: readonly T[], merits: (item: T) => (number | boolean)[]): T[] {
  return items
    .map((item) => ({ item, keys: merits(item).map(Number) }))
    .sort((a, b) => b.keys.map((key, i) => key - a.keys[i]).find(Boolean) ?? 0)
    .map(({ item }) => item);
}

export function without<T>(items: readonly T[], removed: readonly T[]): T[] {
  const gone = new Set(removed);
  return items.filter((item) => !gone.has(item));
}

/** Tries all of `items` at once and, where that fails, each half in the same way. */
export function inHalves<T>(items: readonly T[], succeeds: (some: readonly T[]) => boolean): void {
  if (items.length === 0 || succeeds(items) || items.length === 1) return;
  inHalves(items.slice(0, items.length >> 1), succeeds);
  inHalves(items.slice(items.length >> 1), succeeds);
}
