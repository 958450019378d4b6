import puppeteer from 'puppeteer-core';
import { findOrInstall, onPath } from '../support/system';

/** On top of Puppeteer's own settings, which stop updates, studies and safe browsing. */
const OFFLINE = {
  'network.dns.disabled': true,
  'network.proxy.type': 0,
  'network.trr.mode': 5,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'services.settings.server': 'data:,#remote-settings-dummy/v1',
  'browser.region.network.url': '',
  'dom.push.connection.enabled': false,
  'extensions.systemAddon.update.enabled': false,
  'toolkit.telemetry.enabled': false,
  'datareporting.usage.uploadEnabled': false,
};

export const findFirefox = () =>
  process.env.FIREFOX_PATH || findOrInstall('Firefox', 'firefox-esr', () => onPath('firefox-esr', 'firefox'));

/** Lends `use` a stock Firefox, and closes it afterwards. */
export async function withFirefox(viewport, use) {
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath: findFirefox(),
    defaultViewport: viewport,
    timeout: 120_000,
    extraPrefsFirefox: OFFLINE,
    // A released Firefox ignores `services.settings.server` without the first.
    env: { ...process.env, MOZ_REMOTE_SETTINGS_DEVTOOLS: '1', MOZ_CRASHREPORTER_DISABLE: '1' },
  });
  try {
    const page = await browser.newPage();
    await use({
      open: (address) => page.goto(address),
      evaluate: (script, ...args) => page.evaluate(script, ...args),
      element: (script, ...args) => page.evaluateHandle(script, ...args),
      upload: (input, path) => input.uploadFile(path),
      async press(...keys) {
        for (const key of keys) await page.keyboard.press(key);
      },
      async drag(from, ...path) {
        await page.mouse.move(from.x, from.y);
        await page.mouse.down();
        for (const { x, y } of path) await page.mouse.move(x, y);
        await page.mouse.up();
      },
      screenshot: async () => Buffer.from(await page.screenshot()),
    });
  } finally {
    await browser.close();
  }
}
