import { readFileSync } from 'node:fs';
import { generatePortfolio, toCsv } from '../src/testing/generate';
import { appIn, CLEAN, expect, test, textFile } from './support/app';

const VERSION_1 = 'src/export/fixtures/version-1.json';

const store = (page, text) =>
  page.evaluate(
    (value) =>
      new Promise((resolve) => {
        indexedDB.open('torreya').onsuccess = ({ target }) => {
          const transaction = target.result.transaction('work', 'readwrite');
          transaction.objectStore('work').put(value, 'plan');
          transaction.oncomplete = () => resolve();
        };
      }),
    text,
  );

/** Keeps the page's writes waiting for as long as it lives, as a slow disk might. */
const stallWrites = (page) =>
  page.evaluate(
    () =>
      new Promise((resolve) => {
        indexedDB.open('torreya').onsuccess = ({ target }) => {
          const work = target.result.transaction('work', 'readwrite').objectStore('work');
          const spin = () => window.released || (work.count().onsuccess = spin);
          spin();
          work.count().onsuccess = () => resolve();
        };
      }),
  );

async function type(app, name, text) {
  await app.field(name).fill(text);
  await app.field(name).press('Enter');
}

async function openTab(context, address) {
  const page = await context.newPage();
  await page.goto(address);
  await appIn(page).settled();
  return page;
}

/** The kinds of question that the browser puts to the user. Each is answered with "stay". */
function questionsIn(page) {
  const asked = [];
  page.on('dialog', (dialog) => dialog.dismiss().then(() => asked.push(dialog.type())));
  return asked;
}

test('brings the work back after a reload, and after another file', async ({ app, page }) => {
  await app.upload(CLEAN);
  await app.enter('Funds amount', '100,000');
  const plan = await app.exported();
  await page.reload();
  await expect(app.field('Funds amount')).toHaveValue('100,000.00');
  await app.upload(VERSION_1);
  await app.enter('Yearly budget amount', '5');
  await app.choose('button', 'Back to the previous plan');
  expect(await app.exported()).toBe(plan);
});

test('opens version 1 from storage, and saves it whole to a file', async ({ app, page }) => {
  const text = readFileSync(VERSION_1, 'utf8');
  await store(page, text);
  await page.reload();
  await expect(app.button('Export schedule (CSV)')).toBeVisible();
  await app.settled();
  const saved = await app.download('Save plan');
  const { board, ...rest } = JSON.parse(text);
  expect(JSON.parse(saved.buffer)).toEqual({
    ...rest,
    board: expect.objectContaining(board),
    version: 3,
    plan: expect.any(Object),
  });

  await app.button('More').click();
  await app.button('Clear stored data').click();
  await expect(app.button('Try the sample')).toBeVisible();
  expect(await app.stored()).toBeUndefined();
  await app.upload(saved);
  await expect.poll(async () => JSON.parse((await app.stored()) ?? '0')).toEqual(JSON.parse(saved.buffer));
});

test('shows a saved plan as it was, until the user looks further', async ({ app, page }) => {
  await app.upload('src/export/fixtures/version-2.json');
  await app.choose('tab', 'Memo');
  await app.field('Title').fill('Approved');
  await page.reload();
  await expect(page.getByText('The search was stopped')).toBeVisible();
  expect(await app.exported()).not.toContain('Fen sedge');
  await app.choose('button', 'Keep looking');
  expect(await app.exported()).toContain('Fen sedge');
  await page.reload();
  await expect(page.getByText('proven best')).toBeVisible();
});

test('calls a damaged plan file that, and reports a lock on an unknown id', async ({ app, page }) => {
  const text = JSON.stringify(JSON.parse(readFileSync(VERSION_1, 'utf8')));
  await app.upload(textFile('plan', text.slice(3)));
  await expect(page.getByRole('alert')).toContainText('is damaged or cut short');
  await app.upload(textFile('plan', text.replace('"Cliff aster"', '"Cliff astor"')));
  await expect(page.getByRole('alert')).toContainText('a lock on “Cliff astor”, but no project has that id');
});

for (const [text, message] of [
  ['{"format":"torreya-plan","version":99}', 'newer version'],
  ['{"format":"torr', 'damaged'],
]) {
  test(`never writes over stored data reported as "${message}"`, async ({ app, page }) => {
    await store(page, text);
    await page.reload();
    await app.upload(CLEAN);
    await expect(page.getByRole('alert')).toContainText(message);
    expect((await app.download('Download the stored data')).buffer.toString()).toBe(text);
    expect(await app.stored()).toBe(text);
    await app.button('Discard it').click();
    await expect.poll(app.stored).toContain('clean.csv');
  });
}

for (const [method, name, message] of [
  ['IDBObjectStore.prototype.put', 'QuotaExceededError', 'is full'],
  ['IDBFactory.prototype.open', 'SecurityError', 'is blocked'],
]) {
  test(`goes on working when storage ${message}`, async ({ app, page }) => {
    await page.addInitScript(`${method} = () => { throw new DOMException('', '${name}'); }`);
    await page.reload();
    await app.upload(CLEAN);
    await expect(page.getByRole('alert')).toContainText(message);
    await expect(app.figure('Cost')).toHaveAttribute('title', '$269,001.60');
  });
}

test('keeps edits that are still being written at a reload', async ({ app, page }) => {
  await app.upload(CLEAN);
  await stallWrites(page);
  await type(app, 'Funds amount', '111');
  await type(app, 'Funds amount', '222');
  await app.field('Funds amount').fill('333');
  await page.reload();
  await expect(app.field('Funds amount')).toHaveValue('222.00');
  await expect.poll(app.stored).toContain('"funds":22200');
  await expect.poll(() => page.evaluate(() => localStorage.length)).toBe(0);
});

