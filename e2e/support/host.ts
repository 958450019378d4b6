import { once } from 'node:events';
import { cpSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import send from 'send';
import { CONTENT_SECURITY_POLICY } from '../../src/launcher/policy';

const PATH = 'deep/folder/';

/** Serves a copy of the build from a sub-path. It forbids the HTTP cache, so that only the app's own can help. */
export async function startHost(root) {
  const folder = join(root, PATH);
  cpSync('dist', folder, { recursive: true });
  const server = createServer((request, response) => {
    if (host.withheld?.test(request.url)) return request.socket.destroy();
    response.setHeader('Content-Security-Policy', CONTENT_SECURITY_POLICY);
    response.setHeader('Cache-Control', 'no-store');
    send(request, request.url.split('?')[0], { root }).pipe(response);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');

  const host = {
    address: `http://127.0.0.1:${server.address().port}/${PATH}`,
    /** A pattern for the files that cannot be reached. */
    withheld: undefined,
    /** Replaces the build with one that shares no file with it, and whose page has this title. */
    release(title) {
      const assets = readdirSync(join(folder, 'assets'));
      const renamed = (name) => name.replace(/\.\w+$/, '-next$&');
      const texts = readdirSync(folder, { recursive: true }).filter((name) => /\.(js|html)$/.test(name));
      for (const path of texts.map((name) => join(folder, name))) {
        const text = assets
          .reduce((text, name) => text.replaceAll(name, renamed(name)), readFileSync(path, 'utf8'))
          .replace('<title>Torreya<', `<title>${title}<`)
          .replaceAll('"revision":"', '"revision":"next');
        writeFileSync(path, text);
      }
      for (const name of assets)
        renameSync(join(folder, 'assets', name), join(folder, 'assets', renamed(name)));
    },
    stop() {
      server.close();
      server.closeAllConnections();
    },
  };
  return host;
}
