import { moveCount, movesSince } from '../../insight/progress/sinceAdoption';
import type { Update } from '../../model/changes/update';
import { fundedBy } from '../../model/plan';
import { formatFor } from '../../wording/format';
import { figuresChange, movesPhrase } from '../../wording/progress';
import { updateSummary } from '../../wording/update';
import { change } from '../edits';
import { cancelImport, type Read } from './importing';
import { keepUpload } from '../storage/lastUpload';
import { notify, useNotices, type Notice } from '../notices';
import { isSettled, useResults, type Shown } from '../results';
import { showTab } from '../view';
import { useWork } from '../work';

/** Adds to the notice how the plan moved, once the new one is final and unless the user has gone on. */
function reportMoves(notice: Notice, before: Shown, updated: Update['changes']): void {
  const look = (): void => {
    const { work } = useWork.getState();
    const { shown } = useResults.getState();
    const isCurrent =
      work?.portfolio === updated.portfolio &&
      work.settings === updated.settings &&
      useNotices.getState().file === notice;
    if (isCurrent && !isSettled(work, shown)) return;
    stopLooking();
    if (!isCurrent || !shown) return;
    const { portfolio, settings, plan } = shown;
    const format = formatFor(portfolio, work.firstYear);
    const moves = movesSince(fundedBy(before.portfolio, before.plan), portfolio, plan);
    const change = figuresChange({ ...before.plan, settings: before.settings }, plan, settings, format);
    const text = `${notice.text} The plan has ${moveCount(moves) ? movesPhrase(moves) : 'the same projects and start years'}, and ${change}.`;
    notify('file', { ...notice, text });
  };
  const stopLooking = useResults.subscribe(look);
  look();
}

export function applyUpdate(update: Update, { name, files, imported }: Read): void {
  const before = useResults.getState().shown;
  cancelImport();
  change(`the update from ${name}`, ({ plan }) => ({
    ...update.changes,
    recipe: imported.recipe,
    plan: update.keepsPlan ? plan : undefined,
  }));
  keepUpload(files, imported.recipe.source);
  showTab('Plan');
  const notice: Notice = {
    tone: 'info',
    text: `Updated from ${name}: ${updateSummary(update)}.`,
    details: imported.notes,
  };
  notify('file', notice);
  if (before) reportMoves(notice, before, update.changes);
}
