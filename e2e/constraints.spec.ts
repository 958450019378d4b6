import { CLEAN, expect, test } from './support/app';

const yearlyTotals = (csv) => csv.trim().split('\r\n').at(-1).split(',').slice(5).map(Number);

test('points to the deadline goal when it buys more', async ({ app }) => {
  await app.upload(CLEAN);
  await app.enter('Funds amount', '2M');
  await app.choose('button', 'Plan by a deadline');
  await expect(app.figure('Cost')).toHaveAttribute('title', '$1,603,001.60');
  await app.enter('Deadline (years)', '4');
  await expect(app.figure('Cost')).toHaveAttribute('title', '$269,001.60');
});

test('pins by drag and by keyboard, prices the locks, and reports those it cannot meet', async ({
  app,
  page,
}) => {
  await app.upload(CLEAN);
  const bar = page.getByRole('slider', { name: 'Start year of Scrub mint' });
  const start = Number(await bar.getAttribute('aria-valuenow'));
  const { x, y, width } = await bar.locator('span').first().boundingBox();
  await page.mouse.move(x + 20, y + 5);
  await page.mouse.down();
  await page.mouse.move(x + 20 + (start > 1 ? -width : width), y + 5, { steps: 5 });
  await page.mouse.up();
  const locks = page.getByRole('region', { name: 'Locks' });
  await expect(locks).toContainText(`Pinned to Year ${start > 1 ? start - 1 : 2}`);

  for (const key of ['Home', 'ArrowRight', 'ArrowRight', 'ArrowRight', 'ArrowRight'])
    await page.keyboard.press(key);
  await app.settled();
  await expect(bar).toBeFocused();
  expect(await app.exported()).toContain('Scrub mint,5,6,');
  await expect(locks).toContainText(/Against a plan with no locks.*less benefit per year/);

  await app.enter('Funds amount', '51,250.00');
  await expect(page.getByRole('alert')).toContainText('Scrub mint costs $0.25 more than the funds');
  await expect(app.figure('Cost')).not.toHaveAttribute('title', '$0.00');
  await app.choose('radio', 'Within a yearly budget');
  await app.enter('Yearly budget amount', '30,000');
  await expect(page.getByRole('alert')).toContainText('exceed the budget by $250.25 in Year 5');
  await app.button('Remove the lock set aside').click();
  await expect(locks).toBeHidden();

  await app.choose('tab', 'Projects');
  await page.getByLabel('Lock for Orquídea fantasma').selectOption('Locked out');
  await app.settled();
  expect(await app.exported()).not.toContain('Orquídea');
});

test('keeps the locks that it can, and meets them all with the money that it asks for', async ({
  app,
  page,
}) => {
  await app.upload('src/testing/fixtures/three-locks.json');
  await expect(page.getByRole('alert')).toContainText('A, B and C cannot fit the budget together');
  expect(await app.exported()).toMatch(/\nA,[^]*\nC,|\nC,[^]*\nA,/);
  await app.choose('button', 'Add this money');
  await expect(app.field('Yearly budget amount')).toHaveValue('12,000.00');
  await expect(page.getByRole('alert')).toBeHidden();
});

test('keeps within a yearly budget, with own amounts and carry-over', async ({ app, page }) => {
  await app.upload(CLEAN);
  await app.choose('radio', 'Within a yearly budget');
  await app.enter('Yearly budget amount', '40,000');
  await expect(page.getByText('proven best')).toBeVisible();
  expect(Math.max(...yearlyTotals(await app.exported()))).toBeLessThanOrEqual(40_000);
  await page.getByText('can never fit').click();
  await expect(page.getByText(/Even at its best start it needs/).first()).toBeVisible();

  await page.getByText('Give single years their own amounts').click();
  await app.enter('Budget for Year 1', '0');
  expect(yearlyTotals(await app.exported())[0]).toBe(0);
  await app.enter('Budget for Year 1', '2M');
  await app.choose('checkbox', 'Carry over unspent money');
  await expect(app.figure('Projects funded')).toHaveText('6 of 6');
});

test('can stop a search or keep looking, and has the same plan after a reload', async ({ app, page }) => {
  await app.sample();
  // Holding HiGHS back keeps the search open for as long as the test needs.
  const held = [];
  await page.context().route('**/*.wasm', (route) => held.push(route));
  await page.getByRole('radio', { name: 'Within a yearly budget' }).check();
  await expect.poll(() => held.length).toBe(1);
  await page.getByRole('region', { name: 'Headline figures' }).getByRole('button', { name: 'Stop' }).click();
  await expect(page.getByText(/within [\d.]+% of the best possible\s*The search was stopped/)).toBeVisible();
  await page.context().unrouteAll();
  const stopped = await app.exported();
  await page.reload();
  await expect(page.getByText('The search was stopped')).toBeVisible();
  expect(await app.exported()).toBe(stopped);

  await app.choose('button', 'Keep looking');
  await app.choose('button', 'Keep looking');
  const plan = await app.exported();
  await page.reload();
  await expect(app.figure('Cost')).toBeVisible();
  await app.settled();
  expect(await app.exported()).toBe(plan);
});
