import { beforeAll, beforeEach, expect, it, vi } from 'vitest';
import { portfolioOf, project, settingsWith } from '../testing/portfolios';
import { startWith, workWith } from '../testing/store';
import { followWithExplanations, stopExplaining } from './explanation';
import { useResults } from './results';

// Each question waits until the test answers it.
const asked = vi.hoisted(() => []);
vi.mock('../worker/client', () => ({
  solvers: { ask: (_, __, signal) => new Promise((answer) => asked.push({ answer, signal })) },
}));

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
  await show(1, ['a'], 2);
  asked[0].answer('why');
  await settled();
  expect([asked.length, explained()]).toMatchObject([1, { explanation: 'why', status: 'done' }]);
});

it.each([
  [2, ['a']],
  [1, ['b']],
])(
  'never shows the explanation of an earlier plan, with funds of %i and %j set aside',
  async (funds, locks) => {
    await show(1, ['a']);
    await show(funds, locks);
    asked[0].answer('stale');
    await settled();
    expect([asked.map(({ signal }) => signal.aborted), explained().explanation]).toEqual([
      [true, false],
      undefined,
    ]);
  },
);

it('stops when told to, and when the clash is gone', async () => {
  await show(1, ['a']);
  stopExplaining();
  expect([asked[0].signal.aborted, explained().status]).toEqual([true, 'stopped']);
  await show(2);
  expect(explained()).toBeUndefined();
});
