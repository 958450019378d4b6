import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { gzipSync } from 'node:zlib';
import { read, write } from '@e965/xlsx';
import { chromium } from '@playwright/test';
import { serve } from '../../src/launcher/serve';
import { generatePortfolio, toCsv } from '../../src/testing/generate';
import { sharedPath } from '../../src/testing/shared';
import { findChromium } from '../support/chromium';
import { installProbe } from './probe';
import { check, figure, median, percentile, printHead, printRow, SIZES, tpd } from './report';

const MOVES = 250;
const MS_TO_CHOOSE_A_FILE = 1000;

const csvFile = (size, durations) => ({
  name: `${figure(size)}${durations ? ' of one year' : ''} (csv)`,
  mimeType: '',
  buffer: Buffer.from(toCsv(generatePortfolio(size, 1, durations))),
});

const asWorkbook = ({ name, buffer }) => ({
  name: name.replace('csv', 'xlsx'),
  mimeType: '',
  buffer: write(read(buffer), { type: 'buffer', bookType: 'xlsx', compression: true, bookSST: true }),
});

const settle = (page) =>
  page.waitForFunction(() => !document.querySelector('[aria-busy=true]'), null, {
    timeout: 120_000,
    polling: 200,
  });

/** Back and forth over the slider, one move for each frame. */
async function drag(page, moves) {
  await settle(page);
  const { x, y, width, height } = await page.locator('#money').boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.evaluate(() => Object.assign(window.probe, { latencies: [], frames: [], longestTask: 0 }));
  await page.mouse.down();
  for (let move = 0; move < moves; move++) {
    await page.mouse.move(
      x + width * (0.08 + 0.8 * Math.abs((((move + 62) % 250) - 125) / 125)),
      y + height / 2,
    );
  }
  await page.mouse.up();
  const { longestTask } = await page.evaluate(() => window.probe);
  await settle(page);
  return { ...(await page.evaluate(() => window.probe)), longestTask };
}

/** In MB, after garbage collection: the heaps and array buffers of all workers together. */
async function workerMemory(browser) {
  const session = await browser.newBrowserCDPSession();
  const { targetInfos } = await session.send('Target.getTargets');
  let [bytes, calls] = [0, 0];
  for (const { targetId } of targetInfos.filter(({ type }) => type === 'worker')) {
    const { sessionId } = await session.send('Target.attachToTarget', { targetId });
    const ask = (method) =>
      new Promise((resolve) => {
        const id = ++calls;
        session.on(
          'Target.receivedMessageFromTarget',
          ({ message }) => JSON.parse(message).id === id && resolve(JSON.parse(message).result),
        );
        session.send('Target.sendMessageToTarget', { sessionId, message: JSON.stringify({ id, method }) });
      });
    await ask('HeapProfiler.collectGarbage');
    const { usedSize, backingStorageSize } = await ask('Runtime.getHeapUsage');
    bytes += usedSize + backingStorageSize;
  }
  await session.detach();
  check(bytes > 0, 'no worker was measured');
  return bytes / 1e6;
}

export async function browser() {
  const { server, address } = await serve('dist', 0);
  const scripts = new Set();
  server.on('request', ({ url }) => url.endsWith('.js') && scripts.add(basename(url)));
  const chrome = await chromium.launch({ executablePath: findChromium() });
  async function openPage(file) {
    // Every page here is a first visit, and the caching that follows its first screen is not what is measured.
    const page = await chrome.newPage({ viewport: { width: 1440, height: 900 }, serviceWorkers: 'block' });
    // The TypeScript runner wraps functions in a helper of this name.
    await page.addInitScript(`window.__name = (wrapped) => wrapped; (${installProbe})()`);
    await page.goto(address);
    await page.waitForTimeout(1000);
    if (!file) return page;
    const [chooser] = await Promise.all([
      page.waitForEvent('filechooser'),
      page.getByText('Upload spreadsheet').click(),
    ]);
    await page.waitForTimeout(MS_TO_CHOOSE_A_FILE);
    await chooser.setFiles(file);
    await page.waitForFunction(() => window.probe.loaded, null, { polling: 200 });
    return page;
  }

  await (await openPage()).close();
  const gzipped = [...scripts].reduce(
    (total, name) => total + gzipSync(readFileSync(`dist/assets/${name}`)).length,
    0,
  );
  console.log(
    `\nChromium ${chrome.version()}. The first screen loads ${figure(gzipped / 1000)} kB of gzipped JavaScript, its workers included.`,
  );

  const tpdFile = tpd && {
    name: 'TPD (xlsx)',
    mimeType: '',
    buffer: readFileSync(sharedPath('tpd/ThreatenedPlantsData.xlsx')),
  };
  const files = [...(tpd ? [tpdFile] : []), csvFile(5000, [1]), ...SIZES.map((size) => csvFile(size))];
  printHead('From choosing a file to its plan and curve', 'File', 'Median of 3, ms');
  for (const file of [...files, asWorkbook(csvFile(5000))]) {
    const times = [];
    while (times.length < 3) {
      const page = await openPage(file);
      times.push(await page.evaluate(() => window.probe.loaded));
      await page.close();
    }
    printRow(file.name, median(times));
  }

  printHead(
    `Dragging the slider, ${MOVES} moves`,
    'File',
    'Goal',
    'Median, ms',
    '95th percentile, ms',
    '95th percentile, frames',
    'Longest task, ms',
  );
  for (const file of files) {
    const page = await openPage(file);
    for (const goal of [
      'Most benefit per year',
      ...(/TPD|5,000 \(/.test(file.name) ? ['Most benefit by a deadline', 'Within a yearly budget'] : []),
    ]) {
      await page.getByRole('radio', { name: goal }).check();
      const { latencies, frames, longestTask } = await drag(page, MOVES);
      check(latencies.length > MOVES * 0.9, `${file.name}: the plan did not follow the slider`);
      printRow(
        file.name,
        goal,
        median(latencies),
        percentile(latencies, 0.95),
        percentile(frames, 0.95),
        longestTask || 'under 50',
      );
    }
    if (file === files.at(-1)) {
      const before = await workerMemory(chrome);
      await drag(page, 1000);
      console.log(
        `\nWorker memory for ${file.name}: ${figure(before)} MB, and ${figure(await workerMemory(chrome))} MB after 1,000 more moves.`,
      );
    }
    await page.close();
  }
  await chrome.close();
  server.close();
}
