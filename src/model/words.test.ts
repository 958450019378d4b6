import { expect, it } from 'vitest';
import { projectLabel } from './portfolio';

it.each([
  ['Scrub mint', 'Scrub mint'],
  ['Scrub \u202emint', 'Scrub mint'],
  ['\u2069\u2067Scrub mint', 'Scrub mint'],
  ['אירוס 12', '\u2068אירוס 12\u2069'],
])('lets the name %j reorder nothing around it', (id, label) => expect(projectLabel({ id })).toBe(label));
