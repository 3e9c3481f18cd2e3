// Holds the package to its releases. The files beside this one record them: add to them, and never take away.
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import * as kit from '../../src/index.js';
import { attach, connect } from '../../src/tty/index.js';
import released from './names.json' with { type: 'json' };

const root = join(import.meta.dirname, '../..');
const read = (path) => readFileSync(join(root, path), 'utf8');
const call = () => {};

afterEach(() => vi.unstubAllGlobals());

test('no type, prop or option has gone or narrowed', () => {
  const { stdout, status } = spawnSync('npx', ['tsc', '--project', import.meta.dirname], {
    encoding: 'utf8',
  });
  expect([stdout, status]).toEqual(['', 0]);
});

test('every entry point is still there', () => {
  expect(Object.keys(JSON.parse(read('package.json')).exports)).toEqual(
    expect.arrayContaining(released.entries),
  );
});

test.each(Object.entries(released.exports))('%s keeps its exports', async (path, names) => {
  const exported = Object.keys(await import(/* @vite-ignore */ `../../src/${path}.ts`));
  expect(exported).toEqual(expect.arrayContaining(names));
});

test('the keymaps keep their bindings', () => {
  expect(kit.defaultKeymap).toMatchObject(released.defaultKeymap);
  expect(kit.mintKeymap).toMatchObject(released.mintKeymap);
  expect(kit.viKeymap).toMatchObject(released.viKeymap);
});

test('every command name is still accepted', () => {
  for (const command of released.commands) expect(() => kit.createTerminal().run(command)).not.toThrow();
});

test('every CSS variable is still read', () => {
  const styles = read('src/view/components/styles.css');
  expect(
    released.cssVariables.filter((name) => !new RegExp(`var\\(\\s*${name}\\s*[,)]`).test(styles)),
  ).toEqual([]);
  // The sixteen of the palette are named by script.
  const scripts = readdirSync(join(root, 'src'), { recursive: true }).filter((name) => name.endsWith('.ts'));
  expect(scripts.some((name) => read(`src/${name}`).includes('var(--termline-ansi-${'))).toBe(true);
});

// Each kind of value that an option took, and both ends of each range.
const LINE_OPTIONS = {
  keymap: [{ 'C-x C-e': 'undo', 'ctrl+a': null, 'M-f': call, F24: undefined, 'cmd+k': 'yank' }],
  complete: [call],
  completionList: [true, false],
  completionSuffix: [true, false],
  completionIgnoreCase: [true, false],
  wordSeparators: ['', '/'],
  multiline: [true, false, call],
  indent: [true, false, call],
  indentOn: ['', '})]'],
  continuationPrompt: ['', '… '],
  maxLength: [0, 2 ** 21],
  submitPastedLines: [true, false],
  ime: [true, false],
  onIdle: [call],
  idleDelay: [1, 86_400_000],
};
const TERMINAL_OPTIONS = {
  ...LINE_OPTIONS,
  cols: [1, 2000],
  rows: [1, 1000],
  scrollback: [0, 1_000_000],
  transcript: [true, false],
  convertEol: [true, false],
  wrapWords: [true, false],
  encoding: ['utf-8', 'shift_jis'],
  clearKeepsScrollback: [true, false],
  historySize: [0, 1_000_000],
  historyUnique: [true, false],
  persistHistory: ['', 'key'],
  bell: ['visual', 'audible', 'none', call],
  onLine: [call],
  whileBusy: ['wait', 'edit'],
  onEof: [call],
  prompt: ['', call],
  greeting: ['', 'Hello.'],
  onError: [call],
};
const READ_OPTIONS = {
  ...LINE_OPTIONS,
  initial: ['', 'text'],
  cursor: [0, 2 ** 21, 'extension'],
  mark: [0, 2 ** 21, null, -1],
  foreground: [true, false],
  secret: [true, false],
  mask: ['', '•', true, false],
  history: [true, false],
  highlight: [call, false],
  suggest: [true, false, call],
  exitKeys: [[], ['Escape', 'Ctrl-x q']],
  signal: [new AbortController().signal],
};
const oneByOne = (table) =>
  Object.entries(table).flatMap(([name, values]) =>
    [...values, undefined].map((value) => ({ [name]: value })),
  );

test('every option still takes all that it took', () => {
  for (const options of oneByOne(TERMINAL_OPTIONS)) expect(() => kit.createTerminal(options)).not.toThrow();
  for (const options of oneByOne(READ_OPTIONS)) {
    const terminal = kit.createTerminal();
    expect(() => terminal.readLine('', options)).not.toThrow();
    terminal.run('cancel-line');
  }
});

test('the tty entry still takes all that it took', () => {
  const shared = {
    onResize: [call],
    onClipboard: [call],
    signal: [new AbortController().signal],
    widths: ['codePoints', 'graphemes'],
    convertEol: [true, false],
    enter: ['', '\r\n'],
    backspace: ['', '\b'],
    echo: [true, false],
  };
  for (const options of oneByOne(shared))
    expect(() => attach(kit.createTerminal(), { onData: call, ...options })).not.toThrow();
  const ofConnect = {
    binary: [true, false],
    onStatus: [call],
    retry: [call],
    framing: [{ input: String, output: call }],
    resume: ['keep', 'restart', 'replay'],
    cleanCodes: [[], [1000, 4000]],
    timeout: [200, 60_000],
  };
  for (const options of oneByOne({ ...shared, ...ofConnect }))
    expect(() => connect(kit.createTerminal(), new TransformStream(), options)).not.toThrow();
});

test('a stored history of format 1 opens whole, and keeps its lines when one is added', () => {
  const lines = ['ls -la', 'two\nlines', 'echo "a\\b"\tc', '日本語 👨‍👩‍👧', '  indented ', 'ls -la'];
  const items = new Map([['shell', read('test/release/history-1.txt')]]);
  vi.stubGlobal('localStorage', {
    getItem: (key) => items.get(key),
    setItem: (key, text) => items.set(key, text),
  });
  const open = () => kit.createTerminal({ persistHistory: 'shell' });
  expect(open().store.getState().history).toEqual(lines);
  open().addHistory('new');
  expect(open().store.getState().history).toEqual([...lines, 'new']);
});
