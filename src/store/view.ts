import { create } from 'zustand';
import type { RowOrder } from '../insight/rowOrder';

export const TABS = ['Plan', 'Projects', 'Risk', 'Compare', 'Memo'] as const;
export type Tab = (typeof TABS)[number];

/** How the user is looking at the work. None of it is stored or undone. */
interface View {
  readonly tab: Tab;
  /** The id of the project in the side panel. The empty id stands for one that is being added. */
  readonly selected?: string;
  readonly order: RowOrder;
  /** Tall rows with their amounts. A finger cannot hover, or hit a thin row. */
  readonly detailed: boolean;
  readonly withLeftOut: boolean;
  /** As typed under “How much should we ask for?”. */
  readonly target: string;
}

export const useView = create<View>(() => ({
  tab: 'Plan',
  order: 'start',
  detailed: matchMedia('(pointer: coarse)').matches,
  withLeftOut: false,
  target: '',
}));

export const showTab = (tab: Tab): void => useView.setState({ tab, selected: undefined });

export const selectProject = (selected?: string): void => useView.setState({ selected });

export const NEW_PROJECT = '';
