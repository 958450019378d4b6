import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import './ui/styles/tokens.css';
import './ui/styles/base.css';
import { followWithCurves } from './store/curve';
import { followWithPlans } from './store/planning';
import { restoreOnce } from './store/storage';
import { App } from './ui/App';
import { lanes, reader } from './worker/client';

followWithPlans();
followWithCurves();
void restoreOnce();

createRoot(document.getElementById('root') as HTMLElement).render(
  <StrictMode>
    <App />
  </StrictMode>,
);

// Started now, so that the first file does not wait for them.
for (const worker of [reader, lanes.draft, lanes.curve]) worker.start();
