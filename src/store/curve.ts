import { proxy } from 'comlink';
import { NO_CURVE, type Curve } from '../model/plan';
import { curveKey } from '../model/settings';
import { standingPortfolio } from '../model/work';
import { solvers } from '../worker/client';
import { reportCrash } from './notices';
import { matchingCurve, useResults, type ShownCurve } from './results';
import { useWork } from './work';

let drawing = new AbortController();

const update = (changes: Partial<ShownCurve>): void =>
  useResults.setState(({ curve }) => ({ curve: curve && { ...curve, ...changes } }));

export async function drawCurve(): Promise<void> {
  drawing.abort();
  const { work } = useWork.getState();
  if (!work) return useResults.setState({ curve: undefined });
  const [portfolio, { settings }] = [standingPortfolio(work), work];
  const { signal } = (drawing = new AbortController());
  useResults.setState({ curve: { portfolio, key: curveKey(settings), status: 'searching' } });
  const onCoarser = (curve: Curve): void => {
    if (!signal.aborted && useResults.getState().curve?.status === 'searching') update({ curve });
  };
  try {
    const curve = await solvers.ask(portfolio, (solver) => solver.curve(settings, proxy(onCoarser)), signal);
    if (!signal.aborted) update({ curve, status: 'done' });
  } catch (error) {
    if (signal.aborted) return;
    update({ status: 'stopped' });
    reportCrash(error, () => void drawCurve());
  }
}

/** The curve of the plan now on screen, once it is drawn; or as far as it got, if it is stopped or replaced. */
export function finishedCurve(): Promise<Curve> {
  let last = matchingCurve(useResults.getState());
  return new Promise((resolve) => {
    const look = ({ curve }: { curve?: ShownCurve }): void => {
      const same = curve?.portfolio === last?.portfolio && curve?.key === last?.key;
      if (same) last = curve;
      if (same && last?.status === 'searching') return;
      stopLooking();
      resolve(last?.curve ?? NO_CURVE);
    };
    const stopLooking = useResults.subscribe(look);
    look(useResults.getState());
  });
}

export function stopCurve(): void {
  drawing.abort();
  update({ status: 'stopped' });
}

export function followWithCurves(): void {
  useWork.subscribe(({ work }) => {
    const { curve } = useResults.getState();
    if (
      (work && standingPortfolio(work)) !== curve?.portfolio ||
      (work && curveKey(work.settings)) !== curve?.key
    )
      void drawCurve();
  });
}
