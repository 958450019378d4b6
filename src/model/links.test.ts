import { expect, it } from 'vitest';
import { figuresOf } from '../solver/problem/catalogue';
import { catalogueOf } from '../solver/problem/catalogueOf';
import { portfolioOf, project, settingsWith } from '../testing/portfolios';
import { planFault } from './check';
import { linkFaults } from './linkFaults';
import { projectCount, withProject } from './links';
import { fromTyped, toTyped } from './typedProject';

const portfolio = portfolioOf(
  project('Fence, north', 0, [9]),
  { ...project('a', 1, [1]), needs: ['Fence, north'] },
  { ...project('b', 1, [1]), after: ['a'] },
);
const edited = (i, changes) =>
  fromTyped({ ...toTyped(portfolio.projects[i]), ...changes }, { portfolio }, portfolio.projects[i]);

it('splits a list of ids, keeping whole one that holds a separator', () => {
  expect(edited(2, { needs: ' Fence, north,a ;' }).project.needs).toEqual(['Fence, north', 'a']);
});

it.each([
  [
    0,
    { needs: 'b' },
    {
      needs:
        'The links form a circle: “Fence, north” needs itself through “b” and “a”. Remove one of these links.',
    },
  ],
  [0, { after: 'a' }, { after: expect.stringContaining('circle') }],
  [1, { after: 'z' }, { after: 'No row has the id “z”. Correct it, or add that row.' }],
  [0, { costs: [''] }, { costs: expect.stringContaining('or name the rows that it needs') }],
  [
    1,
    { helps: [{ species: 'x', chance: '60', low: '', high: '' }] },
    { 'chance 0': expect.stringContaining('such as 60%') },
  ],
])('reports a bad link or chance at its field (%#)', (i, changes, faults) =>
  expect(edited(i, changes)).toEqual({ faults }),
);

it('lets links follow a row to its new id', () => {
  const { project: renamed } = edited(1, { id: 'c' });
  expect(withProject(portfolio, 'a', renamed).projects[2].after).toEqual(['c']);
});

it('refuses more links than can be planned', () => {
  const chain = Array.from({ length: 5000 }, (_, i) => ({
    ...project(`p${i}`, 1, [1]),
    ...(i && { needs: [`p${i - 1}`] }),
  }));
  expect(linkFaults(portfolioOf(...chain))).toMatchObject([
    { message: expect.stringContaining('over 1,000,000 links') },
  ]);
});

it("does not count a study's unused action as a project", () => {
  const spare = portfolioOf(...portfolio.projects, project('Spare', 0, [1]));
  expect([projectCount(spare), projectCount({ ...spare, species: [] })]).toEqual([3, 2]);
});

it.each([
  [[0, 1, 2], 'a lacks something that it needs'],
  [[2, 1, 2], 'a starts too early'],
  [[1, 1, 1], 'b starts too early'],
])('finds that the plan %j breaks a link', (years, fault) => {
  const starts = Uint8Array.from(years);
  const plan = { ...figuresOf(catalogueOf(portfolio, settingsWith({})), starts), starts, impossible: [] };
  expect(planFault(portfolio, settingsWith({ funds: 99 }), plan)).toBe(fault);
});
