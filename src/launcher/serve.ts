import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import sirv from 'sirv';
import { CONTENT_SECURITY_POLICY } from './policy';

const HOST = '127.0.0.1';

export async function serve(folder: string, port: number): Promise<{ server: Server; address: string }> {
  const files = sirv(folder, {
    etag: true,
    setHeaders(response, path) {
      // As a header the policy binds the workers too, which the page's own tag cannot.
      response.setHeader('Content-Security-Policy', CONTENT_SECURITY_POLICY);
      response.setHeader('X-Content-Type-Options', 'nosniff');
      response.setHeader(
        'Cache-Control',
        path.startsWith('/assets/') ? 'max-age=31536000, immutable' : 'no-cache',
      );
    },
  });
  const server = createServer(files).listen(port, HOST);
  try {
    await once(server, 'listening');
  } catch (error) {
    const cause = (error as NodeJS.ErrnoException).code === 'EADDRINUSE' ? 'is in use' : 'cannot be opened';
    throw new Error(`Port ${port} ${cause}. Choose another with --port.`, { cause: error });
  }
  return { server, address: `http://${HOST}:${(server.address() as AddressInfo).port}/` };
}
