import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { build, type Plugin } from 'vite';

// Vite's own `build.license` sees only the page's bundle: not the workers, the service worker or the launcher.

/** Each puts a few helper functions of its own into the bundles. */
const BUNDLERS = ['vite', 'rolldown'];
const RULE = '='.repeat(80);

const folders = new Set(
  BUNDLERS.map((name) => dirname(createRequire(import.meta.url).resolve(`${name}/package.json`))),
);

export const noteBundledPackages = (): Plugin => ({
  name: 'note-bundled-packages',
  generateBundle(_, bundle) {
    for (const id of Object.values(bundle).flatMap((file) => (file.type === 'chunk' ? file.moduleIds : []))) {
      const [folder] = /^[^\0]*\/node_modules\/(?:@[^/]+\/)?[^/]+/.exec(id) ?? [];
      if (folder) folders.add(join(folder));
    }
  },
});

function noticeOf(folder: string): string {
  const read = (file: string): string => readFileSync(join(folder, file), 'utf8');
  const { name, version, license, author } = JSON.parse(read('package.json'));
  const texts = readdirSync(folder)
    .filter((file) => /^(?:licen[cs]e|copying|notice)/i.test(file))
    // Vite's goes on to the tools inside Vite, which are not shipped.
    .map((file) => read(file).split('# Licenses of bundled dependencies')[0].trim());
  const text =
    texts.join('\n\n') ||
    `Copyright ${author?.name ?? author}. The package has no licence file. Its terms: https://spdx.org/licenses/${license}`;
  return `${RULE}\n${name} ${version} (${license})\n${RULE}\n\n${text}\n`;
}

/** Writes licences.txt. `builtLater` are entries that ship too: a trial build finds what they bundle. */
export const licenceNotices = (builtLater: readonly string[]): Plugin[] => [
  noteBundledPackages(),
  {
    name: 'licence-notices',
    async generateBundle() {
      await build({
        configFile: false,
        logLevel: 'error',
        plugins: [noteBundledPackages()],
        ssr: { noExternal: true },
        build: { ssr: true, write: false, rolldownOptions: { input: [...builtLater] } },
      });
      const notices = [...new Set([...folders].map(noticeOf))].sort();
      this.emitFile({
        type: 'asset',
        fileName: 'licences.txt',
        // The byte-order mark tells a browser the encoding, which hosts seldom do for plain text.
        source: ['\ufeffTorreya includes this software, under these licences.\n', ...notices].join('\n'),
      });
    },
  },
];
