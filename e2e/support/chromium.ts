import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe'];

function installed() {
  const onPath = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => NAMES.map((name) => join(folder, name)));
  return [...onPath, chromium.executablePath()].find((path) => existsSync(path));
}

const run = (command) => spawnSync(command, { shell: true, stdio: 'inherit', timeout: 600_000 });

function install() {
  // A system package brings the libraries that it needs, and works where downloads are blocked.
  if (process.getuid?.() === 0 && existsSync('/etc/debian_version')) {
    run(
      'apt-get update; DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends chromium fonts-liberation',
    );
  }
  if (!installed()) run('npx playwright install chromium');
  return installed();
}

/** The CHROMIUM_PATH setting, one on PATH, Playwright's own, or else one that it installs. */
export function findChromium() {
  const path = process.env.CHROMIUM_PATH || installed() || install();
  if (!path || !existsSync(path)) {
    throw new Error(
      `No Chromium was found${path ? ` at ${path}` : ''}. Install one, and name it in CHROMIUM_PATH.`,
    );
  }
  return path;
}
