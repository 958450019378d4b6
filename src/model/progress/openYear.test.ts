import { describe, expect, it } from 'vitest';
import { portfolioOf, project, settingsWith } from '../../testing/portfolios';
import { adopting, closing } from '../../testing/underWay';
import { budgetsByYear } from '../budget';
import { withReserve, withReserveReleased } from '../reserve';
import { standingPortfolio } from '../work';
import { changedEntry, withYearClosed, withYearReopened, yearFault, yearForm } from './openYear';
import { pastedSpending } from './pastedSpending';

const island = adopting({
  portfolio: portfolioOf(
    project('Fence', 0, [900]),
    { ...project('Weevil', 5, [100, 100]), needs: ['Fence'] },
    { ...project('Release', 6, [100]), after: ['Fence'] },
    project('1', 0.1, [5000]),
  ),
  settings: settingsWith({ goal: 'yearlyBudget', deadline: 2, yearlyBudget: 1000 }),
});
const listed = (work) =>
  yearForm(work).map(({ entry }) => [entry.id, entry.status, entry.planned, entry.spent].join(' '));
const changing = (turns) =>
  yearForm(island).map((row) => ({ ...row, entry: changedEntry(row, turns[row.entry.id] ?? {}) }));

describe('the form of the open year', () => {
  it('is filled in as adopted', () => {
    expect(listed(island)).toEqual(['Fence running 900 900', 'Weevil running 100 100']);
    expect(listed(closing(island))).toEqual(['Weevil running 100 100', 'Release running 100 100']);
    expect(listed(closing(closing(island)))).toEqual([]);
  });

  it('does not assume that what is overdue, or waits for it, has started', () => {
    expect(listed(closing(island, () => ({ status: 'notStarted' })))).toEqual([
      'Fence notStarted 0 0',
      'Weevil notStarted 100 0',
      'Release notStarted 100 0',
    ]);
  });

  it('is refused where it contradicts the links, or makes a project free', () => {
    expect(yearFault(island, changing({ Fence: { status: 'notStarted' } }))).toEqual({
      kind: 'lacks',
      id: 'Weevil',
      needed: 'Fence',
    });
    expect(yearFault(island, changing({ Fence: { spent: 0 } }))).toEqual({ kind: 'free', id: 'Fence' });
    expect(yearFault(island, changing({ Weevil: { remaining: Array(100).fill(1) } })).kind).toBe('limit');
    expect(yearFault(island, changing({ Fence: { status: 'failed' } }))).toBeUndefined();
  });

  it('sets the latest estimate beside what was adopted, and starts nothing outside its window', () => {
    const [fence, weevil, ...others] = island.portfolio.projects;
    const portfolio = portfolioOf({ ...fence, costs: [950] }, { ...weevil, earliest: 2 }, ...others);
    expect(listed({ ...island, portfolio })).toEqual(['Fence running 900 950', 'Weevil notStarted 100 0']);
  });

  it('fills a reopened year in again where an earlier one or the adopted plan has changed', () => {
    const twice = closing(closing(island));
    const reopened = { ...twice, underWay: withYearReopened(withYearReopened(twice.underWay)) };
    const revised = closing(
      reopened,
      ({ entry }) => entry.id === 'Weevil' && { status: 'succeeded', remaining: [300] },
    );
    expect(listed(revised)).toEqual(['Weevil succeeded 100 300', 'Release running 100 100']);
    const poorer = adopting({ ...reopened, settings: { ...island.settings, yearlyBudget: 50 } });
    expect([listed(poorer), closing(poorer).underWay.closed[0].budget]).toEqual([[], 50]);
  });

  it("pays an overrun from the year's reserve, and gives back the rest on release", () => {
    const settings = withReserve({ ...island.settings, yearlyBudget: 1200, carryOver: true }, 200);
    const work = closing(
      adopting({ ...island, settings }),
      ({ entry }) => entry.id === 'Fence' && { spent: 950 },
    );
    const budgets = (given) => budgetsByYear(standingPortfolio(work), given, 2);
    expect([budgets(settings), budgets(withReserveReleased(settings))]).toEqual([
      [1050, 1000],
      [1200, 1200],
    ]);
  });

  it('loses nothing when years are reopened, not even their budgets', () => {
    const closed = closing(
      closing(island, ({ entry }) => ({ spent: entry.spent + 7 })),
      () => ({ status: 'succeeded' }),
    );
    const richer = adopting({ ...closed, settings: { ...closed.settings, yearlyBudget: 9000 } });
    let work = { ...richer, underWay: withYearReopened(withYearReopened(richer.underWay)) };
    expect(standingPortfolio(work)).toBe(work.portfolio);
    for (const year of [1, 2]) {
      work = { ...work, underWay: withYearClosed(work.underWay, yearForm(work)) };
      expect(work.underWay.closed).toHaveLength(year);
    }
    expect(work.underWay.closed).toEqual(closed.underWay.closed);
    expect(budgetsByYear(standingPortfolio(work), work.settings, 3)).toEqual([1000, 1000, 9000]);
  });
});

describe('pasted spending', () => {
  const read = (text, from) => {
    const entries = pastedSpending(text, island.portfolio, yearForm(island), from);
    return typeof entries === 'string'
      ? entries
      : Object.fromEntries(entries.map(({ id, spent }) => [id, spent]));
  };

  it.each([
    ['Project\tSpent\nWeevil\t$1,200.50\r\nFence\t-\n', undefined, { Weevil: 120_050, Fence: 0 }],
    ['Project\tSpent in 2027\nWeevil\t3', undefined, { Weevil: 300 }],
    ['Weevil,1200\nFence; 7', 1, { Weevil: 120_000, Fence: 700 }],
    ['weevil\t5\nTotal\t5', 0, { Weevil: 500 }],
    ['1,200\n1,300', undefined, { Fence: 120_000, Weevil: 130_000 }],
    ['\n5', 0, { Weevil: 500 }],
    ['Fence\t\n1\t40\nRelease\t0', 0, { 1: 4000 }],
  ])('reads %j', (text, from, spent) => expect(read(text, from)).toEqual(spent));

  it.each([
    ['Weevil\t5\nWren\t5', 'Line 2: no project has the id “Wren”'],
    ['Weevl\t1.5.0', 'Line 1: no project has the id'],
    ['Weevl 500\nFence 7', 'Line 1: no project has the id'],
    ['Weevil,500,450', 'Line 1 has 3 cells'],
    ['1 500', 'may be one amount, or an id and an amount'],
    ['Weevil\t5\nWeevil\t6', 'Line 2: “Weevil” is listed twice'],
    ['Weevil\t(5)', 'Line 1: “(5)” is not an amount'],
    ['Weevil\ttbd', 'Line 1: “tbd” is not an amount'],
    ['Weevil\t1.200', 'is not an amount'],
    ['Weevil\t5\t6', 'Line 1 has 3 cells'],
    ['5\n6\n7', 'That is 3 lines for 2 projects'],
    ['tbd\n6', 'Line 1: “tbd” is not an amount'],
    ['Project\tSpent', 'no amount'],
  ])('refuses %j', (text, fault) => expect(read(text)).toContain(fault));
});
