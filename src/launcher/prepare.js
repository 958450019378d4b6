// Builds the package for `npm pack` and for an install from git.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';

const run = (command) => execSync(command, { stdio: 'inherit' });

// The build tools are missing in a fresh clone, and in the one that `npm install --global` makes.
if (!existsSync('node_modules/vite')) run('npm ci --include=dev --ignore-scripts --global=false --prefix .');
run('npm run build');
