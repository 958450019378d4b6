import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { appIn, CLEAN, expect, sheet, test as base } from './support/app';
import { startHost } from './support/host';

const WORKBOOKS = ['formulas.xlsx', 'libreoffice.ods', 'excel-97.xls'];
const MISSING = 'Part of Torreya could not be loaded';

const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
  async host({}, use, testInfo) {
    const host = await startHost(testInfo.outputPath('site'));
    await use(host);
    host.stop();
  },
  app: ({ page }, use) => use(appIn(page)),
});

async function visit(page, { address }) {
  await page.goto(address);
  await expect(page.getByText('Ready to work offline')).toBeAttached();
  await expect.poll(() => page.evaluate(() => navigator.serviceWorker.controller?.state)).toBe('activated');
}

/** Uses every worker, and the parts that they load for workbooks. */
async function readAndWriteWorkbooks(page) {
  const app = appIn(page);
  for (const name of WORKBOOKS) {
    await app.upload(sheet(`same/${name}`));
    await expect.poll(app.stored).toContain(name);
  }
  expect((await app.download('Export workbook')).buffer.toString('latin1', 0, 2)).toBe('PK');
  await expect(page.getByRole('alert')).toHaveCount(0);
}

/** The sample needs HiGHS under this goal. */
async function planYearly(page) {
  await page.getByRole('button', { name: 'Try the sample' }).click();
  await page.getByRole('radio', { name: 'Within a yearly budget' }).check();
}

const cachedFiles = (page) =>
  page.evaluate(async () => {
    const [name] = await caches.keys();
    return (await (await caches.open(name)).keys()).map(({ url }) => url);
  });

test.describe('with a service worker', () => {
  test.use({ serviceWorkers: 'allow' });

  test('does everything with no network after one visit', async ({ app, page, context, host }) => {
    await visit(page, host);
    host.stop();
    const highs = context.waitForEvent('response', (answer) => answer.url().endsWith('.wasm') && answer.ok());
    await planYearly(page);
    await highs;
    await readAndWriteWorkbooks(page);
    await app.enter('Funds amount', '111');

    await page.goto(`${host.address}?from=a-link`);
    await expect(app.field('Funds amount')).toHaveValue('111.00');
    await app.button('More').click();
    const [notices] = await Promise.all([
      context.waitForEvent('page'),
      page.getByRole('link', { name: 'Licence notices' }).click(),
    ]);
    // One from the page, each worker, the service worker and the launcher.
    for (const name of ['react-dom', 'highs', '@e965/xlsx', 'zod', 'workbox-precaching', 'send'])
      await expect(notices.locator('body')).toContainText(new RegExp(`^${name} \\d`, 'm'));
  });

  test('starts caching only once the first screen is there', async ({ page, host }) => {
    await page.addInitScript(() => {
      navigator.serviceWorker.register = () => (window.screenAtStart ??= document.body.innerText);
    });
    await page.goto(host.address);
    await expect.poll(() => page.evaluate(() => window.screenAtStart)).toContain('Try the sample');
  });

  test('finishes caching after a download that was cut short', async ({ page, context, host }) => {
    host.withheld = /\.wasm$/;
    await Promise.all([context.waitForEvent('serviceworker'), page.goto(host.address)]);
    await expect
      .poll(() => page.evaluate(async () => !(await navigator.serviceWorker.getRegistration())?.installing))
      .toBe(true);
    await expect(page.getByText('Needs a connection to open')).toBeAttached();
    host.withheld = undefined;
    await page.evaluate(() => dispatchEvent(new Event('online')));
    await expect(page.getByText('Ready to work offline')).toBeAttached();
  });

  test('can be installed', async ({ playwright, launchOptions, host }, testInfo) => {
    // A private window, which the other journeys use, installs nothing.
    const profile = await playwright.chromium.launchPersistentContext(
      testInfo.outputPath('profile'),
      launchOptions,
    );
    const page = await profile.newPage();
    await visit(page, host);
    const session = await profile.newCDPSession(page);
    expect((await session.send('Page.getAppManifest')).manifest.startUrl).toBe(host.address);
    expect(await session.send('Page.getInstallabilityErrors')).toEqual({ installabilityErrors: [] });
    await profile.close();
  });

  test('offers a new version, and leaves a tab that declines with the old one whole', async ({
    app,
    page,
    context,
    host,
  }) => {
    await visit(page, host);
    host.release('Next');
    const second = await context.newPage();
    await second.goto(host.address);
    await expect(app.button('Reload to update')).toBeVisible();
    await expect(second).toHaveTitle('Torreya');

    await appIn(second).button('Reload to update').click();
    await expect(second).toHaveTitle('Next');
    await second.close();
    host.stop();
    await readAndWriteWorkbooks(page);
    await expect(page).toHaveTitle('Torreya');

    await app.enter('Funds amount', '111');
    await app.button('Reload to update').click();
    await expect(page).toHaveTitle('Next');
    await expect(app.field('Funds amount')).toHaveValue('111.00');
  });

  test('finds a new version when the user comes back, and drops the old once it is accepted', async ({
    app,
    page,
    host,
  }) => {
    await visit(page, host);
    const before = await cachedFiles(page);
    await expect(app.button('Reload to update')).toHaveCount(0);
    host.release('Next');
    await page.evaluate(() => dispatchEvent(new Event('focus')));
    await expect(app.button('Reload to update')).toBeVisible();
    await page.reload();
    await expect(page).toHaveTitle('Torreya');
    await app.button('Reload to update').click();
    await expect(page).toHaveTitle('Next');
    const after = await cachedFiles(page);
    expect(after).toHaveLength(before.length);
    expect(after.filter((url) => before.includes(url))).toEqual([]);
  });
});

