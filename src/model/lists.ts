/** Adds `item` to the list under `key`, which is begun if need be. */
export function listUnder<Key, T>(lists: Map<Key, T[]>, key: Key, item: T): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}
