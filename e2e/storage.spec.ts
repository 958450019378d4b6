import { readFileSync } from 'node:fs';
import { appIn, CLEAN, expect, test } from './support/app';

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
  const saved = await app.download('Save plan');
  expect(JSON.parse(saved.buffer)).toEqual(JSON.parse(text));

  await app.button('More').click();
  await app.button('Clear stored data').click();
  await expect(app.button('Try the sample')).toBeVisible();
  expect(await app.stored()).toBeUndefined();
  await app.upload(saved);
  await expect.poll(async () => JSON.parse((await app.stored()) ?? '0')).toEqual(JSON.parse(text));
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
    await expect(app.figure('Cost')).toHaveText('$269,001.60');
  });
}

test('lets the user choose when two tabs disagree', async ({ app, page, context, address }) => {
  await app.upload(CLEAN);
  await expect.poll(app.stored).toContain('clean.csv');
  const second = await context.newPage();
  await second.goto(address);
  await appIn(second).enter('Funds amount', '111');
  await expect.poll(app.stored).toContain('"funds":11100');

  await app.enter('Funds amount', '222');
  await expect(page.getByRole('alert')).toContainText('Another tab');
  expect(await app.stored()).toContain('"funds":11100');
  await app.button("Load the other tab's plan").click();
  await expect(app.field('Funds amount')).toHaveValue('111.00');
  await app.button('Undo').click();
  await expect.poll(app.stored).toContain('"funds":22200');

  await appIn(second).enter('Funds amount', '333');
  await appIn(second).button("Keep this tab's plan").click();
  await expect.poll(app.stored).toContain('"funds":33300');
});
