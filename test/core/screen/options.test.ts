import fc from 'fast-check';
import { expect, test } from 'vitest';
import { resizeEmbed } from '../../../src/core/screen/grid/embeds.js';
import { portOf } from '../../../src/core/store/port.js';
import { createTerminal } from '../../../src/index.js';
import { runs } from '../../counts.js';

const rowsOf = (terminal) => terminal.getScreen().join('|').replace(/\|+$/, '');

test.each([
  ['one two three four', 'one two|three four'],
  ['0123456789 next', '0123456789|next'],
  ['a 0123456789abc d', 'a|0123456789|abc d'],
  ['one \x1b[1mbol\x1b[mdest', 'one|boldest'],
  ['日本語 と日本語', '日本語 と|日本語'],
  ['   indented-word', '   indente|d-word'],
])('wrapWords: %j', (text, rows) => {
  const terminal = createTerminal({ cols: 10, wrapWords: true });
  for (const char of text) terminal.print(char);
  expect(rowsOf(terminal)).toBe(rows);
});

test('with wrapWords the text is unchanged, and a reflow gives the rows that streaming does', () => {
  const parts = fc.array(
    fc.constantFrom('a', 'word', 'unbreakable', ' ', ' ', '  ', '日本', '한글', '😀', '\n', '\x1b[31m'),
    { maxLength: 30, size: 'max' },
  );
  const width = fc.integer({ min: 2, max: 30 });
  fc.assert(
    fc.property(parts, width, width, (pieces, first, second) => {
      const [resized, direct] = [first, second].map((cols) =>
        createTerminal({ cols, rows: 200, wrapWords: true }),
      );
      resized.print(pieces.join(''));
      for (const piece of pieces) direct.print(piece);
      resized.resize(second, 200);
      expect([resized.getText(), direct.getText()]).toEqual(
        Array(2).fill(pieces.join('').replaceAll('\x1b[31m', '')),
      );
      expect(rowsOf(resized)).toBe(rowsOf(direct));
    }),
    { seed: 3, numRuns: runs(1500) },
  );
});

test('encoding decodes bytes, split anywhere, and an unknown one is named', () => {
  const terminal = createTerminal({ encoding: 'shift_jis' });
  for (const byte of [0x93, 0xfa, 0x96, 0x7b]) terminal.print(Uint8Array.of(byte));
  expect(terminal.getText()).toBe('日本');
  expect(() => createTerminal({ encoding: 'utf-9' })).toThrow(
    'encoding must be a label that TextDecoder knows; got "utf-9".',
  );
});

test('print takes numbers, booleans and an ArrayBuffer, but no other object', () => {
  const terminal = createTerminal();
  for (const data of [0, false, 1n, Uint8Array.of(33).buffer]) terminal.println(data);
  expect(terminal.getText()).toBe('0\nfalse\n1\n!\n');
  for (const data of [{}, null, []])
    expect(() => terminal.print(data)).toThrow('What is printed must be a string');
});

test.each([
  ['Ctrl-l', (terminal) => terminal.press('Ctrl-l')],
  ['a form feed', (terminal) => terminal.print('\f')],
  ['ED 2', (terminal) => terminal.print('\x1b[H\x1b[2J')],
])('with clearKeepsScrollback, %s scrolls the screen away', (_, clear) => {
  const terminal = createTerminal({ rows: 3, clearKeepsScrollback: true, onLine() {} });
  terminal.print('1\n2\n3\n4\n');
  clear(terminal);
  terminal.print('5');
  expect([terminal.getText(), rowsOf(terminal)]).toEqual(['1\n2\n3\n4\n5', '5']);
});

test.each([0, 3, 700])('an element that is measured grows and shrinks, with %i lines after it', (after) => {
  const terminal = createTerminal({ cols: 10, rows: 6 });
  const { log, output, screen } = portOf(terminal);
  terminal.print('a line that wraps\n'.repeat(300));
  terminal.printNode('node', { rows: 'auto', text: 'card' });
  const [embed] = log.row(600).embed;
  terminal.print(`${'a line that wraps\n'.repeat(after)}end`);
  const text = terminal.getText();
  for (const rows of [9, 2, 600, 1]) {
    output.edit(() => resizeEmbed(screen, embed, rows));
    expect([terminal.getText(), log.cursorId, log.cursor.x]).toEqual([text, 600 + rows + 2 * after, 3]);
  }
});
