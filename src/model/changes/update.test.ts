import { expect, it } from 'vitest';
import { portfolioOf, project, settingsWith } from '../../testing/portfolios';
import { adopting, closing } from '../../testing/underWay';
import { formatFor } from '../../wording/format';
import { differencePhrase, updateSummary, updateWarnings } from '../../wording/update';
import { MAX_YEARS } from '../limits';
import { withProject } from '../links';
import { standingPortfolio } from '../work';
import { withEdit, withIdChanged } from './revising';
import { updateOf } from './update';

const [a, b, c] = [project('a', 5, [100, 100, 100]), project('b', 4, [100, 50, 10]), project('c', 1, [900])];
const plain = {
  portfolio: portfolioOf(a, b, c),
  settings: settingsWith({ goal: 'deadline', funds: 500, locks: [{ id: 'c', kind: 'out' }] }),
  firstYear: 2027,
};
const underWay = closing(adopting(plain), ({ entry }) =>
  entry.id === 'a' ? { spent: 120, remaining: [70] } : {},
);
const costsAfter = ({ changes }) =>
  Object.fromEntries(standingPortfolio(changes).projects.map(({ id, costs }) => [id, costs]));
const warnings = (update, work) =>
  updateWarnings(update, work, formatFor(work.portfolio, work.firstYear)).join(' ');

it('lists what a sheet adds, removes and changes, and which edits that replaces', () => {
  const edited = withEdit(
    plain,
    withProject(withProject(plain.portfolio, 'a', { ...a, benefit: 9 }), undefined, project('own', 1, [1])),
  );
  const update = updateOf(edited, {
    portfolio: portfolioOf({ ...b, costs: [100, 60, 10], latest: 2 }, a, project('d', 1, [5])),
  });
  const format = formatFor(plain.portfolio, 2027);
  expect(update.differences.map((one) => [one.id, differencePhrase(one, format), one.edited])).toEqual([
    ['b', 'Year 2 cost: $0.50 → $0.60', false],
    ['b', 'Latest start: none → 2028', false],
    ['a', 'Benefit: 9 → 5', true],
    ['d', 'Added', false],
    ['c', 'Removed', false],
    ['own', 'Removed', true],
  ]);
  expect(updateSummary(update)).toBe('1 project added, 2 projects removed and 2 projects changed');
  expect(warnings(update, edited)).toBe(
    "It replaces 2 edits made in Torreya, marked below. A removed project's lock goes with it: c.",
  );
  expect(update.changes).toMatchObject({ settings: { ...plain.settings, locks: [] }, edits: undefined });
});

it('keeps the plan only where neither the projects nor their order changed', () => {
  const keeps = (...projects) => updateOf(plain, { portfolio: portfolioOf(...projects) }).keepsPlan;
  expect([
    keeps({ ...a, name: 'Mint' }, b, c),
    keeps(b, a, c),
    keeps(a, b, { ...c, benefit: 2 }),
    keeps(a, b),
  ]).toEqual([true, false, false, false]);
});

it('keeps what was spent, even on a project that the sheet no longer has', () => {
  const update = updateOf(underWay, {
    portfolio: { ...portfolioOf({ ...a, costs: [1, 100, 100], texts: ['North'] }), textColumns: ['Region'] },
  });
  expect(costsAfter(update)).toEqual({ a: [120, 70], b: [100, 50, 10] });
  expect([update.retained, update.unrevised, update.changes.portfolio.projects[1].texts]).toEqual([
    ['b'],
    [],
    [''],
  ]);
});

it('lets new remaining costs in the sheet replace revised ones, and says so', () => {
  const update = updateOf(underWay, { portfolio: portfolioOf({ ...a, costs: [100, 80, 80] }, b, c) });
  expect(costsAfter(update).a).toEqual([120, 80, 80]);
  expect(warnings(update, underWay)).toContain("give way to the sheet's for a");
});

it("reads next year's sheet, which has dropped the closed year's column, by the calendar", () => {
  const portfolio = portfolioOf({ ...a, costs: [100, 100] }, { ...b, costs: [55, 10] }, { ...c, latest: 2 });
  const update = updateOf(underWay, { portfolio, firstYear: 2028, isDated: true });
  expect(costsAfter(update)).toEqual({ a: [120, 70], b: [100, 55, 10], c: [900] });
  expect([update.changes.firstYear, update.changes.portfolio.projects[2].latest]).toEqual([2027, 3]);
  expect(updateOf(plain, { portfolio, firstYear: 2028 }).changes.firstYear).toBe(2028);
});

it('has the history and the adopted plan follow a project to its new id', () => {
  const work = withIdChanged(
    withEdit(underWay, withProject(underWay.portfolio, 'a', { ...a, id: 'z' })),
    'a',
    'z',
  );
  expect(costsAfter({ changes: work }).z).toEqual([120, 70]);
  expect(work.underWay.adopted.funded.map(({ id }) => id)).toEqual(['z', 'b']);
});

