import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { fingerprintOf } from '../insight/scenarios';
import { planFile } from './planFile';
import { readPlanFile } from './readPlanFile';

// Released: this file never changes, and must open whole in every later version.
const VERSION_1 = readFileSync(new URL('fixtures/version-1.json', import.meta.url), 'utf8');

function faultAfter(damage) {
  const json = JSON.parse(VERSION_1);
  damage(json);
  return readPlanFile(JSON.stringify(json)).fault;
}

it('opens a version 1 file whole, and writes it back the same', () => {
  const { work } = readPlanFile(VERSION_1);
  expect({ format: 'torreya-plan', version: 1, ...work }).toEqual(JSON.parse(VERSION_1));
  expect(readPlanFile(planFile(work))).toEqual({ work });
  expect(work.scenarios[0].fingerprint).toBe(fingerprintOf(work.portfolio));
});

it.each([
  ['portfolio.projects[1].costs[0]', (json) => (json.portfolio.projects[1].costs[0] = 0.5)],
  ['portfolio.projects[0].feasibility', (json) => (json.portfolio.projects[0].feasibility = 60)],
  ['the last cost must be above zero', (json) => (json.portfolio.projects[0].costs = [])],
  ['two projects share an id', (json) => (json.portfolio.projects[1].id = '007')],
  ['settings.goal', (json) => (json.settings.goal = 'other')],
  ['newer version', (json) => (json.version = 2)],
  ['neither a spreadsheet nor', (json) => delete json.format],
])('refuses a file and says "%s"', (fault, damage) => expect(faultAfter(damage)).toContain(fault));

it('refuses a file that is cut short', () => {
  expect(readPlanFile(VERSION_1.slice(0, -20)).fault).toContain('cut short');
});
