import { planFile } from '../src/export/planFile/planFile';
import { DEFAULT_BOARD_OPTIONS } from '../src/model/work';
import { culverts } from '../src/testing/culverts';
import { settingsWith } from '../src/testing/portfolios';
import { expect, test, textFile } from './support/app';

async function open(app, portfolio) {
  const settings = settingsWith({ goal: 'deadline', funds: 30_000_000 });
  const work = { portfolio, settings, firstYear: null, board: DEFAULT_BOARD_OPTIONS, scenarios: [] };
  await app.upload(textFile('culverts.json', planFile(work)));
  await expect(app.figure('Cost')).toBeVisible();
}

async function expectNowhere(app, page, words) {
  for (const tab of ['Projects', 'Funding', 'Risk', 'Compare', 'Memo', 'Plan']) {
    await app.choose('tab', tab);
    expect(await page.getByRole('tabpanel').textContent()).not.toMatch(words);
  }
}

test('plans culverts in acres, with figures, a free project and pasted benefits', async ({
  app,
  page,
  context,
}) => {
  await open(app, culverts());
  await expect(app.figure('Habitat opened')).toHaveText('202,200 acres');
  await expectNowhere(app, page, /species|succeed|feasibility\.|\d points|NaN|Infinity|undefined/i);

  await app.choose('tab', 'Projects');
  const totals = page.getByRole('row', { name: 'Plan total' });
  await expect(totals).toContainText('16.5−2');
  await app.enter('Stream miles of C3', '-1');
  await expect(totals).toContainText('15.5−2');
  await app.expectAccessible();

  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const benefit = (id) => app.field(`Habitat opened (acres) of ${id}`);
  async function paste(id, text) {
    await page.evaluate((cells) => navigator.clipboard.writeText(cells), text);
    await benefit(id).press('ControlOrMeta+v');
  }
  await paste('C3', '7\nmany\n');
  await expect(page.getByText('Nothing was pasted. Line 2, for “C1”, says “many”.')).toBeVisible();
  await paste('C3', '7\n8\n');
  await expect(benefit('C1')).toHaveValue('8');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(benefit('C1')).toHaveValue('120400');
  await expect(benefit('C3')).toHaveValue('17800');

  await paste('C3', '11\n22\n33\n44\n55\n');
  await expect(benefit('C3')).toHaveValue('17800');
  await app.choose('button', 'As in my sheet');
  await expect(benefit('C1')).toHaveValue('11');
  await expect(benefit('C3')).toHaveValue('33');
  await app.choose('button', 'Take that back');

  await app.choose('tab', 'Plan');
  await app.enter('Funds amount', '0');
  await expect(app.figure('Habitat opened')).toHaveText('17,800 acres');
  expect(await app.exported()).toContain('C3,1,1,17800,0.00,0.00');
});

test('counts projects that succeed, and expected acres, where there are feasibilities', async ({
  app,
  page,
}) => {
  const portfolio = culverts({ uncertain: true });
  portfolio.projects[1].needs = ['C3'];
  await open(app, portfolio);
  await expect(app.figure('Habitat opened')).toHaveText('161,000 expected acres');
  await expect(app.figure('Projects that succeed')).toHaveText('2.3 expected');
  await expect(page.getByRole('tab', { name: 'Species' })).toHaveCount(0);
  await expectNowhere(app, page, /species|\d points/i);
});