it('does not count a project twice when the sheet moves it to the calendar years in which it ran', () => {
  const late = { ...project('late', 1, [100, 50]), earliest: 2 };
  const work = closing(
    closing(
      adopting({ ...plain, portfolio: portfolioOf(a, late), settings: { ...plain.settings, locks: [] } }),
    ),
  );
  const after = (costs, firstYear) =>
    costsAfter(updateOf(work, { portfolio: portfolioOf(a, { ...late, costs }), firstYear, isDated: true }))
      .late;
  expect([after([0, 100, 60], 2027), after([100, 50], 2028), after([50], 2028), after([60], 2029)]).toEqual([
    [100, 60],
    [100, 50],
    [100, 50],
    [100, 60],
  ]);
});

it('says so where changed costs change nothing', () => {
  const update = updateOf(underWay, { portfolio: portfolioOf(a, { ...b, costs: [1, 50, 10] }, c) });
  expect(warnings(update, underWay)).toContain('What was spent counts instead of the changed costs of b.');
});

it('lists changed figures by heading, keeps the plan for them, and carries those of a retained project', () => {
  const withFigures = (figureColumns, ...rows) => ({
    ...portfolioOf(...rows.map(([row, ...figures]) => ({ ...row, figures }))),
    figureColumns,
  });
  const portfolio = withFigures(['Area', 'Depth'], [a, 1, -2], [b, 0, 4], [c, null, 6]);
  const update = updateOf(
    { ...plain, portfolio },
    { portfolio: withFigures(['Depth', 'Area'], [a, -2, 1], [b, 4, null], [c, 7, null]) },
  );
  const format = formatFor(portfolio, null);
  expect(update.differences.map((one) => differencePhrase(one, format))).toEqual([
    'Area: 0 → none',
    'Depth: 6 → 7',
  ]);
  expect(update.keepsPlan).toBe(true);
  const { changes } = updateOf(
    { ...underWay, portfolio },
    { portfolio: withFigures(['Depth', 'Width'], [b, 4, 1]) },
  );
  expect(changes.portfolio.projects.at(-1)).toMatchObject({ id: 'a', figures: [-2, null] });
});

it('keeps the scores that the sheet has no column for, and remembers that they were typed', () => {
  const work = withEdit(plain, {
    ...withProject(plain.portfolio, 'a', { ...a, benefit: 9, feasibility: 0.5 }),
    benefitUnit: 'acres',
  });
  const portfolio = portfolioOf(...[a, b, project('d', 1, [5])].map((row) => ({ ...row, benefit: 1 })));
  const update = updateOf(work, { portfolio, lacks: ['benefit', 'uniqueness'] });
  expect(update.changes).toMatchObject({
    portfolio: {
      benefitUnit: 'acres',
      projects: [{ benefit: 9, feasibility: 1 }, { benefit: 4 }, { benefit: 1 }],
    },
    edits: [{ id: 'a', field: 'benefit' }],
  });
  expect(warnings(update, work)).toContain('no column for benefit, so your projects keep');
});

it("takes the sheet's locks only for projects that have none", () => {
  const locks = ['a', 'c'].map((id) => ({ id, kind: 'in' }));
  const { changes, locked } = updateOf(plain, { portfolio: plain.portfolio, locks });
  expect([changes.settings.locks, locked]).toEqual([[{ id: 'c', kind: 'out' }, locks[0]], ['a']]);
});

it('releases promises only if the projects change', () => {
  const locks = [{ id: 'b', kind: 'in', promise: true }];
  const promised = { ...underWay, settings: { ...plain.settings, locks } };
  const locksAfter = (...projects) =>
    updateOf(promised, { portfolio: portfolioOf(...projects) }).changes.settings.locks;
  expect([locksAfter(a, b, c), locksAfter(a, b, { ...c, benefit: 2 })]).toEqual([locks, []]);
});

it('sees no difference in the order of links', () => {
  const needing = (...needs) => portfolioOf(a, b, { ...c, needs });
  const work = { ...plain, portfolio: needing('a', 'b') };
  expect(updateOf(work, { portfolio: needing('b', 'a') }).differences).toEqual([]);
});

it('keeps only those links of a retained project that still lead somewhere', () => {
  const work = { ...underWay, portfolio: portfolioOf({ ...a, needs: ['b', 'c'] }, b, c) };
  const { changes } = updateOf(work, { portfolio: portfolioOf(b) });
  expect(changes.portfolio.projects.at(-1)).toMatchObject({ id: 'a', needs: ['b'] });
});

it('keeps the chances of a retained project only for the species that the sheet has', () => {
  const [owl, bat] = ['owl', 'bat'].map((id) => ({ id, weight: 1, baseline: 0 }));
  const helps = [owl, bat].map(({ id }) => ({ species: id, chance: 1 }));
  const work = { ...underWay, portfolio: { ...portfolioOf({ ...a, helps }, b, c), species: [owl, bat] } };
  const { changes } = updateOf(work, { portfolio: { ...portfolioOf(b), species: [bat] } });
  expect(changes.portfolio.projects.at(-1)).toMatchObject({ id: 'a', helps: [{ species: 'bat' }] });
});

it('keeps a window within the years of a plan when the sheet counts from another year', () => {
  const portfolio = portfolioOf(a, b, { ...c, earliest: 1, latest: MAX_YEARS });
  const shifted = (firstYear) => updateOf(underWay, { portfolio, firstYear }).changes.portfolio.projects[2];
  expect(shifted(2026)).toMatchObject({ earliest: 1, latest: MAX_YEARS - 1 });
  expect(shifted(2028)).toMatchObject({ earliest: 2, latest: MAX_YEARS });
});
