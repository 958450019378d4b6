// Plans 5,000 linked rows in a process of its own, so that the peak memory is that of this plan alone.
import { readFileSync } from 'node:fs';
import { draftPlan, finalPlan } from '../../src/solver/solve';
import { generateLinked } from '../../src/testing/generate';
import { watcher } from '../../src/testing/portfolios';
import { REACHES, settingsFor } from './linkedCases';

// On Linux `maxRSS` starts from that of the parent process.
const peakMegabytes = () =>
  (process.platform === 'linux'
    ? Number(/VmHWM:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))[1])
    : process.resourceUsage().maxRSS) / 1024;

const [links, goal] = process.argv.slice(2);
const portfolio = generateLinked(5000, 1, REACHES[links]);
const settings = settingsFor(portfolio, goal, 0.25);
const before = peakMegabytes();
const start = performance.now();
// Both throw unless the plan passes the check in whole cents.
const draft = draftPlan(portfolio, settings);
const drafted = performance.now();
const plan = await finalPlan(portfolio, settings, watcher);
if (plan.benefit * (1 - draft.selection.gap) > draft.benefit + 1e-6)
  throw new Error("The final plan is above the draft's bound.");
const gap = ({ selection }) => (selection.proven ? 'proven' : 100 * selection.gap);
console.log(
  JSON.stringify([
    drafted - start,
    gap(draft),
    (performance.now() - drafted) / 1000,
    gap(plan),
    peakMegabytes(),
    before,
  ]),
);
