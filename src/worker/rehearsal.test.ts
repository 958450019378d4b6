import { expect, test } from 'vitest';
import { rehearse } from './rehearsal';

test('the rehearsal goes all the way through the importer', () =>
  expect(rehearse()).resolves.toBeUndefined());
