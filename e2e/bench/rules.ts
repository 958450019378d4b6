import { goalOf } from '../../src/model/goals';
import { amountFor } from '../../src/model/rules';
import { durationCaps } from '../../src/solver/problem/problem';
import { draftPlan, finalChoice } from '../../src/solver/solve';
import { startingSettings } from '../../src/solver/startingPoint';
import { generatePortfolio, withGroups } from '../../src/testing/generate';
import { watcher } from '../../src/testing/portfolios';
import { highsAlone, problemOf } from './highsAlone';
import { check, median, printHead, printRow, timed } from './report';

const SHARES_OF_PEAK = [0.15, 0.25, 0.35, 0.5, 0.65];

/** Rules that the free plan breaks: each asks a group for a fifth more, or allows it a fifth less, than that plan gives. */
function rulesAgainst(portfolio, settings, columns) {
  const { starts } = draftPlan(portfolio, settings);
  const wishes = [
    ['Region', 'Coast', 'leastProjects', 1.2],
    ['Region', 'North', 'mostMoney', 0.8],
    ['Region', 'East', 'leastMoney', 1.2],
    ['Taxon', 'Bird', 'mostProjects', 0.8],
    ['Taxon', 'Fish', 'leastMoney', 1.2],
  ];
  const rules = wishes.slice(0, columns === 1 ? 3 : 5).map(([column, group, kind, factor]) => ({
    column,
    group,
    kind,
    amount: Math.round(factor * amountFor(portfolio, starts, { column, group, kind })),
  }));
  return [...rules, { column: 'Region', kind: 'leastProjects', amount: 1 }];
}

/** The same programs, one for each length of plan, with no plan to start from. Returns the best score. */
function byHighs(highs, portfolio, settings) {
  const problem = problemOf(portfolio, settings);
  const scoreWithin = (years) => highsAlone(highs, { ...problem, years }, 'twoDigits', 60).benefit;
  return settings.goal === 'deadline'
    ? scoreWithin(problem.years)
    : Math.max(...durationCaps(problem).map((years) => scoreWithin(years) / years));
}

export async function rules() {
  const highs = await watcher.loadHighs();
  printHead(
    'Rules for groups',
    'Projects',
    'Columns',
    'Goal',
    'Draft, median ms',
    'Draft, slowest ms',
    'Drafts proven',
    'Draft, % of best',
    'Proof, slowest ms',
    'Proven',
    'HiGHS alone, ms',
  );
  for (const [size, columns] of [
    [50, 1],
    [500, 1],
    [50, 2],
    [500, 2],
  ]) {
    const portfolio = withGroups(generatePortfolio(size, 1), 1);
    for (const goal of ['perYear', 'deadline']) {
      const runs = [];
      for (const share of SHARES_OF_PEAK) {
        const start = startingSettings(portfolio);
        const free = { ...start, goal, deadline: 24, funds: Math.round(share * start.funds) };
        const settings = { ...free, rules: rulesAgainst(portfolio, free, columns) };
        // The first draft after a change of rules also sets the planner up.
        draftPlan(portfolio, { ...settings, funds: settings.funds + 1 });
        const draft = timed(() => draftPlan(portfolio, settings));
        const before = performance.now();
        const plan = await finalChoice(portfolio, settings, watcher);
        runs.push({ settings, draft, plan, ms: performance.now() - before });
      }
      const { of } = goalOf(runs[0].settings).score;
      const middle = runs[Math.floor(runs.length / 2)];
      const theirs = timed(() => byHighs(highs, portfolio, middle.settings));
      check(
        theirs.result * (1 - middle.plan.selection.gap) <= of(middle.plan) + 1e-8,
        `${size} projects: HiGHS has a plan above our bound`,
      );
      const count = (test) => `${runs.filter(test).length} of ${runs.length}`;
      printRow(
        size,
        columns,
        goalOf({ goal }).name,
        median(runs.map(({ draft }) => draft.ms)),
        Math.max(...runs.map(({ draft }) => draft.ms)),
        count(({ draft }) => draft.result.selection.proven),
        Math.min(...runs.map(({ draft, plan }) => (100 * of(draft.result)) / of(plan))).toFixed(1),
        Math.max(...runs.map(({ ms }) => ms)),
        count(({ plan }) => plan.selection.proven && !plan.clash),
        theirs.ms,
      );
    }
  }
}
