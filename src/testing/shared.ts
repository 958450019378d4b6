import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { openSpreadsheets } from '../import/read';
import { NO_ANSWERS } from '../import/types';

// Reference data that is not ours to redistribute lives in a folder beside the checkout.
export const sharedPath = (path) => fileURLToPath(new URL(`../../../shared/${path}`, import.meta.url));

export function isMissing(folder) {
  const missing = !existsSync(sharedPath(folder));
  if (missing) console.warn(`Skipped: the checks that read ../shared/${folder}, which is absent.`);
  return missing;
}

export async function readPortfolio(bytes, name) {
  const reading = (await openSpreadsheets([{ name, bytes: new Uint8Array(bytes) }]))(NO_ANSWERS);
  if (!reading.imported) throw new Error(`${name} was not read: ${JSON.stringify(reading).slice(0, 600)}`);
  return reading.imported.portfolio;
}

export const readTpd = (name = 'ThreatenedPlantsData.xlsx') =>
  readPortfolio(readFileSync(sharedPath(`tpd/${name}`)), name);

/** The reference cases under a yearly budget: deadline, budget in cents, best known benefit, upper bound. */
export const YEARLY_CASES = [
  [10, 50_000_000, 6.325418, 6.402521],
  [10, 100_000_000, 8.507534, 8.545691],
  [25, 50_000_000, 9.716951, 9.846326],
  [25, 100_000_000, 10.677128, 10.72309],
  [25, 200_000_000, 10.75592, 10.75592],
];
