import fc from 'fast-check';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { createTerminal } from '../../src/index.js';
import { connect } from '../../src/tty/index.js';
import { attached } from './attached.js';
import { pair } from './pair.js';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

const wait = (milliseconds = 0) => vi.advanceTimersByTimeAsync(milliseconds);
const FRAMING = {
  hello: ({ cols }) => `hello ${cols}`,
  resize: ({ cols }) => `size ${cols}`,
  input: (data) => `input ${data}`,
  output: (message) => message,
};

async function start(options) {
  const [channels, errors, controller] = [[], [], new AbortController()];
  const terminal = createTerminal({ cols: 40, onError: ({ message }) => errors.push(message) });
  const open = () => channels[channels.push(pair()) - 1];
  const done = connect(terminal, open, { retry: () => 5, signal: controller.signal, ...options });
  await wait();
  /** Each part is a message. Reading may make way for other tasks, which no fake timer runs. */
  async function say(...parts) {
    const { source } = channels.at(-1);
    for (const part of parts) source.enqueue(part);
    do await wait();
    while (source.desiredSize < 1 && channels.at(-1).readable.locked);
  }
  async function drop() {
    const count = channels.length;
    channels.at(-1).source.error(new Error('lost'));
    while (channels.length === count) await wait(1);
  }
  return { terminal, channels, errors, done, controller, say, drop, sent: () => channels.at(-1).written };
}

test('hello goes first on each channel, and before what was typed early', async () => {
  const [terminal, channel] = [createTerminal({ cols: 40 }), pair()];
  connect(terminal, channel, { framing: FRAMING, binary: true });
  terminal.press('a');
  await wait();
  terminal.resize(30, 4);
  await wait();
  expect(channel.written).toEqual(['hello 40', 'size 40', 'input 97', 'size 30']);
  const { drop, sent } = await start({ framing: FRAMING });
  await drop();
  expect(sent()).toEqual(['hello 40', 'size 40']);
});

test('send keeps to its own channel, and end comes after what its message prints', async () => {
  const [sends, cause] = [[], new Error('over')];
  function output(message, { send, end }) {
    sends.push(send);
    if (message === 'bye') end(cause);
    return message instanceof Uint8Array ? undefined : message;
  }
  const { terminal, done, say, drop, sent } = await start({ framing: { input: String, output } });
  const ended = expect(done).rejects.toBe(cause);
  await say(new ArrayBuffer(1));
  await drop();
  await say('a');
  for (const [at, send] of sends.entries()) send(`answer ${at}`);
  await say('bye', 'never');
  await ended;
  expect([sent(), terminal.getText()]).toEqual([['answer 1'], 'abye\n']);
});

test('mistakes in a framing are named, and the session goes on', async () => {
  const bad = (options) => () => connect(createTerminal(), pair(), options);
  expect(bad({ framing: { input: String } })).toThrow('framing.output must be a function');
  expect(bad({ timeout: 0 })).toThrow('timeout must be');
  const { terminal, errors, say } = await start({
    framing: { input() {}, output: (text) => JSON.parse(text) },
  });
  terminal.press('a');
  await say('{', '{}', '"fine"');
  expect(errors.join('|')).toMatch(
    /input\(\) returns must be text or bytes.*\|.*JSON.*\|.*output\(\) returns must/,
  );
  expect(terminal.getText()).toBe('fine');
});

test('a tab that has slept asks again before it gives up', async () => {
  const { channels, sent, say } = await start({ framing: { ...FRAMING, ping: () => '?' }, timeout: 1000 });
  await wait(600);
  vi.setSystemTime(Date.now() + 3_600_000);
  await wait(600);
  expect(sent().slice(2)).toEqual(['?', '?']);
  await say('');
  await wait(990);
  expect(channels).toHaveLength(1);
  await wait(20);
  expect(channels).toHaveLength(2);
});

test('no timer outlives the session', async () => {
  const framing = { ...FRAMING, ping: () => '?' };
  const { controller, say, drop } = await start({ framing, timeout: 1000, resume: 'replay' });
  await say('\x1b[?2026h');
  await drop();
  controller.abort();
  await wait();
  expect(vi.getTimerCount()).toBe(0);
});

test('restart undoes every mode, and keeps the log', async () => {
  const { terminal, say, drop, sent } = await start({ resume: 'restart' });
  await say('old\x1b[?1049;1;1003;1006;2004h\x1b[>31u\x1b[>4;2m\x1b[2;3r\x1b(0\x1b[4h');
  await drop();
  await say('new\x1b[?1003$p\x1b[4$p');
  terminal.press('ArrowUp', 'Ctrl-a');
  terminal.insert('p');
  await wait();
  expect([terminal.getText(), sent().join('')]).toEqual(['old\nnew', '\x1b[?1003;2$y\x1b[4;2$y\x1b[A\x01p']);
});

