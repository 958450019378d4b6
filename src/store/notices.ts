import { create } from 'zustand';
import { isMissingPart } from '../worker/parts';

export interface Notice {
  readonly tone: 'error' | 'warning' | 'info';
  readonly text: string;
  readonly details?: readonly string[];
  readonly actions?: readonly { readonly label: string; readonly run: () => void }[];
}

/** One notice at most on each topic, so that they never pile up. */
export type Topic = 'storage' | 'solver' | 'file' | 'export' | 'change' | 'part' | 'update';

export const useNotices = create<Partial<Record<Topic, Notice>>>(() => ({}));

export const notify = (topic: Topic, notice: Notice): void => useNotices.setState({ [topic]: notice });

export function dismiss(topic: Topic): void {
  if (useNotices.getState()[topic]) useNotices.setState({ [topic]: undefined });
}

export const causeOf = (error: unknown): string =>
  (error instanceof Error ? error.message || error.name : String(error)).replace(/\.$/, '');

export const RELOAD = { label: 'Reload', run: (): void => location.reload() };

export const MISSING_PART = 'Part of Torreya could not be loaded. Check your connection, then reload.';

/** A reload also mends the other cause: a host that has replaced this version's files with a newer one's. */
export const reportMissingPart = (): void =>
  notify('part', { tone: 'error', text: MISSING_PART, actions: [RELOAD] });

export function reportCrash(error: unknown, retry?: () => void): void {
  if (isMissingPart(error)) return reportMissingPart();
  notify('solver', {
    tone: retry ? 'error' : 'warning',
    text: `The solver stopped unexpectedly (${causeOf(error)}) and was restarted. Nothing you entered is lost.`,
    actions: retry && [{ label: 'Try again', run: retry }],
  });
}
