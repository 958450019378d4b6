import fc from 'fast-check';
import { expect, it } from 'vitest';
import { generatePortfolio } from '../../testing/generate';
import { applyDelta, deltaBetween } from './delta';

it('turns any text into any other', () => {
  const text = fc.string({ unit: fc.constantFrom('{', '{', 'a', 'b', '"', '\ud83c'), maxLength: 30 });
  fc.assert(
    fc.property(text, text, (before, after) => {
      const delta = JSON.parse(JSON.stringify(deltaBetween(before, after)));
      expect(applyDelta(before, delta)).toBe(after);
    }),
    { numRuns: 2000 },
  );
});

it('stays small when edits lie far apart in a large portfolio', () => {
  const { projects } = generatePortfolio(20_000, 1);
  const edited = projects.toSpliced(7, 1).with(19_000, { ...projects[19_001], benefit: 5 });
  const delta = deltaBetween(
    JSON.stringify({ funds: 1, projects }),
    JSON.stringify({ funds: 2, projects: edited }),
  );
  expect(JSON.stringify(delta).length).toBeLessThan(1000);
});
