import { expect, test, textFile } from './support/app';

const HEAD = 'Project,Benefit,Uniqueness,Feasibility,Latest start,Year 1,Year 2,Year 3';
const ROWS = [
  'Aster,8,1,0.5,,400,300,200',
  'Birch,6,1,1,,600,100,100',
  'Clover,5,1,1,,500,500,',
  'Dock,2,1,1,,400,,',
  'Elm,1,1,1,1,900,,',
];
const sheetOf = (name, rows) => textFile(name, [HEAD, ...rows].join('\n'));
const rowsOf = (csv) =>
  csv
    .trim()
    .split('\r\n')
    .slice(1)
    .map((row) => row.replaceAll('.00', ''));

async function adopt(app) {
  await app.upload(sheetOf('plants.csv', ROWS));
  await app.choose('radio', 'Within a yearly budget');
  await app.enter('Deadline (years)', '4');
  await app.enter('Yearly budget amount', '1000');
  await app.choose('button', 'Limit the starts');
  await app.enter('Start everything within (years)', '3');
  await app.choose('button', 'Adopt this plan');
}

const update = async (app, page, file) => {
  await page.getByLabel('Update from a spreadsheet').setInputFiles(file);
  await expect(app.button('Apply the changes')).toBeVisible();
};

const ADOPTED = [
  'Birch,1,3,6,800,600,100,100,0',
  'Dock,1,1,2,400,400,0,0,0',
  'Aster,2,4,4,900,0,400,300,200',
  'Clover,2,3,5,1000,0,500,500,0',
  'Total,,,17,3100,1000,1000,900,200',
];

const schedule = async (app) => rowsOf(await app.exported());

test('runs a plan through three years, with an overspend, a failure and a new project', async ({
  app,
  page,
}) => {
  const news = page.getByRole('region', { name: 'Since the plan was adopted' });
  await adopt(app);
  expect(await schedule(app)).toEqual(ADOPTED);

  await app.choose('tab', 'Progress');
  await app.button('Close the year').dblclick();
  await app.settled();
  await expect(news).toContainText('All has gone as planned');
  expect(await schedule(app)).toEqual(ADOPTED);

  await app.enter('Spent on Aster', '450');
  await page.getByLabel('Status of Clover').selectOption('Failed');
  await page.getByRole('button', { name: 'revise the remaining costs of Aster' }).click();
  await app.field('Cost in Year 3').fill('350');
  await app.button('Save these costs').click();
  // What is typed is kept even before the year is closed.
  await page.reload();
  await app.choose('tab', 'Progress');
  await app.choose('button', 'Close the year');
  await expect(news.getByRole('listitem')).toHaveText([
    'Clover has failed.',
    'Aster has spent $50.00 more than planned.',
    'Aster will cost $50.00 more than planned from here on.',
  ]);

  await update(app, page, sheetOf('next year.csv', [...ROWS, 'Fir,7,1,1,,550,,']));
  await expect(page.getByRole('group', { name: 'Changes' }).getByRole('row')).toHaveText([
    'ProjectChange',
    'FirAdded',
  ]);
  await app.choose('button', 'Apply the changes');
  await expect(
    page.getByText(
      '1 project added. The plan has 1 in, and 58.3% more total benefit (7.000 points), for $550.00 more.',
    ),
  ).toBeVisible();
  await expect(page.getByRole('slider', { name: 'Start year of Aster' })).toHaveAttribute(
    'aria-readonly',
    'true',
  );
  await expect(page.getByRole('slider', { name: 'Start year of Fir' })).toHaveAttribute('aria-valuemin', '3');
  await app.choose('tab', 'Memo');
  await expect(page.getByRole('article')).toContainText(
    /This revises the adopted plan, with 1 in\..*Appendix\s*Progress.*That is \$1,200\.00 in all/,
  );

  await app.choose('tab', 'Progress');
  await app.choose('button', 'Adopt this plan');
  await app.button('Paste amounts').click();
  await page.getByRole('dialog').getByRole('textbox').fill('Project\tSpent\nFir\t540\nBirch\t90');
  await app.button('Read these cells').click();
  await page.getByLabel('Status of Birch').selectOption('Succeeded');
  await app.choose('button', 'Close the year');
  const afterThreeYears = [
    'Birch,1,3,6,790,600,100,90,0',
    'Dock,1,1,2,400,400,0,0,0',
    'Aster,2,4,4,1000,0,450,350,200',
    'Clover,2,2,0,500,0,500,0,0',
    'Fir,3,3,7,540,0,0,540,0',
    'Total,,,19,3230,1000,1050,980,200',
  ];
  expect(await schedule(app)).toEqual(afterThreeYears);

  const saved = await app.download('Save plan');
  await app.choose('button', 'Reopen Year 3');
  await expect(app.field('Spent on Fir')).toHaveValue('540.00');
  await app.choose('button', 'Undo');
  expect(await schedule(app)).toEqual(afterThreeYears);
  await app.button('More').click();
  await app.choose('button', 'Clear stored data');
  await app.upload(saved);
  expect(await schedule(app)).toEqual(afterThreeYears);
});

