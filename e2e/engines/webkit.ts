import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { findOrInstall, onPath } from '../support/system';

/** WebDriver's codes for the keys that type no character. */
const KEYS = {
  Enter: '\ue007',
  PageUp: '\ue00e',
  PageDown: '\ue00f',
  End: '\ue010',
  Home: '\ue011',
  ArrowLeft: '\ue012',
  ArrowUp: '\ue013',
  ArrowRight: '\ue014',
  ArrowDown: '\ue015',
};

/** WebKit's own bare browser, which has no telemetry, updates or traffic of its own. */
const miniBrowser = () =>
  ['/usr/libexec', ...readdirSync('/usr/lib').map((folder) => join('/usr/lib', folder))]
    .map((folder) => join(folder, 'webkit2gtk-4.1/MiniBrowser'))
    .find((path) => existsSync(path));

export const findWebKit = () =>
  findOrInstall(
    'WebKitGTK, with its driver and Xvfb,',
    'webkit2gtk-driver xvfb xauth',
    () => ['WebKitWebDriver', 'xvfb-run', 'xauth'].every((name) => onPath(name)) && miniBrowser(),
  );

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Starts the driver on a screen of its own. `stop` ends both, and the browser with them. */
function startDriver(port) {
  const home = mkdtempSync(join(tmpdir(), 'torreya-webkit-'));
  const driver = spawn(
    'xvfb-run',
    ['--auto-servernum', '--server-args=-screen 0 1600x1200x24', 'WebKitWebDriver', `--port=${port}`],
    {
      detached: true,
      stdio: ['ignore', 'ignore', 'pipe'],
      // Nothing of the user's desktop: no profile, session bus, proxy or Wayland display.
      env: {
        PATH: process.env.PATH,
        HOME: home,
        TMPDIR: home,
        DBUS_SESSION_BUS_ADDRESS: 'disabled:',
        GSETTINGS_BACKEND: 'memory',
      },
    },
  );
  let log = '';
  driver.stderr.on('data', (text) => (log += text));
  // Every process of the group holds that pipe, so it closes when the last has ended.
  const closed = once(driver, 'close');
  const end = () => driver.stderr.closed || process.kill(-driver.pid);
  const tidy = () => rmSync(home, { recursive: true, force: true, maxRetries: 3 });
  // For a run that is cut short before `stop`.
  process.once('exit', end).once('exit', tidy);
  return {
    log: () => log,
    async stop() {
      process.off('exit', end).off('exit', tidy);
      end();
      await closed;
      tidy();
    },
  };
}

const pointAt = ({ x, y }) => ({ type: 'pointerMove', x, y });

/** Lends `use` a WebKit, spoken to in plain WebDriver, and closes it afterwards. */
export async function withWebKit({ width, height }, use) {
  const binary = findWebKit();
  const port = await freePort();
  const driver = startDriver(port);

  async function send(path, body) {
    const response = await fetch(`http://127.0.0.1:${port}/${path}`, {
      method: body ? 'POST' : 'GET',
      body: JSON.stringify(body),
      signal: AbortSignal.timeout(120_000),
    }).catch((cause) => {
      throw new Error(`WebKit's driver does not answer.\n${driver.log()}`, { cause });
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit, ${path}: ${value.error}. ${value.message}`);
    return value;
  }

  try {
    await expect(() => send('status')).toPass({ timeout: 120_000 });
    const { sessionId } = await send('session', {
      capabilities: { alwaysMatch: { 'webkitgtk:browserOptions': { binary, args: ['--automation'] } } },
    });
    const command = (path, body) => send(`session/${sessionId}/${path}`, body);
    const evaluate = (script, ...args) =>
      command('execute/sync', { script: `return (${script})(...arguments)`, args });
    const act = (type, actions) => command('actions', { actions: [{ type, id: type, actions }] });
    await command('window/rect', { width, height });
    await use({
      open: (url) => command('url', { url }),
      evaluate,
      element: evaluate,
      upload: (input, text) => command(`element/${Object.values(input)[0]}/value`, { text }),
      press: (...keys) =>
        act(
          'key',
          keys.flatMap((key) => ['keyDown', 'keyUp'].map((type) => ({ type, value: KEYS[key] ?? key }))),
        ),
      drag: (from, ...path) =>
        act('pointer', [
          pointAt(from),
          { type: 'pointerDown', button: 0 },
          ...path.map(pointAt),
          { type: 'pointerUp', button: 0 },
        ]),
      screenshot: async () => Buffer.from(await command('screenshot'), 'base64'),
    });
  } finally {
    await driver.stop();
  }
}
