import { fundingAll } from '../../src/insight/funding/fundingAll';
import { priorityOrder } from '../../src/insight/priority/order';
import { stopsOf } from '../../src/insight/priority/stops';
import { portfolioCost } from '../../src/model/portfolio';
import { draftPlan } from '../../src/solver/solve';
import { generateLinked, generatePortfolio, withGroups } from '../../src/testing/generate';
import { settingsWith } from '../../src/testing/portfolios';
import { check, printHead, printRow, timed, tpd } from './report';

const RULES = [{ column: 'Region', kind: 'leastProjects', amount: 5 }];

export function priorities() {
  printHead(
    'The priority order and funding them all, at the slowest of the three goals',
    'Portfolio',
    'Order, ms',
    'Losses, ms',
    'Places with a loss',
    'Funding them all, ms',
  );
  const cases = [
    ...(tpd ? [['TPD', tpd]] : []),
    ...[500, 5000, 20_000].map((size) => [`Generated ${size}`, generatePortfolio(size, 1)]),
    ...[200, 5000].map((size) => [`Linked ${size}`, generateLinked(size, 1)]),
    ['Linked 200, with rules', withGroups(generateLinked(200, 1), 1), RULES],
    ['Generated 5000, with rules', withGroups(generatePortfolio(5000, 1), 1), RULES],
  ];
  for (const [name, portfolio, rules] of cases) {
    const funds = Math.round(portfolioCost(portfolio) / 5);
    const runs = ['perYear', 'deadline', 'yearlyBudget'].map((goal) => {
      const settings = settingsWith({
        goal,
        funds,
        yearlyBudget: Math.round(funds / 25),
        deadline: 25,
        rules,
      });
      const plan = draftPlan(portfolio, settings);
      const order = timed(() => priorityOrder(portfolio, settings, plan));
      const { entries, inPlan } = order.result;
      check(
        entries[inPlan - 1].places.at(-1).runningCost === plan.cost,
        `${name}: the line is not at the plan's cost`,
      );
      const stops = timed(() => stopsOf(portfolio, settings, plan));
      const weighed = stops.result.filter(({ loss }) => loss !== undefined).length;
      return {
        order: order.ms,
        stops: stops.ms,
        weighed,
        places: entries.length,
        all: timed(() => fundingAll(portfolio, settings, 25)).ms,
      };
    });
    const slowest = (part) => Math.max(...runs.map((run) => run[part]));
    printRow(
      name,
      slowest('order'),
      slowest('stops'),
      `${runs[1].weighed} of ${runs[1].places}`,
      slowest('all'),
    );
  }
}
