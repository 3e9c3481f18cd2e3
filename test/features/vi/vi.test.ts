import { expect, test } from 'vitest';
import { createTerminal, viKeymap, viKeymapWith } from '../../../src/index.js';
import { readCases } from '../../cases/read.js';
import { editing, shown } from '../../helpers.js';

const keysOf = (text) =>
  [...text].map(
    (char) => ({ '\x1b': 'Escape', '\n': 'Enter', '\b': 'Backspace', '\t': 'Tab' })[char] ?? char,
  );
const modeOf = (terminal) => terminal.store.getState().input.mode;

function agrees({ history = [], text, keys, expect: expected }) {
  const terminal = createTerminal({ keymap: viKeymap });
  for (const line of history) terminal.addHistory(line);
  terminal.gets('', { initial: text });
  for (const key of keys) terminal.press(key);
  const { buffer } = terminal.store.getState();
  return buffer.text === expected.text && buffer.cursor === expected.cursor;
}

test("Readline's recorded answers, but for the one on which Vim differs", () => {
  const differing = readCases('vi.jsonl').filter((each) => !agrees(each));
  // With too few `x` in the line, Readline goes to the last one, and Vim stays.
  expect(differing.map(({ keys }) => keys.join(' '))).toEqual(['Escape j k k k k 3 f x']);
});

test("Vim's recorded answers, with text objects and several lines", () => {
  const cases = readCases('vim.jsonl');
  const differing = cases.filter(
    (each) => !agrees({ ...each, keys: keysOf(`\x1bA\x1b${each.commands.join('')}`) }),
  );
  expect([cases.length, differing.length]).toEqual([1500, 0]);
});

const HISTORY = ['make test', 'git status', 'echo make', 'ls'];

test.each([
  ['a👨‍👩‍👧e\u0301🇯🇵|', '\x1bhhxp', 'ae\u0301|👨‍👩‍👧🇯🇵'],
  ['|abc', '\x1bRxyzw\b\b\b\x1b', '|xbc'],
  ['|', 'one\x1batwo\x1buu', '|'],
  ['draft|', '\x1bG', '|make test'],
  ['draft|', '\x1b2G', '|git status'],
  ['draft|', '\x1b/make\n', '|echo make'],
  ['draft|', '\x1b/make\nn', '|make test'],
  ['draft|', '\x1b/make\nnN', '|echo make'],
  ['draft|', '\x1b/^make\n', '|make test'],
  ['draft|', '\x1bG?ls\n', '|ls'],
  ['draft|', '\x1b/nothing\n', 'draf|t'],
  ['draft|', '\x1b/ma\x1b', 'draf|t'],
  ['draft|', '\x1b/m\b\b', 'draf|t'],
  ['one\ntwo|', '\x1bkk', '|ls'],
  ['git st|', '\x1b\t-s', 'git status -s|'],
  ['|a', '\x1b999999999ix\x1b', '|xa'],
])('%j after %j', (line, keys, after) => {
  const terminal = editing(line, {
    history: HISTORY,
    keymap: viKeymap,
    complete: () => ['status'],
    maxLength: 1000,
  });
  terminal.press(...keysOf(keys));
  expect(shown(terminal)).toBe(after);
});

test('the state names the mode, each line starts in insert mode, and Ctrl-r redoes', () => {
  const terminal = createTerminal({ keymap: viKeymap, onLine() {} });
  const modes = ['a', 'Escape', 'x', 'u', 'Ctrl-r', 'R', 'Escape', 'Enter'].map((key) =>
    modeOf(terminal, terminal.press(key)),
  );
  expect(modes.join(' ')).toBe('insert command command command command replace command insert');
  expect([terminal.getText(), modeOf(editing())]).toEqual(['> \n', undefined]);
});

test('a secret can be edited, and leaves nothing to put', async () => {
  const terminal = createTerminal({ keymap: viKeymap });
  const secret = terminal.gets('', { mask: true });
  terminal.press(...keysOf('one two\x1bbdw'));
  expect(JSON.stringify(terminal.store.getState())).not.toMatch(/one|two/);
  terminal.press(...keysOf('rX\n'));
  terminal.gets();
  terminal.press(...keysOf('\x1bp.'));
  expect([await secret, shown(terminal)]).toEqual(['oneX', '|']);
});

test('bindings can be added for either mode, or for both', () => {
  const own = viKeymapWith({ insert: { 'Ctrl-k': 'vi-movement-mode' }, command: { H: 'beginning-of-line' } });
  const terminal = editing('|', { keymap: { ...own, F2: (each) => each.insert('!') } });
  terminal.press('a', 'H', 'F2', 'Ctrl-k', 'H', 'F2');
  expect([shown(terminal), modeOf(terminal)]).toEqual(['!|aH!', 'command']);
  expect(() => viKeymapWith({ command: { H: 'nope' } })).toThrow('Unknown command "nope"');
});
