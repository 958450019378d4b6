import { useEffect, type ReactNode } from 'react';
import { useImport } from '../store/upload/importing';
import { useIsSettled, useResults } from '../store/results';
import { useRestored } from '../store/storage/storage';
import { useWork } from '../store/work';
import './common/common.css';
import { ReviewPanel } from './review/ReviewPanel';
import { DropTarget } from './shell/DropTarget';
import { ErrorBoundary } from './shell/ErrorBoundary';
import { Header } from './shell/Header';
import { Notices } from './shell/Notices';
import { loadWorkspace, useWorkspace } from './shell/onDemand';
import './shell/shell.css';
import { useFocusRescue } from './shell/useFocusRescue';
import { useShortcuts } from './shell/useShortcuts';
import { Welcome } from './welcome/Welcome';

export function App(): ReactNode {
  const restored = useRestored();
  const hasWork = useWork(({ work }) => work !== undefined);
  const hasPlan = useResults(({ shown }) => shown !== undefined);
  const reading = useImport((state) => state.reading !== undefined);
  const reviewing = useImport(
    ({ underReview, updating, replacing }) => (underReview ?? updating ?? replacing) !== undefined,
  );
  const settled = useIsSettled();
  const explaining = useResults(({ explained }) => explained?.status === 'searching');
  const { Workspace } = useWorkspace();
  useShortcuts();
  useFocusRescue();
  useEffect(() => {
    if (hasWork || reading) loadWorkspace();
  }, [hasWork, reading]);

  const ready = hasWork && hasPlan && Workspace !== undefined;
  return (
    <>
      <Header hasPlan={ready} />
      <main aria-busy={!restored || reading || !settled || explaining || (hasWork && !ready)}>
        <Notices />
        <ErrorBoundary>
          {reviewing && <ReviewPanel />}
          {ready && <Workspace />}
          {hasWork && !ready && <p className="waiting muted">Making the plan…</p>}
          {restored && !hasWork && !reviewing && <Welcome />}
        </ErrorBoundary>
      </main>
      <DropTarget />
    </>
  );
}
