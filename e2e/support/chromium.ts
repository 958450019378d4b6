import { existsSync } from 'node:fs';
import { chromium } from '@playwright/test';
import { installPackages, onPath, run } from './system';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe'];

const installed = () => onPath(...NAMES) ?? [chromium.executablePath()].find((path) => existsSync(path));

function install() {
  installPackages('chromium');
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
