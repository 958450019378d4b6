import { create } from 'zustand';

export interface Notice {
  readonly tone: 'error' | 'warning' | 'info';
  readonly text: string;
  readonly details?: readonly string[];
  readonly actions?: readonly { readonly label: string; readonly run: () => void }[];
}

/** One notice at most on each topic, so that they never pile up. */
export type Topic = 'storage' | 'solver' | 'file' | 'export' | 'change';

export const useNotices = create<Partial<Record<Topic, Notice>>>(() => ({}));

export const notify = (topic: Topic, notice: Notice): void => useNotices.setState({ [topic]: notice });

export function dismiss(topic: Topic): void {
  if (useNotices.getState()[topic]) useNotices.setState({ [topic]: undefined });
}

export const causeOf = (error: unknown): string =>
  (error instanceof Error ? error.message || error.name : String(error)).replace(/\.$/, '');

export function reportCrash(error: unknown, retry?: () => void): void {
  notify('solver', {
    tone: retry ? 'error' : 'warning',
    text: `The solver stopped unexpectedly (${causeOf(error)}) and was restarted. Nothing you entered is lost.`,
    actions: retry && [{ label: 'Try again', run: retry }],
  });
}
