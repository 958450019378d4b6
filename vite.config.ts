import react from '@vitejs/plugin-react';
import type { Plugin } from 'vite';
import { defineConfig } from 'vitest/config';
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
  plugins: [react(), contentSecurityPolicy],
  worker: { format: 'es' },
  build: isSsrBuild ? { outDir: '.launcher', copyPublicDir: false } : { chunkSizeWarningLimit: 1000 },
  ssr: { noExternal: isSsrBuild || undefined },
  test: { include: ['src/**/*.test.ts'], testTimeout: 120_000 },
}));
