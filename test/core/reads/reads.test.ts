import { describe, expect, test, vi } from 'vitest';
import { createTerminal } from '../../../src/index.js';
import { editing, shown, type } from '../../helpers.js';

test('the prompt goes at the output cursor, and the line joins the log when it ends', async () => {
  const terminal = createTerminal();
  terminal.print('Name: ');
  const line = terminal.gets();
  type(terminal, 'Ada L');
  expect(terminal.store.getState().buffer).toEqual({ text: 'Ada L', cursor: 5, mark: null });
  expect(terminal.getText()).toBe('Name: ');
  terminal.press('Enter');
  expect(await line).toBe('Ada L');
  expect(terminal.getText()).toBe('Name: Ada L\n');
});

test('output during a read goes above a prompt, and otherwise becomes the prompt', () => {
  const terminal = editing('dra|ft');
  terminal.print('one\n10%\r20%');
  expect(shown(terminal)).toBe('dra|ft');
  terminal.press('Enter');
  terminal.gets('', { initial: 'x' });
  terminal.print('two\n? ');
  terminal.press('Enter');
  expect(terminal.getText()).toBe('one\n20%\n> draft\ntwo\n? x\n');
});

test('the identity of `output` changes with the log, not with keys', () => {
  const terminal = editing();
  const { output } = terminal.store.getState();
  terminal.press('a');
  expect(terminal.store.getState().output).toBe(output);
  terminal.print('b');
  expect(terminal.store.getState().output).not.toBe(output);
});

test('reads queue, and keys wait unshown for the next one', async () => {
  const terminal = createTerminal();
  terminal.press('a Enter Space ArrowUp');
  terminal.insert('👍🏽rest');
  expect([shown(terminal), terminal.getText()]).toEqual(['|', '']);
  const answers = [
    terminal.gets(),
    terminal.getc(),
    terminal.getc(),
    terminal.getc(),
    terminal.gets(),
    terminal.gets(),
  ];
  terminal.press('Enter Ctrl-d');
  expect(await Promise.all(answers)).toEqual(['a', ' ', 'ArrowUp', '👍🏽', 'rest', null]);
});

test('type-ahead is bounded', () => {
  const terminal = createTerminal();
  for (let count = 0; count < 10_050; count++) terminal.press('a');
  expect(terminal.store.getState().message).toMatch(/at most 10000 keys/);
  terminal.gets();
  expect(terminal.store.getState().buffer.text).toHaveLength(10_000);
});

test('Ctrl-c asks a gets again, cancels a readLine, and is a key to getc', async () => {
  const terminal = createTerminal();
  const answers = [terminal.gets('? '), terminal.readLine('! '), terminal.getc()];
  terminal.press('a Ctrl-c b Enter c Ctrl-c Ctrl-c');
  expect(await Promise.all(answers)).toEqual([
    'b',
    { text: 'c', cursor: 1, key: 'Ctrl-c', reason: 'cancel' },
    'Ctrl-c',
  ]);
  expect(terminal.getText()).toBe('? a^C\n? b\n! c^C\n');
});

test('a signal ends its read, open or queued', async () => {
  const terminal = createTerminal();
  const controller = new AbortController();
  const aborted = [
    terminal.gets('a', { signal: controller.signal }),
    terminal.getc({ signal: controller.signal }),
  ];
  const next = terminal.gets();
  controller.abort();
  for (const read of [...aborted, terminal.gets('', { signal: controller.signal })])
    await expect(read).rejects.toMatchObject({ name: 'AbortError' });
  terminal.press('x Enter');
  expect(await next).toBe('x');
});

test.each([['ArrowUp'], ['PageDown'], ['Escape'], ['Escape', 'Ctrl-['], ['Ctrl-x q']])(
  '%s as an exit key',
  async (listed, key = listed) => {
    const terminal = editing('a|b', { exitKeys: [listed] });
    terminal.press(key);
    expect(await terminal.result).toEqual({ text: 'ab', cursor: 1, key, reason: 'exit' });
    expect(terminal.store.getState().history).toEqual([]);
  },
);

test.each([
  ['a.tar.gz', 5],
  ['dir.d/file', 10],
  ['.profile', 8],
])('the cursor at the extension of %s', (initial, cursor) => {
  const terminal = createTerminal();
  terminal.gets('', { initial, cursor: 'extension', mark: 1 });
  expect(terminal.store.getState().buffer).toEqual({ text: initial, cursor, mark: 1 });
});

test('past maxLength, keys and pastes are refused with the bell and a message', () => {
  const terminal = editing('ab|', { maxLength: 3 });
  terminal.insert('xy');
  expect(terminal.store.getState()).toMatchObject({
    bells: 1,
    message: 'Too long: the line holds at most 3 characters.',
  });
  terminal.press('c d');
  expect(shown(terminal)).toBe('abc|');
});

