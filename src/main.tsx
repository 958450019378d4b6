import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import './ui/styles/tokens.css';
import './ui/styles/base.css';
import './ui/shell/unstarted.css';
import { followWithCurves } from './store/curve';
import { followWithExplanations } from './store/explanation';
import { keepForOffline } from './store/offline';
import { followWithPlans } from './store/planning';
import { restoreOnce } from './store/storage/storage';
import { useWork } from './store/work';
import { App } from './ui/App';
import { loadWorkspace } from './ui/shell/onDemand';
import { drafter, reader, solvers } from './worker/client';

/** Lets the first screen be drawn before caching competes with it. */
const MS_BEFORE_CACHING = 500;

followWithPlans();
followWithCurves();
followWithExplanations();
void restoreOnce().then(async () => {
  if (useWork.getState().work) await loadWorkspace();
  setTimeout(keepForOffline, MS_BEFORE_CACHING);
});

createRoot(document.getElementById('root') as HTMLElement).render(
  <StrictMode>
    <App />
  </StrictMode>,
);

// Started now, so that the first file does not wait for them.
for (const worker of [reader, drafter, solvers]) worker.start();
