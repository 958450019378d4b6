import type { Remote } from 'comlink';
import { portfolioJson, type Portfolio } from '../model/portfolio';
import { Bridge } from './bridge';
import type { FilesApi } from './files.worker';
import type { SolverApi } from './solver.worker';

export type Solver = Remote<SolverApi>;

/** A solver worker that is sent each portfolio once. */
class SolverLane {
  private readonly bridge = new Bridge<SolverApi>(
    () => new Worker(new URL('./solver.worker.ts', import.meta.url), { type: 'module' }),
  );
  private loaded?: { solver: Solver; portfolio: Portfolio };

  start(): void {
    this.bridge.start();
  }

  ask<T>(portfolio: Portfolio, use: (solver: Solver) => Promise<T>, signal?: AbortSignal): Promise<T> {
    return this.bridge.call(async (solver) => {
      const known = this.loaded?.solver === solver && this.loaded.portfolio === portfolio;
      this.loaded = { solver, portfolio };
      // As text: cloning 20,000 objects would block the page for several frames.
      const [, answer] = await Promise.all([known || solver.load(portfolioJson(portfolio)), use(solver)]);
      return answer;
    }, signal);
  }
}

/** Slow work has workers of its own, so that it never holds up the slider and can be ended at any moment. */
export const lanes = {
  draft: new SolverLane(),
  search: new SolverLane(),
  curve: new SolverLane(),
  insight: new SolverLane(),
  /** For questions about other amounts of money, which are asked while a project is being explained. */
  amounts: new SolverLane(),
  rules: new SolverLane(),
  scenarios: new SolverLane(),
  replanning: new SolverLane(),
  endings: new SolverLane(),
};

const filesBridge = (): Bridge<FilesApi> =>
  new Bridge(() => new Worker(new URL('./files.worker.ts', import.meta.url), { type: 'module' }));

export const reader = filesBridge();
export const writer = filesBridge();
