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