const LONG = Array.from({ length: 400 }, (_, at) => `${at},`).join('');
test.each([
  ['all of it', 'ab', ['a', 'bc'], 'abc'],
  ['its end', LONG, [LONG.slice(-20), '!'], `${LONG}!`],
  ['a short match', LONG, ['399,!'], `${LONG}399,!`],
  ['no match', LONG, ['other'], `${LONG}other`],
  ['text that starts like some of the old', LONG, ['17,', 500, '!'], `${LONG}17,!`],
  ['a pause within it', LONG, [LONG.slice(0, 1100), 500, `${LONG.slice(1100)}!`], `${LONG}!`],
  ['a late start', LONG, [500, `${LONG}\x1b[6n!`], `${LONG}!`],
  ['text that repeats itself', `x${'y'.repeat(30)}`, ['y'.repeat(40)], `x${'y'.repeat(70)}`],
])('a replay: %s', async (_, old, parts, wanted) => {
  const { terminal, say, drop, sent } = await start({ resume: 'replay' });
  await say(old);
  await drop();
  for (const part of parts) await (typeof part === 'number' ? wait(part) : say(part));
  await wait(100);
  expect([terminal.getText(), sent()]).toEqual([wanted, []]);
});

test('nothing in a replay is answered, rings or copies, until a silence', async () => {
  const onClipboard = vi.fn();
  const { terminal, say, drop, sent } = await start({ resume: 'replay', onClipboard });
  const effects = () => [sent().length, terminal.store.getState().bells, onClipboard.mock.calls.length];
  await drop();
  for (const pause of [90, 90, 100]) {
    await say('\x1b[c\x07\x1b]52;c;YQ==\x07text');
    await wait(pause);
  }
  expect(effects()).toEqual([0, 0, 0]);
  await say('\x1b[c\x07\x1b]52;c;YQ==\x07');
  expect(effects()).toEqual([1, 1, 1]);
});

test('however often replays are cut, and wherever they start, the log is that of one stream', async () => {
  const output = Buffer.from(Array.from({ length: 300 }, (_, at) => `\x1b[3${at % 8}m日${at}\r\n`).join(''));
  const whole = createTerminal({ cols: 40 });
  whole.print(output);
  const channel = fc.record({
    back: fc.integer({ min: 40, max: 900 }),
    on: fc.nat(700),
    size: fc.integer({ min: 1, max: 99 }),
  });
  const property = fc.asyncProperty(fc.array(channel, { maxLength: 6 }), async (channels) => {
    const { terminal, say, drop, controller } = await start({ resume: 'replay' });
    let had = 0;
    for (const { back, on, size } of [...channels, { back: 40, on: output.length, size: 999 }]) {
      const end = Math.min(had + on, output.length);
      for (let at = Math.max(0, had - back); at < end; at += size)
        await say(output.subarray(at, Math.min(at + size, end)));
      had = end;
      await drop();
    }
    expect(terminal.getText()).toBe(whole.getText());
    controller.abort();
  });
  await fc.assert(property, { numRuns: 40, seed: 35 });
});

test('a replay that is longer than what is kept of the old output is skipped too', async () => {
  const old = Array.from({ length: 500_000 }, (_, at) => `\r${at} of all`).join('');
  const { terminal, say, drop } = await start({ resume: 'replay' });
  await say('first\r\n', old);
  await drop();
  await say(`first\r\n${old}!`);
  expect(terminal.getText()).toBe('first\n499999 of all!');
});

test('sizes and the scheme are answered with no view, and a resize is told in band after onResize', () => {
  const onResize = vi.fn();
  const { terminal, print, take } = attached({ onResize });
  onResize.mockImplementation(take);
  print('^[14t^[16t^[?996n^[?2031h^[?2031$p^[?2048$p^[?2048h^[?2048h');
  expect(take()).toBe('^[4;0;0t^[6;0;0t^[?997;1n^[?2031;1$y^[?2048;2$y^[48;6;10;0;0t^[48;6;10;0;0t');
  terminal.resize(12, 5);
  expect([onResize.mock.results.at(-1).value, take()]).toEqual(['', '^[48;5;12;0;0t']);
  print('^[?2048l');
  terminal.resize(11, 5);
  expect(take()).toBe('');
});

test.each(['keep', 'replay'])(
  'a resize while the line is down is told in band afterwards: %s',
  async (resume) => {
    const { terminal, channels, say, sent } = await start({ resume });
    await say('\x1b[?2048h');
    channels[0].source.error(new Error('lost'));
    while (channels[0].readable.locked) await wait();
    await wait();
    terminal.resize(30, 4);
    while (channels.length < 2) await wait(1);
    await wait(100);
    expect(sent()).toEqual(['\x1b[48;4;30;0;0t']);
  },
);
