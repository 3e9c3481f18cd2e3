import { afterEach, describe, expect, test, vi } from 'vitest';
import { createTerminal } from '../../src/index.js';
import { connect } from '../../src/tty/index.js';
import { tick } from '../helpers.js';
import { pair } from './pair.js';

afterEach(() => vi.useRealTimers());

describe('given a function that opens a channel', () => {
  test('the screen and the modes outlast a drop, keys meanwhile only ring, and the size is told again', async () => {
    const terminal = createTerminal({ cols: 20, rows: 4 });
    const [channels, heard] = [[], []];
    const done = connect(terminal, async () => channels[channels.push(pair()) - 1], {
      onStatus: (status) => heard.push(status),
      onResize: ({ cols }) => heard.push(cols),
      retry: () => 30,
    });
    await tick();
    channels[0].source.enqueue('\x1b[?1049h\x1b[?1hvim');
    await tick();
    channels[0].source.error(new Error('lost'));
    await vi.waitFor(() => expect(heard).toContain('reconnecting'), { interval: 1 });
    terminal.press('x');
    terminal.resize(30, 4);
    await vi.waitFor(() => expect(heard).toEqual(['connecting', 20, 'open', 'reconnecting', 30, 'open']));
    terminal.press('ArrowUp');
    await tick();
    expect([channels[1].written, terminal.getText(), terminal.store.getState().bells]).toEqual([
      ['\x1bOA'],
      'vim',
      1,
    ]);
    channels[1].source.close();
    await done;
    expect(channels).toHaveLength(2);
  });

  test('keys typed before the first connection opens are sent after the greeting, even if an attempt fails', async () => {
    const [terminal, channel] = [createTerminal(), pair()];
    const open = vi.fn(async () => channel).mockRejectedValueOnce(new Error('refused'));
    const framing = { hello: () => 'hello', input: (text) => `<${text}>`, output: (text) => text };
    const onStatus = (status) => status === 'reconnecting' && terminal.press('s');
    connect(terminal, open, { framing, onStatus, retry: () => 1 });
    terminal.press('l');
    await vi.waitFor(() => expect(channel.written).toEqual(['hello', '<l>', '<s>']));
    expect(terminal.store.getState().bells).toBe(0);
  });

  test('an open() that never settles times out, is aborted, and is tried again', async () => {
    vi.useFakeTimers();
    const [open, retry] = [vi.fn(() => new Promise(() => {})), vi.fn((attempt) => attempt < 2 && 10)];
    const failure = connect(createTerminal(), open, { timeout: 200, retry }).catch((error) => error.name);
    await vi.advanceTimersByTimeAsync(215);
    expect(open.mock.calls.map(([signal]) => signal.aborted)).toEqual([true, false]);
    await vi.advanceTimersByTimeAsync(200);
    expect([await failure, vi.getTimerCount()]).toEqual(['TimeoutError', 0]);
  });

  test('the pauses grow, and a signal ends them', async () => {
    vi.useFakeTimers();
    const [controller, times, start] = [new AbortController(), [], Date.now()];
    const open = () => Promise.reject(times.push(Date.now() - start));
    const done = connect(createTerminal(), open, { signal: controller.signal });
    await vi.advanceTimersByTimeAsync(40_000);
    controller.abort();
    await vi.advanceTimersByTimeAsync(40_000);
    expect(times).toEqual([0, 250, 750, 1750, 3750, 7750, 15_750, 25_750, 35_750]);
    await expect(done).rejects.toMatchObject({ name: 'AbortError' });
  });

  test('the pauses start again after a silent channel that has lasted', async () => {
    vi.useFakeTimers();
    const [channels, retry] = [[], vi.fn(() => 0)];
    connect(createTerminal(), () => channels[channels.push(pair()) - 1], { retry });
    for (const lasts of [10, 10, 1500]) {
      await vi.advanceTimersByTimeAsync(lasts);
      const count = channels.length;
      channels.at(-1).source.error(new Error('lost'));
      await vi.waitFor(() => expect(channels).toHaveLength(count + 1), { interval: 1 });
    }
    expect(retry.mock.calls.map(([attempt]) => attempt)).toEqual([1, 2, 1]);
  });

  test('a pause too long for a timer is still a pause', async () => {
    const [open, controller] = [vi.fn(() => Promise.reject(new Error('no'))), new AbortController()];
    connect(createTerminal(), open, { retry: () => Infinity, signal: controller.signal });
    for (let turn = 0; turn < 10; turn++) await tick();
    controller.abort();
    expect(open).toHaveBeenCalledOnce();
  });

  test('retry may give up, with the cause', async () => {
    const cause = new Error('refused');
    const retry = vi.fn((attempt) => attempt < 2 && 0);
    await expect(connect(createTerminal(), () => Promise.reject(cause), { retry })).rejects.toBe(cause);
    expect(retry.mock.calls).toEqual([
      [1, cause],
      [2, cause],
    ]);
  });

  test('what is no channel is named, and the terminal is let go', async () => {
    const terminal = createTerminal();
    await expect(connect(terminal, () => 5)).rejects.toThrow(
      /^What open\(\) gives must be a WebSocket.*got 5/,
    );
    expect(terminal.store.getState().input).toBeNull();
  });

  test('a channel that comes too late is closed', async () => {
    const [controller, late, signals] = [new AbortController(), pair(), []];
    connect(createTerminal(), (signal) => signals.push(signal) && tick().then(() => late), {
      signal: controller.signal,
    });
    controller.abort();
    await vi.waitFor(() => expect([signals[0].aborted, late.cancel.mock.calls.length]).toEqual([true, 1]));
  });
});

