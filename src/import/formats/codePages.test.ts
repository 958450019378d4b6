import { expect, test } from 'vitest';
import { agreed, HEADER, idsOf, imported, lines } from '../testing/reading';
import { decodeCodePage } from './codePages';

function file(ids: string[], codePage: string): Uint8Array {
  const characters = decodeCodePage(
    Uint8Array.from({ length: 256 }, (_, byte) => byte),
    codePage,
  );
  const text = lines(HEADER, ...ids.map((id) => `${id},1,1,1,5`));
  return Uint8Array.from(text, (character) => characters.indexOf(character));
}

test.each([
  ['windows-1252', ['Piñón', 'Orquídea']],
  ['windows-1252', ['Bartram’s ixia – north', 'Œillet €']],
  ['windows-1252', ['Küchenschelle', 'Großer Enzian']],
  ['macintosh', ['Orquídea fantasma']],
  ['macintosh', ['Orchidée', 'Forêt']],
  ['windows-1250', ['Střevíčník pantoflíček']],
  ['windows-1250', ['Różanecznik żółty', 'Sasanka łąkowa']],
  ['windows-1253', ['Ορχιδέα']],
  ['ibm850', ['Orquídea', 'Piñón', 'Árnica']],
])('%s is told from %j', async (codePage, ids) => {
  expect(idsOf(await imported(file(ids, codePage)))).toEqual(ids);
});

test.each([
  ['windows-1251', 'Венерин башмачок'],

  ['macintosh', 'Diente de león'],
])('%s is offered, by its spelling, for %s', async (codePage, id) => {
  const bytes = file([id], codePage);
  expect(idsOf(await agreed(bytes, id))).toEqual([id]);
});
