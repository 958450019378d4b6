import { beforeEach, expect, it } from 'vitest';
import { standingPortfolio } from '../model/work';
import { portfolioOf, project, settingsWith } from '../testing/portfolios';
import { startWith, work, workWith } from '../testing/store';
import { adopting } from '../testing/underWay';
import { closeYear, endProject, enterForYear, reopenYear } from './progress';

const PROMISE = { id: 'a', kind: 'in', promise: true };
const OWN_LOCK = { id: 'b', kind: 'in' };

const spend = (id, spent) => enterForYear('the spending', [{ id, status: 'running', planned: 10, spent }]);
const costs = () => standingPortfolio(work()).projects.map((row) => row.costs);

beforeEach(() => {
  const portfolio = portfolioOf(project('a', 1, [10, 20, 30]), project('b', 1, [10, 20, 30]));
  const settings = settingsWith({ goal: 'deadline', funds: 200, locks: [PROMISE, OWN_LOCK] });
  startWith(adopting(workWith({ portfolio, settings })));
});

it('closes a year with the last amount typed for each project, even after reopening it', () => {
  spend('a', 11);
  spend('b', 12);
  closeYear();
  reopenYear();
  spend('a', 13);
  closeYear();
  expect(costs()).toEqual([
    [13, 20, 30],
    [12, 20, 30],
  ]);
});

it('keeps what was typed for a later year while an earlier one is corrected', () => {
  closeYear();
  spend('b', 22);
  reopenYear();
  spend('a', 11);
  closeYear();
  closeYear();
  expect(costs()).toEqual([
    [11, 20, 30],
    [10, 22, 30],
  ]);
});

it("takes one project off the open year's form", () => {
  spend('a', 11);
  spend('b', 12);
  enterForYear('the removal', [], ['a']);
  expect(work().underWay.ahead[0].entries).toMatchObject([{ id: 'b', spent: 12 }]);
});

it('ends one project with the last closed year', () => {
  closeYear();
  closeYear();
  endProject('a');
  expect(work().underWay.closed.map(({ entries }) => entries.map(({ status }) => status))).toEqual([
    ['running', 'running'],
    ['stopped', 'running'],
  ]);
});

it("releases promises, and not the user's own locks, once a year goes otherwise than planned", () => {
  closeYear();
  expect(work().settings.locks).toEqual([PROMISE, OWN_LOCK]);
  spend('a', 25);
  closeYear();
  expect(work().settings.locks).toEqual([OWN_LOCK]);
});
