import { create } from 'zustand';
import { withUsableEstimates } from '../model/estimates';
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

function usable(work: Work): Work {
  const settings = withUsableEstimates(work.settings, work.portfolio);
  return settings === work.settings ? work : { ...work, settings };
}

export function replaceWork(label: string, next: Work | undefined, { gesture = false } = {}): void {
  dismiss('change');
  useWork.setState(({ work, past, gesture: current }) => ({
    work: next && usable(next),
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
