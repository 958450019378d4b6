import { describe, expect, it } from 'vitest';
import { portfolioOf, project, settingsWith } from '../../testing/portfolios';
import { adopting, closing } from '../../testing/underWay';
import { budgetsByYear } from '../budget';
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
      'Weevil notStarted 0 0',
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
    expect(standingPortfolio(work)).toEqual(standingPortfolio(closed));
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
    ['Weevil,1,200\nFence; 7', 1, { Weevil: 120_000, Fence: 700 }],
    ['1,200\n1,300', undefined, { Fence: 120_000, Weevil: 130_000 }],
    ['\n5', 0, { Weevil: 500 }],
    ['Fence\t\n1\t40\nRelease\t0', 0, { 1: 4000 }],
  ])('reads %j', (text, from, spent) => expect(read(text, from)).toEqual(spent));

  it.each([
    ['Weevil\t5\nTotal\t5', 'Line 2: no project has the id “Total”'],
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
