// Real sockets, through a network that stalls, cuts and refuses.
import { expect, onTestFinished, test, vi } from 'vitest';
import { WebSocket } from 'ws';
import { createTerminal } from '../../src/index.js';
import { connect } from '../../src/tty/index.js';
import { serveSockets } from './back-ends.js';
import { startNetwork } from './network.js';

const until = (check) => vi.waitFor(check, { timeout: 10_000, interval: 2 });
const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));
const PLAIN = { input: (text) => text, output: (message) => message };

async function start(onSocket, options, prepare) {
  const [peers, statuses, causes, controller] = [[], [], [], new AbortController()];
  const server = await serveSockets((peer) => {
    peers.push(Object.assign(peer, { heard: [] }));
    peer.on('message', (data) => peer.heard.push(String(data)));
    onSocket?.(peer, peers.length);
  });
  const network = await startNetwork(server.port);
  prepare?.(network);
  const terminal = createTerminal();
  const done = connect(terminal, () => new WebSocket(`ws://${network.host}`), {
    signal: controller.signal,
    onStatus: (status) => statuses.push(status),
    retry: (_, cause) => causes.push(cause) && 1,
    ...options,
  });
  onTestFinished(() => [controller.abort(), network.close(), server.close()]);
  const opened = (count) =>
    until(() => expect(statuses.filter((each) => each === 'open')).toHaveLength(count));
  return { terminal, network, peers, causes, done, opened, controller };
}

test('a socket that answers its pings stays, and one that goes silent is replaced', async () => {
  const answer = (peer) => peer.on('message', (data) => String(data) === '?' && peer.send(''));
  const framing = { ...PLAIN, ping: () => '?' };
  const { terminal, network, peers, causes, opened } = await start(answer, { framing, timeout: 600 });
  await until(() => expect(peers[0]?.heard).toEqual(['?', '?', '?']));
  network.stall();
  terminal.press('x');
  await opened(2);
  terminal.press('y');
  await until(() => expect(peers[1].heard.filter((each) => each !== '?')).toEqual(['y']));
  expect(causes).toMatchObject([{ name: 'TimeoutError', message: expect.stringContaining('not answered') }]);
});

test('a handshake that is never answered fails, and silence without a ping does not', async () => {
  const ignore = (network) => Object.assign(network, { ignores: true });
  const { network, causes, opened } = await start(undefined, { timeout: 300 }, ignore);
  await until(() => expect(network.times).toHaveLength(1));
  network.ignores = false;
  await opened(1);
  await pause(700);
  expect(causes.map(({ message }) => message)).toEqual(['The connection has not opened within 300 ms.']);
  expect(network.open).toBe(1);
});

test('a server that says why and closes gets growing pauses, and the cause has its code', async () => {
  const retry = vi.fn((attempt) => attempt < 3 && 1);
  const { done } = await start((peer) => [peer.send('Session expired'), peer.close(1008, 'Expired')], {
    retry,
  });
  await expect(done).rejects.toMatchObject({ code: 1008, reason: 'Expired' });
  expect(retry.mock.calls.map(([attempt]) => attempt)).toEqual([1, 2, 3]);
});

test('cleanCodes says which closes end the session', async () => {
  const { done, causes } = await start((peer, count) => peer.close(count < 2 ? 1001 : 4000), {
    cleanCodes: [4000],
  });
  await done;
  expect(causes).toMatchObject([{ code: 1001 }]);
});

test.each(['\x1bPq#0', '\x1b[38;5', '\x1b]52;c;aGFsZg', '\x1b', Uint8Array.of(0xe6, 0x97)])(
  'what a drop has cut is dropped: %j',
  async (cut) => {
    const onClipboard = vi.fn();
    function speak(peer, count) {
      peer.send(count < 2 ? 'one ' : Buffer.from('more\x07\x1b\\'));
      peer.send(count < 2 ? cut : '!', () => count < 2 && peer.terminate());
    }
    const { terminal } = await start(speak, { onClipboard });
    await until(() => expect(terminal.getText()).toBe('one more!'));
    expect(onClipboard).not.toHaveBeenCalled();
  },
);

test('a replay that is cut at any byte gives the output once', async () => {
  const output = Buffer.from('\x1b[31m日本\x1b[m \x1b]2;title\x07one two\r\nend');
  function speak(peer) {
    for (let at = 0; at < output.length; at += 2) peer.send(output.subarray(at, at + 2));
  }
  const HANDSHAKE = 129;
  for (let budget = HANDSHAKE - 2; budget < HANDSHAKE + 2 * output.length; budget++) {
    const limit = (network) => Object.assign(network, { budget });
    const { terminal, network, controller } = await start(speak, { resume: 'replay' }, limit);
    await until(() => expect([terminal.getText(), network.times.length]).toEqual(['日本 one two\nend', 2]));
    expect(terminal.store.getState().output.title).toBe('title');
    controller.abort();
    await until(() => expect(network.open).toBe(0));
  }
});

test('while it is refused it tries on, and after the end no more', async () => {
  const refuse = (network) => Object.assign(network, { refuses: true });
  const { network, controller } = await start(undefined, { timeout: 50 }, refuse);
  await until(() => expect(network.times.length).toBeGreaterThan(3));
  controller.abort();
  await pause(50);
  const tries = network.times.length;
  await pause(200);
  expect([network.times.length, network.open]).toEqual([tries, 0]);
});
