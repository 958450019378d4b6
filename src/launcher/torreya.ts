#!/usr/bin/env node
import { spawn } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { parseOptions, USAGE } from './options';
import { serve } from './serve';

function openBrowser(address: string): void {
  const openers: Partial<Record<NodeJS.Platform, string>> = { darwin: 'open', win32: 'explorer' };
  spawn(openers[process.platform] ?? 'xdg-open', [address], { stdio: 'ignore', detached: true })
    .on('error', () => console.log('Open that address in your browser.'))
    .unref();
}

try {
  const { port, open, help } = parseOptions(process.argv.slice(2));
  if (help) {
    console.log(USAGE);
  } else {
    const { address } = await serve(fileURLToPath(new URL('../dist', import.meta.url)), port);
    console.log(`Torreya is running at ${address}\nPress Ctrl+C to stop it.`);
    if (open) openBrowser(address);
  }
} catch (error) {
  console.error(`torreya: ${(error as Error).message}\n\n${USAGE}`);
  process.exitCode = 1;
}
