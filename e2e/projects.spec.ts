import { CLEAN, expect, test, textFile } from './support/app';

test('edits the table in its cells, by keyboard, and marks a bad value in place', async ({ app, page }) => {
  await app.upload(CLEAN);
  await app.choose('tab', 'Projects');
  const cells = page.getByRole('textbox', { name: /^Feasibility of/ });
  await cells.first().fill('60');
  await page.keyboard.press('Enter');
  await expect(cells.first()).toHaveAttribute('aria-invalid', 'true');
  await expect(page.getByRole('alert')).toContainText('such as 60%');
  await app.expectAccessible();
  await page.keyboard.press('Escape');
  await page.keyboard.press('ArrowDown');
  await expect(cells.nth(1)).toBeFocused();
  await expect(app.button('Undo')).toBeDisabled();

  await app.choose('checkbox', 'Show yearly costs');
  await app.enter('Year 3 cost of Scrub mint', '0.25');
  expect(await app.exported()).toMatch(/Scrub mint,.*,51250.50,/);
});

test('edits, removes and adds a project in its panel', async ({ app, page }) => {
  await app.upload(CLEAN);
  await app.choose('button', 'Scrub mint');
  await page.getByText('Edit this project').click();
  await app.enter('Project id', 'Lake mint');
  await expect(page.getByRole('region', { name: 'Why is Lake mint funded?' })).toBeVisible();
  await page.getByText('Edit this project').click();
  await app.choose('button', 'Remove project');
  await expect(page.getByRole('region', { name: 'What changed' })).toContainText('Out (1): Lake mint');

  await app.choose('tab', 'Projects');
  await app.button('Add a project').click();
  await app.enter('Project id', '007');
  await expect(page.getByText('Another project has this id')).toBeVisible();
  await app.field('Project id').fill('Fen sedge');
  await app.field('Benefit').fill('2');
  await app.enter('Year 1 cost', '10');
  expect(await app.exported()).toContain('Fen sedge,');
});

test('shows the amounts at which each project is funded', async ({ app, page }) => {
  await app.upload(CLEAN);
  await app.choose('tab', 'Projects');
  const strip = (name) => page.getByRole('row', { name }).getByRole('img');
  await expect(strip('Tree cactus')).toHaveAccessibleName('It is funded at no amount.');
  await expect(strip('Scrub mint')).toHaveAccessibleName(/Always funded from \$/);
  await app.choose('tab', 'Plan');
  await app.choose('radio', 'Within a yearly budget');
  await app.choose('tab', 'Projects');
  await expect(strip('Scrub mint')).toHaveAccessibleName(/^In the amounts sampled/);
});

test('saves only what was touched in an editor that was open while the calendar changed', async ({
  app,
  page,
}) => {
  await app.upload(
    textFile('late.csv', 'Project,Benefit,Earliest start,2027,2028\nOwl,5,2029,100,100\nFern,1,,50,'),
  );
  await app.enter('Funds amount', '1000');
  await app.choose('button', 'Owl');
  await page.getByText('Edit this project').click();
  await app.field('Name (optional)').fill('Barn owl');
  await app.button('Calendar years').press('Enter');
  await app.enter('First calendar year', '2028');
  await expect(app.field('Earliest start')).toHaveValue('2030');
  await app.choose('button', 'Save project');
  const { portfolio } = JSON.parse((await app.download('Save plan')).buffer);
  expect(portfolio.projects[0]).toMatchObject({ name: 'Barn owl', earliest: 3 });
});

test('adds a rule for the group that was chosen, though the groups changed while its form was open', async ({
  app,
  page,
}) => {
  await app.upload(
    textFile(
      'regions.csv',
      'Project,Benefit,Region,Year 1\nOwl,5,East,100\nFern,1,North,50\nMint,1,North,50\nLily,1,South,50\nSedge,1,South,50',
    ),
  );
  await app.enter('Funds amount', '1000');
  await app.button('Add a rule').click();
  await page.getByRole('combobox', { name: 'Group', exact: true }).selectOption({ index: 1 });
  await app.field('Rule value').fill('1');
  await app.choose('button', 'Owl');
  await page.getByText('Edit this project').click();
  await app.choose('button', 'Remove project');
  await app.choose('button', 'Add');
  const { settings } = JSON.parse((await app.download('Save plan')).buffer);
  expect(settings.rules).toMatchObject([{ group: 'North' }]);
});
