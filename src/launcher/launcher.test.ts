import { once } from 'node:events';
import fs from 'node:fs';
import { request } from 'node:http';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { text } from 'node:stream/consumers';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { parseOptions } from './options';
import { CONTENT_SECURITY_POLICY } from './policy';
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

describe('a served build', () => {
  const APP = '/assets/app.js';
  const DIGITS = '0123456789abcdef';
  let dist, server, address;

  function write(path, content) {
    fs.mkdirSync(dirname(join(dist, path)), { recursive: true });
    fs.writeFileSync(join(dist, path), content);
  }
  const remove = (path) => fs.rmSync(join(dist, path), { recursive: true });

  /** Unlike `fetch`, this sends the path and the headers as they are given. */
  async function ask(path, headers = {}, method = 'GET') {
    const [response] = await once(request(address, { path, headers, method }).end(), 'response');
    expect(response.headers['content-security-policy']).toBe(CONTENT_SECURITY_POLICY);
    return { status: response.statusCode, ...response.headers, body: await text(response) };
  }

  /** Makes a change after the next file has been looked up: before it is opened, or once it is open. */
  function during(moment, change) {
    const { createReadStream } = fs;
    vi.spyOn(fs, 'createReadStream').mockImplementationOnce((...args) => {
      if (moment === 'opening') change();
      const file = createReadStream(...args);
      return moment === 'reading' ? file.once('ready', () => change(file)) : file;
    });
  }

  beforeEach(async () => {
    dist = join(fs.mkdtempSync(join(tmpdir(), 'torreya-')), 'dist');
    write('index.html', 'page');
    write(APP, DIGITS);
    ({ server, address } = await serve(dist, 0));
    // Or the server's own patience would end a request that hangs.
    server.keepAliveTimeout = 0;
  });

  afterEach(() => {
    vi.restoreAllMocks();
    server.close();
    server.closeAllConnections();
    fs.rmSync(dirname(dist), { recursive: true });
  });

  it.each([
    ['/index.html', 'text/html; charset=utf-8', 'no-cache'],
    ['/sw.js', 'text/javascript; charset=utf-8', 'no-cache'],
    ['/workbox-1a2b3c.js', 'text/javascript; charset=utf-8', 'no-cache'],
    ['/manifest.webmanifest', 'application/manifest+json; charset=utf-8', 'no-cache'],
    ['/licences.txt', 'text/plain; charset=utf-8', 'no-cache'],
    ['/assets/highs-1a2b3c.wasm', 'application/wasm', 'max-age=31536000, immutable'],
  ])('gives %s, added by a rebuild, as %s with %s', async (path, type, caching) => {
    write(path, 'added');
    expect(await ask(`${path}?revision=1`)).toMatchObject({
      status: 200,
      body: 'added',
      'content-type': type,
      'cache-control': caching,
      'x-content-type-options': 'nosniff',
    });
  });

  it.each([
    ['bytes=2-4', { status: 206, body: '234', 'content-range': 'bytes 2-4/16' }],
    ['bytes=0-0', { status: 206, body: '0' }],
    ['bytes=-3', { status: 206, body: 'def' }],
    ['bytes=14-99', { status: 206, body: 'ef' }],
    ['bytes=10-5', { status: 416, 'content-range': 'bytes */16', 'cache-control': 'no-store' }],
    ['bytes=16-', { status: 416 }],
    ['bytes=0-1,5-6', { status: 200, body: DIGITS }],
    ['pages=1-2', { status: 200, body: DIGITS }],
  ])('answers Range: %s', async (range, expected) => {
    expect(await ask(APP, { range })).toMatchObject(expected);
  });

  it.each([
    ['/assets/missing.js', 404],
    ['/assets', 404],
    ['/assets/', 404],
    ['/index.html/more', 404],
    ['/.hidden', 404],
    ['/%', 400],
    ['/%00', 400],
    ['/../beside.txt', 403],
    ['/%2e%2e/beside.txt', 403],
  ])('refuses %s with a %i that is not kept', async (path, status) => {
    write('.hidden', 'private');
    write('../beside.txt', 'private');
    expect(await ask(path)).toMatchObject({ status, body: '', 'cache-control': 'no-store' });
  });

  it('answers GET and HEAD alone', async () => {
    expect(await ask(APP, {}, 'HEAD')).toMatchObject({ status: 200, 'content-length': '16' });
    expect(await ask(APP, {}, 'POST')).toMatchObject({ status: 405, allow: 'GET, HEAD' });
  });

  it('follows a rebuild that empties the folder and fills it again', async () => {
    const unchanged = { 'if-none-match': (await ask('/')).etag };
    expect(await ask('/', unchanged)).toMatchObject({ status: 304, 'cache-control': 'no-cache' });
    remove('.');
    for (const path of ['/', APP])
      expect(await ask(path)).toMatchObject({ status: 404, 'cache-control': 'no-store' });
    write('index.html', 'a longer page');
    expect(await ask('/', unchanged)).toMatchObject({ status: 200, body: 'a longer page' });
  });

  it('gives 404 for a file that is removed as it is opened', async () => {
    during('opening', () => remove(APP));
    const answer = await ask(APP);
    expect(answer).toMatchObject({ status: 404, body: '', 'cache-control': 'no-store' });
    expect(answer.etag).toBeUndefined();
  });

  it.each(['short', DIGITS.repeat(2)])(
    'gives all of a file that becomes %s as it is opened',
    async (body) => {
      during('opening', () => write(APP, body));
      const answer = await ask(APP);
      expect(answer).toMatchObject({ status: 200, body, etag: (await ask(APP)).etag });
    },
  );

  it.each([
    ['is cut short', () => write(APP, 'short')],
    ['fails', (file) => file.once('data', () => file.destroy(new Error('on purpose')))],
  ])('hangs up on a file that %s as it is read, and goes on', async (_, change) => {
    write(APP, DIGITS.repeat(100_000));
    during('reading', change);
    await expect(ask(APP)).rejects.toMatchObject({ code: 'ECONNRESET' });
    expect(await ask('/')).toMatchObject({ status: 200, body: 'page' });
  });
});
