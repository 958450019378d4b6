// Takes the pictures in the docs, by following the guide's walk through the sample.
import { chromium } from '@playwright/test';
import { serve } from '../src/launcher/serve';
import { appIn } from './support/app';
import { findChromium } from './support/chromium';

const { server, address } = await serve('dist', 0);
const browser = await chromium.launch({ executablePath: findChromium() });
const page = await browser.newPage({ viewport: { width: 1366, height: 800 }, serviceWorkers: 'block' });
const app = appIn(page);
const take = (name, of = page) => of.screenshot({ path: `docs/pictures/${name}.png` });

await page.goto(address);
await app.sample();
await take('plan');
await app.enter('Funds amount', '2M');
await page.locator('.schedule-label > button').first().click();
await app.settled();
await take('why');
await app.choose('tab', 'Risk');
await take('risk');
await app.choose('tab', 'Memo');
await take('memo', page.locator('.first-page'));
await browser.close();
server.close();