test('keeps the later edit when the earlier write lands as the page goes', async ({ app, page }) => {
  await app.upload(CLEAN);
  await expect.poll(app.stored).toContain('clean.csv');
  // The write is done, but the page never hears so.
  await page.evaluate(() => Object.defineProperty(IDBTransaction.prototype, 'oncomplete', { set() {} }));
  await type(app, 'Funds amount', '111');
  await expect.poll(app.stored).toContain('"funds":11100');
  await type(app, 'Funds amount', '222');
  await page.reload();
  await expect(app.field('Funds amount')).toHaveValue('222.00');
});

test('keeps a drag that is under way when the tab closes', async ({ app, page, context, address }) => {
  await app.upload(CLEAN);
  await expect.poll(app.stored).toContain('clean.csv');
  const second = await openTab(context, address);
  const before = await app.field('Funds amount').inputValue();
  await stallWrites(page);
  await page.getByRole('slider', { name: 'Funds', exact: true }).hover();
  await page.mouse.down();
  await expect(app.field('Funds amount')).not.toHaveValue(before);
  const dragged = await app.field('Funds amount').inputValue();
  await page.close();
  await expect(appIn(second).field('Funds amount')).toHaveValue(dragged);
  await second.reload();
  await expect(appIn(second).field('Funds amount')).toHaveValue(dragged);
});

test('with more than localStorage holds, asks before losing the upload and keeps an edit', async ({
  app,
  page,
}) => {
  const asked = questionsIn(page);
  await stallWrites(page);
  const csv = toCsv(generatePortfolio(20_000, 1, [30]));
  await page.getByLabel('Upload spreadsheet').setInputFiles(textFile('large.csv', csv));
  await type(app, 'Funds amount', '0');
  await page.evaluate(() => void setTimeout(() => location.reload()));
  await expect.poll(() => asked).toEqual(['beforeunload']);

  await page.evaluate(() => (window.released = true));
  await expect.poll(async () => (await app.stored())?.includes('"funds":0,')).toBe(true);
  expect((await app.stored()).length).toBeGreaterThan(5 * 2 ** 20);
  await page.evaluate(() => (window.released = false));
  await stallWrites(page);
  await type(app, 'Funds amount', '222');
  await page.reload();
  await expect(app.field('Funds amount')).toHaveValue('222.00');
  expect(asked).toHaveLength(1);
});

test('asks for persistent storage once there is work to keep', async ({ app, page }) => {
  await page.addInitScript(() => {
    window.asked = 0;
    navigator.storage.persist = async () => ++window.asked < 0;
  });
  await page.reload();
  await expect(app.button('Try the sample')).toBeVisible();
  expect(await page.evaluate(() => window.asked)).toBe(0);
  await app.upload(CLEAN);
  await app.enter('Funds amount', '111');
  await expect.poll(app.stored).toContain('"funds":11100');
  expect(await page.evaluate(() => window.asked)).toBe(1);
});

test('follows another tab at once, and writes nothing back', async ({ app, page, context, address }) => {
  await app.upload(CLEAN);
  await app.enter('Funds amount', '111');
  await expect.poll(app.stored).toContain('"funds":11100');
  const second = appIn(await openTab(context, address));
  await page.evaluate(() => {
    const { put } = IDBObjectStore.prototype;
    window.writes = [];
    IDBObjectStore.prototype.put = function (text, key) {
      window.writes.push(JSON.parse(text).settings.funds);
      return put.call(this, text, key);
    };
  });
  await second.enter('Funds amount', '222');
  await expect(app.field('Funds amount')).toHaveValue('222.00');
  await expect(page.getByText('Another tab has changed the plan')).toBeVisible();
  await app.settled();

  await app.button("Back to this tab's plan").click();
  await expect(second.field('Funds amount')).toHaveValue('111.00');
  expect(new Set(await page.evaluate(() => window.writes))).toEqual(new Set([11100]));
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('sees no conflict when another tab has stored the same inputs anew', async ({ app, page }) => {
  await app.upload(CLEAN);
  await expect.poll(app.stored).toContain('clean.csv');
  await store(page, JSON.stringify(JSON.parse(await app.stored()), null, 1));
  await app.enter('Funds amount', '222');
  await expect.poll(app.stored).toContain('"funds":22200');
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('lets the user choose when two tabs have both made changes', async ({ app, page }) => {
  const changeUnheard = async (funds) => {
    const work = JSON.parse(await app.stored());
    await store(page, JSON.stringify({ ...work, settings: { ...work.settings, funds } }));
  };
  await app.upload(CLEAN);
  await expect.poll(app.stored).toContain('clean.csv');
  await changeUnheard(11100);
  await app.enter('Funds amount', '222');
  await expect(page.getByRole('alert')).toContainText('Another tab');
  expect(await app.stored()).toContain('"funds":11100');
  const asked = questionsIn(page);
  await page.evaluate(() => void setTimeout(() => location.reload()));
  await expect.poll(() => asked).toEqual(['beforeunload']);

  await app.button("Load the other tab's plan").click();
  await expect(app.field('Funds amount')).toHaveValue('111.00');
  await app.choose('button', 'Undo');
  await expect.poll(app.stored).toContain('"funds":22200');

  await changeUnheard(33300);
  await app.enter('Funds amount', '444');
  await app.button("Keep this tab's plan").click();
  await expect.poll(app.stored).toContain('"funds":44400');
});
