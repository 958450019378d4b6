import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { VERSION } from '../export/planFile';
import { readPlanFile } from '../export/readPlanFile';

export const savedText = (name) => readFileSync(new URL(`fixtures/${name}.json`, import.meta.url), 'utf8');

export const savedWork = (name) => readPlanFile(savedText(name)).work;

/** What an older file is saved as today: the same, with `setAside` in place of its plan's `conflicts`, and sealed anew. */
export function savedAgain(text, setAside) {
  const { plan, ...rest } = JSON.parse(text);
  const renewed = { conflicts: undefined, impossible: [], ...setAside, seal: expect.any(String) };
  return { ...rest, version: VERSION, plan: { ...plan, ...renewed } };
}
