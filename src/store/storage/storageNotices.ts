import { isMissingPart } from '../../worker/parts';
import { download } from '../download';
import { savePlan } from '../exporting';
import { causeOf, MISSING_PART, notify, RELOAD } from '../notices';
import { undo } from '../work';

const LEFT_ALONE = 'It is left as it is, so new work is not being stored.';

export function reportFailure(error: unknown): void {
  const cause =
    error instanceof DOMException && error.name === 'QuotaExceededError'
      ? 'is full'
      : `is blocked or failing (${causeOf(error)})`;
  notify('storage', {
    tone: 'warning',
    text: `This browser's storage ${cause}, so your changes will not be back after a reload. Use “Save plan” to keep them in a file.`,
    actions: [{ label: 'Save plan', run: savePlan }],
  });
}

/** The stored plan may be perfectly good, so there is no offer to discard it. */
export function reportUnopened(error: unknown): void {
  notify('storage', {
    tone: 'error',
    text: isMissingPart(error)
      ? `${MISSING_PART} The plan stored in this browser is safe, and opens then. Until then new work is not being stored.`
      : `The plan stored in this browser could not be opened (${causeOf(error)}). ${LEFT_ALONE}`,
    actions: [RELOAD],
  });
}

export function reportUnreadable(text: string, fault: string, discard: () => void): void {
  notify('storage', {
    tone: 'warning',
    text: `The plan stored in this browser ${fault} ${LEFT_ALONE}`,
    actions: [
      { label: 'Download the stored data', run: () => download('Torreya stored data.json', text) },
      { label: 'Discard it', run: discard },
    ],
  });
}

export function reportNewerTab(): void {
  notify('storage', {
    tone: 'warning',
    text: "Another tab has stored a plan that this one cannot open, probably with a newer version of Torreya. This tab's changes are not being stored. Reload to go on with the stored plan.",
    actions: [RELOAD, { label: 'Save plan', run: savePlan }],
  });
}

export function reportConflict(keepOwn: () => void, loadOther: () => void): void {
  notify('storage', {
    tone: 'warning',
    text: "Another tab has changed the plan stored in this browser. This tab's changes are not being stored until you choose which to keep.",
    actions: [
      { label: "Keep this tab's plan", run: keepOwn },
      { label: "Load the other tab's plan", run: loadOther },
    ],
  });
}

export function reportFollowed(canUndo: boolean): void {
  notify('change', {
    tone: 'info',
    text: 'Another tab has changed the plan stored in this browser, and this tab has followed.',
    actions: canUndo ? [{ label: "Back to this tab's plan", run: undo }] : [],
  });
}

export function reportCleared(): void {
  notify('change', {
    tone: 'info',
    text: 'Nothing is stored in this browser any more.',
    actions: [{ label: 'Undo', run: undo }],
  });
}
