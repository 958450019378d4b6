import { expect, test } from 'vitest';
import { parseNumber, timesPowerOfTen } from './writtenNumber';

const _ = undefined;

test.each([
  ['1234', 1234, 1234],
  ['1.234', 1.234, 1234],
  ['0.123', 0.123, _],
  ['1,234.50', 1234.5, _],
  ['1.234.567', _, 1_234_567],
  ['1\u202f234,5', _, 1234.5],
  ['1’234.50', 1234.5, _],
  ['12,34,567.00', 1_234_567, _],
  ['1.5E+03', 1500, _],
  ['.5', 0.5, _],
  ['Rs.500', 500, 500],
  ['500,- €', 500, 500],
  ["'500", 500, 500],
  ['１２３', 123, 123],
  ['(5)', -5, -5],
  ['$(5)', -5, -5],
  ['−5', -5, -5],
  ['5-', -5, -5],
  ['$-   ', 0, 0],
  ['– €', 0, 0],
])('%s is %s with a decimal point and %s with a comma', (text, point, comma) => {
  const number = parseNumber(text);
  expect([number?.['.'], number?.[',']]).toEqual([point, comma]);
});

test.each([
  'TBD',
  '12 kg',
  '100-200',
  '1,23,4',
  '1 2',
  '1/2',
  '2027-01-01',
  '0x10',
  '100²',
  '~5',
  '<5',
  '5*',
  '(5',
  '--5',
  'Infinity',
  '1.2.3',
  '5 ha',
])('%s is no number', (text) => expect(parseNumber(text)).toBeUndefined());

test.each([
  ['NZ$5', 'NZ$'],
  ['5 CHF', 'CHF'],
  ['$5 AUD', 'AUD'],
  ['5 zł', 'zł'],
  ['R 5', 'R'],
])('%s is in %s', (text, currency) => {
  expect(parseNumber(text)).toMatchObject({ '.': 5, currency });
});

test('moving the point adds no error', () => expect(timesPowerOfTen(1.1, -2)).toBe(0.011));
