import { beforeEach, expect, it } from 'vitest';
import { planFile } from '../export/planFile';
import { readPlanFile } from '../export/readPlanFile';
import { DEFAULT_BOARD_OPTIONS } from '../model/work';
import { portfolioOf, project, settingsWith } from '../testing/portfolios';
import { changeSettings, returnToSettings, searchLonger, setFirstYear, setLock, setMoney } from './edits';
import { removeProject, replaceProject } from './projectEdits';
import { endGesture, redo, undo, useWork } from './work';

const work = () => useWork.getState().work;

beforeEach(() => {
  const portfolio = portfolioOf(project('a', 1, [1]), project('b', 1, [1]));
  useWork.setState({
    work: {
      portfolio,
      settings: settingsWith(),
      firstYear: null,
      board: DEFAULT_BOARD_OPTIONS,
      scenarios: [],
    },
    past: [],
    future: [],
  });
});

it('undoes each drag as one step', () => {
  for (const drag of [
    [1, 2, 3],
    [4, 5],
  ]) {
    for (const amount of drag) setMoney(amount, { gesture: true });
    endGesture();
  }
  expect([undo, undo, redo, redo].map((travel) => (travel(), work().settings.funds))).toEqual([3, 0, 3, 5]);
});

it('plans again when a project changes its group under a rule, and not otherwise', () => {
  const inRegion = (region) => ({ ...project('a', 1, [1]), texts: [region] });
  const portfolio = { ...portfolioOf(inRegion('South')), textColumns: ['Region'] };
  const plan = { starts: Uint8Array.of(1) };
  const planAfterMove = (...rules) => {
    useWork.setState({ work: { ...work(), portfolio, settings: settingsWith({ rules }), plan } });
    replaceProject('a', inRegion('North'));
    return work().plan;
  };
  expect(planAfterMove()).toBe(plan);
  expect(
    planAfterMove({ column: 'Region', group: 'North', kind: 'mostProjects', amount: 0 }),
  ).toBeUndefined();
});

it('moves a lock to a new id, and drops it with its project', () => {
  setLock('a', { id: 'a', kind: 'pin', start: 2 });
  replaceProject('a', project('c', 1, [1]));
  expect(work().settings.locks).toEqual([{ id: 'c', kind: 'pin', start: 2 }]);
  removeProject('c');
  expect(work().settings.locks).toEqual([]);
});

it('keeps the plan until something that it was made from changes', () => {
  const keptAfter = (edit) => {
    useWork.setState({ work: { ...work(), plan: 'kept' } });
    edit();
    return work().plan === 'kept';
  };
  const harmless = [
    () => setFirstYear(2030),
    () => setMoney(0),
    () => returnToSettings({ name: '', settings: { ...work().settings } }),
    () => changeSettings('', { goal: 'perYear' }),
    () => replaceProject('a', { ...project('a', 1, [1]), name: 'Mint' }),
  ];
  const changes = [() => setMoney(1), () => replaceProject('a', project('a', 1, [2])), searchLonger];
  expect([harmless.map(keptAfter), changes.map(keptAfter)]).toEqual([
    harmless.map(() => true),
    changes.map(() => false),
  ]);
  undo();
  expect(work().plan).toBe('kept');
});

it('never asks for more search than a plan file can hold', () => {
  for (let click = 0; click < 9; click++) searchLonger();
  expect(readPlanFile(planFile(work()))).toEqual({ work: work() });
});
