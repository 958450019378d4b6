import { create } from 'zustand';
import type { RowOrder } from '../insight/schedule/rowOrder';
import { termsOf } from '../model/terms';
import { dismiss, useNotices } from './notices';
import { useWork } from './work';

const TABS = ['Plan', 'Projects', 'Species', 'Funding', 'Risk', 'Compare', 'Memo', 'Progress'] as const;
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
  /** The column whose groups are shown, if the user chose one, and whether the schedule is in sections by it. */
  readonly groupBy?: string;
  readonly sectioned: boolean;
  /** As typed under “How much should we ask for?”. */
  readonly target: string;
  /** By how many percent other good plans may score less. */
  readonly otherPlansWithin: number;
  /** Whether the memo is shown, and printed, without its appendix. */
  readonly firstPageOnly: boolean;
}

export const useView = create<View>(() => ({
  tab: 'Plan',
  order: 'start',
  detailed: matchMedia('(pointer: coarse)').matches,
  withLeftOut: false,
  sectioned: false,
  target: '',
  otherPlansWithin: 5,
  firstPageOnly: false,
}));

export function showTab(tab: Tab): void {
  // On a phone, the summary of an upload would fill a third of every tab.
  if (useNotices.getState().file?.tone === 'info' && matchMedia('(width < 640px)').matches) dismiss('file');
  useView.setState({ tab, selected: undefined });
}

export const selectProject = (selected?: string): void => useView.setState({ selected });

export const NEW_PROJECT = '';

/** A tab shows itself only when the data calls for it. */
export function useTabs(): { tabs: readonly Tab[]; tab: Tab } {
  const Species = useWork(({ work }) => work !== undefined && termsOf(work.portfolio).listsSpecies);
  const Progress = useWork(({ work }) => work?.underWay !== undefined);
  const calledFor: Partial<Record<Tab, boolean>> = { Species, Progress };
  const tabs = TABS.filter((tab) => calledFor[tab] ?? true);
  return { tabs, tab: useView(({ tab }) => (tabs.includes(tab) ? tab : 'Plan')) };
}
