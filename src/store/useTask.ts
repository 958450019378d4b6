import { proxy } from 'comlink';
import { useEffect, useMemo, useState } from 'react';
import type { Plan } from '../model/plan';
import type { Portfolio } from '../model/portfolio';
import { atAnyMoney, type Settings } from '../model/settings';
import { solvers, type Solver } from '../worker/client';
import { reportCrash } from './notices';
import { useSettledPlan } from './results';

export interface Job<T> {
  readonly portfolio: Portfolio;
  readonly run: (solver: Solver, onProgress: (share: number) => void) => Promise<T>;
}

export interface Task<T> {
  readonly result?: T;
  readonly progress?: number;
  readonly stopped: boolean;
  /** Whether a result is still to come. */
  readonly busy: boolean;
  readonly stop: () => void;
  readonly restart: () => void;
}

/** Runs a memoised `job` in the background. A result is only ever returned for the job that it answers. */
export function useTask<T>(job: Job<T> | undefined): Task<T> {
  const [state, setState] = useState<{ job?: Job<T>; result?: T; progress?: number }>({});
  const [stoppedJob, setStoppedJob] = useState<Job<T>>();
  const stopped = job !== undefined && job === stoppedJob;

  useEffect(() => {
    if (!job || stopped) return;
    const running = new AbortController();
    let finished = false;
    const onProgress = (progress: number): void => {
      if (!finished && !running.signal.aborted) setState({ job, progress });
    };
    solvers
      .ask(job.portfolio, (solver) => job.run(solver, proxy(onProgress)), running.signal)
      .then(
        (result) => {
          finished = true;
          if (!running.signal.aborted) setState({ job, result });
        },
        (error: unknown) => {
          if (running.signal.aborted) return;
          setStoppedJob(job);
          reportCrash(error);
        },
      );
    return () => running.abort();
  }, [job, stopped]);

  const current = state.job === job ? state : {};
  return {
    ...current,
    stopped,
    busy: !current.result && !stopped,
    stop: () => setStoppedJob(job),
    restart: () => setStoppedJob(undefined),
  };
}

/** Runs a memoised `explain` on the plan on screen, once that is final. */
export function usePlanTask<T>(
  explain: (
    solver: Solver,
    settings: Settings,
    plan: Plan,
    onProgress: (share: number) => void,
  ) => Promise<T>,
): Task<T> {
  const settled = useSettledPlan();
  return useTask(
    useMemo(
      (): Job<T> | undefined =>
        settled && {
          portfolio: settled.portfolio,
          run: (solver, onProgress) => explain(solver, settled.settings, settled.plan, onProgress),
        },
      [settled, explain],
    ),
  );
}

/** Runs a memoised `answer` that is the same wherever the slider is, so it is not asked for again in a drag. */
export function useTaskAtAnyMoney<T>(
  portfolio: Portfolio,
  settings: Settings,
  answer: (solver: Solver, settings: Settings) => Promise<T>,
): Task<T> {
  const question = JSON.stringify(atAnyMoney(settings));
  return useTask(
    useMemo(
      (): Job<T> => ({ portfolio, run: (solver) => answer(solver, JSON.parse(question)) }),
      [portfolio, question, answer],
    ),
  );
}
