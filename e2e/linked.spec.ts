import { isMissing, linkedFiles } from '../src/testing/shared';
import { expect, sheet, summary, test, textFile } from './support/app';

const fundedIds = async (app) =>
  (await app.exported())
    .trim()
    .split('\r\n')
    .slice(1, -1)
    .map((line) => line.split(',')[0]);

async function openLinkedSample(app) {
  await app.button('a linked sample').click();
  await expect(app.figure('Cost')).toBeVisible();
  await app.settled();
}

async function edit(app, page, id) {
  await app.choose('tab', 'Projects');
  await app.button(id).first().click();
  await page.getByText('Edit this project').click();
}

test('drops what needs a shared cost that is locked out, and says so', async ({ app, page }) => {
  await app.upload(sheet('island.csv'));
  await expect(summary(page)).toContainText(/8 projects and 2 shared costs.*\$683,000\.00/);
  await app.choose('radio', 'Most benefit by a deadline');
  await app.enter('Funds amount', '400,000');
  expect(await app.exported()).toContain('Total,,,1.4027,378000.00');

  await app.choose('tab', 'Projects');
  await page.getByLabel('Lock for Predator fence').selectOption('Locked out');
  await app.choose('tab', 'Plan');
  await expect(page.getByText(/Shore plover.* are dropped/)).toBeVisible();
  expect((await fundedIds(app)).join()).not.toMatch(/fence|weevil|plover|release/);
});

test('edits a link, refuses a circle, and undoes', async ({ app, page }) => {
  await app.upload(sheet('island.csv'));
  await app.choose('radio', 'Most benefit by a deadline');
  await app.enter('Funds amount', '70,000');
  expect(await fundedIds(app)).toEqual(['Ridge orchid']);

  await edit(app, page, 'Seed bank');
  await app.enter('Needs (ids, with ; between)', 'Cliff aster');
  await expect(page.getByRole('alert')).toContainText('The links form a circle');
  await edit(app, page, 'Ridge orchid');
  await app.enter('Needs (ids, with ; between)', 'Predator fence');
  expect((await fundedIds(app)).sort()).toEqual(['Cliff aster', 'Seed bank']);
  await page.getByRole('button', { name: /^Undo/ }).click();
  await app.settled();
  expect(await fundedIds(app)).toEqual(['Ridge orchid']);
});

test('shows each species, edits a chance with undo, and reads its workbook back', async ({ app, page }) => {
  await openLinkedSample(app);
  await expect(summary(page)).toContainText('24 projects and 6 shared costs for 12 species');
  await app.choose('tab', 'Species');
  const pine = page.getByRole('row', { name: /Highcairn pine/ });
  await expect(pine).toContainText(/77\.5%.*Yes.*Goat control/);

  await pine.getByRole('button', { name: 'Goat control' }).click();
  await page.getByText('Edit this project').click();
  await app.enter('Highcairn pine', '140%');
  await expect(page.getByRole('alert')).toBeVisible();
  await app.enter('Highcairn pine', '65%');
  await expect(pine).toContainText(/64%.*No/);
  await page.getByRole('button', { name: /^Undo/ }).click();
  await app.settled();
  await expect(pine).toContainText('77.5%');

  const before = await app.exported();
  await app.upload(await app.download('Export workbook'));
  await expect(summary(page)).toContainText('from sheets “Projects”');
  expect(await app.exported()).toBe(before);
});

test("reads oppr's tables with their locks", async ({ app, page }) => {
  await app.upload([
    textFile(
      'projects.csv',
      'name,success,F1,F2,a,b,none\nP1,1,0.5,,TRUE,FALSE,FALSE\nP2,1,,0.5,FALSE,TRUE,FALSE\nbaseline,1,0.1,0.1,FALSE,FALSE,TRUE',
    ),
    textFile(
      'actions.csv',
      'name,cost,locked_in,locked_out\na,10,FALSE,TRUE\nb,20.05,FALSE,FALSE\nnone,0,FALSE,FALSE',
    ),
    textFile('features.csv', 'name\nF1\nF2'),
  ]);
  await expect(summary(page)).toContainText('costing $30.05 in all, with 1 lock');
  expect(await fundedIds(app)).toEqual(['P2', 'b']);
});

test('offers the linked template', async ({ app, page }) => {
  const template = await app.download('a linked template');
  expect(template.name).toBe('Torreya linked template.xlsx');
  await app.upload(template);
  await expect(page.getByRole('alert')).toContainText('a header but no projects');
});

test("shows the Prairie study's published result", async ({ app, page }) => {
  test.skip(isMissing('linked'), 'The study is not in ../shared/linked.');
  await app.upload(linkedFiles('prairie'));
  await app.expectAccessible();
  await app.choose('radio', 'They already allow for feasibility');
  await app.choose('button', 'Use these projects');
  await expect(summary(page)).toContainText(/17 projects for 7 species.*\$80,873,715\.00/);
  await app.choose('radio', 'Species that reach a target');
  await app.enter('Target chance', '60');
  for (const [funds, groups, strategies] of [
    ['2,032,309', 1, 'S6'],
    ['6,567,385', 2, 'S4 S6'],
    ['18,514,291', 3, 'S5'],
    ['20,546,600', 5, 'S5 S6'],
    ['34,433,534', 6, 'S1 S5 S6'],
    ['47,941,570', 7, 'S1 S2 S5 S6 S9'],
  ]) {
    await app.enter('Funds amount', funds);
    await expect(app.figure('Species at target')).toHaveText(new RegExp(`^${groups}\\s*of 7`));
    await expect(page.getByText('proven best').first()).toBeVisible();
    expect((await fundedIds(app)).filter((id) => /^S\d$/.test(id)).join(' ')).toBe(strategies);
  }
});

const SCREENS = {
  light: { colorScheme: 'light' },
  dark: { colorScheme: 'dark' },
  'on a phone': { viewport: { width: 375, height: 740 } },
};

for (const [name, screen] of Object.entries(SCREENS)) {
  test.describe(name, () => {
    test.use(screen);

    test('every tab of the linked sample is axe clean and fits the width', async ({ app }) => {
      await openLinkedSample(app);
      for (const tab of ['Plan', 'Projects', 'Species', 'Funding', 'Risk', 'Compare', 'Memo']) {
        await app.choose('tab', tab);
        if (tab === 'Compare') await app.choose('button', 'Add 10% less and 10% more');
        await app.expectAccessible();
      }
    });
  });
}
