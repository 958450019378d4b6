export type Random = () => number;

/** Numbers in [0, 1) from a Weyl sequence and an integer hash. The same seed gives the same run. */
export function seededRandom(seed: number): Random {
  const state = Int32Array.of(Math.imul(seed + 1, 0x2c1b3c6d));
  return () => {
    let x = (state[0] += 0x9e3779b9 | 0) | 0;
    x = Math.imul(x ^ (x >>> 16), 0x21f0aaad);
    x = Math.imul(x ^ (x >>> 15), 0x735a2d97);
    return ((x ^ (x >>> 15)) >>> 2) / 2 ** 30;
  };
}
