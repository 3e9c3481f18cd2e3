import { describe, expect, test } from 'vitest';
import { createTerminal } from '../../../src/index.js';
import { shown, tick } from '../../helpers.js';

const utf8 = (text) => new TextEncoder().encode(text);
const misread = (text) => Buffer.from(text).toString('latin1');
const withoutC1 = (text) => text.replace(/[\x80-\x9f]/g, '');

/** The log after `data` is printed in chunks of each size. */
const logsOf = (data) =>
  [1, 2, 3, 1000].map((size) => {
    const terminal = createTerminal();
    for (let at = 0; at < data.length; at += size) terminal.print(data.slice(at, at + size));
    return terminal.getText();
  });
const always = (text) => Array(4).fill(text);

test.each(['say ”no“ now', '‘a’ ← b…', 'ěJ 😀 „x“', 'Ѝ ф ĝ'])(
  '%s, misread as Latin-1, loses no letter and no line',
  (text) => {
    const data = misread(`top\n${text}\nnext ${text}`);
    expect(logsOf(data)).toEqual(always(withoutC1(data)));
  },
);

test.each([...'\x90\x98\x9d\x9e\x9f'])('a stray C1 opener %# swallows nothing', (stray) => {
  expect(logsOf(`a${stray}b c\nd${stray}1 \x1b[1me\nf`)).toEqual(
    always(stray === '\x9d' ? 'ab c\nde\nf' : 'ab c\nd1 e\nf'),
  );
});

test.each(['\x1b]0;cut', '\x1b]8;;http://a', '\x1b_cut', '\x1bPcut'])(
  '%j, cut off, ends with its line',
  (start) => {
    expect(logsOf(`a${start}\nb`)).toEqual(always('a\nb'));
  },
);

test('encoded data may run over lines', () => {
  expect(logsOf('a\x1b]52;c;AA\nBB\x07\x1bP0;1q#0\n~~\x1b\\b')).toEqual(always('ab'));
});

const UNFINISHED = [
  '\x1b',
  '\x1b[3',
  '\x1b]0;t',
  '\x1bPq',
  '\x90',
  '\ud83d',
  '\x1b(0',
  '\x1b)0\x0e',
  utf8('日').slice(0, 2),
  Uint8Array.of(0xff, 0xfe),
];

test.each(UNFINISHED)('neither clear() nor the end of a handler leaves sequence %# open', (open) => {
  const terminal = createTerminal({ onLine: (_, { terminal }) => terminal.print(open) });
  terminal.press('Enter');
  terminal.print(utf8('query\n'));
  expect(terminal.getText()).toBe('> \nquery\n');
  terminal.print(open);
  terminal.clear();
  terminal.print(utf8('query'));
  expect(terminal.getText()).toBe('query');
});

describe.each([
  ['throws', () => Promise.reject(new Error('lost query')), [], 'lost query'],
  ['gets Ctrl-c', () => new Promise(() => {}), ['Ctrl-c'], '^C'],
])('a handler that %s', (_, end, keys, said) => {
  test.each([...UNFINISHED, '\x1b[?1049h\x1b[3;3Hx', '\x1b[2;3r\x1b[?6h', '\x1b[4h\x1b[?7l\x1b[8;41m'])(
    'leaves no mode %# behind',
    async (mode) => {
      const onLine = (_, { terminal }) => end(terminal.print(mode), terminal.setLocked(true));
      const terminal = createTerminal({ cols: 12, rows: 4, onLine, onError() {} });
      terminal.press('a', 'Enter', ...keys);
      await tick();
      terminal.print(utf8('1\n2\n3\na long line wraps\nab\rX'));
      expect(terminal.getText()).toBe(`> a\n${said}\n1\n2\n3\na long line wraps\nXb`);
      expect(terminal.getCell(3, 0).style).toMatchObject({ bg: null, hidden: false });
      terminal.press('b');
      expect(shown(terminal)).toBe('b|');
    },
  );
});

test("a program's own tidying up, after Ctrl-c, overwrites nothing", async () => {
  const terminal = createTerminal({
    async onLine(_, { terminal }) {
      terminal.print('\x1b[?1049hgame');
      await terminal.getc().finally(() => terminal.print('\x1b[?1049l'));
    },
  });
  terminal.press('a Enter Ctrl-c');
  await tick();
  terminal.print('next');
  expect(terminal.getText()).toBe('> a\n^C\nnext');
});

test('modes that were set before a handler, or by one that ends well, stay', () => {
  const terminal = createTerminal({
    onLine: (line) => (line ? new Promise(() => terminal.print('x')) : terminal.print('\x1b[?1049h')),
  });
  terminal.press('Enter a Enter Ctrl-c');
  expect(terminal.getText()).toBe('\n> a\nx^C\n');
});

test.each(['le', 'be'])('UTF-16%s with a byte-order mark is decoded, however it is split', (order) => {
  const bytes = Buffer.from('\ufeffПривет 😀\r\n\x1b[31mþÿ', 'utf16le');
  expect(logsOf(order === 'le' ? bytes : bytes.swap16())).toEqual(always('Привет 😀\nþÿ'));
});

test('a pasted colour sequence, link or title goes whole', () => {
  const terminal = createTerminal({ onLine() {} });
  terminal.insert('\x1b[1;32mok\x1b(B\x1b[m \x1b]8;;http://a\x1b\\go\x1b]8;;\x07 [32m');
  expect(shown(terminal)).toBe('ok go [32m|');
});

test('rows that SU scrolls away are kept', () => {
  const terminal = createTerminal({ rows: 3 });
  terminal.print('a\r\nb\r\nc\x1b[2S');
  expect([terminal.getText(), terminal.getScreen()]).toEqual(['a\nb\nc\n\n', ['c', '', '']]);
});

test('a gap in a line survives a reflow that puts it at the end of a row', () => {
  const terminal = createTerminal();
  terminal.print('a\tb\x1b[5Cc');
  for (const cols of [4, 11, 80]) terminal.resize(cols, 24);
  expect(terminal.getText()).toBe('a       b     c');
});
