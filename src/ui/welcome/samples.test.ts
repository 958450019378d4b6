import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { imported } from '../../import/testing/reading';
import { networkOf } from '../../model/links';

const text = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');

it('keeps the region and the taxon of the plain sample', async () => {
  const { portfolio, notes } = await imported(text('sample.csv'));
  expect([portfolio.projects.length, portfolio.textColumns, notes]).toEqual([60, ['Region', 'Taxon'], []]);
});

it('has every kind of row and link in the linked sample', async () => {
  const files = ['Projects', 'Species', 'Chances'].map((name) => [name, text(`linkedSample/${name}.csv`)]);
  const { portfolio } = await imported(Object.fromEntries(files));
  expect(portfolio.textColumns).toEqual(['Region', 'Taxon']);
  expect(new Set(networkOf(portfolio).kinds).size).toBe(3);
  expect(portfolio.projects.flatMap(Object.keys)).toEqual(
    expect.arrayContaining(['needs', 'after', 'alternativeFor', 'helps']),
  );
  expect(portfolio.species.every(({ baseline, target }) => baseline > 0 && target > baseline)).toBe(true);
});
