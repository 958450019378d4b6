import { beforeEach, expect, it } from 'vitest';
import { planFile } from '../export/planFile/planFile';
import { readPlanFile } from '../export/planFile/readPlanFile';
import { portfolioOf, project, settingsWith } from '../testing/portfolios';
import { startWith, work, workWith } from '../testing/store';
import {
  addRule,
  changeSettings,
  movePin,
  replaceRule,
  returnToSettings,
  searchLonger,
  setFirstYear,
  setLock,
  setMoney,
  setYearAmount,
} from './edits';
import { removeProject, removeSpecies, replaceProject } from './projectEdits';
import { undo, useWork } from './work';

const rule = (group, kind, amount) => ({ column: 'Region', group, kind, amount });

beforeEach(() => startWith(workWith()));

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

it('replaces only the rule of the same column, group and kind', () => {
  const others = [
    rule('North', 'mostProjects', 3),
    rule('South', 'leastProjects', 1),
    { ...rule('North', 'leastProjects', 1), column: 'Office' },
  ];
  [rule('North', 'leastProjects', 1), ...others, rule('North', 'leastProjects', 2)].forEach(addRule);
  expect(work().settings.rules).toEqual([...others, rule('North', 'leastProjects', 2)]);
});

it('changes or deletes one rule, and leaves the others in their places', () => {
  const [north, south, west] = ['North', 'South', 'West'].map((group) => rule(group, 'mostProjects', 1));
  [north, south, west].forEach(addRule);
  replaceRule(1, { ...south, amount: 2 });
  expect(work().settings.rules).toEqual([north, { ...south, amount: 2 }, west]);
  replaceRule(1);
  expect(work().settings.rules).toEqual([north, west]);
});

it('moves a pin on from where it is while the screen lags, and no further than it may go', () => {
  const shownStart = 1;
  const startAfter = (years) => {
    movePin('a', shownStart, years, [1, 3]);
    return work().settings.locks[0].start;
  };
  expect([1, 1, 1, -1, -5].map(startAfter)).toEqual([2, 3, 3, 2, 1]);
});

it('keeps one amount for each year, in order', () => {
  setYearAmount(3, 30);
  setYearAmount(1, 10);
  setYearAmount(2, 20);
  setYearAmount(1, 0);
  setYearAmount(2, undefined);
  expect(work().settings.yearAmounts).toEqual([
    { year: 1, amount: 0 },
    { year: 3, amount: 30 },
  ]);
});

it('has nothing to undo after a project is saved as it was', () => {
  replaceProject('a', project('a', 1, [1]));
  expect(useWork.getState().past).toEqual([]);
});

it('removes the chances of a species with it', () => {
  const [owl, bat] = ['owl', 'bat'].map((id) => ({ id, weight: 1, baseline: 0 }));
  const helping = (id, ...species) => ({
    ...project(id, 0, [1]),
    helps: species.map((one) => ({ species: one.id, chance: 1 })),
  });
  const portfolio = { ...portfolioOf(helping('a', owl, bat), helping('b', owl)), species: [owl, bat] };
  startWith(workWith({ portfolio }));
  removeSpecies('owl');
  expect(work().portfolio.projects).toEqual([helping('a', bat), project('b', 0, [1])]);
  expect(work().portfolio.species).toEqual([bat]);
});
