import { expect, summary, test, textFile } from './support/app';

const SHEET = [
  'Project,Benefit,Low benefit,High benefit,Year 1,Year 2,Low cost,High cost',
  'Sedge,10,4,12,600,400,900,2000',
  'Orchid,8,7,9,500,500,900,1100',
  'Mint,7.7,7.5,13,1000,,1000,1000',
].join('\n');

async function openRanges(app) {
  await app.upload(textFile('ranges.csv', SHEET));
  await app.choose('radio', 'Most benefit by a deadline');
  await app.enter('Funds amount', '2100');
}

const rowIn = (page, table, name) =>
  page.getByRole('group', { name: table, exact: true }).getByRole('row', { name }).getByRole('cell');

test('plans on cautious estimates, and says so in the memo and after a reload', async ({ app, page }) => {
  await openRanges(app);
  await expect(summary(page)).toContainText('with ranges of cost and benefit');
  await expect(app.figure('Total benefit')).toContainText('18.000');
  await expect(page.locator('.band polyline')).toHaveCount(2);
  await page
    .getByRole('radiogroup', { name: 'Plan on' })
    .getByRole('radio', { name: 'Cautious estimates' })
    .click();
  await app.settled();
  await expect(app.figure('Total benefit')).toContainText('14.500');
  expect(await app.exported()).toContain('Orchid,1,2,7,1100.00,550.00,550.00');
  await app.expectAccessible();
  await expect.poll(app.stored).toContain('"planOn":"cautious"');
  await page.reload();
  await app.choose('tab', 'Memo');
  await expect(page.locator('.first-page')).toContainText('The plan is made on the cautious estimates');
});

test('values each plan on all three sets of estimates', async ({ app, page }) => {
  await openRanges(app);
  await app.choose('tab', 'Compare');
  await expect(rowIn(page, 'The plan on each set of estimates', /^If the cautious/)).toHaveText([
    '14.500 for $2,100.00',
    '11.000 for $3,100.00Does not fit: $1,000.00 over the funds',
    '11.500 for $3,000.00Does not fit: $900.00 over the funds',
  ]);
  await app.expectAccessible();
  await app.choose('button', 'Plan on hopeful estimates');
  await expect(page.getByText('Most benefit by a deadline, on hopeful estimates, $2,100.00:')).toBeVisible();
});

test('names the estimates worth checking, and follows an edit of a range', async ({ app, page }) => {
  await openRanges(app);
  await app.choose('tab', 'Risk');
  const chart = (title) => page.getByRole('figure', { name: `Chart: ${title}` }).getByRole('listitem');
  await expect(chart('The plan would no longer fit')).toHaveText([
    /^Cost of Sedge.*\$900.00 over the funds$/,
  ]);
  await expect(chart('Another plan would be better').first()).toHaveText(/^Benefit of Sedge.*23.6%$/);
  await app.expectAccessible();
  await app.choose('tab', 'Projects');
  await app.enter('High total cost of Sedge', '999');
  await expect(page.getByRole('alert')).toContainText('is below the best estimate of 1,000.00');
  await app.enter('High total cost of Sedge', '1000');
  await app.choose('tab', 'Risk');
  await expect(chart('The plan would no longer fit')).toHaveCount(0);
  await expect(app.figure('Chance of overrun')).toHaveText('0%');
});

test('gives no duration where only the curve on other estimates has a plan', async ({ app, page }) => {
  await app.upload(
    textFile(
      'locked.csv',
      'Project,Benefit,Cost,Low cost,Locked in\nSedge,10,1000,900,TRUE\nMint,7,500,,FALSE',
    ),
  );
  await page.getByText('The curve as a table').click();
  await expect(rowIn(page, "The curve's points", /^\$900.00/)).toHaveText(['–', '–', '–', '10.000']);
});

test('takes the end of cautious planning for no change by the user', async ({ app, page }) => {
  await app.upload(textFile('one.csv', 'Project,Benefit,Cost,High cost\nSedge,10,600,700\nMint,7,500,'));
  await app.choose('radio', 'Cautious estimates');
  await app.choose('button', 'Adopt this plan');
  await app.choose('tab', 'Projects');
  await app.enter('High total cost of Sedge', '');
  await app.choose('tab', 'Progress');
  const news = page.getByRole('region', { name: 'Since the plan was adopted' });
  await expect(news.getByRole('listitem')).toHaveText(['The projects were edited or updated.']);
});

test('asks for a larger reserve where costs err together', async ({ app, page }) => {
  await app.sample();
  await expect(page.getByRole('radiogroup', { name: 'Plan on' })).toHaveCount(0);
  await app.choose('tab', 'Risk');
  await expect(app.field('Shared part of cost errors (%)')).toHaveValue('50');
  const reserveAt = async (percent) => {
    await app.enter('Shared part of cost errors (%)', percent);
    return Number(
      (await page.getByText(/^A reserve of/).textContent()).match(/\$([\d,]+)/)[1].replaceAll(',', ''),
    );
  };
  const [apart, together] = [await reserveAt('0'), await reserveAt('100')];
  expect(together).toBeGreaterThan(2 * apart);
  await expect(page.getByText('the costs all move together')).toBeVisible();
});

test('finds other good plans, keeps one and takes one', async ({ app, page }) => {
  await openRanges(app);
  await app.choose('tab', 'Compare');
  await app.choose('button', 'Find other good plans');
  await expect(rowIn(page, 'Other good plans', /^Projects gained/)).toHaveText(['–', 'Mint']);
  await expect(page.getByRole('region', { name: 'Other good plans' })).toContainText('There is no other.');
  await expect(page.getByText('All of them keep 1 project')).toBeVisible();
  await app.expectAccessible();
  await app.choose('button', 'Keep as a scenario: Other plan 1');
  await expect(rowIn(page, 'Scenarios', /^Total benefit/)).toHaveText(['18.000', '17.700 (−0.300)']);
  await app.choose('button', 'Take as the plan: Other plan 1');
  await expect(page.getByText('with a total benefit of 17.700')).toBeVisible();
  await app.choose('button', 'Take that back');
  await app.choose('button', 'Find other good plans');
  await app.enter('Within this share of the best (%)', '1');
  await expect(page.getByText('No other choice of projects comes within 1%')).toBeVisible();
});

test('keeps the ranges through the workbook, and lists their changes in an update', async ({ app, page }) => {
  await openRanges(app);
  await app.upload(await app.download('Export workbook'));
  await expect(summary(page)).toContainText('with ranges of cost and benefit');
  await openRanges(app);
  await page
    .getByLabel('Update from a spreadsheet')
    .setInputFiles(textFile('ranges.csv', SHEET.replace('2000', '2500')));
  await expect(page.getByText('High total cost: $2,000.00 → $2,500.00')).toBeVisible();
});
