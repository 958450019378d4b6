import { proxy } from 'comlink';
import { create } from 'zustand';
import { withUniqueNames } from '../insight/scenarios';
import { withScaledMoney } from '../model/settings';
import type { Scenario } from '../model/work';
import { solvers, type Solver } from '../worker/client';
import { changeScenarios, changeSettings } from './edits';
import { identityOf } from './identity';
import { notify, reportCrash } from './notices';
import { isSettled, type Shown } from './results';
import { TAKE_BACK, useWork } from './work';

const TENTH_EITHER_WAY = [
  { name: '10% less money', factor: 0.9 },
  { name: '10% more money', factor: 1.1 },
];

/** Kept here, so that planning goes on while the user looks at another tab. */
export const useScenarioPlanning = create<{ running?: AbortController; progress?: number }>(() => ({}));

export const keepScenarios = (added: readonly Scenario[]): void =>
  changeScenarios('the new scenario', (scenarios) => [...scenarios, ...withUniqueNames(added, scenarios)]);

/** Asks for one thing at a time, with a bar that can cancel it. Undefined if it was cancelled or failed. */
async function askWithProgress<T>(
  { portfolio }: Shown,
  ask: (solver: Solver, onProgress: (share: number) => void) => Promise<T>,
): Promise<T | undefined> {
  if (useScenarioPlanning.getState().running) return undefined;
  const running = new AbortController();
  useScenarioPlanning.setState({ running, progress: 0 });
  const onProgress = proxy((progress: number) => useScenarioPlanning.setState({ progress }));
  try {
    return await solvers.ask(portfolio, (solver) => ask(solver, onProgress), running.signal);
  } catch (error) {
    if (!running.signal.aborted) reportCrash(error);
  } finally {
    useScenarioPlanning.setState({ running: undefined });
  }
}

/** They would mean nothing beside another portfolio's projects. */
function keepIfStillOpen({ identity }: Shown, made?: readonly Scenario[]): void {
  const { work } = useWork.getState();
  if (made && work && identityOf(work.portfolio) === identity) keepScenarios(made);
}

export async function addTenthEitherWay(shown: Shown): Promise<void> {
  const questions = TENTH_EITHER_WAY.map(({ name, factor }) => ({
    name,
    settings: withScaledMoney(shown.settings, factor),
  }));
  keepIfStillOpen(
    shown,
    await askWithProgress(shown, (solver, onProgress) => solver.scenarios(questions, onProgress)),
  );
}

export async function keepOtherPlan(shown: Shown, name: string, starts: Uint8Array): Promise<void> {
  const made = await askWithProgress(shown, async (solver, onProgress) => {
    const settings = await solver.settingsGiving(shown.settings, shown.plan, starts);
    return solver.scenarios([{ name, settings }], onProgress);
  });
  keepIfStillOpen(shown, made);
}

/** Nothing is taken if the work has changed in the meantime. */
export async function takeOtherPlan(
  shown: Shown,
  name: string,
  starts: Uint8Array,
  onTaken: () => void,
): Promise<void> {
  const settings = await askWithProgress(shown, (solver) =>
    solver.settingsGiving(shown.settings, shown.plan, starts),
  );
  if (!settings || !isSettled(useWork.getState().work, shown)) return;
  changeSettings(`the choice of ${name}`, settings);
  onTaken();
  notify('change', {
    tone: 'info',
    text: `${name} is now the plan, held by locks. Remove them on the Plan tab to get the best plan back.`,
    actions: [TAKE_BACK],
  });
}
