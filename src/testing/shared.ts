import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { openSpreadsheets } from '../import/importer';

// Reference data that is not ours to redistribute lives in a folder beside the checkout.
export const sharedPath = (path) => fileURLToPath(new URL(`../../../shared/${path}`, import.meta.url));

export function isMissing(folder) {
  const missing = !existsSync(sharedPath(folder));
  if (missing) console.warn(`Skipped: the checks that read ../shared/${folder}, which is absent.`);
  return missing;
}

function portfolioIn(reading, name) {
  if (!reading.imported) throw new Error(`${name} was not read: ${JSON.stringify(reading).slice(0, 600)}`);
  return reading.imported.portfolio;
}

export const readPortfolio = async (bytes, name) =>
  portfolioIn((await openSpreadsheets([{ name, bytes: new Uint8Array(bytes) }]))(), name);

export const readTpd = (name = 'ThreatenedPlantsData.xlsx') =>
  readPortfolio(readFileSync(sharedPath(`tpd/${name}`)), name);

/** The paths of a file, or of a folder's files, under ../shared/linked. */
export function linkedFiles(folder) {
  const path = sharedPath(`linked/${folder}`);
  return statSync(path).isDirectory() ? readdirSync(path).map((name) => join(path, name)) : [path];
}

/** The portfolio in "island.csv", "prairie" or "oppr/ptm40". The chances of both PTM studies allow for feasibility. */
export async function readLinked(folder) {
  const files = linkedFiles(folder).map((path) => ({
    name: basename(path),
    bytes: new Uint8Array(readFileSync(path)),
  }));
  const importer = await openSpreadsheets(files, folder);
  return portfolioIn(importer(importer().imported ? {} : { chancesAre: 'allowed' }), folder);
}

/** oppr's cases: the sum of the baselines, then funds in cents with the best expected number of species. */
export const OPPR_CASES = {
  shared40: [8.676341, [82_800, 12.873935029], [248_400, 18.041213108], [496_800, 23.731555403]],
  ptm40: [8.094955, [47_100, 27.95160201], [78_500, 30.939613379], [117_800, 32.684105459]],
  shared700: [146.93861, [1_431_600, 225.288787645], [4_294_800, 316.117641485], [8_589_700, 418.248359105]],
  ptm700: [141.360544, [147_100, 543.292022075], [245_200, 557.607874498], [367_800, 577.384728612]],
};

/** The reference cases under a yearly budget: deadline, budget in cents, best known benefit, upper bound. */
export const YEARLY_CASES = [
  [10, 50_000_000, 6.325418, 6.402521],
  [10, 100_000_000, 8.507534, 8.545691],
  [25, 50_000_000, 9.716951, 9.846326],
  [25, 100_000_000, 10.677128, 10.72309],
  [25, 200_000_000, 10.75592, 10.75592],
];

/** The same with a loss from waiting: deadline, budget in cents, loss per year, and a benefit that can be reached. */
export const LOSS_CASES = [
  [25, 50_000_000, 0.02, 8.5931],
  [25, 50_000_000, 0.05, 7.4324],
  [10, 50_000_000, 0.05, 5.6584],
];
