import { expect, it } from 'vitest';
import { parseOptions } from './options';
import { serve } from './serve';

it('takes a port, and refuses anything else', () => {
  expect(parseOptions(['--port', '8080'])).toMatchObject({ port: 8080, open: false });
  for (const port of ['http', '70000', '1.5', ''])
    expect(() => parseOptions([`--port=${port}`])).toThrow('from 0 to 65535');
  expect(() => parseOptions(['--host', 'x'])).toThrow('--host');
});

it('serves one folder on 127.0.0.1 under the policy, and reports a port in use', async () => {
  const { server, address } = await serve('public', 0);
  try {
    expect(server.address().address).toBe('127.0.0.1');
    expect((await fetch(`${address}icon.svg`)).headers.get('content-security-policy')).toContain(
      "default-src 'none'",
    );
    expect((await fetch(`${address}package.json`)).status).toBe(404);
    await expect(serve('public', server.address().port)).rejects.toThrow(
      'is in use. Choose another with --port',
    );
  } finally {
    server.close();
  }
});
