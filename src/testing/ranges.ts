// Ranges on the estimates of test portfolios, and the model's definition of planning on their ends.
import fc from 'fast-check';
import { seededRandom } from '../solver/random';
import { questionWithStrings, withoutGaps } from './strings';

const total = (numbers) => numbers.reduce((a, b) => a + b, 0);
const tidy = (value) => Math.min(1, Number(value.toFixed(4)));

/** High costs are whole multiples, so that each year's is plain to see. Some estimates have one end, and some none. */
export const withSomeRanges = (question) => {
  const { projects, species } = question.portfolio;
  const each = (...values) => fc.tuple(...projects.map(() => fc.constantFrom(undefined, ...values)));
  return fc
    .record({
      dearer: each(1, 2, 3),
      worse: each(0, 0.5),
      better: each(1.5, 4),
      riskier: each(0.5),
      off: each(0.5),
    })
    .map(({ dearer, worse, better, riskier, off }) => ({
      ...question,
      portfolio: withoutGaps({
        ...question.portfolio,
        species: species?.map((one, k) => (k ? one : { ...one, lowBaseline: 0.1, highBaseline: 0.3 })),
        projects: projects.map((row, i) => ({
          ...row,
          highCost: dearer[i] && row.costs.length ? dearer[i] * total(row.costs) : undefined,
          lowCost: dearer[i] > 1 && row.costs.length ? total(row.costs) : undefined,
          lowBenefit: worse[i] === undefined ? undefined : row.benefit * worse[i],
          highBenefit: better[i] && row.benefit * better[i],
          lowFeasibility: riskier[i] && row.feasibility * riskier[i],
          helps: row.helps?.map((help) => ({
            ...help,
            low: off[i] && tidy(help.chance * off[i]),
            high: off[i] && tidy(help.chance + 0.2),
          })),
        })),
      }),
    }));
};

export const rangedQuestion = (size) => questionWithStrings(size).chain(withSomeRanges);

export const highCosts = ({ costs, highCost }) =>
  costs.map((cost) => (highCost ? cost * (highCost / total(costs)) : cost));

/** Of a portfolio from `withSomeRanges`. */
export const cautiousByHand = (portfolio) => ({
  ...portfolio,
  species: portfolio.species?.map((one) => ({ ...one, baseline: one.lowBaseline ?? one.baseline })),
  projects: portfolio.projects.map((row) => ({
    ...row,
    costs: highCosts(row),
    benefit: row.lowBenefit ?? row.benefit,
    feasibility: row.lowFeasibility ?? row.feasibility,
    helps: row.helps?.map((help) => ({ ...help, chance: help.low ?? help.chance })),
  })),
});

/** Seeded ranges on every cost, benefit and feasibility. As in real studies, costs reach further up than down. */
export function withRanges(portfolio) {
  const random = seededRandom(7);
  return {
    ...portfolio,
    projects: portfolio.projects.map((row) => ({
      ...row,
      lowCost: Math.round(total(row.costs) * (1 - 0.3 * random())),
      highCost: Math.round(total(row.costs) * (1 + 0.8 * random())),
      lowBenefit: row.benefit * (1 - 0.4 * random()),
      highBenefit: row.benefit * (1 + 0.4 * random()),
      lowFeasibility: row.feasibility * (1 - 0.4 * random()),
      highFeasibility: Math.min(1, row.feasibility * (1 + 0.2 * random())),
    })),
  };
}
