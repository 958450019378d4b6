import { generatePortfolio, toCsv } from '../src/testing/generate';
import { isMissing, sharedPath } from '../src/testing/shared';
import { CLEAN, expect, test, textFile } from './support/app';

test('plans the real workbook and exports Table 2', async ({ app, page }) => {
  test.skip(isMissing('tpd'), '../shared/tpd is absent');
  await app.upload(sharedPath('tpd/ThreatenedPlantsData.xlsx'));
  await expect(app.figure('Cost')).toHaveAttribute('title', '$11,010,118.27');
  await expect(app.figure('Species saved')).toContainText('18.6');
  await expect(page.getByText('99% of the best result can be had for about $9.26M')).toBeVisible();
  for (const [width, height, rows] of [
    [1366, 650, 20],
    [1440, 900, 36],
  ]) {
    await page.setViewportSize({ width, height });
    const parts = [
      page.getByText('Read 48 projects'),
      page.locator('#money'),
      ...(await page.getByRole('img', { name: /^Chart/ }).all()),
    ];
    for (const part of [...parts, page.locator('.schedule-rows li').nth(rows - 1)])
      await expect(part).toBeInViewport({ ratio: 0.99 });
  }
  await app.button('Exact figures').click();
  await expect(page.getByText('to $665,222.83 from $1,136,934.74')).toBeVisible();
  await app.button('Close').click();
  expect(await app.exported()).toContain(
    'Total,,,8.190088,11010118.27,2600492.21,2555863.21,3024886.35,1488407.44,1340469.06',
  );
  await app.enter('Funds amount', '2,400,000');
  await expect(page.getByText('The next better plan needs $512,362.75 more.')).toBeVisible();
});

test('opens at F*, explains the curve, and exports the plan on screen', async ({ app, page }) => {
  await app.upload(CLEAN);
  await expect(page.getByText('costing $1,603,001.60 in all')).toBeVisible();
  await expect(app.figure('Cost')).toHaveAttribute('title', '$269,001.60');
  await expect(page.getByText('proven best')).toBeVisible();

  await app.enter('Funds amount', '269,001.59');
  await expect(page.getByText('The next better plan needs $0.01 more.')).toBeVisible();
  await app.enter('Funds amount', '1');
  await expect(page.getByText(/Nothing is affordable yet. The cheapest project.* costs \$/)).toBeVisible();
  await app.enter('Funds amount', 'plenty');
  await expect(page.getByRole('alert')).toContainText('Type an amount');
  await app.enter('Funds amount', '5M');
  await app.button('Exact figures').click();
  await expect(app.figure('Money left over')).toHaveText('$4,730,998.40');
  await app.button('Close').click();
  await expect(page.getByText('buys nothing under this goal')).toBeVisible();

  await app.button('Calendar years').click();
  await app.enter('First calendar year', '2030');
  expect(await app.exported()).toMatch(
    /^\ufeffProject,Start year,End year,Effective benefit,Total cost,2030,2031,2032,2033\r\n[^]*Total,,,1.709955,269001.60,/,
  );
});

test('follows a real drag before the release, and undoes it as one step', async ({ app, page }) => {
  await app.sample();
  const atPeak = await app.figure('Cost').getAttribute('title');
  const { x, y, width, height } = await page
    .getByRole('slider', { name: 'Funds', exact: true })
    .boundingBox();
  await page.mouse.move(x + width * 0.7, y + height / 2);
  await page.mouse.down();
  const costs = new Set([atPeak]);
  for (const share of [0.5, 0.3, 0.1]) {
    await page.mouse.move(x + width * share, y + height / 2, { steps: 8 });
    await app.settled();
    costs.add(await app.figure('Cost').getAttribute('title'));
  }
  await page.mouse.up();
  expect(costs.size).toBe(4);
  await app.button('Undo').click();
  await expect(app.figure('Cost')).toHaveAttribute('title', atPeak);
});

test('sets the funds from the curve and by keyboard', async ({ app, page }) => {
  await app.sample();
  const funds = page.getByRole('slider', { name: 'Funds', exact: true });
  const share = async () => Number(await funds.inputValue()) / Number(await funds.getAttribute('max'));
  await page.locator('.curve-target').click();
  expect(await share()).toBeCloseTo(0.5, 1);

  await page.getByRole('tab', { name: 'Plan' }).focus();
  while (!(await funds.evaluate((slider) => slider === document.activeElement)))
    await page.keyboard.press('Tab');
  await page.keyboard.press('Home');
  await expect(app.figure('Cost')).toHaveAttribute('title', '$0.00');
  await page.keyboard.press('ArrowRight');
  await expect(app.figure('Cost')).not.toHaveAttribute('title', '$0.00');
  expect(await share()).toBeCloseTo(0.01, 4);
  await page.getByRole('tab', { name: 'Plan' }).press('ArrowLeft');
  await expect(page.getByRole('tab', { name: 'Memo', selected: true })).toBeFocused();
});

test('draws only the rows in view of a large plan, and ends on the latest request', async ({ app, page }) => {
  await app.upload(textFile('large.csv', toCsv(generatePortfolio(5000, 1))));
  await expect(page.getByText('Sampled, each point exact')).toBeVisible();
  await expect(page.getByRole('img', { name: /^Chart: all [\d,]+ funded projects/ })).toBeInViewport({
    ratio: 0.99,
  });
  expect(await page.locator('.schedule-rows li').count()).toBeLessThan(60);
  for (const amount of ['300M', '200M', '100M']) {
    await app.field('Funds amount').fill(amount);
    await app.field('Funds amount').press('Enter');
  }
  await app.enter('Funds amount', '0');
  await expect(app.figure('Projects funded')).toHaveText('0 of 5,000');
  await app.choose('tab', 'Projects');
  expect(await page.getByRole('row').count()).toBeLessThan(60);
  await page.getByRole('searchbox').fill('p04999');
  await expect(page.getByRole('row', { name: /p0\d{4}/i })).toHaveCount(1);
});

test('reports a crashed solver and goes on with a new one', async ({ app, page }) => {
  await app.upload(CLEAN);
  for (const worker of page.workers().filter((one) => one.url().includes('solver'))) {
    await worker.evaluate(() => {
      self.postMessage = () =>
        setTimeout(() => {
          throw new Error('on purpose');
        });
    });
  }
  await app.enter('Funds amount', '0');
  await expect(page.getByRole('alert')).toContainText('was restarted');
  await expect(app.figure('Cost')).toHaveAttribute('title', '$0.00');
});

test('works from a sub-path, under a policy of its own', async ({ page, address }) => {
  const strays = [];
  await page.route('**/*', (route) => {
    const path = route.request().url().split('/deep/folder/')[1];
    if (path === undefined) strays.push(route.request().url());
    return route.fulfill({ path: `dist/${path || 'index.html'}` });
  });
  await page.goto(`${address}deep/folder/`);
  await page.getByRole('button', { name: 'Try the sample' }).click();
  await expect(page.getByText('Exact at every step')).toBeVisible();
  await expect(page.locator('meta[http-equiv=Content-Security-Policy]')).toHaveAttribute(
    'content',
    /default-src 'none'.*connect-src 'self'/,
  );
  expect(strays).toEqual([]);
});
