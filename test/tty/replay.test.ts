// `resume: 'replay'` and the first connection: no output is lost or doubled, and no old query is answered.
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { WebSocket } from 'ws';
import { createTerminal } from '../../src/index.js';
import { connect } from '../../src/tty/index.js';
import { seeded } from '../seeded.js';
import { serveSockets } from './back-ends.js';
import { pair } from './pair.js';

afterEach(() => vi.useRealTimers());

const lines = (from, to) => Array.from({ length: to - from }, (_, at) => `line ${from + at}\r\n`).join('');
const plain = (text) => text.replaceAll('\r', '');
const wait = (milliseconds = 0) => vi.advanceTimersByTimeAsync(milliseconds);
const COPY = '\x1b]52;c;YQ==\x07';
const [STATUS, STATUS_REPLY] = ['\x1b[5n', '\x1b[0n'];

async function start(options) {
  vi.useFakeTimers();
  const [channels, onClipboard, controller] = [[], vi.fn(), new AbortController()];
  const terminal = createTerminal({ scrollback: 10_000 });
  const open = () => channels[channels.push(pair()) - 1];
  const { signal } = controller;
  const done = connect(terminal, open, { resume: 'replay', retry: () => 1, onClipboard, signal, ...options });
  done.catch(() => {});
  onTestFinished(() => controller.abort());
  await wait();
  return {
    terminal,
    controller,
    onClipboard,
    sent: () => channels.at(-1).written.join(''),
    say: (text) => [channels.at(-1).source.enqueue(text), wait()][1],
    close: () => [channels.at(-1).source.close(), done][1],
    async drop() {
      const last = channels.at(-1);
      last.source.error(new Error('lost'));
      await vi.waitFor(() => expect(last.readable.locked).toBe(false), { interval: 1 });
      await wait(5);
    },
  };
}

describe('a replay that is interrupted after three lines', () => {
  test.each(['cut', 'paused', 'paused while the user types'])('is skipped when it is %s', async (how) => {
    const { terminal, say, drop } = await start();
    await say(lines(0, 1000));
    await drop();
    await say(lines(0, 3));
    await (how === 'cut' ? drop() : wait(60_000));
    if (how.endsWith('types')) terminal.press('x');
    await say(lines(how === 'cut' ? 0 : 3, 1001));
    expect(terminal.getText()).toBe(plain(lines(0, 1001)));
  });
});

describe('after a reconnect that replays nothing, output that repeats old lines', () => {
  const OLD = `${lines(0, 200)}$ `;
  async function reconnected(options) {
    const session = await start(options);
    await session.say(OLD);
    await session.drop();
    await wait(1000);
    return session;
  }

  test.each(['closes', 'fails', 'is aborted'])('is printed when the session %s', async (how) => {
    const { terminal, controller, say, close, drop } = await reconnected({
      retry: (count) => count < 2 && 1,
    });
    await say(lines(0, 150));
    if (how === 'closes') await close();
    else if (how === 'is aborted') controller.abort();
    else {
      await drop();
      await drop();
    }
    expect(terminal.getText()).toBe(plain(OLD + lines(0, 150)));
  });

  test('is printed if the connection is cut, and the next one replays nothing either', async () => {
    const { terminal, say, drop } = await reconnected();
    await say(lines(0, 150));
    await drop();
    await say('done');
    expect(terminal.getText()).toBe(plain(`${OLD + lines(0, 150)}done`));
  });

  test('is printed when it stops matching', async () => {
    const { terminal, say } = await reconnected();
    await say(lines(0, 150));
    await say('done');
    expect(terminal.getText()).toBe(plain(`${OLD + lines(0, 150)}done`));
  });

  test('is printed, and its queries are answered, once the user has typed', async () => {
    const { terminal, say, sent } = await reconnected();
    terminal.press('Enter');
    await say(OLD);
    await say(`${STATUS}!`);
    expect([terminal.getText(), sent()]).toEqual([plain(`${OLD + OLD}!`), `\r${STATUS_REPLY}`]);
  });

  test('is printed at the next key if it is less than a line', async () => {
    const { terminal, say } = await reconnected();
    await say('line 1');
    terminal.press('7');
    await say('7');
    expect(terminal.getText()).toBe(plain(`${OLD}line 17`));
  });

  test('is printed when the echo of a key happens to continue it', async () => {
    const { terminal, say } = await reconnected();
    await say(lines(0, 5));
    terminal.press('l');
    await say('l');
    expect(terminal.getText()).toBe(plain(`${OLD + lines(0, 5)}l`));
  });
});

