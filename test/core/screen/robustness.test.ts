import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createTerminal } from '../../../src/index.js';
import { runs, soak } from '../../counts.js';
import { heapUsed } from '../../helpers.js';
import { seeded } from '../../seeded.js';
import { generate } from './generate.js';

const TEXTS = [
  'a',
  'hello world',
  '日本語',
  '👨‍👩‍👧',
  '🇯🇵🇫🇷',
  'e\u0301\u0302',
  '❤️',
  'ｶﾞ',
  'क्षि',
  '\u200b',
  '\u0600x',
  '\u1112\u1161',
];

function snapshot(terminal) {
  const { cols, rows } = terminal.store.getState().output;
  const cells = Array.from({ length: cols * rows }, (_, at) =>
    terminal.getCell(Math.floor(at / cols), at % cols),
  );
  return JSON.stringify([terminal.getText(), cells]);
}

test('the result does not depend on where chunks are cut', () => {
  for (let seed = 1; seed <= runs(600); seed++) {
    const text = generate(seed, 40, TEXTS).join('');
    const bytes = new TextEncoder().encode(text);
    const random = seeded(seed);
    const [whole, byUnit, byBytes] = [0, 1, 2].map(() =>
      createTerminal({ cols: 12, rows: 6, convertEol: false }),
    );
    whole.print(text);
    for (const unit of text.split('')) byUnit.print(unit);
    for (let at = 0, size = 0; at < bytes.length; at += size) {
      size = 1 + random(6);
      byBytes.print(bytes.subarray(at, at + size));
    }
    expect(snapshot(byUnit), `seed ${seed}`).toBe(snapshot(whole));
    expect(snapshot(byBytes), `seed ${seed}`).toBe(snapshot(whole));
  }
});

test('no input makes it throw or leave the grid', () => {
  const syntax = fc.constantFrom(
    ..."\x1b\x1b\x1b[[[]();:?!# '09912\x07\x18\x9b\r\n\b\t@ABCDEHJKLMPSTXZbcdghlmrsu}~",
    '1049',
    '65535',
    '\ud83d',
    '\udc00',
    ...TEXTS,
  );
  const step = fc.oneof(
    { weight: 8, arbitrary: fc.array(syntax, { maxLength: 60, size: 'max' }).map((parts) => parts.join('')) },
    fc.uint8Array(),
    fc.record({ cols: fc.integer({ min: 1, max: 15 }), rows: fc.integer({ min: 1, max: 8 }) }),
  );
  fc.assert(
    fc.property(fc.array(step, { maxLength: 25, size: 'max' }), (steps) => {
      const terminal = createTerminal({ cols: 9, rows: 4, scrollback: 20 });
      for (const each of steps) {
        if (each.cols) terminal.resize(each.cols, each.rows);
        else terminal.print(each);
        expect(terminal.getScreen()).toHaveLength(terminal.store.getState().output.rows);
        expect(terminal.getText()).not.toMatch(/undefined|\x1b/);
      }
    }),
    { seed: 1, numRuns: runs(3000) },
  );
});

