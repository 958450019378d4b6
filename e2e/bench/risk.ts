import { otherPlans } from '../../src/insight/otherPlans';
import { firmness } from '../../src/insight/risk/firmness';
import { overrunOf } from '../../src/insight/risk/overrun';
import { worthChecking } from '../../src/insight/risk/worthChecking';
import { GOAL_IDS, goalOf } from '../../src/model/goals';
import { portfolioCost } from '../../src/model/portfolio';
import { formatCount } from '../../src/model/words';
import { DEFAULT_BOARD_OPTIONS } from '../../src/model/work';
import { draftPlan, finalPlan } from '../../src/solver/solve';
import { startingSettings } from '../../src/solver/startingPoint';
import { generatePortfolio } from '../../src/testing/generate';
import { settingsWith, watcher } from '../../src/testing/portfolios';
import { withRanges } from '../../src/testing/ranges';
import { check, figure, inSeconds, printHead, printRow, timed, tpd } from './report';

const generated = (size) => {
  const portfolio = generatePortfolio(size, 1);
  return {
    portfolio,
    settings: { ...startingSettings(portfolio), funds: Math.round(portfolioCost(portfolio) / 5) },
  };
};

const cases = () => [
  ...(tpd ? GOAL_IDS : []).map((goal) => ({
    portfolio: tpd,
    settings: settingsWith({ goal, deadline: 25, funds: 240_000_000, yearlyBudget: 50_000_000 }),
  })),
  generated(500),
  generated(5000),
];

function reserves() {
  printHead(
    "The reserve for the TPD's opening plan, with costs 15% out",
    'Shared part, %',
    'Reserve, % of the cost',
  );
  const settings = startingSettings(tpd);
  const plan = draftPlan(tpd, settings);
  for (const sharedPart of [0, 50, 100])
    printRow(
      sharedPart,
      (100 * overrunOf(tpd, settings, plan, { costError: 15, sharedPart }).cure.reserve) / plan.cost,
    );
}

export async function risk() {
  if (tpd) reserves();
  printHead(
    'Risk',
    'Portfolio',
    'Goal',
    'Variations',
    'No ranges, ms',
    'With ranges, ms',
    'Worth checking, ms',
    'Ends tried',
  );
  for (const { portfolio, settings } of cases()) {
    const [plan, ranged] = [draftPlan(portfolio, settings), withRanges(portfolio)];
    const [plain, drawn] = [portfolio, ranged].map((one) =>
      timed(() => firmness(one, settings, plan, DEFAULT_BOARD_OPTIONS)),
    );
    const { result, ms } = timed(() => worthChecking(ranged, settings, plan));
    printRow(
      portfolio.name,
      goalOf(settings).name,
      plain.result.variations,
      plain.ms,
      drawn.ms,
      ms,
      `${figure(result.tried)} of ${formatCount(result.ends)}`,
    );
  }

  printHead('Other good plans', 'Portfolio', 'Goal', 'Within, %', 'Time, s', 'Differences', 'Proven');
  for (const { portfolio, settings } of cases()) {
    const plan = await finalPlan(portfolio, settings, watcher);
    const { name, score } = goalOf(settings);
    for (const share of [0.05, 0.01]) {
      const { result, seconds } = await inSeconds(() =>
        otherPlans(portfolio, settings, plan, share, watcher),
      );
      const { plans, isComplete } = result;
      check(
        plans.every((other) => score.of(other) >= (1 - share - 1e-9) * score.of(plan)),
        `another plan for ${portfolio.name} scores too little`,
      );
      printRow(
        portfolio.name,
        name,
        100 * share,
        seconds,
        plans.map(({ distance }) => distance).join(', ') || 'none',
        plans.length
          ? `${plans.filter(({ proven }) => proven).length} of ${plans.length}`
          : isComplete
            ? 'yes'
            : 'no',
      );
    }
  }
}
