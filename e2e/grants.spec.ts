import { expect, summary, test, textFile } from './support/app';

const file = (name) => `src/testing/fixtures/grants/${name}.csv`;
const LOSS = 'Loss per year of waiting (%)';

async function planFor(app, goal, deadline, money) {
  await app.choose('radio', goal);
  await app.enter('Deadline (years)', deadline);
  await app.enter(goal.includes('budget') ? 'Yearly budget amount' : 'Funds amount', money);
}

test('plans with a sheet of grants, shows who pays, and reads them back from the workbook', async ({
  app,
  page,
}) => {
  await app.upload([file('projects'), file('grants')]);
  await expect(summary(page)).toContainText('3 grants of $440,000.00 in all');
  await planFor(app, 'Most benefit by a deadline', '4', '100,000');
  await expect(app.figure('Total benefit')).toContainText('2.075');
  await expect(page.getByText('This is the free money.')).toBeVisible();
  await app.choose('button', 'Dune lupine');
  await expect(page.getByRole('group', { name: 'Who pays for it' })).toContainText(
    /Coastal trust|State match/,
  );

  await app.choose('tab', 'Funding');
  const grants = page.getByRole('region', { name: 'Grants' });
  await expect(grants).toContainText(
    'Without any strings, the same money would give 7.9% more total benefit',
  );
  await expect(grants.getByRole('group', { name: 'Who pays in each year' })).toContainText('$200,000');
  await expect(page.getByRole('region', { name: 'What this plan needs' })).toContainText('Grants pay');
  await app.expectAccessible();

  await app.choose('checkbox', 'Coastal trust');
  await expect(grants).toContainText('Switched off');
  await app.upload(await app.download('Export workbook'));
  await app.choose('tab', 'Funding');
  await expect(page.getByRole('checkbox', { name: 'Coastal trust' })).not.toBeChecked();
  await expect(grants).toContainText(
    '$150,000.00 for any project, from Year 1 to Year 2, up to 50% of each cost',
  );
});

test('adds grants by hand and from a file, names each fault, and keeps them through a closed year', async ({
  app,
  page,
}) => {
  await app.upload(file('projects'));
  await planFor(app, 'Within a yearly budget', '5', '40,000');
  await app.choose('tab', 'Funding');
  await app.button('Add a grant').click();
  const type = async (fields) => {
    for (const [name, text] of Object.entries(fields)) await app.field(name).fill(text);
    await app.button('Add').click();
  };
  await type({
    Name: 'Late',
    'Amount ($)': '5k',
    'From year': '9',
    'Until year': '8',
    'Largest share (%)': '120',
  });
  await expect(page.getByRole('alert')).toHaveText([/Swap the two/, /up to 100/]);
  await app.expectAccessible();
  await type({ 'Until year': '', 'Largest share (%)': '' });
  await expect(page.getByText('No project can use it')).toBeVisible();
  await app.choose('button', 'Delete Late');

  await app.upload(file('grants'));
  await expect(summary(page)).toContainText('3 grants added');
  await app.choose('tab', 'Plan');
  await expect(app.figure('Total benefit')).toContainText('2.403');
  const before = await app.exported();
  await app.choose('button', 'Adopt this plan');
  await app.choose('tab', 'Progress');
  await expect(page.getByText(/paid by grants/)).toBeVisible();
  await app.choose('button', 'Close the year');
  expect(await app.exported()).toBe(before);

  await page
    .getByLabel('Update from a spreadsheet')
    .setInputFiles(textFile('more.csv', 'Grant,Amount,For\nExtra,100,Region: Moon'));
  await expect(page.getByText(/names no one group/)).toBeVisible();
  await app.enter('Cell C2', 'Wetland');
  await app.choose('button', 'Use these grants');
  await expect(page.getByText('$100.00 for Region: Wetland')).toBeVisible();

  await app.button('Edit State match').click();
  await app.field('Name').fill('State fund');
  await app.button('Save').click();
  await expect(page.getByRole('alert')).toHaveText(/keeps that name/);
});

test('reads a sheet as projects after all, once the user says so', async ({ app, page }) => {
  await app.upload(file('projects'));
  await app.upload(textFile('list.csv', 'Project,Funder,Amount,Start year\nMint,A,1000,1\nLily,B,2000,2'));
  await expect(app.button('Use these grants')).toBeDisabled();
  await page.getByLabel(/^Sheet .*holds$/).selectOption('Projects');
  await expect(app.button('Use these projects')).toBeVisible();
  await expect(page.getByText(/2 projects/).first()).toBeVisible();
});

test('keeps rules on figures, and prices them', async ({ app, page }) => {
  await app.upload(file('with-losses-and-figures'));
  await planFor(app, 'Most benefit by a deadline', '3', '400,000');
  await app.button('Add a rule').click();
  await page.getByLabel('Group', { exact: true }).selectOption({ label: 'All projects' });
  await page.getByLabel('Rule', { exact: true }).selectOption({ label: 'At most this total of Staff days' });
  await app.enter('Rule value', '600');
  await expect(app.figure('Total benefit')).toContainText('1.518');
  await expect(page.getByRole('list', { name: 'Rules' })).toContainText(
    /at most 600 Staff days in all.*Binds: 14.5% less/,
  );
});

test('offers a loss where projects wait long, and shows what it costs', async ({ app, page }) => {
  await app.upload(file('projects'));
  await expect(app.field(LOSS)).toHaveCount(0);
  await planFor(app, 'Within a yearly budget', '10', '70,000');
  await expect(app.field(LOSS)).toBeInViewport();
  await app.choose('button', 'Try a loss of 5% a year');
  await expect(app.field(LOSS)).toHaveValue('5');
  await expect(page.getByRole('region', { name: 'Limits' })).toContainText(/Waiting loses .* win back/);
  await app.expectAccessible();
  await app.choose('tab', 'Funding');
  await expect(page.getByRole('columnheader', { name: 'Benefit lost' })).toBeVisible();
  await app.choose('tab', 'Projects');
  await app.enter('Loss per year (%) of Pine vole', '100');
  await app.choose('button', 'Pine vole');
  await expect(
    page.getByText('It does not wait, and so loses nothing at its rate of 100% a year.'),
  ).toBeVisible();
});

test('offers to keep the grants in their calendar years when Year 1 moves', async ({ app, page }) => {
  await app.upload([file('projects'), file('grants')]);
  await page.getByText('Calendar years', { exact: true }).click();
  for (const year of ['2027', '2028']) await app.enter('First calendar year', year);
  await app.choose('button', 'Keep their calendar years');
  await app.choose('tab', 'Funding');
  await expect(page.getByText('Ridge orchid and Cliff aster, from 2028')).toBeVisible();
});
