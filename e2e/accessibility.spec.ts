import { CLEAN, test } from './support/app';

const SCREENS = {
  'wide and light': { colorScheme: 'light' },
  'wide and dark': { colorScheme: 'dark' },
  'a phone': { viewport: { width: 375, height: 740 } },
};

for (const [name, screen] of Object.entries(SCREENS)) {
  test.describe(name, () => {
    test.use(screen);

    test('every tab is axe clean and fits the width', async ({ app, page }) => {
      await app.expectAccessible();
      await app.upload(CLEAN);
      await app.choose('button', 'Scrub mint');
      await page.getByLabel('Lock for Scrub mint').selectOption('Pinned to Year 2');
      await app.settled();
      await page.getByText('Edit this project').click();
      await app.expectAccessible();
      await app.button('Close').click();
      await app.enter('Funds amount', '200,000');
      for (const name of ['Show left out', 'Detailed view']) await app.choose('checkbox', name);
      await app.expectAccessible();

      await app.choose('radio', 'Within a yearly budget');
      for (const summary of await page.locator('summary').all()) await summary.click();
      await app.expectAccessible();
      for (const tab of ['Projects', 'Funding', 'Risk', 'Compare', 'Memo']) {
        await app.choose('tab', tab);
        if (tab === 'Compare') await app.choose('button', 'Add 10% less and 10% more');
        await app.expectAccessible();
      }
    });

    test('so is a plan under way', async ({ app, page }) => {
      await app.sample();
      await app.enter('Funds amount', '3M');
      await app.choose('button', 'Adopt this plan');
      await app.choose('tab', 'Progress');
      await page
        .getByLabel(/^Status of/)
        .first()
        .selectOption('Failed');
      await app.choose('button', 'Close the year');
      await app.expectAccessible();
      await app.choose('tab', 'Memo');
      await app.expectAccessible();
      await app.choose('tab', 'Plan');
      await page.getByLabel('Update from a spreadsheet').setInputFiles(CLEAN);
      await app.button('Apply the changes').waitFor();
      await app.expectAccessible();
    });
  });
}