test.describe('with no service worker', () => {
  const upload = (file) => (page) => page.getByLabel('Upload spreadsheet').setInputFiles(file);
  const exportWorkbook = async (page) => {
    await appIn(page).upload(CLEAN);
    await appIn(page).button('More').click();
    await appIn(page).button('Export workbook').click();
  };

  for (const [part, withheld, use] of [
    ['the charts', /Workspace-.*js/, upload(CLEAN)],
    ['the solver', /solver\.worker/, upload(CLEAN)],
    ['the file reader', /files\.worker/, upload(CLEAN)],
    ['the xlsx reader', /openZipped-/, upload(sheet('same/formulas.xlsx'))],
    ['SheetJS', /xlsx-/, upload(sheet('same/excel-97.xls'))],
    ['the plan reader', /readPlanFile-/, upload('src/export/fixtures/version-1.json')],
    ['the workbook writer', /workbook-/, exportWorkbook],
    ['HiGHS', /\.wasm$/, planYearly],
  ]) {
    test(`says so when ${part} cannot be loaded`, async ({ app, page, host }) => {
      host.withheld = withheld;
      await page.goto(host.address);
      await use(page);
      await expect(page.getByRole('alert')).toContainText([MISSING]);
      await expect(page.getByRole('alert')).toHaveCount(1);
      await Promise.all([page.waitForEvent('load'), app.button('Reload').click()]);
    });
  }

  test('leaves stored work alone when the part that opens it cannot be loaded', async ({
    app,
    page,
    host,
  }) => {
    await page.goto(host.address);
    await app.upload(CLEAN);
    await app.enter('Funds amount', '111');
    host.withheld = /readPlanFile-/;
    await page.reload();
    await app.upload(sheet('same/accounting.csv'));
    await expect(page.getByRole('alert')).toContainText(MISSING);
    await expect(page.getByRole('alert').getByRole('button')).toHaveText(['Reload']);
    host.withheld = undefined;
    await app.button('Reload').click();
    await expect(app.field('Funds amount')).toHaveValue('111.00');
  });

  test('offers a reload when the app itself cannot be loaded', async ({ app, page, host }) => {
    host.withheld = /index-.*js/;
    await page.goto(host.address);
    await expect(page.getByText('Part of Torreya has not loaded')).toBeVisible();
    await expect(page.getByText('npm start')).toBeHidden();
    host.withheld = undefined;
    await page.getByRole('link', { name: 'reload' }).click();
    await expect(app.button('Try the sample')).toBeVisible();
  });

  test('says how to run it when opened as a file', async ({ page }) => {
    for (const file of ['dist/index.html', 'index.html']) {
      await page.goto(pathToFileURL(resolve(file)).href);
      await expect(page.getByText('npm start')).toBeVisible();
    }
  });
});
