import { beforeAll, beforeEach, expect, it, vi } from 'vitest';
import { portfolioOf, project, settingsWith } from '../testing/portfolios';
import { startWith, workWith } from '../testing/store';
import { followWithExplanations, stopExplaining } from './explanation';
import { useResults } from './results';

// Each call waits until the test answers it.
const asked = vi.hoisted(() => []);
vi.mock('../worker/client', () => {
  const ask = (_, use, signal) => {
    const call = (name) => () => new Promise((answer) => asked.push({ name, answer, signal }));
    return use({ causes: call('causes'), explain: call('explain') });
  };
  return { solvers: { ask } };
});

const calls = () => asked.map(({ name, signal }) => name + (signal.aborted ? ', aborted' : ''));

function answer(call, value) {
  asked[call].answer(value);
  return settled();
}

const portfolio = portfolioOf(project('a', 1, [1]));
const explained = () => useResults.getState().explained;
const settled = () => new Promise((resolve) => setTimeout(resolve, 5));

function show(funds, locks, benefit = 1) {
  const plan = { benefit, clash: locks && { locks, quotas: [], mostKept: true } };
  useResults.setState({ shown: { portfolio, settings: settingsWith({ funds }), plan } });
  return settled();
}

beforeAll(followWithExplanations);
beforeEach(async () => {
  startWith(workWith());
  await show(0);
  asked.length = 0;
});

it('asks once for plans that set the same things aside', async () => {
  await show(1, ['a']);
  await answer(0, {});
  await show(1, ['a'], 2);
  await answer(1, 'why');
  expect([calls(), explained()]).toMatchObject([
    ['causes', 'explain'],
    { explanation: 'why', status: 'done' },
  ]);
});

it('keeps the causes, but not the explanation, when a better plan sets other things aside', async () => {
  await show(1, ['a']);
  await answer(0, {});
  await show(1, ['b']);
  await answer(1, 'stale');
  expect([calls(), explained().explanation]).toEqual([['causes', 'explain, aborted', 'explain'], undefined]);
});

it('begins again for other inputs', async () => {
  await show(1, ['a']);
  await show(2, ['a']);
  await answer(0, {});
  expect(calls()).toEqual(['causes, aborted', 'causes']);
});

it('stops when told to, and when the clash is gone', async () => {
  await show(1, ['a']);
  stopExplaining();
  expect([asked[0].signal.aborted, explained().status]).toEqual([true, 'stopped']);
  await show(2);
  expect(explained()).toBeUndefined();
});
