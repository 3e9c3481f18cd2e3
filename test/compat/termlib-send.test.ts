// @vitest-environment node
import { text } from 'node:stream/consumers';
import { afterAll, expect, test } from 'vitest';
import { Terminal } from '../../src/compat/termlib/index.js';
import { serve } from '../serve.js';

const server = await serve(async (request, response) => {
  const { url, method, headers } = request;
  if (url.startsWith('/slow')) return;
  if (url.startsWith('/drop')) return request.socket.destroy();
  if (url.startsWith('/latin')) return response.end(Buffer.from([0xe9, 13, 10]));
  if (url.startsWith('/typed'))
    return response.setHeader('Content-Type', 'text/html; charset=iso-8859-1').end(Buffer.from([0xe9]));
  if (url.startsWith('/wide')) return response.end(Buffer.from('\ufeffé✓', 'utf16le'));
  response.writeHead(Number(url.slice(1, 4)), { 'X-Served-By': 'test' });
  response.end(JSON.stringify({ url, method, headers, body: await text(request) }));
});
afterAll(server.close);

const term = new Terminal();
const send = (path, options) =>
  new Promise((resolve) =>
    term.send({
      url: server.url + path,
      ...options,
      callback() {
        resolve(this.socket);
      },
    }),
  );
const received = async (options) => JSON.parse((await send('/200', options)).responseText);

test.each([
  ['/200', { status: 200, statusText: 'OK', success: true, errno: 0, errstring: '' }],
  ['/404', { status: 404, statusText: 'Not Found', success: false, errno: 0 }],
  ['/500', { status: 500, success: false, errno: 0 }],
  ['/drop', { status: 0, success: false, errno: 4, errstring: 'Network error.' }],
])('%s', async (path, expected) => {
  expect(await send(path)).toMatchObject(expected);
  expect(term.socket).toBeUndefined();
});

test('times out', async () => {
  expect(await send('/slow', { timeout: 50 })).toMatchObject({
    status: 0,
    errno: 3,
    errstring: 'The connection timed out.',
  });
});

test('a request that cannot be made is a fatal error', async () => {
  expect(await send('/200', { headers: { 'bad name': '' } })).toMatchObject({ errno: 2, success: false });
});

test('GET puts the data and a unique id in the address', async () => {
  expect((await received({ data: { q: 'a b', n: [1, 2] } })).url).toMatch(
    /^\/200\?q=a%20b&n=1,2&_termlib_reqid=\w+$/,
  );
});

test('POST sends a form, and postbody is sent as it is', async () => {
  expect(await received({ method: 'post', data: { a: 'é', b: 2 } })).toMatchObject({
    method: 'POST',
    body: 'a=%C3%A9&b=2',
    headers: { 'content-type': 'application/x-www-form-urlencoded' },
  });
  expect(await received({ postbody: 'a b&', data: 'unused' })).toMatchObject({
    method: 'POST',
    body: 'a b&',
    headers: { 'content-type': 'application/x-www-form-urlencoded' },
  });
});

test('sends and reads headers', async () => {
  const { headers } = await received({ headers: { 'X-Token': 't' }, userid: 'u', password: 'p' });
  expect(headers).toMatchObject({ 'x-token': 't', authorization: `Basic ${btoa('u:p')}` });
  expect((await send('/200', { getHeaders: ['X-Served-By'] })).headers).toEqual({ xServedBy: 'test' });
});

test("the reply's own charset or byte-order mark decodes it", async () => {
  expect((await send('/typed', { mimetype: 'text/plain' })).responseText).toBe('é');
  expect((await send('/wide')).responseText).toBe('é✓');
});

test.each([
  ['/typed', 'Request succeeded:\né'],
  ['/404', 'Request failed: 404 Not Found'],
  ['/drop', 'Request failed: Network error.'],
])('without a callback, %s says whether it worked', async (path, said) => {
  term.clear();
  term.send({ url: server.url + path });
  await expect.poll(() => term._display.port.terminal.getScreen().join('\n').trim()).toBe(`${said}\n>`);
});

test('mimetype sets the charset, and the global settings apply', async () => {
  const options = { mimetype: 'text/plain; charset=iso-8859-1' };
  expect((await send('/latin', options)).responseText).toBe('é\n');
  Object.assign(Terminal.prototype._HttpSocket.prototype, {
    forceNewline: false,
    useXMLEncoding: true,
    defaultMethod: 'POST',
  });
  expect((await send('/latin', options)).responseText).toBe('é\r\n');
  expect((await received({ data: { a: 1, b: 2 } })).body).toBe('a=1;b=2');
});
