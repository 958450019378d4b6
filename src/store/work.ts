import { create } from 'zustand';
import { plannedOn } from '../model/estimates';
import { hasRanges } from '../model/ranges';
import type { Work } from '../model/work';
import { dismiss } from './notices';

const MAX_UNDO_STEPS = 200;

interface Step {
  /** What the user did, to follow "Undo" or "Redo". */
  readonly label: string;
  readonly work?: Work;
}

interface WorkState {
  readonly work?: Work;
  readonly past: readonly Step[];
  readonly future: readonly Step[];
  /** The label of a drag or a run of typing that is under way. It is undone as one step. */
  readonly gesture?: string;
}

export const useWork = create<WorkState>(() => ({ past: [], future: [] }));

/** Once an edit or an update has removed the last range, there are only the best estimates to plan on. */
const withoutIdleEstimates = (work: Work): Work =>
  work.settings.planOn && !hasRanges(work.portfolio)
    ? { ...work, settings: plannedOn(work.settings, 'best') }
    : work;

export function replaceWork(label: string, next: Work | undefined, { gesture = false } = {}): void {
  dismiss('change');
  useWork.setState(({ work, past, gesture: current }) => ({
    work: next && withoutIdleEstimates(next),
    past: !work || (gesture && current === label) ? past : [...past, { label, work }].slice(-MAX_UNDO_STEPS),
    future: [],
    gesture: gesture ? label : undefined,
  }));
}

export const endGesture = (): void => useWork.setState({ gesture: undefined });

function travel(from: 'past' | 'future', to: 'past' | 'future'): void {
  const state = useWork.getState();
  const step = state[from].at(-1);
  if (!step) return;
  dismiss('change');
  // A summary of an import would describe other projects than those on screen.
  if (step.work?.portfolio !== state.work?.portfolio) dismiss('file');
  useWork.setState({
    work: step.work,
    gesture: undefined,
    [from]: state[from].slice(0, -1),
    [to]: [...state[to], { label: step.label, work: state.work }],
  });
}

export const undo = (): void => travel('past', 'future');
export const redo = (): void => travel('future', 'past');

/** For a notice about the latest change. */
export const TAKE_BACK = { label: 'Take that back', run: undo };

/** These two are for what can only happen, or be on screen, while a portfolio is open. */
export const openWork = (): Work => useWork.getState().work as Work;

export function useOpenWork<T>(select: (work: Work) => T): T {
  return useWork(({ work }) => select(work as Work));
}