test('modes in output that is printed at an abort do not outlast the session', async () => {
  const { terminal, controller, say, drop } = await start();
  await say('log\r\n\x1b[?1049hvim\x1b[?1049l$ ');
  await drop();
  await say('\x1b[?1049hvim');
  controller.abort();
  expect(terminal.getText()).toMatch(/^log\n\$ /);
});

describe('the first connection', () => {
  test('does not answer, ring or copy for old output, however late that starts', async () => {
    const { terminal, say, sent, onClipboard } = await start();
    terminal.press('a');
    await wait(5000);
    await say(`vim\x1b[6n\x1b[>c${COPY}\x07`);
    await wait(50);
    await say('$ ');
    await wait(200);
    expect([sent(), onClipboard.mock.calls, terminal.store.getState().bells]).toEqual(['a', [], 0]);
    await say(`${STATUS + COPY}live`);
    expect([sent(), onClipboard.mock.calls]).toEqual([`a${STATUS_REPLY}`, [['a']]]);
  });

  test('answers the queries after the last printed character, in order', async () => {
    const { say, sent } = await start();
    await say('\x1b[cab\x1b[6n\r\n');
    await say(`\x1b[?u${STATUS}`);
    expect(sent()).toBe('');
    await wait(100);
    expect(sent()).toBe(`\x1b[1;3R\x1b[?0u${STATUS_REPLY}`);
  });

  test('leaves those answers to the next connection if it is cut first', async () => {
    const { say, sent, drop } = await start();
    await say(`ab${STATUS}`);
    await drop();
    await say('a');
    await wait(500);
    expect(sent()).toBe('');
    await say(`b${STATUS}`);
    await wait(100);
    expect(sent()).toBe(STATUS_REPLY);
  });

  test('stops being quiet when the user types, even if the output never pauses', async () => {
    const { terminal, say, sent } = await start();
    await say('tick');
    terminal.press('a');
    await say(`${STATUS}tick`);
    expect(sent()).toBe(`a${STATUS_REPLY}`);
  });
});

const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

/**
 * Plays `output` over six connections. Each starts with a replay, of everything or of the last part, and all but the
 * last are cut at a random byte. They also stall at random bytes, for longer than the silence that ends a replay.
 */
function flakyServer(output, random) {
  const received = [];
  let [delivered, connections] = [0, 0];
  async function play(socket) {
    socket.on('message', (data) => received.push(String(data)));
    const isLast = ++connections === 6;
    const from = random(2) ? 0 : Math.max(0, delivered - 40 - random(2000));
    // A third of the cuts come within the first bytes of the replay.
    const reach = [60, delivered - from, delivered - from + 3000][connections === 1 ? 2 : random(3)];
    const to = isLast ? output.length : Math.min(output.length, from + 1 + random(reach));
    const stalls = [from + random(60), from + random(to - from)];
    for (let at = from; at < to; ) {
      const end = Math.min(to, at + 1 + random(300), ...stalls.filter((stall) => stall > at));
      await new Promise((resolve) => socket.send(output.subarray(at, end), resolve));
      if (stalls.includes(end)) await pause(130);
      at = end;
    }
    delivered = Math.max(delivered, to);
    socket.close(isLast ? 1000 : 1011);
  }
  return { play, received };
}

test.concurrent.for(Array.from({ length: 20 }, (_, at) => at + 1))(
  'over a socket that is cut and stalls at any byte, each line is printed once: seed %i',
  { timeout: 30_000 },
  async (seed, { expect }) => {
    const numbered = Array.from({ length: 600 }, (_, at) => `${at} 日本 ${'ab'.repeat(at % 5)}`);
    const output = Buffer.from(numbered.map((line, at) => `\x1b[3${at % 8}m${line}\r\n`).join(''));
    const { play, received } = flakyServer(output, seeded(seed * 7919));
    const server = await serveSockets(play);
    const terminal = createTerminal({ scrollback: 10_000 });
    const open = () => new WebSocket(`ws://127.0.0.1:${server.port}`);
    await connect(terminal, open, { resume: 'replay', retry: () => 1 }).finally(server.close);
    expect([terminal.getText(), received]).toEqual([`${numbered.join('\n')}\n`, []]);
  },
);
