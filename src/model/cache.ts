/** Computes something once for each object, when it is first needed. Inputs are never changed in place. */
export function oncePer<Key extends object, T>(compute: (key: Key) => T): (key: Key) => T {
  const known = new WeakMap<Key, T>();
  return (key) => {
    const result = known.get(key) ?? compute(key);
    known.set(key, result);
    return result;
  };
}

const MOST_TEXTS = 5000;

/** The same for each text. It forgets them all when there are too many. */
export function oncePerText<T>(compute: (text: string) => T): (text: string) => T {
  const known = new Map<string, T>();
  return (text) => {
    if (known.has(text)) return known.get(text) as T;
    if (known.size === MOST_TEXTS) known.clear();
    return known.set(text, compute(text)).get(text) as T;
  };
}

/** Enough for a plan and the alternatives that it is compared with. */
const MOST_REMEMBERED = 4;

/** The value kept under `key`, made if need be. All are forgotten once there are too many. */
export function remembered<T>(known: Map<string, T>, key: string, make: () => T): T {
  const value = known.get(key) ?? make();
  if (!known.has(key) && known.size >= MOST_REMEMBERED) known.clear();
  known.set(key, value);
  return value;
}
