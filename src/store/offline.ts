import { create } from 'zustand';
import { notify, RELOAD } from './notices';

const MS_BETWEEN_CHECKS = 60 * 60 * 1000;

/** Whether the whole app is in the browser's cache. */
export const useReadyOffline = create(() => false);

/** The version that served this page, if the cache did. */
const servedBy = navigator.serviceWorker?.controller;

function offerNewVersion(run: () => void): void {
  notify('update', {
    tone: 'info',
    text: 'A new version of Torreya is ready. This tab keeps the one it has until you choose.',
    actions: [{ label: 'Reload to update', run }],
  });
}

/** Reloads once the new version serves the page. Sooner, and the old one would come back. */
function accept({ waiting }: ServiceWorkerRegistration): void {
  if (!waiting) return RELOAD.run();
  waiting.addEventListener('statechange', () => waiting.state === 'activated' && RELOAD.run());
  waiting.postMessage('accepted');
}

function watchForNewVersions(registration: ServiceWorkerRegistration): void {
  const offer = (): void => offerNewVersion(() => accept(registration));
  const watchInstalling = (): void => {
    const { installing, active } = registration;
    // With none active, this is the first visit's own version.
    if (active)
      installing?.addEventListener('statechange', () => installing.state === 'installed' && offer());
  };
  const acceptedElsewhere = servedBy && servedBy !== navigator.serviceWorker.controller;
  if (acceptedElsewhere || (registration.waiting && registration.active)) offer();
  watchInstalling();
  registration.addEventListener('updatefound', watchInstalling);
}

let watched: ServiceWorkerRegistration | undefined;

async function fetchLatestVersion(): Promise<void> {
  try {
    // Each time, because the browser drops a registration whose first download was cut short.
    const registration = await navigator.serviceWorker.register('./serviceWorker.js');
    if (registration !== watched) watchForNewVersions(registration);
    watched = registration;
    await registration.update();
  } catch {
    // No network, or service workers are turned off. The app goes on as it is, and the next check tries again.
  }
}

/** Caches the whole app, and from then on offers each new version. */
export function keepForOffline(): void {
  // Browsers have none without HTTPS, and the development server builds none.
  if (!('serviceWorker' in navigator) || import.meta.env.DEV) return;
  const check = (): void => void fetchLatestVersion();
  check();
  setInterval(check, MS_BETWEEN_CHECKS);
  addEventListener('online', check);
  addEventListener('focus', check);
  document.addEventListener('visibilitychange', () => document.hidden || check());
  void navigator.serviceWorker.ready.then(() => useReadyOffline.setState(true, true));
}
