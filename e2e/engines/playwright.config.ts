import { defineConfig } from '@playwright/test';
import { findFirefox } from './firefox';
import { findWebKit } from './webkit';

// Here, so that installing a browser does not count against the journey's time.
findFirefox();
findWebKit();

/** Playwright only runs the journey. It cannot drive a stock Firefox or WebKit, so each has a driver here. */
export default defineConfig({
  testMatch: 'journey.ts',
  outputDir: '../../test-results/engines',
  projects: [{ name: 'firefox' }, { name: 'webkit' }],
  workers: 1,
  forbidOnly: true,
  reporter: 'list',
  timeout: 300_000,
  expect: { timeout: 30_000 },
});
