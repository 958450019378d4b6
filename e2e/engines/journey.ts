import { writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, test as base } from '../support/app';
import { withFirefox } from './firefox';
import { screenOf } from './screen';
import { withWebKit } from './webkit';

const ENGINES = { firefox: withFirefox, webkit: withWebKit };

const test = base.extend({
  screen: ({ address }, use, info) =>
    ENGINES[info.project.name]({ width: 1024, height: 900 }, async (browser) => {
      await browser.open(address);
      await use(screenOf(browser));
      if (info.errors.length) writeFileSync(info.outputPath('failure.png'), await browser.screenshot());
    }),
});

test('plans a sheet by key, by drag and under a yearly budget', async ({ screen }) => {
  const funds = async () => Number((await screen.value('Funds amount')).replaceAll(',', ''));
  await screen.upload(resolve('e2e/engines/plants.csv'));
  const end = await screen.sliderEnd('Funds');

  await test.step('keys move the slider by hundredths and tenths', async () => {
    const percents = {
      End: 100,
      PageDown: 90,
      ArrowLeft: 89,
      ArrowDown: 88,
      Home: 0,
      PageUp: 10,
      ArrowRight: 11,
      ArrowUp: 12,
    };
    for (const [key, percent] of Object.entries(percents)) {
      await screen.press('Funds', key);
      expect.soft(await funds(), key).toBe((end * percent) / 100);
    }
  });

  await test.step('a drag ends on a round amount', async () => {
    for (const share of [0.37, 0.61]) {
      await screen.drag('Funds', 0.12, 0.5, share);
      expect((await funds()) / end).toBeCloseTo(share, 1);
      expect.soft((await funds()) % 1000).toBe(0);
    }
  });

  await test.step('explained terms are underlined', async () => {
    expect.soft(new Set(await screen.decorations('.term'))).toEqual(new Set(['underline dotted']));
  });

  await test.step('the yearly budget fits its field, and the field its place', async () => {
    await screen.choose('Within a yearly budget');
    await screen.enter('Deadline (years)', '4');
    for (const amount of ['25,000,000,000.00', '250,000.00']) {
      await screen.enter('Yearly budget amount', amount);
      expect.soft(await screen.overflow('Yearly budget amount'), amount).toBeLessThanOrEqual(1);
    }
  });

  // Trying every schedule gives this one. The app needs HiGHS to prove it.
  await test.step('the best plan is proven and exported', async () => {
    expect(await screen.text()).toContain('proven best');
    expect((await screen.exported()).split('\r\n')).toEqual([
      'Project,Start year,End year,Effective benefit,Total cost,Year 1,Year 2,Year 3,Year 4',
      'Dune lupine,1,3,0.4824,217500.50,125000.50,80000.00,12500.00,0.00',
      'Fen sedge,1,2,0.33,99000.25,90000.00,9000.25,0.00,0.00',
      'Ghost orchid,2,4,0.693,334000.10,0.00,154000.00,141000.10,39000.00',
      'Sand pawpaw,3,4,0.19602,90300.75,0.00,0.00,72000.00,18300.75',
      'Total,,,1.70142,740801.60,215000.50,243000.25,225500.10,57300.75',
      '',
    ]);
  });
});
