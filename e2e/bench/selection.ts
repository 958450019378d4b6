import { sum } from '../../src/model/lists';
import { benefitPerYear } from '../../src/model/plan';
import { effectiveBenefit, projectCost } from '../../src/model/portfolio';
import { plannerFor, roughFigures } from '../../src/solver/solve';
import { settingsWith, watcher } from '../../src/testing/portfolios';
import { check, median, portfolios, printHead, printRow, timed } from './report';

const SHARES_OF_PEAK = [0.2, 0.5, 0.8];
const MAX_PROJECTS_FOR_HIGHS = 5000;

/** The textbook way: one 0/1 program for each duration cap. Returns the best benefit per year. */
function solveWithHighs(highs, { projects }, funds) {
  const scores = [...new Set(projects.map(({ costs }) => costs.length))].map((cap) => {
    const items = projects.filter(({ costs }) => costs.length <= cap);
    const size = { numCols: items.length, numRows: 1 };
    const model = {
      ...size,
      sense: highs.constants.objectiveSense.maximize,
      colCost: items.map((project) => Math.round(effectiveBenefit(project) * 1e6)),
      colLower: items.map(() => 0),
      colUpper: items.map(() => 1),
      integrality: items.map(() => 1),
      rowLower: [0],
      rowUpper: [funds / 100],
      matrix: {
        format: 'csr',
        ...size,
        starts: [0, items.length],
        indices: [...items.keys()],
        values: items.map((project) => projectCost(project) / 100),
      },
    };
    return highs.withModel(model, (program) => {
      program.options.set('output_flag', false);
      program.options.set('mip_rel_gap', 0);
      program.run();
      const { colValue } = program.getSolution();
      return sum(items.filter((_, k) => colValue[k] > 0.5).map(effectiveBenefit)) / cap;
    });
  });
  return Math.max(...scores);
}

export async function selection() {
  const highs = await watcher.loadHighs();
  printHead(
    'Exact selection',
    'Portfolio',
    'Set-up, ms',
    'Median, ms',
    'Slowest, ms',
    'HiGHS, ms',
    'Times faster',
    'Curve, ms',
    'Curve points',
  );
  for (const portfolio of portfolios()) {
    const { result: planner, ms: setUp } = timed(() => plannerFor(portfolio, settingsWith()));
    const at = (share) => Math.round(planner.enough() * share);
    const curve = timed(() => [...planner.curves()].at(-1));
    const ours = (funds) => median(Array.from({ length: 5 }, () => timed(() => planner.choose(funds)).ms));
    const sweep = Array.from({ length: 200 }, (_, k) => at(k / 200));
    const times = sweep.map(ours);
    check(
      sweep.every((funds) => planner.choose(funds).proven),
      `${portfolio.name} has an unproven selection`,
    );

    const compared = portfolio.projects.length > MAX_PROJECTS_FOR_HIGHS ? [] : SHARES_OF_PEAK.map(at);
    const theirs = compared.map((funds) => {
      const { result, ms } = timed(() => solveWithHighs(highs, portfolio, funds));
      const score = benefitPerYear(roughFigures(portfolio, settingsWith({ funds })));
      check(
        Math.abs(score - result) < 1e-8,
        `${portfolio.name} at ${funds} cents: ${score}, but HiGHS has ${result}`,
      );
      return ms;
    });
    const beside = compared.length
      ? [sum(theirs) / theirs.length, sum(theirs) / sum(compared.map(ours))]
      : ['not run', ''];
    const { points, everyStep } = curve.result;
    printRow(
      portfolio.name,
      setUp,
      median(times),
      Math.max(...times),
      ...beside,
      curve.ms,
      `${points.length}, ${everyStep ? 'every step' : 'sampled'}`,
    );
  }
}