test('resizing changes no text, and output goes on where it was', () => {
  const line = fc
    .array(fc.constantFrom(...TEXTS.slice(0, 8), ' ', '\x1b[31m', '\x1b[m'), { maxLength: 12 })
    .map((parts) => parts.join(''));
  const size = fc.tuple(fc.integer({ min: 2, max: 90 }), fc.integer({ min: 1, max: 30 }));
  fc.assert(
    fc.property(
      fc.array(fc.tuple(fc.array(line, { maxLength: 40 }), size)),
      fc.nat(600),
      (steps, earlier) => {
        const terminal = createTerminal({ cols: 20, rows: 5, scrollback: 1_000_000 });
        let all = 'short\n'.repeat(earlier);
        terminal.print(all);
        for (const [lines, [cols, rows]] of steps) {
          all += lines.join('\n');
          terminal.print(lines.join('\n'));
          terminal.resize(cols, rows);
          expect(terminal.getText()).toBe(all.replace(/\x1b\[\d*m/g, ''));
        }
      },
    ),
    { seed: 2, numRuns: runs(300) },
  );
});

test('past each limit, the excess is dropped or refused', () => {
  const terminal = createTerminal({ cols: 10, rows: 4 });
  terminal.print(
    `\x1b]0;${'t'.repeat(100_000)}\x07\x1b[${'1;'.repeat(100_000)}me${'\u0301'.repeat(100_000)}`,
  );
  expect(terminal.store.getState().output.title).toBe('');
  expect(terminal.getCell(0, 0).char).toHaveLength(32);
  terminal.print('\fx\x1b[999999999999b');
  expect(terminal.getText()).toBe('x'.repeat(41));
  expect(() => terminal.resize(2001, 4)).toThrow('cols must be a whole number from 1 to 2000; got 2001.');
});

test('a 10 MB line with no newline keeps its end', () => {
  const terminal = createTerminal();
  terminal.print(`${'0123456789'.repeat(1_000_000)}end`);
  expect(terminal.getText()).toHaveLength(10_023 * 80 + 3);
  expect(terminal.getText().endsWith('789end')).toBe(true);
});

soak('memory stays level under endless colours, links, strings and large chunks', () => {
  const terminal = createTerminal({ scrollback: 1000 });
  const flood = (round) => {
    const lines = Array.from(
      { length: 20_000 },
      (_, n) =>
        `\x1b[38;2;${round};${n >> 8};${n & 255}m\x1b]8;;http://a.test/${round}/${n}\x07a line of some length ${n}\n`,
    );
    terminal.print(`\x1b\\${lines.join('')}\x1bP${'x'.repeat(1_000_000)}`);
  };
  flood(0);
  const before = heapUsed();
  for (let round = 1; round <= 10; round++) flood(round);
  expect(heapUsed() - before).toBeLessThan(1_500_000);
});

test('text that comes whole ends up as text that comes a unit at a time, after a resize too', () => {
  const pieces = [
    ...TEXTS,
    '\x1b[31m',
    '\x1b[m',
    '\x1b[1;44m',
    '\x1b[38;5;200m',
    '\x1b[49m',
    '\ud83d',
    '\n',
    '\n',
    '\r\n',
    '\r\n',
  ];
  for (let seed = 1; seed <= runs(300); seed++) {
    const random = seeded(seed);
    const others = generate(seed, 80);
    const text = others.map((other) => (random(8) ? pieces[random(pieces.length)] : other)).join('');
    const [whole, byUnit] = [0, 1].map(() => createTerminal({ cols: 16, rows: 4 }));
    whole.print(text);
    for (const unit of text.split('')) byUnit.print(unit);
    expect(snapshot(whole), `seed ${seed}`).toBe(snapshot(byUnit));
    for (const terminal of [whole, byUnit]) terminal.resize(7, 30);
    expect(snapshot(whole), `seed ${seed}, resized`).toBe(snapshot(byUnit));
  }
});

test.each([...'_^XP'])('BEL ends the string that ESC %s opens, wherever it is cut', (opener) => {
  const terminal = createTerminal();
  for (const char of `\x1b${opener}bk;t=1\x07hello\nworld`) terminal.print(char);
  expect(terminal.getText()).toBe('hello\nworld');
});

test('erased cells in the middle of one huge line stay as they were through a resize', () => {
  const terminal = createTerminal({ cols: 80, rows: 5, scrollback: 100_000 });
  const rows = 'x'.repeat(80 * 1500);
  terminal.print(`${rows}${'y'.repeat(81)}\x1b[A\x1b[70G\x1b[44m\x1b[K\x1b[m\x1b[B\x1b[2G${rows}end`);
  const direct = createTerminal({ cols: 33, rows: 5 });
  direct.print(terminal.getText());
  terminal.resize(33, 5);
  expect(terminal.getScreen()).toEqual(direct.getScreen());
});
