import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { VERSION } from '../export/planFile/planFile';
import { readPlanFile } from '../export/planFile/readPlanFile';
import { standingPortfolio } from '../model/work';

const savedText = (name) => readFileSync(new URL(`fixtures/${name}.json`, import.meta.url), 'utf8');

/** A saved plan's settings, and its portfolio as it stands after any closed years. */
export function savedInputs(name) {
  const { work } = readPlanFile(savedText(name));
  return { portfolio: standingPortfolio(work), settings: work.settings };
}

/** What a file that lacks these options is given, so that its fundraising and its risk figures stay as they were. */
export const OLDER_BOARD = {
  inflation: 0,
  openingBalance: 0,
  raising: 'equal',
  raisesEndowment: true,
  sharedPart: 0,
};

/** What an older file is saved as today: the same, with `setAside` in place of its plan's `conflicts`, and sealed anew. */
export function savedAgain(text, setAside) {
  const { plan, board, ...rest } = JSON.parse(text);
  const renewed = { conflicts: undefined, impossible: [], ...setAside, seal: expect.any(String) };
  return { ...rest, version: VERSION, board: { ...OLDER_BOARD, ...board }, plan: { ...plan, ...renewed } };
}
