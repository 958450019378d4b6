import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { answer } from './answer';

const HOST = '127.0.0.1';

export async function serve(folder: string, port: number): Promise<{ server: Server; address: string }> {
  const server = createServer((request, response) => answer(folder, request, response)).listen(port, HOST);
  try {
    await once(server, 'listening');
  } catch (error) {
    const cause = (error as NodeJS.ErrnoException).code === 'EADDRINUSE' ? 'is in use' : 'cannot be opened';
    throw new Error(`Port ${port} ${cause}. Choose another with --port.`, { cause: error });
  }
  return { server, address: `http://${HOST}:${(server.address() as AddressInfo).port}/` };
}
