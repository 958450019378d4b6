import { getEventListeners } from 'node:events';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Pool } from './pool';

const settle = () => new Promise(setImmediate);

/** A pool of workers that answer only when they are told to. */
function poolOf(size) {
  const workers = [];
  const outcomes = {};
  const controllers = {};
  const pool = new Pool(size, () => {
    const worker = {
      holds: (key) => worker.key === key,
      ask: (key, use, signal) =>
        new Promise((resolve, reject) => {
          if (worker.isEnded || worker.job) throw new Error('This worker is not free.');
          const fail = (reason) => {
            Object.assign(worker, { job: undefined, isEnded: true });
            reject(reason);
          };
          const finish = () => {
            resolve(`answer to ${worker.job}`);
            worker.job = undefined;
          };
          Object.assign(worker, { key, job: use(), fail, finish });
          signal.addEventListener('abort', () => fail(signal.reason));
        }),
    };
    workers.push(worker);
    return worker;
  });
  const workerOf = (name) => workers.find(({ job }) => job === name);
  return {
    pool,
    workers,
    outcomes,
    controllers,
    workerOf,
    jobs: () => workers.flatMap(({ job }) => job ?? []).sort(),
    ask(name, { key = 'plants', urgent } = {}) {
      const { signal } = (controllers[name] ??= new AbortController());
      const note = (outcome) => (outcomes[name] = outcome);
      pool.ask(key, () => name, signal, { urgent }).then(note, note);
    },
    finish: (name) => (workerOf(name).finish(), settle()),
    crash: (name) => (workerOf(name).fail('crashed'), settle()),
    abort: (...names) => (names.forEach((name) => controllers[name].abort('aborted')), settle()),
  };
}

it('runs as many calls at once as it has workers, and the others in turn', async () => {
  const { ask, jobs, finish, outcomes, workers } = poolOf(2);
  for (const name of 'abcd') ask(name);
  expect(jobs()).toEqual(['a', 'b']);
  await finish('b');
  expect([jobs(), outcomes, workers.length]).toEqual([['a', 'c'], { b: 'answer to b' }, 2]);
});

it.each([
  ['abort', 'aborted'],
  ['crash', 'crashed'],
])('ends only one worker on %s, and replaces it', async (end, outcome) => {
  const all = poolOf(2);
  for (const name of 'abc') all.ask(name);
  await all[end]('a');
  expect([all.jobs(), all.outcomes]).toEqual([['b', 'c'], { a: outcome }]);
  expect(all.workers.map(({ isEnded }) => isEnded)).toEqual([true, undefined, undefined]);
});

it('gives no worker to a call that is aborted before its turn, or with the one ahead of it', async () => {
  const { ask, abort, outcomes, workers, controllers } = poolOf(1);
  for (const name of 'abc') ask(name);
  await abort('b');
  expect(workers[0].job).toBe('a');
  await abort('a', 'c');
  controllers.d = controllers.a;
  ask('d');
  await settle();
  expect([Object.values(outcomes), workers.length]).toEqual([Array(4).fill('aborted'), 1]);
});

it('keeps a worker whose call is aborted after its answer', async () => {
  const { ask, finish, abort, workers, controllers } = poolOf(2);
  ask('a');
  await finish('a');
  expect(getEventListeners(controllers.a.signal, 'abort')).toEqual([]);
  await abort('a');
  ask('b');
  expect(workers.map(({ job }) => job)).toEqual(['b']);
});

it('does not use a worker again that was ended while its answer was on the way', async () => {
  const { ask, finish, abort, outcomes, workers } = poolOf(1);
  ask('a');
  await Promise.all([finish('a'), abort('a')]);
  ask('b');
  expect([workers.map(({ job }) => job), outcomes]).toEqual([[undefined, 'b'], { a: 'aborted' }]);
});

it('starts a worker ahead of time only if it has none', () => {
  const { pool, ask, workers } = poolOf(2);
  pool.start();
  pool.start();
  ask('a');
  pool.start();
  expect(workers.length).toBe(1);
});

it('prefers a worker that holds the key, then the one used last, to a new one', async () => {
  const { pool, ask, finish, workers } = poolOf(4);
  pool.start();
  expect(workers.length).toBe(1);
  for (const [name, key] of Object.entries({ a: 'birds', b: 'birds', c: 'fish' })) ask(name, { key });
  for (const name of 'bac') await finish(name);
  ask('birds again', { key: 'birds' });
  ask('moths', { key: 'moths' });
  expect(workers.map(({ job }) => job)).toEqual(['birds again', undefined, 'moths']);
});

it('lets an urgent call take the place of the newest other one, which is then first in line', async () => {
  const { ask, jobs, finish, outcomes } = poolOf(2);
  for (const name of 'abc') ask(name);
  ask('search', { urgent: true });
  expect(jobs()).toEqual(['a', 'search']);
  await finish('search');
  await finish('b');
  expect([jobs(), outcomes]).toEqual([['a', 'c'], { search: 'answer to search', b: 'answer to b' }]);
});

it('never ends one urgent call for another', async () => {
  const { ask, jobs, finish } = poolOf(1);
  ask('x', { urgent: true });
  ask('a');
  ask('y', { urgent: true });
  expect(jobs()).toEqual(['x']);
  await finish('x');
  expect(jobs()).toEqual(['y']);
});

it('gives every call its own outcome, with no worker too many or unused, whatever happens', async () => {
  const step = fc.tuple(fc.constantFrom('ask', 'ask', 'urge', 'finish', 'crash', 'abort'), fc.nat(9));
  const property = fc.asyncProperty(fc.array(step, { maxLength: 40, size: 'max' }), async (steps) => {
    const all = poolOf(3);
    const expected = {};
    const open = () => Object.keys(all.controllers).filter((name) => !(name in expected));
    for (const [k, [action, pick]] of steps.entries()) {
      const names = action === 'abort' ? open() : all.jobs();
      const name = names[pick % names.length];
      if (action === 'ask' || action === 'urge') {
        all.ask(`call ${k}`, { key: pick % 2, urgent: action === 'urge' });
      } else if (name) {
        expected[name] = { finish: `answer to ${name}`, crash: 'crashed', abort: 'aborted' }[action];
        await all[action](name);
      }
      expect(all.workers.filter(({ isEnded }) => !isEnded).length).toBeLessThanOrEqual(3);
      expect(all.jobs().length).toBe(Math.min(3, open().length));
      expect(all.outcomes).toEqual(expected);
    }
  });
  await fc.assert(property, { seed: 3, numRuns: 100 });
});
