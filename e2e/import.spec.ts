import { readdirSync, readFileSync } from 'node:fs';
import { CLEAN, expect, sheet, summary, test, textFile } from './support/app';

/** The last row of the exported schedule for the six projects of the sample sheets. */
const BEST_PLAN = 'Total,,,1.709955,269001.60';

test('gives the same plan for every way of saving the sheet', async ({ app, page }) => {
  for (const name of readdirSync(sheet('same'))) {
    await app.upload(sheet(`same/${name}`));
    await expect(summary(page)).toContainText(/6 projects.*1,603,001.60/);
    expect(await app.exported()).toContain(BEST_PLAN);
  }
});

test('names a bad cell, keeps the plan on cancel, and takes a correction', async ({ app, page }) => {
  await app.sample();
  const before = await app.exported();
  await app.upload(sheet('problem/cost-tbd.csv'));
  await expect(page.getByRole('alert')).toContainText(/F3.*TBD/);
  await expect(app.button('Use these projects')).toBeDisabled();
  await app.expectAccessible();
  await app.button('Cancel').click();
  expect(await app.exported()).toBe(before);

  await app.upload(sheet('problem/feasibility-above-one.csv'));
  await app.choose('button', 'Use 60%');
  await app.choose('button', 'Use these projects');
  expect(await app.exported()).toContain(BEST_PLAN);

  await app.upload(sheet('problem/cost-tbd.csv'));
  await app.enter('Cell F3', '1000');
  await expect(page.getByText('Ready: 6 projects')).toBeVisible();
  await app.choose('button', 'Take back the last change');
  await app.choose('button', 'Leave out row 3');
  await app.choose('button', 'Use these projects');
  await expect(summary(page)).toContainText('5 projects');
});

test('asks about a sheet with no header, and lets a guess be corrected', async ({ app, page }) => {
  await app.upload(sheet('problem/no-header.tsv'));
  await expect(page.getByLabel('Column B holds')).toHaveValue('benefit');
  await page.getByLabel('Column B holds').selectOption('ignore');
  await expect(page.getByRole('group', { name: /counts as 1/ })).toBeVisible();
  await page.getByLabel('Column B holds').selectOption('benefit');
  await app.choose('button', 'Use these projects');
  expect(await app.exported()).toContain(BEST_PLAN);
});

test('refuses what is no spreadsheet, and keeps the plan', async ({ app, page }) => {
  await app.upload(CLEAN);
  await app.upload(textFile('report.xlsx', '%PDF-1.7\n1 0 obj'));
  await expect(page.getByRole('alert')).toContainText(/report.xlsx.*PDF.*unchanged/);
  expect(await app.exported()).toContain(BEST_PLAN);
});

test('reads a dropped file, pasted cells and the filled-in template', async ({ app, page }) => {
  const template = await app.download('Download a blank template');
  await app.upload(textFile('mine.csv', `${template.buffer}<b>a</b>,,1,1,1,12.50`));
  expect(await app.exported()).toContain('<b>a</b>');

  await page.evaluate(
    (text) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([text], 'dropped.csv'));
      document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
    },
    readFileSync(CLEAN, 'utf8'),
  );
  await expect(summary(page)).toContainText('$1,603,001.60');

  await page.evaluate(() => {
    const clipboardData = new DataTransfer();
    clipboardData.setData(
      'text/plain',
      'Id\tBenefit\tUniqueness\tFeasibility\tY1\nFern\t2\t1\t50%\t€1.500,25\n',
    );
    document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
  });
  await expect(summary(page)).toContainText('€1,500.25');
});

test('sorts, filters, edits, adds and removes projects, with undo and redo', async ({ app, page }) => {
  await app.upload(CLEAN);
  await app.choose('tab', 'Projects');
  await app.button('Cost').click();
  await expect(page.getByRole('row').nth(1)).toContainText('$1,334,000.00');
  await page.getByLabel('Show', { exact: true }).selectOption('Funded');
  await page.getByRole('searchbox').fill('orquidea');
  await expect(page.getByRole('row')).toHaveCount(2);

  await app.button('Orquídea fantasma').click();
  await page.getByText('Edit this project').click();
  await app.enter('Feasibility (0 to 1)', '60');
  await expect(page.getByRole('alert')).toContainText('from 0 to 1');
  await app.expectAccessible();
  await app.button('Remove project').click();
  await expect(page.getByText('4 projects for $247,251.10')).toBeVisible();

  await app.button('Add a project').click();
  await app.field('Project id').fill('New fern');
  await app.field('Benefit').fill('0.01');
  await app.enter('Year 1 cost', '100');
  await expect(page.getByText('5 projects for $247,351.10')).toBeVisible();
  await page.keyboard.press('Control+z');
  await page.keyboard.press('Control+z');
  await expect(page.getByText('5 projects for $269,001.60')).toBeVisible();
  await app.button('Redo').click();
  await expect(page.getByText('4 projects for $247,251.10')).toBeVisible();
});

test('joins files that are chosen together, and reports an id that is in only one', async ({ app, page }) => {
  await app.upload([
    textFile('scores.csv', 'Id,Benefit,Uniqueness,Feasibility\nMint,1,1,1\nLily,1,1,1'),
    textFile('costs.csv', 'Id,Year,Cost\nMint,1,$8k\nMint,2,0.25\nLilly,1,"2,000.00"'),
  ]);
  await expect(page.getByRole('group', { name: /matches no project.*"Lilly"/ })).toBeVisible();
  await app.expectAccessible();
  await app.enter('Cell A4', 'Lily');
  await app.choose('button', 'Use these projects');
  await expect(summary(page)).toContainText(/2 projects.*\$10,000.25/);
});

test('asks over how many years a column of later costs is spread', async ({ app, page }) => {
  await app.upload(sheet('misread/future-years.xlsx'));
  await app.enter('Number of years', '8');
  await app.choose('button', 'Use these projects');
  await expect(summary(page)).toContainText(/over 11 years.*\$1,603,001.60/);
});

test('takes a number for each word of a score', async ({ app, page }) => {
  await app.upload(
    textFile('words.csv', 'Id,Benefit,Uniqueness,Feasibility,Year 1\nMint,High,1,Fair enough,5'),
  );

  await expect(app.button('Use these projects')).toBeDisabled();
  await app.enter('Read “High” as', '0.8');
  await app.enter('Cell D2', '50%');
  await app.expectAccessible();
  await app.choose('button', 'Use these projects');
  await expect(summary(page)).toContainText('$5.00');
  expect(await app.exported()).toContain('Mint,1,1,0.4,5.00');
});

test('marks a bad cell in the table, however far down it is', async ({ app, page }) => {
  const rows = Array.from({ length: 60 }, (_, i) => `p${i},1,1,1,${i === 49 ? 'soon' : 5}`);
  await app.upload(textFile('long.csv', ['Id,Benefit,Uniqueness,Feasibility,Year 1', ...rows].join('\n')));
  await expect(
    page.getByRole('row', { name: /^51 .*p49/ }).getByRole('cell', { name: 'To correct soon' }),
  ).toBeVisible();
});
