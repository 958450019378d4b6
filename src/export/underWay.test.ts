import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { NO_CURVE } from '../model/plan';
import { adoptedPlanIn } from '../model/progress/adopted';
import { DEFAULT_BOARD_OPTIONS, standingPortfolio } from '../model/work';
import { draftPlan } from '../solver/solve';
import { savedAgain } from '../testing/files';
import { portfolioOf, project, settingsWith } from '../testing/portfolios';
import { readPortfolio } from '../testing/shared';
import { adopting, closing, workUnderWay } from '../testing/underWay';
import { planFile } from './planFile/planFile';
import { readPlanFile } from './planFile/readPlanFile';
import { scheduleCsv } from './csv';
import { workbook } from './workbook/workbook';

const rest = { firstYear: 2027, board: DEFAULT_BOARD_OPTIONS, scenarios: [] };
const adopted = adopting({
  portfolio: portfolioOf(project('a', 5, [100, 100]), project('b', 4, [100, 50]), {
    ...project('c', 1, [30]),
    earliest: 2,
    latest: 3,
  }),
  settings: settingsWith({ goal: 'deadline', funds: 400 }),
  ...rest,
});
const troubled = closing(adopted, ({ entry }) => (entry.id === 'a' ? { spent: 125 } : { status: 'failed' }));
const reportOn = (work) => {
  const portfolio = standingPortfolio(work);
  return {
    ...work,
    portfolio,
    own: work.portfolio,
    plan: draftPlan(portfolio, work.settings),
    curve: NO_CURVE,
  };
};
const reopened = (work, alter = () => {}) => {
  const json = JSON.parse(planFile(work));
  alter(json);
  return readPlanFile(JSON.stringify(json));
};

it('saves a plan under way whole, whatever has happened', () =>
  fc.assert(
    fc.property(workUnderWay(5), (some) => {
      const work = { ...some, ...rest, plan: { ...reportOn(some).plan, stopped: false } };
      expect(reopened(work)).toEqual({ work });
      expect(adoptedPlanIn(reopened(work).work)).toEqual(adoptedPlanIn(work));
    }),
    { seed: 161, numRuns: 200 },
  ));

it('opens the stored example of a plan under way whole', () => {
  const text = readFileSync(new URL('fixtures/version-2-under-way.json', import.meta.url), 'utf8');
  const { work, warning } = readPlanFile(text);
  expect([warning, JSON.parse(planFile(work))]).toEqual([undefined, savedAgain(text)]);
  expect([work.plan.yearlyCosts, adoptedPlanIn(work).selection.proven]).toEqual([
    [100_000, 100_000, 20_000],
    true,
  ]);
});

it('does not believe what a file claims of an adopted plan that was altered', () => {
  expect(adoptedPlanIn(reopened(closing(adopted)).work).selection.proven).toBe(true);
  expect(
    adoptedPlanIn(reopened(closing(adopted), ({ underWay }) => (underWay.adopted.benefit = 99)).work),
  ).toBeUndefined();
});

it('refuses a file that has lost a project on which money was spent', () =>
  expect(reopened(troubled, ({ portfolio }) => portfolio.projects.shift()).fault).toContain(
    'underWay.closed (money was spent on a,',
  ));

it('has what was spent in the closed years of the CSV', () =>
  expect(scheduleCsv(reportOn(troubled)).trim().split('\r\n')).toEqual([
    'Project,Start year,End year,Effective benefit,Total cost,2027,2028',
    'a,2027,2028,5,2.25,1.25,1.00',
    'b,2027,2027,0,1.00,1.00,0.00',
    'c,2028,2028,1,0.30,0.00,0.30',
    'Total,,,6,3.55,2.25,1.30',
  ]));

it("gives the user's own projects back from the workbook, with their windows", async () =>
  expect((await readPortfolio(workbook(reportOn(troubled)), 'plan.xlsx')).projects).toEqual(
    troubled.portfolio.projects,
  ));
