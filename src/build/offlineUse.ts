import { basename, dirname } from 'node:path';
import type { Plugin } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';

export const SERVICE_WORKER = 'src/worker/serviceWorker.ts';

/** Writes the service worker, with a list of every built file, and the manifest for installing the app. */
export const offlineUse = (): Plugin[] =>
  VitePWA({
    strategies: 'injectManifest',
    srcDir: dirname(SERVICE_WORKER),
    filename: basename(SERVICE_WORKER),
    // The page registers it, after the first screen.
    injectRegister: false,
    includeManifestIcons: false,
    injectManifest: {
      globPatterns: ['**/*'],
      // The plugin lists this one itself.
      globIgnores: ['manifest.webmanifest'],
      // HiGHS is larger than the default limit.
      maximumFileSizeToCacheInBytes: 16 * 2 ** 20,
      rollupFormat: 'iife',
    },
    manifest: {
      name: 'Torreya',
      short_name: 'Torreya',
      theme_color: '#1c6b51',
      background_color: '#f5f5f1',
      icons: [
        { src: 'icon-192.png', sizes: '192x192', type: 'image/png' },
        { src: 'icon-512.png', sizes: '512x512', type: 'image/png' },
        { src: 'icon-full.png', sizes: '512x512', type: 'image/png', purpose: 'maskable' },
      ],
    },
  });
