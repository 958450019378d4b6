import fc from 'fast-check';
import { expect, it } from 'vitest';
import { nearestThatWorks } from './bisect';

it('gives an amount that was seen to work, and calls it the nearest only if it is', () => {
  const range = fc.tuple(fc.integer({ min: 1, max: 1e6 }), fc.nat(1e7), fc.constantFrom(1, -1));
  const doubt = fc.record({
    patient: fc.constantFrom(0, 3, 5000, 1e9),
    thorough: fc.constantFrom(0, 0, 3, 5000),
  });
  const property = fc.property(range, doubt, ([least, spare, side], within) => {
    const seen = new Set([side * (least + spare)]);
    const { nearest, proven } = nearestThatWorks(
      { fails: 0, works: side * (least + spare), isRuledOut: true },
      (amount, effort) => {
        if (Math.abs(side * amount - least) < within[effort]) return 'unknown';
        return side * amount < least ? 'never' : seen.add(amount) && amount;
      },
    );
    expect(seen).toContain(nearest);
    if (proven) expect(nearest).toBe(side * least);
    if (within.thorough === 0) expect(proven).toBe(true);
  });
  fc.assert(property, { seed: 33, numRuns: 1000 });
});
