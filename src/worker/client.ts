import type { Remote } from 'comlink';
import { portfolioJson, type Portfolio } from '../model/portfolio';
import { Bridge } from './bridge';
import type { FilesApi } from './files.worker';
import { Pool } from './pool';
import type { SolverApi } from './solver.worker';

export type Solver = Remote<SolverApi>;

/** A solver worker that is sent each portfolio once. */
class SolverWorker {
  private readonly bridge = new Bridge<SolverApi>(
    () => new Worker(new URL('./solver.worker.ts', import.meta.url), { type: 'module' }),
  );
  private loaded?: { solver: Solver; portfolio: Portfolio };

  start(): this {
    this.bridge.start();
    return this;
  }

  holds(portfolio: Portfolio): boolean {
    return this.loaded?.portfolio === portfolio;
  }

  ask<T>(portfolio: Portfolio, use: (solver: Solver) => Promise<T>, signal?: AbortSignal): Promise<T> {
    return this.bridge.call(async (solver) => {
      const known = this.loaded?.solver === solver && this.holds(portfolio);
      this.loaded = { solver, portfolio };
      // As text: cloning 20,000 objects would block the page for several frames.
      const [, answer] = await Promise.all([known || solver.load(portfolioJson(portfolio)), use(solver)]);
      return answer;
    }, signal);
  }
}

/** For quick calls alone, which are never aborted, so that the slider never waits and its caches stay warm. */
export const drafter = new SolverWorker();

const POOLED_SOLVERS = 3;

/** For all that may take long. */
export const solvers = new Pool<Portfolio, Solver>(POOLED_SOLVERS, () => new SolverWorker().start());

const filesBridge = (): Bridge<FilesApi> =>
  new Bridge(() => new Worker(new URL('./files.worker.ts', import.meta.url), { type: 'module' }));

export const reader = filesBridge();
export const writer = filesBridge();
