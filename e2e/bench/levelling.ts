import { formatMoney } from '../../src/model/money';
import { isProven, meanYearlyCost, spread } from '../../src/model/plan';
import { figuresOf } from '../../src/solver/problem/catalogue';
import { level } from '../../src/solver/levelling/level';
import { catalogueOf } from '../../src/solver/problem/catalogueOf';
import { draftPlan, finalPlan, plannerFor } from '../../src/solver/solve';
import { generatePortfolio } from '../../src/testing/generate';
import { settingsWith, watcher } from '../../src/testing/portfolios';
import { check, figure, median, printHead, printRow, SIZES, timed, tpd } from './report';

const SEEDS = 20;

function onTheTpd() {
  printHead('On the TPD', 'What', 'Result');
  const { points } = [...plannerFor(tpd, settingsWith()).curves()].at(-1);
  const drafts = points.map(({ money }) => timed(() => draftPlan(tpd, settingsWith({ funds: money }))));
  check(
    drafts.every(({ result }) => isProven(result)),
    'a plan on the TPD is unproven',
  );
  const times = drafts.map(({ ms }) => ms);
  printRow(
    `Selection and proven levelling at all ${points.length} steps`,
    `median ${figure(median(times))} ms, slowest ${figure(Math.max(...times))} ms`,
  );

  const all = catalogueOf(tpd, settingsWith({}));
  const runs = Array.from({ length: SEEDS }, (_, seed) =>
    timed(() => level(all, new Uint8Array(48).fill(1), new Uint8Array(48), seed)),
  );
  const spreads = runs.map(({ result }) => spread(figuresOf(all, result.starts).yearlyCosts));
  const bound = Math.min(...runs.map(({ result }) => result.levelling.spreadBound));
  const [low, high, floor] = [Math.min(...spreads), Math.max(...spreads), bound].map((cents) =>
    formatMoney(cents, '$'),
  );
  printRow(
    `All 48 over 24 years, ${SEEDS} seeds`,
    `spread ${low} to ${high}, bound ${floor} or more, median ${figure(median(runs.map(({ ms }) => ms)))} ms`,
  );
}

export async function levelling() {
  if (tpd) onTheTpd();
  printHead(
    'Levelling 5-year plans, at five funds values each',
    'Projects',
    'Draft, ms',
    'Final, ms',
    'Proven',
    'Largest gap to the bound, % of the mean',
  );
  for (const size of SIZES) {
    const portfolio = generatePortfolio(size, 1);
    const base = settingsWith({ goal: 'deadline', deadline: 5 });
    const runs = [];
    for (const share of [0.1, 0.3, 0.5, 0.75, 1]) {
      const settings = { ...base, funds: Math.round(plannerFor(portfolio, base).enough() * share) };
      const draft = timed(() => draftPlan(portfolio, settings));
      const start = performance.now();
      const plan = isProven(draft.result) ? draft.result : await finalPlan(portfolio, settings, watcher);
      const gap = (spread(plan.yearlyCosts) - plan.levelling.spreadBound) / meanYearlyCost(plan);
      runs.push({
        draft: draft.ms,
        final: draft.ms + performance.now() - start,
        proven: isProven(plan),
        gap,
      });
    }
    const worst = (key) => Math.max(...runs.map((run) => run[key]));
    printRow(
      size,
      worst('draft'),
      worst('final'),
      `${runs.filter(({ proven }) => proven).length} of 5`,
      100 * worst('gap'),
    );
  }
}
