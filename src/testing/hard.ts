import { portfolioCost } from '../model/portfolio';
import { seededRandom } from '../solver/random';
import { settingsWith } from './portfolios';

const REGIONS = ['North', 'South', 'East', 'West', 'Central'];
const TAXA = ['Bird', 'Plant', 'Reptile', 'Insect', 'Mammal'];

/** A tenth of the rows are shared costs. Of the others, some need or wait for a row, are alternatives, or have a window. */
function fundsPortfolio(count, random) {
  const pick = (options) => options[Math.floor(random() * options.length)];
  const costsOf = (years, size) => {
    const first = size * Math.exp(2.4 * (random() - 0.5));
    return Array.from(
      { length: years },
      (_, k) => 1e4 * Math.round((first * (k ? 0.4 + random() / 2 : 1)) / 1e4),
    );
  };
  const shared = Array.from({ length: Math.round(count / 10) }, (_, i) => ({
    ...{ id: `S${i}`, benefit: 0, uniqueness: 1, feasibility: 1 },
    costs: costsOf(pick([1, 2]), 8e6),
    texts: [pick(REGIONS), ''],
  }));
  const projects = [];
  while (shared.length + projects.length < count) {
    const before = projects.at(-1);
    const isAlternative = before && !before.alternativeFor && random() < 0.15;
    if (isAlternative) before.alternativeFor = `Species of ${before.id}`;
    const [link, window] = [random(), random()];
    const linked = () => [pick(before && random() < 0.4 ? projects : shared).id];
    projects.push({
      id: `P${projects.length}`,
      benefit: Math.round(30 + 65 * random()) / 100,
      uniqueness: pick([0.33, 0.67, 1]),
      feasibility: pick([0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9]),
      costs: costsOf(pick([1, 2, 2, 3, 4, 5]), 3.2e6),
      texts: isAlternative ? before.texts : [pick(REGIONS), pick(TAXA)],
      ...(isAlternative && { alternativeFor: before.alternativeFor }),
      ...(link < 0.15 ? { needs: linked() } : link < 0.27 && { after: linked() }),
      ...(window < 0.08
        ? { earliest: pick([2, 3]) }
        : window < 0.16 && link >= 0.27 && { latest: pick([1, 2, 3]) }),
    });
  }
  return {
    name: `Hard ${count}`,
    currency: '$',
    textColumns: ['Region', 'Taxon'],
    projects: [...shared, ...projects],
  };
}

/**
 * What a real fund has: links, start windows, eleven rules on two columns, and a yearly budget that pays for three tenths
 * of the projects. With the budget `cut` by a third or more, the rules clash.
 */
export function hardQuestion(count, deadline, seed, cut = 0) {
  const random = seededRandom(seed + 3000);
  const portfolio = fundsPortfolio(count, random);
  const money = 0.3 * portfolioCost(portfolio);
  const rounded = (cents) => 1e5 * Math.round(cents / 1e5);
  const rules = [
    {
      column: 'Region',
      kind: 'leastMoney',
      amount: rounded(((0.75 + 0.2 * random()) * money) / REGIONS.length),
    },
    { column: 'Taxon', kind: 'leastProjects', amount: Math.round(0.08 * count) },
    { column: 'Taxon', group: 'Bird', kind: 'mostMoney', amount: rounded(0.2 * money) },
  ];
  const yearlyBudget = rounded(((1 - cut) * money) / deadline);
  return { portfolio, settings: settingsWith({ goal: 'yearlyBudget', deadline, yearlyBudget, rules }) };
}
