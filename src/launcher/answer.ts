import { fstatSync, type ReadStream, type Stats } from 'node:fs';
import type { IncomingMessage, OutgoingHttpHeaders, ServerResponse } from 'node:http';
import { relative, sep } from 'node:path';
import send from 'send';
import { CONTENT_SECURITY_POLICY } from './policy';

type Refusal = { status: number; headers?: OutgoingHttpHeaders };

/** Drops whatever was said about a file that will not be sent after all. */
function startAfresh(response: ServerResponse): void {
  for (const name of response.getHeaderNames()) response.removeHeader(name);
  response.statusCode = 200;
  // As a header the policy binds the workers too, which the page's own tag cannot.
  response.setHeader('Content-Security-Policy', CONTENT_SECURITY_POLICY);
  response.setHeader('X-Content-Type-Options', 'nosniff');
}

function refuse(response: ServerResponse, { status, headers }: Refusal): void {
  if (response.headersSent) return void response.destroy();
  startAfresh(response);
  response.writeHead(status, { ...headers, 'Cache-Control': 'no-store', 'Content-Length': 0 }).end();
}

/** Only the files in assets/ are named after their content. */
const cacheControl = (path: string): string =>
  path.startsWith(`assets${sep}`) ? 'max-age=31536000, immutable' : 'no-cache';

/** Answers from the folder as it is now: a rebuild may change it at any moment. */
export function answer(folder: string, request: IncomingMessage, response: ServerResponse): void {
  if (request.method !== 'GET' && request.method !== 'HEAD')
    return refuse(response, { status: 405, headers: { Allow: 'GET, HEAD' } });
  startAfresh(response);
  let described: Stats;
  send(request, (request.url ?? '/').split('?')[0], { root: folder })
    .on('error', (refusal: Refusal) => refuse(response, refusal))
    .on('directory', () => refuse(response, { status: 404 }))
    .on('headers', (_, path: string, stats: Stats) => {
      described = stats;
      response.setHeader('Cache-Control', cacheControl(relative(folder, path)));
    })
    .on('stream', (file: ReadStream) => {
      file.on('open', (descriptor) => {
        const { size, mtimeMs } = fstatSync(descriptor);
        if (size === described.size && mtimeMs === described.mtimeMs) return;
        // The length and the ETag are those of a file that has since been replaced.
        file.destroy();
        answer(folder, request, response);
      });
      file.on('end', () => {
        // The file was cut short as it was read, and the browser would wait for the rest.
        if (file.bytesRead !== Number(response.getHeader('Content-Length'))) response.destroy();
      });
    })
    .pipe(response);
}
