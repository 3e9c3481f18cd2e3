import { once } from 'node:events';
import { afterEach, expect, test, vi } from 'vitest';
import { WebSocket, WebSocketServer } from 'ws';
import { createTerminal } from '../../src/index.js';
import { connect } from '../../src/tty/index.js';
import { shown, tick } from '../helpers.js';

let server;
afterEach(() => server?.close());

async function overSocket(options) {
  server = new WebSocketServer({ host: '127.0.0.1', port: 0 });
  await once(server, 'listening');
  const terminal = createTerminal({ onLine() {} });
  const done = connect(terminal, new WebSocket(`ws://127.0.0.1:${server.address().port}`), options);
  terminal.press('l', 's');
  const [peer] = await once(server, 'connection');
  const received = [];
  peer.on('message', (data) => received.push(String(data)));
  return { terminal, done, peer, received };
}

test('a WebSocket gets what was typed before it opened, and no character is split', async () => {
  const { terminal, done, peer, received } = await overSocket();
  for (const byte of Buffer.from('日本')) peer.send(Uint8Array.of(byte));
  peer.send('!');
  await vi.waitFor(() => expect(received).toEqual(['l', 's']));
  peer.close(1000);
  await done;
  terminal.press('a');
  expect([terminal.getText(), shown(terminal)]).toEqual(['日本!\n', 'a|']);
});

test.each([
  [(peer) => peer.terminate(), 'code 1006'],
  [(peer) => peer.close(4001, 'Signed out'), 'Signed out (code 4001)'],
])('a dropped connection keeps the log, and rejects with the cause: %#', async (drop, cause) => {
  const { terminal, done, peer } = await overSocket();
  peer.send('kept', () => drop(peer));
  await expect(done).rejects.toThrow(cause);
  expect(terminal.getText()).toBe('kept\n');
});

test('a signal closes the socket', async () => {
  const controller = new AbortController();
  const { done, peer, received } = await overSocket({ signal: controller.signal });
  await vi.waitFor(() => expect(received).toHaveLength(2));
  controller.abort();
  await once(peer, 'close');
  await expect(done).rejects.toMatchObject({ name: 'AbortError' });
});

test.each([
  ['text', (text) => text],
  ['bytes', (text) => new TextEncoder().encode(text)],
])('an endless stream of %s lets Ctrl-c through, and is sent the same kind', async (_, encode) => {
  const written = [];
  const readable = new ReadableStream({
    pull: (stream) => (written.length ? stream.close() : stream.enqueue(encode('y\r\n'))),
  });
  const terminal = createTerminal();
  const done = connect(terminal, {
    readable,
    writable: new WritableStream({ write: (data) => void written.push(data) }),
  });
  await tick();
  terminal.press('Ctrl-c');
  await done;
  expect([written, readable.locked]).toEqual([[encode('\x03')], false]);
});

test('a stream that fails rejects with its error, and a wrong channel is named', async () => {
  const error = new Error('Unplugged');
  const readable = new ReadableStream({ pull: (stream) => stream.error(error) });
  await expect(connect(createTerminal(), { readable, writable: new WritableStream() })).rejects.toBe(error);
  expect(() => connect(createTerminal(), 'ws://a')).toThrow('channel must be a WebSocket');
});

test.each([1000, 1001, undefined])('a socket that closes with the code %s has not failed', async (code) => {
  const { done, peer } = await overSocket();
  peer.close(code);
  await expect(done).resolves.toBeUndefined();
});

test('both streams are let go when the connection ends', async () => {
  const streams = {
    readable: new ReadableStream({ pull: (stream) => stream.close() }),
    writable: new WritableStream(),
  };
  await connect(createTerminal(), streams);
  expect([streams.readable.locked, streams.writable.locked]).toEqual([false, false]);
});
