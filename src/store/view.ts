import { create } from 'zustand';

export const TABS = ['Plan', 'Projects', 'Risk', 'Compare', 'Memo'] as const;
export type Tab = (typeof TABS)[number];

/** `selected` is the id of the project being explained. */
export const useView = create<{ tab: Tab; selected?: string }>(() => ({ tab: 'Plan' }));

export const showTab = (tab: Tab): void => useView.setState({ tab, selected: undefined });

export const selectProject = (selected?: string): void => useView.setState({ selected });
