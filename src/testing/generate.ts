import { seededRandom } from '../solver/random';

const DURATIONS = [2, 3, 3, 3, 3, 4, 5, 5, 5, 5, 5, 5, 7, 9, 10, 11, 14, 17, 20, 24];

/** Costs span three orders of magnitude, start high and fall to upkeep; scores come from short scales. */
export function generatePortfolio(count, seed, durations = DURATIONS) {
  const random = seededRandom(seed);
  const pick = (options) => options[Math.floor(random() * options.length)];
  const projects = Array.from({ length: count }, (_, i) => {
    const years = pick(durations);
    const size = 6_000_000 * Math.exp(2.2 * (random() + random() + random() - 1.5));
    const setUpYears = 1 + Math.floor(random() * 3);
    const upkeep = 0.15 + 0.6 * random();
    return {
      id: `P${String(i + 1).padStart(5, '0')}`,
      benefit: pick([0.33, 0.49, 0.66, 0.66, 0.99]),
      uniqueness: pick([0.33, 0.67, 0.67, 1]),
      feasibility: Math.round(10 + 89 * random()) / 100,
      costs: Array.from({ length: years }, (_, year) =>
        Math.round(size * (year < setUpYears ? 1 : upkeep) * (0.9 + 0.2 * random())),
      ),
    };
  });
  return { name: `Generated ${count}`, currency: '$', projects };
}

/**
 * A tenth of the rows are shared costs, and a fifth of the others are alternatives. Each has up to three links, to rows
 * within `reach` of it: a short reach gives separate clusters, as by site, and a long one a single tangle.
 */
export function generateLinked(count, seed, reach = 12) {
  const random = seededRandom(seed + 1000);
  const rows = generatePortfolio(count, seed, [1, 2, 2, 3, 3, 3, 5]).projects;
  const projects = rows.map((row, i) => {
    if (i % 10 === 0) return { ...row, benefit: 0, costs: row.costs.map((cost) => 3 * cost) };
    const first = reach < count ? i - (i % reach) : 0;
    const earlier = () => first + Math.floor(random() * (i - first));
    const linked = Array.from({ length: i > first ? Math.floor(random() * 4) : 0 }, () =>
      random() < 0.6 ? Math.max(first, 10 * Math.floor(earlier() / 10)) : earlier(),
    );
    const [last, ...others] = [...new Set(linked.map((k) => rows[k].id))];
    const waits = last && random() < 0.2;
    const needs = waits || !last ? others : [last, ...others];
    return {
      ...row,
      ...(needs.length > 0 && { needs }),
      ...(waits && { after: [last] }),
      ...(i % 10 > 7 && { alternativeFor: `Species ${Math.floor(i / 10)}` }),
    };
  });
  return { name: `Linked ${count}`, currency: '$', projects };
}

/** With five regions of unequal size and four taxa. */
export function withGroups(portfolio, seed) {
  const random = seededRandom(seed + 2000);
  const projects = portfolio.projects.map((row) => ({
    ...row,
    texts: [
      ['North', 'South', 'East', 'West', 'Coast'][Math.floor(5 * random() ** 1.5)],
      ['Bird', 'Plant', 'Fish', 'Insect'][Math.floor(4 * random())],
    ],
  }));
  return { ...portfolio, projects, textColumns: ['Region', 'Taxon'] };
}

export function toCsv({ projects }) {
  const years = Math.max(...projects.map(({ costs }) => costs.length));
  const head = [
    'Project id',
    'Benefit',
    'Uniqueness',
    'Feasibility',
    ...Array.from({ length: years }, (_, k) => `Year ${k + 1}`),
  ];
  const rows = projects.map(({ id, benefit, uniqueness, feasibility, costs }) => [
    ...[id, benefit, uniqueness, feasibility],
    ...Array.from({ length: years }, (_, k) => ((costs[k] ?? 0) / 100).toFixed(2)),
  ]);
  return [head, ...rows].map((row) => row.join(',')).join('\n');
}
