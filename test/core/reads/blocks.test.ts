import { describe, expect, test, vi } from 'vitest';
import { portOf } from '../../../src/core/store/port.js';
import { blockKeymap, createTerminal, viKeymap } from '../../../src/index.js';
import { editing, shown, tick, type } from '../../helpers.js';

const python = (text) => {
  const line = text.slice(text.lastIndexOf('\n') + 1);
  return /^ */.exec(line)[0] + (line.endsWith(':') ? '    ' : '');
};

describe('a multiline that returns a promise', () => {
  function slow(options) {
    const [asked, lines, errors] = [[], [], []];
    const terminal = createTerminal({
      onLine: (line) => void lines.push(line),
      onError: (error) => errors.push(error.message),
      multiline: (text) => new Promise((resolve, reject) => asked.push({ text, resolve, reject })),
      ...options,
    });
    const answer = (value) => {
      asked.at(-1).resolve(value);
      return tick();
    };
    return { terminal, asked, lines, errors, answer };
  }

  test('is waited for, and so are the keys typed meanwhile', async () => {
    const { terminal, asked, lines, answer } = slow();
    terminal.press('a', 'Enter', 'b', 'Enter');
    terminal.insert('c');
    expect([shown(terminal), lines]).toEqual(['a|', []]);
    await answer(false);
    expect(shown(terminal)).toBe('a\nb|');
    await answer(true);
    expect([shown(terminal), lines, asked.map(({ text }) => text)]).toEqual(['c|', ['a\nb'], ['a', 'a\nb']]);
  });

  test('keeps a Tab from a view for the next line’s indentation', async () => {
    const { terminal, answer } = slow({ keymap: blockKeymap });
    terminal.press('a', 'Enter');
    expect(portOf(terminal).send.key('Tab', {})).toBe(true);
    await answer(false);
    expect(shown(terminal)).toBe('a\n    |');
  });

  test('gives way to Ctrl-c, which drops what waited and the late answer', async () => {
    const { terminal, lines, answer } = slow();
    terminal.press('a', 'Enter', 'b', 'Ctrl-c', 'z');
    expect(shown(terminal)).toBe('z|');
    await answer(true);
    expect([shown(terminal), lines, terminal.getText()]).toEqual(['z|', [], '> a^C\n']);
  });

  test('enters the line if it rejects, and says why', async () => {
    const { terminal, asked, lines, errors } = slow();
    terminal.press('a', 'Enter');
    asked[0].reject(new Error('no parser'));
    await tick();
    expect([lines, errors]).toEqual([['a'], ['no parser']]);
  });

  test('is asked once for each Enter in vi’s command mode', async () => {
    const { terminal, asked, answer } = slow({ keymap: viKeymap });
    terminal.press('a', 'b', 'Escape', 'Enter');
    await answer(false);
    expect([shown(terminal), asked.length]).toEqual(['ab\n|', 1]);
  });

  test('takes pasted lines in order', async () => {
    const lines = [];
    const terminal = createTerminal({
      onLine: (line) => void lines.push(line),
      multiline: async (text) => text.endsWith(';'),
      submitPastedLines: true,
      indent: () => '  ',
    });
    terminal.insert('a\n b;\nc;\n');
    await vi.waitFor(() => expect(lines).toEqual(['a\n b;', 'c;']));
  });
});

describe('indent', () => {
  test.each([
    ['if a:|', python, 'Enter', 'if a:\n    |'],
    ['if a:|b', python, 'Shift-Enter', 'if a:\n    |b'],
    ['x\n\t y|', true, 'Enter', 'x\n\t y\n\t |'],
    ['  y|', false, 'Enter', '  y\n|'],
  ])('case %#: %j', (line, indent, key, result) => {
    const terminal = editing(line, { indent, multiline: () => false });
    terminal.press(key);
    expect(shown(terminal)).toBe(result);
    terminal.press('Ctrl-z');
    expect(shown(terminal)).toBe(line);
  });

  test('leaves pasted text alone, and serves vi’s o', () => {
    const terminal = editing('|', { indent: python, keymap: viKeymap });
    terminal.insert('if a:\n  if b:');
    terminal.press('Escape', 'o');
    expect(shown(terminal)).toBe('if a:\n  if b:\n      |');
  });

  test('that gives anything but white space is reported, and the line still opens', () => {
    const onError = vi.fn();
    const terminal = createTerminal({ onLine() {}, onError, indent: () => 4 });
    terminal.press('a', 'Shift-Enter');
    expect(shown(terminal)).toBe('a\n|');
    expect(onError.mock.calls[0][0].message).toBe('indent must return only spaces and tabs; got 4.');
  });
});

test.each([
  ['ab\nc|d\nef', 'Home', 'ab\n|cd\nef'],
  ['ab\nc|d\nef', 'Ctrl-e', 'ab\ncd|\nef'],
  ['ab\nc|d\nef', 'Ctrl-Home', '|ab\ncd\nef'],
  ['ab\nc|d\nef', 'Ctrl-k', 'ab\nc|\nef'],
  ['ab\nc|d\nef', 'Ctrl-k Ctrl-k Ctrl-y', 'ab\ncd\n|ef'],
  ['ab\nc|d\nef', 'Ctrl-u', 'ab\n|d\nef'],
  ['ab\nc|d\nef', 'Shift-Home Delete', 'ab\n|d\nef'],
  ['a|b', 'Ctrl-k', 'a|'],
  ['a\n|', 'Tab Tab', 'a\n        |'],
  ['a\n |b', 'Tab', 'a\n    |b'],
  ['a\n  b\n  |', 'Tab', 'a\n  b\n    |'],
  ['a\n\tb\n\t|', 'Tab', 'a\n\tb\n\t\t|'],
  ['a\n        |', 'Backspace', 'a\n    |'],
  ['a\n      |', 'Backspace', 'a\n    |'],
  ['a\n    |', 'Backspace Backspace', 'a|'],
  ['a\n    b  |', 'Backspace', 'a\n    b |'],
  ['a\n    pr|', 'Tab', 'a\n    print |'],
])('blockKeymap: %j, %s', (line, keys, result) => {
  const terminal = editing(line, { keymap: blockKeymap, complete: () => ['print'] });
  terminal.press(keys);
  expect(shown(terminal)).toBe(result);
});

describe('setLine', () => {
  test('is one undo step, and ends a search', () => {
    const terminal = editing('old|', { history: ['old one'] });
    terminal.setLine('new\r\n\x07text', 5);
    expect(shown(terminal)).toBe('new\n|text');
    terminal.press('Ctrl-z');
    expect(shown(terminal)).toBe('old|');
    terminal.press('Ctrl-r');
    terminal.setLine('x', 9);
    expect([shown(terminal), terminal.store.getState().input.searching]).toEqual(['x|', false]);
  });

  test('called by a handler fills in the next line', () => {
    const terminal = createTerminal({ onLine: (line, context) => context.terminal.setLine(`${line}!`) });
    type(terminal, 'hi');
    terminal.press('Enter');
    expect(shown(terminal)).toBe('hi!|');
  });

  test('names a bad argument', () => {
    expect(() => editing().setLine(5)).toThrow('text must be a string; got 5.');
    expect(() => editing().setLine('', -1)).toThrow('cursor must be a whole number');
  });
});
