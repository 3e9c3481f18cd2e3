import { describe, expect, test, vi } from 'vitest';
import { createTerminal } from '../../../src/index.js';

function printed(text, options = {}) {
  const terminal = createTerminal({ cols: 10, rows: 4, ...options });
  terminal.print(text);
  return terminal;
}

test.each([
  ['a full row wraps only when more comes', '0123456789\nx', '0123456789|x||'],
  ['origin mode counts from the region', '\x1b[2;3r\x1b[?6h\x1b[1;2Ha\x1b[9;1Hb', '| a|b|'],
  ['save and restore survive a scroll', '\n\n\nab\x1b7\ncd\x1b8X', '||ab|cdX'],
  ['the alignment test fills the screen', '\x1b#8x', 'xEEEEEEEEE|EEEEEEEEEE|EEEEEEEEEE|EEEEEEEEEE'],
  ['line drawing, as G0 and as G1', '\x1b(0lqk\x1b(B \x1b)0\x0ex\x0fx', '┌─┐ │x|||'],
  ['the alternate screen is blank', 'main\x1b[?1049h\x1b[Halt', 'alt|||'],
  ['leaving it restores text and cursor', 'main\x1b[?1049h\x1b[3;3Halt\x1b[?1049l!', 'main!|||'],
  ['a full reset', 'a\x1b[2;3r\x1b(0\x1b[?1049h\x1bcq', 'q|||'],
  ['a soft reset keeps the text', 'ab\r\x1b[4h\x1b[!px', 'xb|||'],
  ['reverse wrap', '\x1b[?45h0123456789a\b\bX', '012345678X|a||'],
  ['scroll left, insert column', "abc\x1b[ @\x1b[2G\x1b['}", 'b c|||'],
  ['C1 controls', 'a\x9b2Cb\x85c\x90junk\x9cd', 'a  b|cd||'],
  [
    'strings and unknown sequences are swallowed',
    'a\x1bPq#0;2\x1b\\\x1b^pm\x1b\\\x1b]52;c;eA==\x07\x1b[?1;2$z\x1b%Gb',
    'ab|||',
  ],
  ['a control acts inside a sequence', 'abc\x1b[\r1Cx', 'axc|||'],
  ['a wide character is never split', '012345678日', '012345678|日||'],
  ['overwriting half of one blanks the rest', '日本\r\x1b[Cx', ' x本|||'],
  ['a form feed clears', 'a\nb\fc', 'c|||'],
])('%s', (_, text, rows) => {
  expect(printed(text).getScreen().join('|')).toBe(rows);
});

test('without convertEol, newline and form feed only move down', () => {
  expect(printed('a\nb\fc', { convertEol: false }).getScreen()).toEqual(['a', ' b', '  c', '']);
});

test('title and bell', () => {
  const bell = vi.fn();
  expect(printed('\x1b]2;hello\x07\x07', { bell }).store.getState().output.title).toBe('hello');
  expect(bell).toHaveBeenCalledTimes(1);
});

test.each([
  ['1;3;4:3;58;5;9', { bold: true, italic: true, underline: 'curly', underlineColor: 9 }],
  ['38;2;1;2;3;48;5;200', { fg: '#010203', bg: 200 }],
  ['38:2::1:2:3;48:2:4:5:6;1', { fg: '#010203', bg: '#040506', bold: true }],
  ['31;102;7;27;21', { fg: 1, bg: 10, inverse: false, underline: 'double' }],
])('SGR %s', (params, style) => {
  expect(printed(`\x1b[${params}mx`).getCell(0, 0).style).toMatchObject(style);
});

test.each([
  ['https://example.com/a;b', 'https://example.com/a;b'],
  ['mailto:a@example.com', 'mailto:a@example.com'],
  ['javascript:alert(1)', null],
  [' data:text/html,x', null],
])('an OSC 8 link to %s', (address, link) => {
  const terminal = printed(`\x1b]8;id=1;${address}\x1b\\a\x1b]8;;\x07b`);
  expect([0, 1].map((col) => terminal.getCell(0, col).style.link)).toEqual([link, null]);
});

test.each([
  ['👨‍👩‍👧', 2],
  ['🇯🇵', 2],
  ['e\u0301', 1],
  ['❤️', 2],
  ['1️⃣', 2],
  ['👍🏽', 2],
  ['ｶ', 1],
  ['ｶﾞ', 2],
  ['한', 2],
  ['\u1112\u1161\u11ab', 2],
])('%s is one cell, %i wide', (char, width) => {
  const terminal = printed(`${char}x`);
  expect(terminal.getCell(0, 0)).toMatchObject({ char, width });
  expect(terminal.getCell(0, width).char).toBe('x');
});

describe('the log', () => {
  test('is logical lines, with the spaces that were written', () => {
    const text = 'a line that wraps twice over\n123456789 x\n\nName: ';
    expect(printed(text).getText()).toBe(text);
  });

  test('keeps `scrollback` rows above the screen', () => {
    const terminal = printed(Array.from({ length: 1000 }, (_, n) => n).join('\n'), { scrollback: 300 });
    expect(terminal.getText()).toBe(Array.from({ length: 304 }, (_, n) => n + 696).join('\n'));
  });

  test('gains nothing from the alternate screen', () => {
    expect(printed(`a\n\x1b[?1049h${'x\n'.repeat(20)}\x1b[?1049l`).getText()).toBe('a\n');
  });

  test('holds an element as its text', () => {
    const terminal = printed('before');
    terminal.printNode('node', { rows: 6, text: '[chart]' });
    terminal.print('after');
    terminal.resize(7, 3);
    expect(terminal.getText()).toBe('before\n[chart]\nafter');
  });

  test('printAt and setRow leave the cursor, its colour and an unfinished sequence alone', () => {
    const terminal = printed('\x1b[31mab\nold text\x1b[A\x1b[3');
    terminal.printAt(2, 7, '\x1b[1mclipped\nxy');
    terminal.setRow(1, 'new');
    terminal.print('Gc');
    expect(terminal.getScreen()).toEqual(['abc', 'new', '       cli', '       xy']);
    expect(terminal.getCell(0, 2).style).toMatchObject({ fg: 1, bold: false });
  });
});
