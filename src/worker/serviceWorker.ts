import { PrecacheController, PrecacheRoute, type PrecacheEntry } from 'workbox-precaching';
import { registerRoute } from 'workbox-routing';

// TypeScript's library for workers clashes with the page's, so the little that is used is declared here.
type ExtendableEvent = Event & { waitUntil(work: Promise<unknown>): void };
declare const self: {
  readonly __WB_MANIFEST: PrecacheEntry[];
  readonly registration: ServiceWorkerRegistration;
  readonly clients: { claim(): Promise<void>; matchAll(options: { type: 'window' }): Promise<unknown[]> };
  skipWaiting(): Promise<void>;
  addEventListener(
    type: 'install' | 'message' | 'activate',
    listener: (event: ExtendableEvent) => void,
  ): void;
};

const thisVersion = new PrecacheController();
thisVersion.addToCacheList(self.__WB_MANIFEST);

self.addEventListener('install', (event) => void thisVersion.install(event));

// The one message that a page sends: its user has accepted this version.
self.addEventListener('message', () => void self.skipWaiting());

async function takeOver(event: ExtendableEvent): Promise<void> {
  await self.clients.claim();
  // The tab that accepted is about to reload. Any other goes on with its own version, and needs those files.
  const tabs = await self.clients.matchAll({ type: 'window' });
  if (tabs.length <= 1 && !self.registration.installing) await thisVersion.activate(event);
}

self.addEventListener('activate', (event) => event.waitUntil(takeOver(event)));

registerRoute(new PrecacheRoute(thisVersion, { ignoreURLParametersMatching: [/./] }));

// An earlier version's files. Each is named after its content, so one never stands in for another.
registerRoute(
  ({ url }) => url.href.startsWith(`${self.registration.scope}assets/`),
  async ({ request }) => (await caches.match(request.url)) ?? fetch(request),
);
