import { expect, it } from 'vitest';
import { keyedAmount } from './slider';

it.each([
  ['ArrowRight', 12_345, 13_345],
  ['ArrowDown', 12_345, 11_345],
  ['PageUp', 95_000, 100_000],
  ['PageDown', 5000, 0],
  ['End', 1, 100_000],
  ['Home', 250_000, 0],
  ['ArrowLeft', 250_000, 99_000],
  ['ArrowRight', 250_000, 250_000],
  ['Tab', 12_345, undefined],
])('%s takes %i cents to %s on a slider that ends at 100,000', (key, from, to) => {
  expect(keyedAmount(key, from, 100_000)).toBe(to);
});

it('steps up and down by the same whole cents', () => {
  expect(['ArrowLeft', 'ArrowRight'].map((key) => keyedAmount(key, 50, 150))).toEqual([48, 52]);
});
