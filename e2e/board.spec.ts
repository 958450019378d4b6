import { CLEAN, expect, test } from './support/app';

test('explains a project, and makes the opposite decision a lock', async ({ app, page }) => {
  await app.upload(CLEAN);
  await app.choose('button', 'Scrub mint');
  const why = page.getByRole('region', { name: 'Why is Scrub mint funded?' });
  await expect(why).toContainText('15.5% less total benefit (0.265 points)');
  await app.choose('button', 'Lock it out');
  await expect(app.figure('Cost')).toHaveAttribute('title', '$217,751.35');
  await expect(page.getByRole('region', { name: 'Why is Scrub mint left out?' })).toContainText(
    'Only your lock stands in the way',
  );
  await page.keyboard.press('Escape');
  await expect(page.getByRole('region', { name: /^Why is/ })).toBeHidden();
});

test('shows how firm the choices are', async ({ app, page }) => {
  await app.upload(CLEAN);
  await app.choose('tab', 'Risk');
  await page.getByText('What these figures assume').click();
  await expect(page.getByText('1,000 variations')).toBeVisible();
  await expect(app.figure('Chance of overrun')).not.toHaveText('0%');
  await app.choose('button', 'Plan with this reserve set aside');
  expect(parseFloat(await app.figure('Chance of overrun').textContent())).toBeLessThanOrEqual(10);
  await app.choose('button', 'Release it');
  await expect(page.getByText('Most benefit per year, $269,001.60:')).toBeVisible();
  await app.enter('Costs may be off by', '0');
  await app.enter('Scores may be off by', '0');
  await expect(app.figure('Chance of overrun')).toHaveText('0%');
  await expect(app.figure('Safe')).toHaveText('5 projects');
});

test('compares scenarios, and marks those made before an edit', async ({ app, page }) => {
  await app.upload(CLEAN);
  await app.choose('tab', 'Compare');
  await app.enter('Scenario name', 'Spring');
  await app.button('Add 10% less and 10% more').click();
  await app.choose('tab', 'Plan');
  await app.choose('tab', 'Compare');
  await expect(page.getByRole('row', { name: /^Money/ }).getByRole('cell')).toHaveText([
    '$269,001.60',
    '$269,001.60',
    '$242,101.44',
    '$295,901.76',
  ]);
  await app.choose('button', 'Use the settings of 10% less money');
  await expect(page.getByText('Most benefit per year, $242,101.44')).toBeVisible();

  await app.choose('tab', 'Projects');
  await app.enter('Benefit of Scrub mint', '0.1');
  await app.choose('tab', 'Compare');
  await expect(page.getByText('Made before the data was edited')).toHaveCount(3);
});

test('writes a memo that prints alone', async ({ app, page }) => {
  await app.upload(CLEAN);
  await app.choose('tab', 'Funding');
  await app.enter('Yearly rate of return', '4');
  await app.choose('tab', 'Memo');
  await app.field('Title').fill('Plan <i>2030</i>');
  await page.emulateMedia({ media: 'print' });
  const memo = page.getByRole('article');
  await expect(memo.getByRole('heading', { level: 2 })).toHaveText('Plan <i>2030</i>');
  await expect(memo).toContainText('Fund 5 of the 6 projects, at a cost of $269,002 over 4 years.');
  await expect(memo).toContainText('a return of 4% a year');
  await expect(memo.getByRole('group', { name: 'Funded projects' }).getByRole('row')).toHaveCount(7);
  await expect(page.getByRole('button')).toHaveCount(0);
});

test('exports a workbook that gives the same plan when uploaded', async ({ app, page }) => {
  await app.sample();
  const plan = await app.exported();
  await app.upload(await app.download('Export workbook'));
  await expect(page.getByRole('banner')).toContainText('plan.xlsx');
  expect(await app.exported()).toBe(plan);
});
