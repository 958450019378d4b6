import { readFileSync } from 'node:fs';
import AxeBuilder from '@axe-core/playwright';
import { test as base, expect } from '@playwright/test';
import { serve } from '../../src/launcher/serve';

export { expect };

export const sheet = (path) => `src/import/fixtures/${path}`;
export const CLEAN = sheet('same/clean.csv');
export const textFile = (name, text) => ({ name, mimeType: '', buffer: Buffer.from(text) });

/** The app as a user meets it: by the names on screen. */
export function appIn(page) {
  const app = {
    button: (name) => page.getByRole('button', { name, exact: true }),
    field: (name) => page.getByRole('textbox', { name, exact: true }),
    figure: (name) =>
      page
        .locator('.stats > div')
        .filter({ has: page.getByText(name, { exact: true }).first() })
        .locator('dd'),
    settled: () => expect(page.locator('[aria-busy=true]')).toHaveCount(0, { timeout: 120_000 }),
    async upload(file) {
      await page.getByLabel('Upload spreadsheet').setInputFiles(file);
      await app.settled();
    },
    async sample() {
      await app.button('Try the sample').click();
      await expect(app.figure('Cost')).toBeVisible();
      await app.settled();
    },
    async enter(name, text) {
      await app.field(name).fill(text);
      await app.field(name).press('Enter');
      await app.settled();
    },
    async choose(role, name) {
      await page.getByRole(role, { name, exact: true }).click();
      await app.settled();
    },
    async download(name) {
      if (['Save plan', 'Export workbook'].includes(name)) await app.button('More').click();
      const [file] = await Promise.all([page.waitForEvent('download'), app.button(name).click()]);
      return { name: file.suggestedFilename(), mimeType: '', buffer: readFileSync(await file.path()) };
    },
    exported: async () => (await app.download('Export schedule (CSV)')).buffer.toString(),
    stored: () =>
      page.evaluate(
        () =>
          new Promise((resolve) => {
            indexedDB.open('torreya').onsuccess = ({ target }) => {
              target.result.transaction('work').objectStore('work').get('plan').onsuccess = (read) =>
                resolve(read.target.result);
            };
          }),
      ),
    async expectAccessible() {
      const { violations } = await new AxeBuilder({ page }).analyze();
      expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([]);
      expect(
        await page.evaluate(() => document.documentElement.scrollWidth - innerWidth),
      ).toBeLessThanOrEqual(0);
    },
  };
  return app;
}

export const test = base.extend({
  /** The production build, as the launcher serves it. */
  address: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const { server, address } = await serve('dist', 0);
      await use(address);
      server.close();
    },
    { scope: 'worker' },
  ],
  /** Every journey also checks that nothing is thrown, blocked by the policy or asked of another site. */
  async app({ page, address }, use) {
    const faults = [];
    page.on('pageerror', ({ message }) => message.includes('on purpose') || faults.push(message));
    page.on(
      'console',
      (message) => message.text().includes('Content Security Policy') && faults.push(message.text()),
    );
    page.on('request', (request) => request.url().startsWith(address) || faults.push(request.url()));
    await page.goto(address);
    const app = appIn(page);
    await app.settled();
    await use(app);
    expect(faults).toEqual([]);
  },
});

export const summary = (page) => page.getByRole('status').filter({ hasText: /^Read / });
