import { expect, test, textFile } from './support/app';

const SHEET = textFile(
  'regions.csv',
  [
    'Project,Region,Partner,Benefit,Uniqueness,Feasibility,Year 1',
    'Aster,North,Trust,5,1,1,100',
    'Bittern,North,Council,4,1,1,100',
    'Cycad,North,Trust,3,1,1,100',
    'Darter,South,Council,1,1,1,100',
    'Egret,South,Trust,2,1,1,150',
  ].join('\n'),
);

async function addRule({ app, page }, group, rule, value) {
  await app.button('Add a rule').click();
  await page.getByRole('combobox', { name: 'Group', exact: true }).selectOption(group);
  await page.getByRole('combobox', { name: 'Rule', exact: true }).selectOption(rule);
  await app.enter('Rule value', value);
}

const funded = async (app) =>
  (await app.exported())
    .split('\r\n')
    .slice(1, -2)
    .map((row) => row[0])
    .join('');

test('keeps a rule, prices it, switches it off, and has it after a reload', async ({ app, page }) => {
  await app.upload(SHEET);
  await app.enter('Funds amount', '300');
  await addRule({ app, page }, 'Region: every group', 'At least this many projects', '1');
  expect(await funded(app)).toBe('ABD');
  await expect(page.getByRole('list', { name: 'Rules' })).toContainText('Binds: 16.7% less');
  await expect(page.getByText('Covering every lock and rule takes $200.00.')).toBeVisible();

  await app.choose('checkbox', 'at least 1 project for each Region');
  expect(await funded(app)).toBe('ABC');
  await app.choose('button', 'Undo');
  await page.reload();
  await expect(app.button('Darter')).toBeVisible();
  await addRule({ app, page }, 'Partner: Trust', 'Weight', '10');
  expect(await funded(app)).toBe('ACD');
  await expect(app.figure('Weighted')).toContainText('81.000');
  await expect(app.figure('Total benefit')).toContainText('9.000');
});

test('splits a schedule by group', async ({ app, page }) => {
  await app.upload(
    textFile('two.csv', 'Project,Region,Benefit,Year 1,Year 2\nAster,North,5,100,50\nDarter,South,1,60,40'),
  );
  await app.choose('checkbox', 'Split the schedule and the bars');
  await expect(page.getByText('South: 1 project, $100.00')).toBeVisible();
  await app.expectAccessible();
});

for (const screen of [{ colorScheme: 'dark' }, { viewport: { width: 375, height: 740 } }]) {
  test.describe(JSON.stringify(screen), () => {
    test.use(screen);

    test('names rules that clash, with what would mend them, on every tab', async ({ app, page }) => {
      await app.upload(SHEET);
      await app.enter('Funds amount', '300');
      await addRule({ app, page }, 'Region: South', 'At least this much money', 'lots');
      await expect(page.getByRole('alert')).toContainText('Type an amount');
      await app.expectAccessible();
      await app.enter('Rule value', '250');
      await addRule({ app, page }, 'Region: North', 'At least this many projects', '1');
      await expect(page.getByRole('alert')).toContainText(
        /cannot hold together.*\$50.00 more would meet all the rules, and no less would/,
      );
      await app.expectAccessible();
      await app.choose('tab', 'Compare');
      await app.choose('button', 'Keep this plan');
      for (const [tab, text] of [
        ['Compare', '(set aside)'],
        ['Memo', 'Not every rule can be met'],
      ]) {
        await app.choose('tab', tab);
        await expect(page.getByText(text).first()).toBeVisible();
        await app.expectAccessible();
      }
      await app.choose('tab', 'Plan');
      await app.choose('button', 'Add this money');
      expect(await funded(app)).toBe('ADE');
    });
  });
}
