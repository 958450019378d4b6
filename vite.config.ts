import react from '@vitejs/plugin-react';
import type { Plugin } from 'vite';
import { defineConfig } from 'vitest/config';
import { licenceNotices, noteBundledPackages } from './src/build/licences.ts';
import { offlineUse, SERVICE_WORKER } from './src/build/offlineUse.ts';
import { CONTENT_SECURITY_POLICY } from './src/launcher/policy.ts';

// Only in the build: the development server needs inline scripts and a socket.
const contentSecurityPolicy: Plugin = {
  name: 'content-security-policy',
  apply: 'build',
  transformIndexHtml: () => [
    {
      tag: 'meta',
      attrs: { 'http-equiv': 'Content-Security-Policy', content: CONTENT_SECURITY_POLICY },
      injectTo: 'head-prepend',
    },
  ],
};

export default defineConfig(({ isSsrBuild }) => ({
  base: './',
  plugins: isSsrBuild
    ? []
    : [
        react(),
        contentSecurityPolicy,
        licenceNotices([SERVICE_WORKER, 'src/launcher/torreya.ts']),
        offlineUse(),
      ],
  worker: { format: 'es', plugins: () => [noteBundledPackages()] },
  build: isSsrBuild ? { outDir: '.launcher', copyPublicDir: false } : { chunkSizeWarningLimit: 1000 },
  ssr: { noExternal: isSsrBuild || undefined },
  test: { include: ['src/**/*.test.ts'], testTimeout: 120_000 },
}));