test('a paste is clean text and one undo step', () => {
  const terminal = editing();
  terminal.press('x');
  terminal.insert('\ufeffa\r\nb\rc\x1b\x03\td\n');
  terminal.press('y Ctrl-z');
  expect(shown(terminal)).toBe('xa\nb\nc\td|');
  terminal.press('Ctrl-z');
  expect(shown(terminal)).toBe('x|');
});

test('submitPastedLines gives the lines to successive reads', async () => {
  const terminal = createTerminal({ submitPastedLines: true });
  const first = terminal.gets();
  terminal.insert('a\r\n\r\nb\nc');
  expect([await first, await terminal.gets(), await terminal.gets()]).toEqual(['a', '', 'b']);
  terminal.gets();
  expect(shown(terminal)).toBe('c|');
});

test('a function decides when a multi-line entry is complete', async () => {
  const terminal = editing('{|', { multiline: (text) => text.endsWith('}'), continuationPrompt: '. ' });
  terminal.press('Enter a Enter } Enter');
  expect((await terminal.result).text).toBe('{\na\n}');
  expect(terminal.getText()).toBe('> {\n. a\n. }\n');
});

test('multiline: false leaves a backslash alone', async () => {
  const terminal = editing('a\\|', { multiline: false });
  terminal.press('Enter');
  expect((await terminal.result).text).toBe('a\\');
});

test('Ctrl-l clears the log, and keeps the prompt and the line', () => {
  const terminal = createTerminal();
  terminal.print(`${'old\n'.repeat(50)}Name: `);
  terminal.gets();
  terminal.press('a Ctrl-l Enter');
  expect(terminal.getText()).toBe('Name: a\n');
});

test('onIdle is called while no key comes, and not after the read', () => {
  vi.useFakeTimers();
  const onIdle = vi.fn();
  const terminal = editing('|', { onIdle, idleDelay: 100 });
  vi.advanceTimersByTime(290);
  terminal.press('a');
  vi.advanceTimersByTime(90);
  terminal.press('Enter');
  expect([onIdle.mock.calls.length, vi.getTimerCount()]).toEqual([2, 0]);
  vi.useRealTimers();
});

test('a locked terminal drops input', () => {
  const terminal = editing();
  terminal.setLocked(true);
  terminal.press('a');
  terminal.insert('b');
  terminal.setLocked(false);
  terminal.press('c');
  expect(shown(terminal)).toBe('c|');
});

test('a key can run a command or a function, which may decline', () => {
  const keymap = {
    'C-q': 'beginning-of-line',
    '?': (terminal) => terminal.insert('help'),
    'Ctrl-e': () => false,
    'Ctrl-k': null,
  };
  const terminal = editing('ab|', { keymap });
  terminal.press('Ctrl-q ? Ctrl-k Ctrl-e');
  expect(shown(terminal)).toBe('helpab|');
});

describe.each([
  [{ secret: true }, ''],
  [{ mask: '•' }, '••••'],
])('a secret read with %j', (options, echo) => {
  test('leaves no trace', async () => {
    const terminal = createTerminal();
    const states = [];
    terminal.store.subscribe((state) => states.push(JSON.stringify(state)));
    terminal.addHistory('earlier');
    const secret = terminal.gets('Key: ', options);
    terminal.press('Q Q Ctrl-u Ctrl-y Ctrl-z ArrowUp Q Z 👍🏽 Ctrl-b Ctrl-x = Z Enter');
    expect(await secret).toBe('QZZ👍🏽');
    terminal.gets();
    terminal.press('Ctrl-y Ctrl-z');
    expect(states.join()).not.toMatch(/[QZ]|👍|U\+/u);
    expect(terminal.getText()).toBe(`Key: ${echo}\n`);
  });
});

test.each([
  [() => createTerminal({ cols: 0 }), 'cols must be a whole number from 1 to 2000; got 0.'],
  [() => createTerminal({ colums: 3 }), /Unknown option "colums". The options are cols, rows/],
  [
    () => createTerminal({ bell: 'loud' }),
    'bell must be "visual" or "audible" or "none" or a function; got "loud".',
  ],
  [() => createTerminal({ keymap: { 'Ctrl-Foo': 'yank' } }), /Unknown key "Ctrl-Foo"/],
  [() => createTerminal({ keymap: { a: 'yoink' } }), /Unknown command "yoink". The commands are .*yank-pop/],
  [() => createTerminal().run('toString'), /Unknown command "toString"/],
  [() => createTerminal().gets('', { exitKeys: ['Esc!'] }), /Unknown key "Esc!"/],
  [() => createTerminal().gets('', { initial: 'abc', maxLength: 2 }), /initial is longer than maxLength/],
  [() => createTerminal().print({}), 'What is printed must be a string or a Uint8Array; got object.'],
  [() => createTerminal().getCell(24, 0), 'row must be a whole number from 0 to 23; got 24.'],
])('a mistake is named: %#', (call, message) => {
  expect(call).toThrow(message);
});
