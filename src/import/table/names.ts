// Finding a project or a species by what another cell calls it.
import { splitIds } from '../../model/links';

/** The same for "007" and 7, for "Scrub mint" and "SCRUB  MINT", and for "sand.dune", as R writes a heading. */
export const looseName = (name: string): string =>
  name
    .normalize()
    .toLowerCase()
    .replace(/[\s._-]+/g, ' ')
    .trim()
    .replace(/^x?0*(?=\d+$)/, '');

const lettersOf = (name: string): string => looseName(name).replace(/[^\p{L}\p{N}]+/gu, '');

export type Find<T> = (text: string) => T | undefined;

/** By exact id, or else by a name or a looser spelling that fits one alone. */
export function finderOf<T extends { readonly id: string; readonly name?: string }>(
  all: readonly T[],
): Find<T> {
  const exact = new Map(all.map((one) => [one.id, one]));
  const indexBy = (keyOf: (text: string) => string): Find<T> => {
    // Most lookups are exact, so the index waits for one that is not.
    let index: Map<string, T | undefined> | undefined;
    return (text) => {
      if (!index) {
        index = new Map();
        for (const one of all)
          for (const key of new Set([keyOf(one.id), keyOf(one.name ?? '')]))
            if (key) index.set(key, index.has(key) ? undefined : one);
      }
      return index.get(keyOf(text));
    };
  };
  const [loosely, byLetters] = [indexBy(looseName), indexBy(lettersOf)];
  // Without its marks, the id 1.10 would be 110.
  return (text) => exact.get(text) ?? loosely(text) ?? (/\p{L}/u.test(text) ? byLetters(text) : undefined);
}

export const saysNothing = (text: string): boolean =>
  /^(?:|[-–—]+|0|n\/?a|none|nil|nothing|no)\.?$/i.test(text);

/** The ids in "Fence; Rats", and in "Fence and Rats" where both are known. */
export const idsNamed = (text: string, isKnown: (id: string) => unknown): string[] =>
  splitIds(text, (id) => Boolean(isKnown(id))).flatMap((id) => {
    if (isKnown(id)) return id;
    const parts = id.replace(/^and /i, '').split(/ and | ?[+&/] ?/i);
    return parts.every(isKnown) ? parts : saysNothing(id) ? [] : id;
  });
