import { expect, it } from 'vitest';
import { culverts } from '../testing/culverts';
import { portfolioOf, project, settingsWith } from '../testing/portfolios';
import { adopting, closing } from '../testing/underWay';
import { goalOf } from './goals';
import { termsOf } from './terms';
import { standingPortfolio } from './work';

const withEach = (changes) => ({
  ...culverts(),
  projects: culverts().projects.map((row) => ({ ...row, ...changes })),
});

it('counts species, projects or nothing, as the sheet allows', () => {
  const portfolios = [
    portfolioOf(project('a', 1, [1])),
    { ...culverts(), species: [] },
    culverts({ uncertain: true }),
    culverts(),
  ];
  expect(portfolios.map((one) => termsOf(one).successes)).toEqual([
    'species',
    'species',
    'projects',
    undefined,
  ]);
});

it('does not take an outcome for a feasibility', () => {
  const adopted = adopting({ portfolio: culverts(), settings: settingsWith({ funds: 30_000_000 }) });
  const standing = standingPortfolio(closing(adopted, () => ({ status: 'failed' })));
  expect(standing.projects[2]).toMatchObject({ costs: [0], began: 1, feasibility: 0 });
  expect(termsOf(standing)).toEqual(termsOf(culverts()));
});

it.each([
  [culverts(), '12 acres', '2.5 acres less per year'],
  [withEach({ feasibility: 0.5 }), '12 expected acres', '2.5 expected acres less per year'],
  [withEach({ uniqueness: 0.5 }), '12 weighted acres', '2.5 weighted acres less per year'],
  [
    { ...withEach({ feasibility: 0.5 }), benefitUnit: undefined },
    '12 in total expected “Habitat opened”',
    '2.5 less expected “Habitat opened” per year',
  ],
  [portfolioOf(project('a', 1, [1])), 'a total benefit of 12.000', '2.500 points less benefit per year'],
])('claims no more of a benefit than is true (%#)', (portfolio, phrase, change) => {
  const { total, score } = goalOf({ goal: 'perYear' }, termsOf(portfolio));
  expect([total.phrase(12), score.change(-2.5, '')]).toEqual([phrase, change]);
});