test('leaves the adopted plan alone while the user explores, and goes back to it', async ({ app, page }) => {
  const line = page.getByRole('region', { name: 'Adopted plan' });
  await adopt(app);
  await expect(line).toContainText('This is the plan adopted on');
  await app.enter('Start everything within (years)', '1');
  await expect(
    page.getByText('Starting this soon gives 41.2% less total benefit (7.000 points).'),
  ).toBeVisible();
  await expect(line).toContainText('2 out and 1 moved');
  await app.choose('button', 'Go back to the adopted plan');
  expect(await schedule(app)).toEqual(ADOPTED);
});

test('offers the plan that keeps its promises, and says when the money is short', async ({ app, page }) => {
  await adopt(app);
  await app.choose('tab', 'Progress');
  await app.choose('button', 'Close the year');
  await update(app, page, sheetOf('plants.csv', [...ROWS, 'Gorse,11,1,1,2,500,500,']));
  await app.choose('button', 'Apply the changes');
  await expect(
    page.getByText('Keeping promises gives 26.1% less total benefit (6.000 points)'),
  ).toBeVisible();
  await app.choose('button', 'Keep promises');
  expect(await schedule(app)).toEqual(ADOPTED);
  await app.choose('button', 'Take the best');

  await app.enter('Yearly budget amount', '60');
  await expect(page.getByRole('alert')).toContainText('short by $40.00 in Year 2 and $40.00 in Year 3');
  await expect(app.button('Adopt this plan')).toBeDisabled();
  await app.choose('button', 'Add this money');
  await expect(page.getByRole('alert')).toHaveCount(0);

  // With $500 a year, what Birch still needs is all that keeps Gorse out.
  await app.enter('Yearly budget amount', '500');
  await app.choose('button', 'End it now: Birch');
  expect((await schedule(app)).slice(0, 3)).toEqual([
    'Birch,1,1,0,600,600,0,0',
    'Dock,1,1,2,400,400,0,0',
    'Gorse,2,3,11,1000,0,500,500',
  ]);
});

test('offers an update for a sheet with the same ids, and asks before it replaces an adopted plan', async ({
  app,
  page,
}) => {
  await app.upload(sheetOf('plants.csv', ROWS));
  await app.choose('tab', 'Projects');
  await app.enter('Benefit of Elm', '3');
  await page.getByLabel('Lock for Dock').selectOption('Locked out');
  await app.upload(sheetOf('plants.csv', ROWS));
  await app.choose('button', 'Update the previous plan instead');
  await expect(page.getByRole('row', { name: 'Elm Benefit: 3 → 1 Replaces your edit' })).toBeVisible();
  await app.choose('button', 'Apply the changes');
  await expect(page.getByRole('region', { name: 'Locks' })).toContainText('Dock');
  await app.choose('button', 'Undo');
  await app.choose('button', 'Adopt this plan');

  const before = await app.exported();
  await app.upload(sheetOf('other.csv', ['Yew,1,1,1,,5,,']));
  await expect(page.getByRole('heading', { name: 'Replace the adopted plan with other.csv?' })).toBeVisible();
  expect(await app.exported()).toBe(before);
  await app.choose('button', 'Replace it');
  await expect(page.getByRole('tab', { name: 'Progress' })).toHaveCount(0);
  expect(await schedule(app)).toEqual(['Yew,1,1,1,5,5', 'Total,,,1,5,5']);
});
