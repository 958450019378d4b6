import { readFileSync } from 'node:fs';
import { beforeAll, beforeEach, expect, it, vi } from 'vitest';
import { readPlanFile } from '../export/planFile/readPlanFile';
import { updateOf } from '../model/changes/update';
import { portfolioOf, project, settingsWith } from '../testing/portfolios';
import { work, workWith } from '../testing/store';
import { change, setMoney } from './edits';
import { followWithPlans } from './planning';
import { adoptPlan, closeYear } from './progress';
import { replaceProject } from './projectEdits';
import { isSettled, useResults } from './results';
import { addTenthEitherWay } from './scenarios';
import { replaceWork, undo } from './work';

// The solver runs in this thread, and still answers later than it is asked.
vi.mock('../worker/client', async () => {
  const { draftPlan } = await import('../solver/solve');
  const solverFor = (portfolio) => ({
    draft: (settings, kept) => ({ plan: kept ?? draftPlan(portfolio, settings), final: true, context: {} }),
    scenarios: (questions) => questions,
  });
  const worker = { ask: async (portfolio, use) => use(solverFor(portfolio)) };
  return { drafter: worker, solvers: worker };
});

const shown = () => useResults.getState().shown;

async function after(action) {
  action();
  await new Promise(setImmediate);
  expect(isSettled(work(), shown())).toBe(true);
  return shown();
}

/** Every paste has the same name, and often the same ids. */
const pasted = (benefit) =>
  workWith({
    portfolio: { ...portfolioOf(project('1', benefit, [5, 5]), project('2', 2, [10])), name: 'Pasted cells' },
    settings: settingsWith({ goal: 'deadline', funds: 10 }),
  });

const paste = () => replaceWork('the paste', pasted(1));
const edit = () => replaceProject('2', project('2', 9, [10]));
const update = () =>
  change(
    'the update',
    (old) => updateOf(old, { portfolio: { ...pasted(1).portfolio, name: 'June' } }).changes,
  );
const closeAYear = () => (adoptPlan(), closeYear());

beforeAll(followWithPlans);
beforeEach(() => after(() => replaceWork('the paste', pasted(3))));

it.each([edit, update, closeAYear])('compares a plan with the one before it: %o', async (action) => {
  const { plan } = shown();
  expect((await after(action)).before.plan).toBe(plan);
  expect((await after(undo)).before).toBeDefined();
});

it.each([
  { gesture: false, funds: [40] },
  { gesture: true, funds: [20, 40] },
])('shows a draft that has been overtaken only in a drag: %o', async ({ gesture, funds }) => {
  const seen = [];
  const stopWatching = useResults.subscribe(() => seen.push(shown().settings.funds));
  await after(() => [20, 30, 40].forEach((amount) => setMoney(amount, { gesture })));
  stopWatching();
  expect(seen).toEqual(funds);
});

it('does not compare a plan with that of another portfolio of the same name', async () => {
  expect((await after(paste)).before).toBeUndefined();
  expect((await after(undo)).before).toBeUndefined();
  expect((await after(() => (paste(), edit()))).before).toBeUndefined();
});

it.each([1, 2])('tells apart two plan files of version %i with the same name', async (version) => {
  const text = readFileSync(new URL(`../export/fixtures/version-${version}.json`, import.meta.url), 'utf8');
  const open = () => replaceWork('the opening', readPlanFile(text).work);
  await after(open);
  expect((await after(open)).before).toBeUndefined();
  expect((await after(() => setMoney(1))).before).toBeDefined();
});

it.each([
  [2, edit],
  [2, update],
  [0, paste],
])('keeps %i of the scenarios that were being planned during %o', async (count, action) => {
  await after(() => (addTenthEitherWay(shown()), action()));
  expect(work().scenarios.length).toBe(count);
});
