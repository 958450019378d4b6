import type { Causes } from '../model/clash';
import type { Portfolio } from '../model/portfolio';
import { afresh } from '../model/settings';
import { solvers } from '../worker/client';
import { reportCrash } from './notices';
import { REST_MS } from './planning';
import { useResults, type Shown, type ShownExplanation } from './results';
import { useWork } from './work';

let explaining = new AbortController();

/** The search for the causes. They depend on the portfolio and settings alone, so it outlasts a change of plan. */
let causeSearch:
  { portfolio: Portfolio; settingsKey: string; stop: AbortController; causes?: Promise<Causes> } | undefined;

function stopCauseSearch(): void {
  causeSearch?.stop.abort();
  causeSearch = undefined;
}

/** A better plan that sets the same things aside has the same explanation. */
const keyOf = ({ settings, plan }: Shown): string => JSON.stringify([afresh(settings), plan.clash]);

const update = (changes: Partial<ShownExplanation>): void =>
  useResults.setState(({ explained }) => ({ explained: explained && { ...explained, ...changes } }));

/** Works out why the plan on screen has a clash. It runs beside the plan's search, so that neither waits. */
export function explainShown(): void {
  explaining.abort();
  const { shown } = useResults.getState();
  const clash = shown?.plan.clash;
  if (!clash) {
    stopCauseSearch();
    return useResults.setState({ explained: undefined });
  }
  const { portfolio, settings } = shown;
  const settingsKey = JSON.stringify(afresh(settings));
  if (causeSearch?.portfolio !== portfolio || causeSearch.settingsKey !== settingsKey) stopCauseSearch();
  const search = (causeSearch ??= { portfolio, settingsKey, stop: new AbortController() });
  const { signal } = (explaining = new AbortController());
  useResults.setState({ explained: { portfolio, key: keyOf(shown), status: 'searching' } });
  const ask = async (): Promise<void> => {
    if (signal.aborted) return;
    try {
      const causes = await (search.causes ??= solvers.ask(
        portfolio,
        (solver) => solver.causes(settings),
        search.stop.signal,
      ));
      signal.throwIfAborted();
      const explanation = await solvers.ask(
        portfolio,
        (solver) => solver.explain(settings, clash, causes),
        signal,
      );
      if (!signal.aborted) update({ explanation, status: 'done' });
    } catch (error) {
      if (signal.aborted) return;
      stopExplaining();
      reportCrash(error, explainShown);
    }
  };
  setTimeout(ask, useWork.getState().gesture ? REST_MS : 0);
}

export function stopExplaining(): void {
  explaining.abort();
  stopCauseSearch();
  update({ status: 'stopped' });
}

export function followWithExplanations(): void {
  useResults.subscribe(({ shown, explained }) => {
    const isCurrent = shown?.plan.clash
      ? shown.portfolio === explained?.portfolio && keyOf(shown) === explained.key
      : !explained;
    if (!isCurrent) explainShown();
  });
}
