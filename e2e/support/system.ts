import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** The first program on PATH that has one of these names. */
export const onPath = (...names) =>
  (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => names.map((name) => join(folder, name)))
    .find((path) => existsSync(path));

export const run = (command) => spawnSync(command, { shell: true, stdio: 'inherit', timeout: 600_000 });

/**
 * A system package brings the libraries that it needs, and works where downloads are blocked.
 * Does nothing but as root on Debian.
 */
export function installPackages(packages) {
  if (process.getuid?.() !== 0 || !existsSync('/etc/debian_version')) return;
  run(
    `apt-get update; DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends ${packages} fonts-liberation`,
  );
}

/** What `find` finds, if need be after installing the Debian packages that hold it. */
export function findOrInstall(name, packages, find) {
  if (!find()) installPackages(packages);
  const found = find();
  if (!found) throw new Error(`${name} was not found. On Debian: sudo apt-get install ${packages}`);
  return found;
}
