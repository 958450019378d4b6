import { CLEAN, expect, test } from './support/app';

const names = (page) => page.locator('.schedule-rows li button:first-child');

test('names and marks what a move changed, and shows what is left out', async ({ app, page }) => {
  await app.upload(CLEAN);
  const changes = page.getByRole('region', { name: 'What changed' });
  const mint = page.getByRole('listitem').filter({ hasText: 'Scrub mint' });
  await app.enter('Funds amount', '217,751.35');
  await expect(changes).toHaveText('Out (1): Scrub mint');
  await expect(mint.getByText('Out', { exact: true })).toBeVisible();
  await app.choose('button', 'Undo');
  await expect(changes).toHaveText('In (1): Scrub mint');
  await expect(mint.getByText('In', { exact: true })).toBeVisible();

  await page.getByLabel('Order by').selectOption('name');
  await app.choose('checkbox', 'Show left out');
  const listed = await names(page).allTextContents();
  expect(listed.slice(0, 5)).toEqual(listed.slice(0, 5).toSorted());
  expect(listed[5]).toBe('Tree cactus');
});

test('gives exact amounts on hover, on focus and in the detailed view', async ({ app, page }) => {
  await app.upload(CLEAN);
  const bar = page.getByRole('slider', { name: 'Start year of Scrub mint' });
  const amount = page.getByText('$30,250.25');
  await expect(amount).toBeHidden();
  await bar.hover();
  await expect(amount).toBeVisible();
  await page.mouse.move(0, 0);
  await app.button('Scrub mint').focus();
  for (let stop = 0; stop < 3; stop++) await page.keyboard.press('Tab');
  await expect(amount).toBeVisible();
  await app.choose('checkbox', 'Detailed view');
  await expect(bar.getByText('$30,250.25')).toBeVisible();
});

for (const width of [1440, 1024, 375]) {
  test(`opens a project's panel clear of the plan at ${width} px`, async ({ app, page }) => {
    await page.setViewportSize({ width, height: 800 });
    await app.upload(CLEAN);
    await app.choose('button', 'Scrub mint');
    const [plan, panel, button] = await Promise.all(
      [
        page.locator('.plan'),
        page.getByRole('region', { name: /^Why is/ }),
        app.button('Export schedule (CSV)'),
      ].map((part) => part.boundingBox()),
    );
    expect(panel.x >= plan.x + plan.width || panel.y >= plan.y + plan.height).toBe(true);
    expect(button.y > plan.y).toBe(width === 375);
  });
}

test('says how much to ask for', async ({ app, page }) => {
  await app.upload(CLEAN);
  await app.enter('Funds amount', '0');
  await app.choose('tab', 'Funding');
  const target = 'Result to reach';
  await app.enter(target, '99');
  await expect(
    page.getByText('No amount reaches that: the best result is a benefit per year of 0.427.'),
  ).toBeVisible();
  await app.enter(target, '100%');
  await expect(page.getByText('Ask for $269,001.60: no less reaches it.')).toBeVisible();
  await app.choose('button', 'Plan with that');
  await app.choose('tab', 'Plan');
  await expect(app.field('Funds amount')).toHaveValue('269,001.60');
});

test('saves each picture as SVG and PNG', async ({ app }) => {
  await app.upload(CLEAN);
  const saved = async (name) => {
    await app.button('Save a picture').click();
    return (await app.download(name)).buffer;
  };
  for (const [name, text] of [
    ['Schedule', 'Orquídea fantasma'],
    ['Yearly costs', 'Mean'],
    ['Curve', 'Enough for the best result: $269K'],
  ]) {
    expect(String(await saved(`${name} as SVG`))).toContain(text);
    const png = await saved(`${name} as PNG`);
    expect([png.toString('latin1', 1, 4), png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual([
      'PNG',
      2560,
      1440,
    ]);
  }
});
