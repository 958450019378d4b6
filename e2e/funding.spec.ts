import { CLEAN, expect, test, textFile } from './support/app';

const KEPT_UP = textFile(
  'kept.csv',
  'Project,Benefit,Year 1,Year 2,Upkeep\nFence,9,3000,1000,50\nWeeding,2,500,,\nBurn,1,2000,2000,',
);
const ROUND = textFile(
  'round.csv',
  'Project,Benefit,Cost\nCulvert,9,300\nDam,8,800\nMarsh,4,200\nRidge,1,500',
);

const pagesIn = (pdf) => pdf.toString('latin1').match(/\/Type\s*\/Page\b/g).length;

test('lists the projects by priority, with the line, and exports them', async ({ app, page }) => {
  await app.upload(ROUND);
  await app.enter('Funds amount', '600');
  await app.choose('tab', 'Projects');
  await expect(page.getByRole('table').getByRole('row')).toContainText([
    'Priority',
    /Culvert/,
    /Marsh/,
    'The plan ends here: $500.00',
    /Dam/,
    /Ridge/,
  ]);
  await expect(page.getByText('Marsh frees $200.00')).toBeVisible();
  await expect(page.getByText('Dam costs $800.00')).toBeVisible();
  const lines = (await app.download('Export priority order (CSV)')).buffer.toString().split('\r\n');
  expect(lines[3]).toMatch(/^3,Dam,No,800.00,1300.00,21,/);
});

test('shows a round as its priority order, until it is spread over years', async ({ app, page }) => {
  await app.upload(ROUND);
  await app.enter('Funds amount', '600');
  await expect(page.getByRole('list', { name: 'Priority order' }).getByRole('listitem')).toContainText([
    'Culvert',
    'Marsh',
    'The plan ends here',
    'Dam',
    'Ridge',
  ]);
  await expect(page.getByText('Duration')).toHaveCount(0);
  await app.expectAccessible();
  await app.button('Save a picture').click();
  expect((await app.download('Priority order as SVG')).buffer.toString()).toContain('The plan ends here');
  await app.choose('radio', 'Most benefit by a deadline');
  await app.enter('Deadline (years)', '2');
  await page.getByRole('slider', { name: 'Start year of Marsh' }).press('ArrowRight');
  await expect(app.figure('Duration')).toHaveText('2 years');
  await expect(page.getByRole('list', { name: 'Schedule' })).toBeVisible();
});

test('works out what to raise, and keeps the last good rate', async ({ app, page }) => {
  await app.upload(KEPT_UP);
  await app.enter('Funds amount', '4500');
  await app.choose('tab', 'Funding');
  await expect(page.getByText('Raise $3,000.00 in Year 1, then $1,500.00 in Year 2.')).toBeVisible();
  await expect(page.getByText('It must be raised year by year').first()).toBeVisible();
  await app.enter('Yearly rate of return', '5');
  const endowment = page.getByText('An endowment of $1,050.00').first();
  await expect(endowment).toBeVisible();
  await app.enter('Yearly rate of return', '-3');
  await expect(page.getByRole('alert')).toContainText('from 0 to');
  await expect(endowment).toBeVisible();
});

test('plans to fund them all in one click', async ({ app, page }) => {
  await app.upload(KEPT_UP);
  await app.enter('Funds amount', '500');
  await app.choose('tab', 'Funding');
  await app.enter('Finish within (years)', '4');
  await expect(page.getByRole('region', { name: 'Funding them all' })).toContainText('costs $8,500.00');
  await app.choose('button', 'Plan it: all start by Any year');
  await expect(app.field('Yearly budget amount')).toHaveValue('2,125.00');
  await expect(app.figure('Projects funded')).toHaveText('3 of 3');
});

const long = (word, count) => Array(count).fill(word).join(' ');
const crowded = (costs) =>
  textFile(
    `${long('Portfolio', 25)}.csv`,
    [
      `Project,Benefit (acres),Feasibility,Upkeep,${costs.map((_, k) => `Year ${k + 1}`)}`,
      ...Array.from({ length: 40 }, (_, i) =>
        [
          `${long('Wide Meadow', 20)} ${i}`,
          1000 + i,
          0.5,
          1e7,
          ...costs.map((cost) => cost * (20 + i)),
        ].join(),
      ),
    ].join('\n'),
  );

for (const [name, file] of Object.entries({
  'a plain sheet': CLEAN,
  'a crowded round': crowded([1e9]),
  'a crowded plan': crowded([9e8, 5e8, 1e8]),
}))
  test(`prints the first page of the memo on one sheet, for ${name}`, async ({ app, page }) => {
    await app.upload(file);
    if (file !== CLEAN) {
      await app.choose('button', 'Use these projects');
      await app.choose('radio', 'Most benefit by a deadline');
      await app.enter('Funds amount', '500B');
      await app.choose('button', 'Adopt this plan');
      await app.enter('Funds amount', '400B');
    }
    await app.choose('tab', 'Funding');
    await app.enter('Opening balance', '1234.56');
    await app.enter('Yearly rate of return', '4.5');
    await app.enter('Inflation', '2.5');
    await app.choose('tab', 'Memo');
    await app.field('Title').fill(long('A Winding Title', 20));
    await app.field('Note to the board').fill(long('Some words.', 21));
    expect(pagesIn(await page.pdf())).toBeGreaterThan(1);
    await app.choose('checkbox', 'First page only');
    const text = await page.getByRole('article').innerText();
    expect(text).toMatch(/Fund \d+ of.*Some words.*achieves.*Raise \$.*priorities.*main risk/s);
    expect(text).not.toMatch(/\$[\d,]+\.\d\d\b|F\*|\bT\b/);
    for (const format of ['A4', 'Letter']) expect(pagesIn(await page.pdf({ format }))).toBe(1);
  });
