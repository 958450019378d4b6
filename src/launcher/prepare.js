// Builds the package for `npm pack` and for an install from git.
import { execSync } from 'node:child_process';
import { existsSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { basename, join } from 'node:path';

const run = (command) => execSync(command, { stdio: 'inherit' });

// The build tools are missing in a fresh clone, and in the one that `npm install --global` makes.
if (!existsSync('node_modules/vite')) run('npm ci --include=dev --ignore-scripts --global=false --prefix .');
run('npm run build');

// A global install from git links npm's temporary clone into place, unpacks the package through that link and
// then deletes the clone. With a folder in place of the link, the package stays.
const here = realpathSync('.');
if (process.env.npm_config_global === 'true' && basename(here).startsWith('git-clone')) {
  const installed = join(execSync('npm root --global').toString().trim(), 'torreya');
  if (existsSync(installed) && realpathSync(installed) === here) {
    unlinkSync(installed);
    mkdirSync(installed);
  }
}
