import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { sum } from '../../src/model/lists';
import { draftPlan, finalPlan, plannerFor } from '../../src/solver/solve';
import { generateLinked } from '../../src/testing/generate';
import { settingsWith, watcher } from '../../src/testing/portfolios';
import { isMissing, OPPR_CASES, readLinked } from '../../src/testing/shared';
import { highsAlone, problemOf } from './highsAlone';
import { GOALS, REACHES, settingsFor } from './linkedCases';
import { check, figure, median, printHead, printRow, timed } from './report';

const HIGHS_SECONDS = 60;

async function opprCases() {
  const highs = await watcher.loadHighs();
  printHead(
    "oppr's cases of 700 species",
    ...['Case', 'Funds, $', 'Reading, ms', 'Set-up, ms', 'Draft, ms', 'Draft, % of best gain', 'Proof, s'],
    ...[`HiGHS alone, s (limit ${HIGHS_SECONDS})`, 'HiGHS, % of best gain'],
  );
  for (const name of ['ptm700', 'shared700']) {
    const start = performance.now();
    const read = await readLinked(`oppr/${name}`);
    const readingMs = performance.now() - start;
    const unaided = sum(read.species.map(({ baseline }) => baseline));
    for (const [funds, value] of OPPR_CASES[name].slice(1)) {
      // A copy shares no cached work with the cases before it.
      const portfolio = structuredClone(read);
      const settings = settingsWith({ goal: 'deadline', funds });
      const setUp = timed(() => plannerFor(portfolio, settings).choose(0));
      const draft = timed(() => draftPlan(portfolio, settings));
      const searchStart = performance.now();
      const plan = await finalPlan(portfolio, settings, watcher);
      const seconds = (draft.ms + performance.now() - searchStart) / 1000;
      const theirs = highsAlone(highs, problemOf(portfolio, settings), 'twoDigits', HIGHS_SECONDS);
      check(unaided + theirs.benefit < value + 1e-3, `HiGHS is above the best value for ${name} at ${funds}`);
      const share = ({ benefit }) => ((100 * benefit) / (value - unaided)).toFixed(2);
      check(unaided + plan.benefit < value + 1e-6, `${name} at ${funds} is above the best value`);
      check(
        !plan.selection.proven || unaided + plan.benefit > value - 1e-6,
        `${name} at ${funds} has a false proof`,
      );
      printRow(
        ...[name, String(funds / 100), readingMs, setUp.ms, draft.ms, share(draft.result)],
        plan.selection.proven ? seconds : `none after ${figure(seconds)}`,
        theirs.proven ? theirs.ms / 1000 : 'no proof',
        share(theirs),
      );
    }
  }
}

function drags() {
  printHead(
    'A drag over 200 linked rows',
    'Links',
    'Goal',
    'Set-up, ms',
    'Median draft, ms',
    'Slowest, ms',
    'Drafts proven, of 40',
    'Largest gap, %',
  );
  for (const [links, reach] of Object.entries(REACHES))
    for (const goal of GOALS) {
      const portfolio = generateLinked(200, 1, reach);
      const setUp = timed(() => draftPlan(portfolio, settingsFor(portfolio, goal, 0.01)));
      const drafts = Array.from({ length: 40 }, (_, k) => settingsFor(portfolio, goal, (k + 1) / 50)).map(
        (settings) => timed(() => draftPlan(portfolio, settings)),
      );
      const times = drafts.map(({ ms }) => ms);
      const selections = drafts.map(({ result }) => result.selection);
      printRow(
        ...[links, goal, setUp.ms, median(times), Math.max(...times)],
        selections.filter(({ proven }) => proven).length,
        100 * Math.max(...selections.map(({ gap }) => gap)),
      );
    }
}

function largePortfolios() {
  printHead(
    '5,000 linked rows',
    'Links',
    'Goal',
    'First draft, ms',
    'Its gap, %',
    'Search, s',
    'Final gap, %',
    'Peak memory, MB',
    'Of that, before planning',
  );
  const script = fileURLToPath(new URL('linkedAtSize.ts', import.meta.url));
  for (const links of Object.keys(REACHES))
    for (const goal of GOALS) {
      const output = execFileSync(process.execPath, [...process.execArgv, script, links, goal]);
      printRow(links, goal, ...JSON.parse(output.toString()));
    }
}

export async function linked() {
  if (!isMissing('linked')) await opprCases();
  drags();
  largePortfolios();
}
