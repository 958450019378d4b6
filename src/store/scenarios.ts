import { proxy } from 'comlink';
import { create } from 'zustand';
import { withUniqueNames } from '../insight/scenarios';
import { withScaledMoney } from '../model/settings';
import type { Scenario } from '../model/work';
import { solvers } from '../worker/client';
import { changeScenarios } from './edits';
import { identityOf } from './identity';
import { reportCrash } from './notices';
import type { Shown } from './results';
import { useWork } from './work';

const TENTH_EITHER_WAY = [
  { name: '10% less money', factor: 0.9 },
  { name: '10% more money', factor: 1.1 },
];

/** Kept here, so that planning goes on while the user looks at another tab. */
export const useScenarioPlanning = create<{ running?: AbortController; progress?: number }>(() => ({}));

export const keepScenarios = (added: readonly Scenario[]): void =>
  changeScenarios('the new scenario', (scenarios) => [...scenarios, ...withUniqueNames(added, scenarios)]);

export async function addTenthEitherWay({ portfolio, identity, settings }: Shown): Promise<void> {
  if (useScenarioPlanning.getState().running) return;
  const running = new AbortController();
  useScenarioPlanning.setState({ running, progress: 0 });
  const questions = TENTH_EITHER_WAY.map(({ name, factor }) => ({
    name,
    settings: withScaledMoney(settings, factor),
  }));
  const onProgress = proxy((progress: number) => useScenarioPlanning.setState({ progress }));
  try {
    const made = await solvers.ask(
      portfolio,
      (solver) => solver.scenarios(questions, onProgress),
      running.signal,
    );
    const { work } = useWork.getState();
    // They would mean nothing beside another portfolio's projects.
    if (work && identityOf(work.portfolio) === identity) keepScenarios(made);
  } catch (error) {
    if (!running.signal.aborted) reportCrash(error);
  }
  useScenarioPlanning.setState({ running: undefined });
}
