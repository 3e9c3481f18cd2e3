import { expect, test, vi } from 'vitest';
import { createTerminal } from '../../../src/index.js';
import { shown, tick } from '../../helpers.js';

test('lines typed ahead wait for an async handler, which can ask questions', async () => {
  const terminal = createTerminal({
    greeting: 'Hi.',
    prompt: '$ ',
    async onLine(line, { terminal }) {
      await tick();
      terminal.println(`${line}+${await terminal.gets('? ')}`);
    },
  });
  terminal.press('a Enter b Enter c');
  await vi.waitFor(() => expect(shown(terminal)).toBe('c|'));
  expect(terminal.getText()).toBe('Hi.\n$ a\n? b\na+b\n');
});

test('Ctrl-c aborts a handler that never settles, and drops type-ahead', async () => {
  let context;
  const terminal = createTerminal({
    onLine(_, given) {
      context = given;
      given.terminal.print('\x1b[31mworking\x1b]0;unfinished');
      return new Promise(() => {});
    },
  });
  terminal.press('a Enter x Ctrl-c b');
  expect(context.signal.aborted).toBe(true);
  expect([terminal.getText(), shown(terminal)]).toEqual(['> a\nworking^C\n', 'b|']);
  await expect(context.terminal.gets()).rejects.toMatchObject({ name: 'AbortError' });
});

test.each(['gets', 'readLine', 'getc'])(
  'Ctrl-c rejects a handler’s %s, and that is no error',
  async (method) => {
    const onError = vi.fn();
    let read;
    const terminal = createTerminal({
      onError,
      onLine() {
        read = terminal[method]();
        return read;
      },
    });
    terminal.press('a Enter Ctrl-c b');
    await expect(read).rejects.toMatchObject({ name: 'AbortError' });
    await tick();
    expect([terminal.getText(), shown(terminal)]).toEqual(['> a\n^C\n', 'b|']);
    expect(onError).not.toHaveBeenCalled();
  },
);

test.each([
  [
    'throws',
    (error) => {
      throw error;
    },
  ],
  ['rejects', (error) => Promise.reject(error)],
])('a handler that %s has its message printed and the prompt back', async (_, fail) => {
  const error = new Error('no \x1b[2Jluck');
  const onError = vi.fn();
  const terminal = createTerminal({ onError, onLine: () => fail(error) });
  terminal.press('a Enter b');
  await tick();
  expect([terminal.getText(), shown(terminal)]).toEqual(['> a\nno [2Jluck\n', 'b|']);
  expect(onError.mock.calls).toEqual([[error]]);
});

test('Ctrl-d and Ctrl-c at the prompt call no handler and prompt again', () => {
  const onLine = vi.fn();
  const onEof = vi.fn();
  let count = 0;
  const terminal = createTerminal({ onLine, onEof: () => onEof(count++), prompt: () => `${count}>` });
  terminal.press('Ctrl-d a Ctrl-c');
  expect(terminal.getText()).toBe('0>\n1>a^C\n');
  expect([onLine.mock.calls.length, onEof.mock.calls.length]).toEqual([0, 1]);
});

test('thousands of pasted lines run in order without recursion', () => {
  const lines = [];
  const terminal = createTerminal({ submitPastedLines: true, onLine: (line) => void lines.push(line) });
  const pasted = Array.from({ length: 9000 }, (_, n) => String(n));
  terminal.insert(`${pasted.join('\n')}\n`);
  expect(lines).toEqual(pasted);
});

test('a subscriber that throws is reported, and the terminal and the other subscribers go on', () => {
  const errors = [];
  const terminal = createTerminal({ onLine() {}, onError: (error) => errors.push(error.message) });
  const other = vi.fn();
  terminal.store.subscribe(({ input }) => {
    if (!input && !errors.length) throw new Error('once');
  });
  terminal.store.subscribe(({ input, busy }) => input || busy || other());
  terminal.press('a Enter b');
  expect([errors, shown(terminal), other.mock.calls.length]).toEqual([['once'], 'b|', 1]);
});

test.each([
  ['submitted lines', (terminal, line) => terminal.submit(line)],
  ['programs', (terminal, line, ran) => terminal.foreground(() => ran.push(line))],
])('any number of %s that wait run in order, and the prompt returns', async (_, add) => {
  const ran = [];
  const terminal = createTerminal({ onLine: (line) => (line === 'slow' ? tick() : void ran.push(line)) });
  const lines = Array.from({ length: 5000 }, (_, at) => `${at}`);
  await Promise.all([terminal.submit('slow'), ...lines.map((line) => add(terminal, line, ran))]);
  expect([ran, terminal.store.getState().input?.prompt]).toEqual([lines, '> ']);
});
