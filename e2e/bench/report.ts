import { withExtraMoney } from '../../src/model/settings';
import { draftPlan } from '../../src/solver/solve';
import { generatePortfolio } from '../../src/testing/generate';
import { isMissing, readTpd } from '../../src/testing/shared';

export const tpd = isMissing('tpd') ? undefined : { ...(await readTpd()), name: 'TPD' };

export const SIZES = [50, 500, 5000, 20_000];

export const portfolios = () => [...(tpd ? [tpd] : []), ...SIZES.map((size) => generatePortfolio(size, 1))];

export function timed(run) {
  const start = performance.now();
  const result = run();
  return { result, ms: performance.now() - start };
}

export const percentile = (values, share) =>
  values.toSorted((a, b) => a - b)[Math.ceil(share * values.length) - 1];
export const median = (values) => percentile(values, 0.5);

export const figure = new Intl.NumberFormat('en-US', { maximumSignificantDigits: 3 }).format;

export const printRow = (...cells) =>
  console.log(`| ${cells.map((cell) => (typeof cell === 'number' ? figure(cell) : cell)).join(' | ')} |`);

export function printHead(title, ...columns) {
  console.log(`\n### ${title}\n`);
  printRow(...columns);
  printRow(...columns.map(() => '---'));
}

/** A slow result is reported; a wrong one fails the run. */
export function check(holds, fault) {
  if (holds) return;
  console.error(`WRONG: ${fault}`);
  process.exitCode = 1;
}

export async function inSeconds(run) {
  const start = performance.now();
  const result = await run();
  return { result, seconds: (performance.now() - start) / 1000 };
}

/** The first draft sets the planner up. The time is the median of the next five, as in a drag. */
export function dragged({ portfolio, settings }) {
  const first = timed(() => draftPlan(portfolio, settings));
  const moves = [1, 2, 3, 4, 5].map((cents) =>
    timed(() => draftPlan(portfolio, withExtraMoney(settings, cents))),
  );
  return { draft: first.result, firstMs: first.ms, ms: median(moves.map(({ ms }) => ms)) };
}