describe('streams', () => {
  test('a serial port goes on after an error, until it has no readable', async () => {
    const terminal = createTerminal();
    let now = pair();
    const port = {
      writable: now.writable,
      get readable() {
        return now?.readable ?? null;
      },
    };
    const done = connect(terminal, port, { binary: true, convertEol: true, enter: '\r\n', echo: true });
    const { written } = now;
    terminal.press('?', 'Enter');
    for (const [text, name] of [
      ['one ', 'FramingError'],
      ['two', 'NetworkError'],
    ]) {
      const { source, readable } = now;
      await vi.waitFor(() => expect(readable.locked).toBe(true));
      source.enqueue(text);
      await tick();
      now = name === 'FramingError' ? pair() : undefined;
      source.error(new DOMException('', name));
    }
    await expect(done).rejects.toMatchObject({ name: 'NetworkError' });
    expect([terminal.getText(), port.writable.locked]).toEqual(['?\none two\n', false]);
    expect(Buffer.concat(written).toString()).toBe('?\r\n');
  });

  test('a locked one is named, and the other is left free', async () => {
    const channel = pair();
    channel.writable.getWriter();
    await expect(connect(createTerminal(), channel)).rejects.toThrow("The channel's writable is locked");
    expect(channel.readable.locked).toBe(false);
  });

  test('output that had come is shown when a write fails', async () => {
    const terminal = createTerminal();
    const channel = pair(() => Promise.reject(new Error('broken')));
    for (let count = 0; count < 100; count++) channel.source.enqueue('x');
    const done = connect(terminal, channel);
    terminal.press('a');
    await expect(done).rejects.toThrow('broken');
    expect(terminal.getText()).toBe(`${'x'.repeat(100)}\n`);
  });

  test('replies do not pile up behind a stalled writer, and keys are not dropped', async () => {
    const terminal = createTerminal();
    let flow;
    const stall = new Promise((resolve) => {
      flow = resolve;
    });
    const channel = pair(() => stall);
    connect(terminal, channel);
    for (let count = 0; count < 50_000; count++) terminal.print('\x1b[6n');
    terminal.press('a');
    flow();
    await vi.waitFor(() => expect(channel.written.at(-1)).toBe('a'));
    expect(channel.written.length).toBeLessThan(5000);
  });

  test('a second channel is closed, and the first is not', async () => {
    const [terminal, first, second] = [createTerminal(), pair(), pair()];
    connect(terminal, first);
    for (const channel of [second, first])
      await expect(connect(terminal, channel)).rejects.toThrow('already attached');
    expect([first, second].map(({ cancel }) => cancel.mock.calls.length)).toEqual([0, 1]);
  });
});
