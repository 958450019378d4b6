// Grants, rules on figures and losses from waiting, mixed with every other feature.
import fc from 'fast-check';
import { edgeOf } from './portfolios';
import { windowedQuestion } from './underWay';

const total = (numbers) => numbers.reduce((a, b) => a + b, 0);
const sometimes = (arbitrary) => fc.oneof(fc.constant(undefined), arbitrary);
export const withoutGaps = (value) => JSON.parse(JSON.stringify(value));

function grantsFor({ projects }) {
  const scope = fc.oneof(
    fc.constant({}),
    fc
      .constantFrom(['Region', 'North'], ['Region', 'South'], ['Taxon', 'Bird'])
      .map(([column, group]) => ({ group: { column, group } })),
    fc
      .subarray(
        projects.map(({ id }) => id),
        { minLength: 1 },
      )
      .map((ids) => ({ projects: ids })),
  );
  const grant = fc.record({
    amount: edgeOf(projects.flatMap(({ costs }) => costs).slice(0, 5)),
    scope,
    years: fc.constantFrom(
      {},
      {},
      { from: 2 },
      { until: 1 },
      { until: 2 },
      { from: 2, until: 3 },
      { from: 3, until: 3 },
    ),
    share: fc.constantFrom(undefined, undefined, 0.5, 0.6, 0.333333),
    off: fc.constantFrom(...Array(7).fill(undefined), true),
  });
  return fc
    .array(grant, { minLength: 1, maxLength: 3 })
    .map((grants) =>
      grants.map(({ scope: own, years, ...rest }, k) =>
        withoutGaps({ name: `g${k}`, ...rest, ...own, ...years }),
      ),
    );
}

const figureRule = fc
  .record({
    where: fc.constantFrom(
      { column: '', group: '' },
      { column: 'Region', group: 'North' },
      { column: 'Taxon' },
    ),
    kind: fc.constantFrom('leastFigure', 'mostFigure'),
    amount: fc.constantFrom(0, 0.3, 0.35, 1, 2.4, 4),
  })
  .map(({ where, ...rest }) => ({ ...where, ...rest, figure: 'Area' }));

/** A question in which each of the three is mostly in use. With `always`, those named are. */
export const questionWithStrings = (size, always = []) =>
  windowedQuestion(size).chain(({ portfolio, settings }) => {
    const each = (...values) => fc.tuple(...portfolio.projects.map(() => fc.constantFrom(...values)));
    const mostly = (name, arbitrary) =>
      always.includes(name) ? arbitrary : fc.oneof(sometimes(arbitrary), arbitrary);
    return fc
      .record({
        grants: mostly('grants', grantsFor(portfolio)),
        waiting: mostly(
          'waiting',
          fc.record({
            loss: fc.constantFrom(undefined, 0.2, 0.5),
            own: each(undefined, undefined, 0, 0.5, 1),
          }),
        ),
        rules: sometimes(fc.array(figureRule, { minLength: 1, maxLength: 2 })),
        areas: each(null, 0, 0.1, 0.2, 1, 2.2),
        share: fc.constantFrom(0, 0.5, 0.5, 1),
      })
      .map(({ grants, waiting, rules, areas, share }) => {
        const scaled = (cents) => (grants ? Math.round(cents * share) : cents);
        const projects = portfolio.projects.map((row, i) =>
          withoutGaps({ ...row, figures: [areas[i]], loss: waiting?.own[i] }),
        );
        return {
          portfolio: { ...portfolio, figureColumns: ['Area'], projects },
          settings: {
            ...settings,
            funds: scaled(settings.funds),
            yearlyBudget: scaled(settings.yearlyBudget),
            grants,
            loss: waiting?.loss,
            rules: rules ? [...(settings.rules ?? []).slice(0, 1), ...rules] : settings.rules,
          },
        };
      });
  });

/** A quarter of the money is in grants of every kind, and the yearly budget pays for a tenth of the projects. */
export function withTenGrants(portfolio, years, random) {
  const pick = (options) => options[Math.floor(random() * options.length)];
  const cost = total(portfolio.projects.flatMap(({ costs }) => costs));
  const groups = portfolio.textColumns.flatMap((column, k) =>
    [...new Set(portfolio.projects.map(({ texts }) => texts[k]))]
      .filter(Boolean)
      .map((group) => ({ column, group })),
  );
  const grants = Array.from({ length: 10 }, (_, k) => {
    const from = 1 + Math.floor(random() * (years - 2));
    const named = () => [...new Set(Array.from({ length: 8 }, () => pick(portfolio.projects).id))];
    return {
      name: `Grant ${k + 1}`,
      amount: 1e5 * Math.round((cost * 0.025 * (0.5 + random())) / 1e5),
      ...(k < 6 ? { group: pick(groups) } : k < 8 && { projects: named() }),
      ...(k % 3 !== 1 && { from, until: Math.min(years, from + pick([1, 2, 4])) }),
      ...(k % 4 === 1 && { share: pick([0.5, 0.75]) }),
    };
  });
  return {
    grants,
    funds: 1e5 * Math.round(cost / 10 / 1e5),
    yearlyBudget: 1e5 * Math.round(cost / 10 / years / 1e5),
  };
}
