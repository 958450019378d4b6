import { beforeEach, expect, it } from 'vitest';
import { portfolioOf, project } from '../testing/portfolios';
import { startWith, work, workWith } from '../testing/store';
import { changeBoardOptions, planOn, setMoney } from './edits';
import { notify, useNotices } from './notices';
import { removeProject } from './projectEdits';
import { endGesture, redo, undo } from './work';

const drag = (amount) => setMoney(amount, { gesture: true });
const fundsAfter = (...steps) => steps.map((step) => (step(), work().settings.funds));

beforeEach(() => startWith(workWith()));

it('undoes each drag as one step', () => {
  for (const amounts of [
    [1, 2, 3],
    [4, 5],
  ]) {
    amounts.forEach(drag);
    endGesture();
  }
  expect(fundsAfter(undo, undo, redo, redo)).toEqual([3, 0, 3, 5]);
});

it('has nothing to redo after a new edit', () => {
  setMoney(1);
  undo();
  setMoney(2);
  expect(fundsAfter(redo, undo, redo)).toEqual([2, 0, 2]);
});

it('undoes a run of typing apart from the drag before it', () => {
  drag(1);
  changeBoardOptions('the title', { title: 'Owls' }, { gesture: true });
  undo();
  expect([work().settings.funds, work().board.title]).toEqual([1, '']);
});

it('begins a new step when a drag goes on after an undo', () => {
  setMoney(1);
  drag(2);
  undo();
  drag(3);
  expect(fundsAfter(undo)).toEqual([1]);
});

it('remembers the latest 200 steps', () => {
  for (let amount = 1; amount <= 205; amount++) setMoney(amount);
  const undone = fundsAfter(...Array(205).fill(undo));
  expect([undone[0], undone.at(-1)]).toEqual([204, 5]);
});

it('withdraws the offer to take a change back once that is no longer the last change', () => {
  const noticeAfter = (step) => {
    notify('change', { tone: 'info', text: 'Removed a.', actions: [{ label: 'Put it back', run: undo }] });
    step();
    return useNotices.getState().change;
  };
  expect([() => setMoney(1), undo, redo].map(noticeAfter)).toEqual([undefined, undefined, undefined]);
});

it('withdraws the summary of an import when an undo changes the projects, and not otherwise', () => {
  const summary = { tone: 'info', text: 'Read 1 project.' };
  removeProject('a');
  setMoney(1);
  notify('file', summary);
  undo();
  expect(useNotices.getState().file).toBe(summary);
  undo();
  expect(useNotices.getState().file).toBeUndefined();
});

it('goes back to the best estimates when the last range goes, until that is undone', () => {
  const portfolio = portfolioOf({ ...project('a', 1, [100]), highCost: 200 }, project('b', 1, [100]));
  startWith({ ...workWith(), portfolio });
  planOn('cautious');
  removeProject('a');
  expect(work().settings.planOn).toBeUndefined();
  undo();
  expect(work().settings.planOn).toBe('cautious');
});
