import { sum } from '../../src/model/lists';
import { draftPlan, finalPlan } from '../../src/solver/solve';
import { startingSettings } from '../../src/solver/startingPoint';
import { describePlan, withinBudget } from '../../src/testing/bruteForce';
import { generatePortfolio } from '../../src/testing/generate';
import { settingsWith, watcher } from '../../src/testing/portfolios';
import { YEARLY_CASES } from '../../src/testing/shared';
import { highsAlone, problemOf } from './highsAlone';
import { check, printHead, printRow, timed, tpd } from './report';

const HIGHS_SECONDS = 20;
const MAX_PROJECTS_FOR_HIGHS = 500;

function byHighs(highs, portfolio, settings) {
  // Fractions are what it solves fastest.
  const { benefit } = highsAlone(highs, problemOf(portfolio, settings), 'fractions', HIGHS_SECONDS);
  check(benefit > 0, `HiGHS has no plan for ${portfolio.name}`);
  return benefit;
}

function generatedCase(size, seed, deadline, factor = 1) {
  const portfolio = generatePortfolio(size, seed);
  return [portfolio, deadline, startingSettings(portfolio).yearlyBudget * factor];
}

export async function yearly() {
  const highs = await watcher.loadHighs();
  const cases = [
    ...(tpd ? YEARLY_CASES.map((row) => [tpd, ...row]) : []),
    generatedCase(30, 1, 25),
    generatedCase(50, 2, 10, 2),
    generatedCase(50, 3, 25),
    generatedCase(120, 4, 15),
    generatedCase(500, 1, 25),
    generatedCase(5000, 1, 25),
  ];
  printHead(
    'Within a yearly budget',
    'Portfolio',
    'Years',
    'Budget, $',
    'Draft, ms',
    'Draft, % of best known',
    'B after 2 s',
    `HiGHS alone, ${HIGHS_SECONDS} s`,
    '% of HiGHS',
    'Ends after, s',
    'Gap, %',
  );
  const shares = [];
  for (const [portfolio, deadline, yearlyBudget, published = 0] of cases) {
    const settings = settingsWith({ goal: 'yearlyBudget', deadline, yearlyBudget });
    const start = performance.now();
    const draft = timed(() => draftPlan(portfolio, settings));
    let early = draft.result.benefit;
    const onProgress = (_, { benefit }) => performance.now() - start <= 2000 && (early = benefit);
    const plan = await finalPlan(portfolio, settings, { ...watcher, onProgress });
    const seconds = (performance.now() - start) / 1000;
    onProgress(1, plan);

    const theirs =
      portfolio.projects.length <= MAX_PROJECTS_FOR_HIGHS ? byHighs(highs, portfolio, settings) : undefined;
    const best = Math.max(published, theirs ?? 0, plan.benefit);
    check(
      withinBudget(describePlan(portfolio, plan.starts).yearly, settings),
      `${portfolio.name} overspends`,
    );
    check(
      best * (1 - plan.selection.gap) <= plan.benefit + 1e-6,
      `${portfolio.name} has a plan above its bound`,
    );
    if (theirs) shares.push((100 * early) / theirs);
    const beside = theirs ? [theirs.toFixed(6), shares.at(-1).toFixed(2)] : ['not run', ''];
    const gap = plan.selection.proven ? 'proven' : (100 * plan.selection.gap).toFixed(2);
    printRow(
      portfolio.name,
      deadline,
      yearlyBudget / 100,
      draft.ms,
      ((100 * draft.result.benefit) / best).toFixed(1),
      early.toFixed(6),
      ...beside,
      seconds,
      gap,
    );
  }
  console.log(
    `\nAfter 2 s: ${Math.min(...shares).toFixed(2)}% of HiGHS at worst, ${(sum(shares) / shares.length).toFixed(2)}% on average.`,
  );
}
