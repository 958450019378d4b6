import { isMissing, sharedPath } from '../src/testing/shared';
import { expect, sheet, summary, test, textFile } from './support/app';

const pick = async (app, page, name, label) => {
  await page.getByRole('combobox', { name, exact: true }).selectOption({ label });
  await app.settled();
};

const LANDS = 'Round,2027\n\nSite,Acres,Asked,Granted\nFen,10,5,4\nBog,N/A,7,6\nMire,N/A,9,8\nFen,40,12,11';

test('takes all that a table holds from the user, and reads the next one in the same way', async ({
  app,
  page,
}) => {
  await app.upload(textFile('may.csv', LANDS));
  await expect(app.field('Header row')).toHaveValue('3');
  await pick(app, page, 'Column D holds', 'Cost');
  await pick(app, page, 'Column B holds', 'Benefit');
  await pick(app, page, 'Amounts are in', 'Thousands');
  await expect(page.getByRole('status')).toContainText(/4 projects.*\$29,000.00.*correct 2 cells/);
  await app.expectAccessible();
  await app.enter('All 2 cells', '3');
  await app.choose('checkbox', 'Read row 6');
  await app.choose('button', 'Use these projects');
  await expect(summary(page)).toContainText(/3 projects.*\$21,000.00.*“Asked” kept as a figure/);
  await expect(app.figure('Cost')).toBeVisible();
  await expect(page.getByRole('region', { name: 'Headline figures' })).toContainText('53 acres');
  await expect(page.getByText('Species saved')).toHaveCount(0);

  await page.reload();
  await app.settled();
  await app.button('More').click();
  await app.choose('button', 'Check the columns');
  await expect(page.getByLabel('Amounts are in')).toHaveValue('3');
  await expect(page.getByRole('checkbox', { name: 'Read row 6' })).not.toBeChecked();
  await app.choose('button', 'Cancel');

  const june = 'Granted,Site,Asked,Acres\n11,Fen,12,40\n5,Fen,5,10\n6,Bog,7,N/A\n8,Mire,9,N/A';
  await page.getByLabel('Update from a spreadsheet').setInputFiles(textFile('june.csv', june));
  await expect(page.getByRole('group', { name: 'Changes' }).getByRole('row')).toHaveCount(2);
  await app.choose('button', 'Apply the changes');
  expect(await app.exported()).toMatch(/Fen,1,1,10,5000.00.*Fen \(2\),1,1,40,11000.00/s);
});

test('accepts the best guess with one click, even straight from a field', async ({ app, page }) => {
  await app.upload(sheet('ordinary/matching-funds.xlsx'));
  await expect(page.getByRole('columnheader', { name: /In doubt K Matching funds/ })).toBeVisible();
  await app.field('Currency').fill('€');
  await app.choose('button', 'Use these projects');
  await expect(summary(page)).toContainText('€1,726,000.00');
});

test('lets the user match chances to projects, on a phone', async ({ app, page }) => {
  await page.setViewportSize({ width: 375, height: 700 });
  await app.upload([
    textFile('costs.csv', 'Action,Cost,Feasibility\nS1,1000,0.5\nS2,700,1'),
    textFile('outlook.csv', 'Guild,None,Burn,Weed\nFrogs,40,60,45\nWaders,50,52,61'),
  ]);
  await pick(app, page, 'Sheet outlook holds', 'Chances');
  await pick(app, page, 'Column A holds', 'Species');
  await pick(app, page, 'Column B holds', 'Baseline');
  await pick(app, page, 'Column C holds', 'Chance with S1');
  await pick(app, page, 'Column D holds', 'Chance with S2');
  await app.choose('radio', 'They are the chances if the project succeeds');
  await app.expectAccessible();
  await app.choose('button', 'Use these projects');
  expect(await app.exported()).toContain('Total,,,0.21,1700.00');
});

test.describe('the real workbooks', () => {
  test.skip(isMissing('real'), '../shared/real is absent');

  async function expectBenefits(app, answers) {
    for (const [funds, benefit] of answers) {
      await app.enter('Funds amount', funds);
      expect(await app.exported()).toContain(`Total,,,${benefit}`);
    }
  }

  test('Kimberley', async ({ app }) => {
    await app.upload(sharedPath('real/kimberley.xlsx'));
    await app.choose('radio', 'They are the chances if the project succeeds');
    await app.choose('button', 'Use these projects');
    await expectBenefits(app, [
      ['400,000', '11.5625,'],
      ['770,000', '11.7875,'],
      ['5,990,000', '64.875,'],
    ]);
  });

  test('land purchases', async ({ app, page }) => {
    await app.upload(sharedPath('real/lwcf.xlsx'));
    await pick(app, page, 'Sheet All Federal LA 2011-2016 holds', 'Projects');
    await app.choose('radio', '"Req Acres"');
    await app.choose('button', 'Leave out all 12 rows with a bad cell');
    await app.choose('button', 'Use these projects');
    await expect(summary(page)).toContainText(/197 projects.*\$532,934,950.50/);
    for (const [funds, acres] of [
      ['50,000,000', '202,242 acres'],
      ['200,000,000', '438,840 acres'],
    ]) {
      await app.enter('Funds amount', funds);
      await expect(page.getByRole('region', { name: 'Headline figures' })).toContainText(acres);
    }
  });
});
