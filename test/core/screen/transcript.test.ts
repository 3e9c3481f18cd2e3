import { expect, test } from 'vitest';
import { createTerminal, serialize } from '../../../src/index.js';
import { runs, soak } from '../../counts.js';
import { heapUsed } from '../../helpers.js';
import { generate } from './generate.js';

function printed(text, options) {
  const terminal = createTerminal({ transcript: true, cols: 10, rows: 3, ...options });
  terminal.print(text);
  return terminal;
}

test.each([
  ['CR returns to the start of a long line', `${'-'.repeat(30)}\rab`, `ab${'-'.repeat(28)}`],
  [
    'cursor-up counts lines',
    `${'a'.repeat(25)}\n${'b'.repeat(25)}\n\x1b[2A\x1b[2Kc\x1b[2B\rd`,
    `c\n${'b'.repeat(25)}\nd`,
  ],
  ['cursor-down stops at the last line', 'a\nb\x1b[A\x1b[99B\nc', 'a\nb\nc'],
  [
    'a step that homes the cursor',
    'one\ntwo\n\x1b[?25l\x1b[2J\x1b[m\x1b[Hthree\r\n\x1b[Hfour',
    'one\ntwo\nthree\nfour',
  ],
  ['absolute rows', 'one\x1b[1;1Ha\x1b[1;4Hb\x1b[2;1Hc\x1b[1de', 'one\na  b\nc\n e'],
  ['erasing the screen or above', 'one\ntwo\x1b[1Jthree\x1b[3J\x1b[2Jfour', 'one\ntwo\nthree\nfour'],
  ['erasing below, as redrawing programs do', 'one\nold\nold\n\x1b[2A\x1b[Jnew', 'one\nnew'],
  ['a reset and a form feed', 'one\x1bctwo\fthree', 'one\ntwo\nthree'],
  ['the alternate screen', 'one\n\x1b[?1049h\x1b[Hvim\x1b[?1049lend', 'one\nvim\nend'],
  [
    'a scroll region with a status line',
    'one\n\x1b[0;23r\x1b7\x1b[24;0fProgress\x1b8two\n\x1b[rthree',
    'one\nProgress\ntwo\nthree',
  ],
  ['scrolling and the alignment test', 'one\x1b[5S\x1b[5T\x1b#8\x1bM!', 'one!'],
  ['a saved cursor, far down', `${'\n'.repeat(300)}\x1b7old\nnext\x1b8new`, `${'\n'.repeat(300)}new\nnext`],
  ['an inserted line, far down', `${'\n'.repeat(300)}a\nb\x1b[A\x1b[Lc`, `${'\n'.repeat(300)}c\na\nb`],
  ['coloured erasing has no edge to go to', '\x1b[44mone\x1b[K\ntwo', 'one\ntwo'],
  ["text before GitLab's marker", 'done\x1b[0Ksection_end:1:a\r\x1b[0Knext', 'done\nnext'],
  ['text that only looks like one', 'section_start:1:a\r\nnext', 'section_start:1:a\nnext'],
])('%s', (_, text, wanted) => {
  expect(printed(text).getText()).toBe(wanted);
});

test('the cursor goes 200 lines back', () => {
  expect(
    printed(`${'old\n'.repeat(1000)}\x1b[200Anew`)
      .getText()
      .split('\n')[800],
  ).toBe('new');
});

test('its text depends on no size and no cut, and finished lines are never lost to the screen as a whole', () => {
  for (let seed = 1; seed <= runs(300); seed++) {
    const pieces = generate(seed, 60, ['a', 'hello world', '日本語', '\x1bc', '\x1b[?1049h', '\x1b[?1049l']);
    const [resized, whole] = [printed(''), printed(pieces.join(''), { cols: 200, rows: 50 })];
    pieces.forEach((piece, at) => {
      resized.print(piece);
      resized.resize(1 + at, 1 + (at % 7));
    });
    expect(serialize(resized), `seed ${seed}`).toBe(serialize(whole));
    const absolute = pieces.filter((piece) => !/[AFLM]$|M$/.test(piece)).join('');
    expect(printed(`first\nsecond\n${absolute}`).getText(), `seed ${seed}`).toMatch(/^first\nsecond\n/);
  }
});

test('scrollback counts lines, a million by default', () => {
  const lines = (count) => Array.from({ length: count }, (_, at) => `${at} and more than a row\n`).join('');
  expect(printed(lines(1000), { scrollback: 500 }).getText()).toBe(lines(1000).slice(lines(500).length));
  expect(printed('.\n'.repeat(1_000_005)).getText()).toHaveLength(2_000_000);
});

test('its screen is its last rows at its size', () => {
  const terminal = printed('one\n\x1b[31m0123456789ab\nend');
  expect(terminal.getScreen()).toEqual(['0123456789', 'ab', 'end']);
  expect(terminal.getCell(1, 1)).toMatchObject({ char: 'b', style: { fg: 1 } });
  expect(() => terminal.printAt(0, 0, 'x')).toThrow('A transcript has no screen');
});

soak('lines of megabytes take little more than their text', () => {
  const terminal = printed('');
  const before = heapUsed();
  for (let count = 0; count < 100; count++) terminal.println('x'.repeat(500_000));
  expect(heapUsed() - before).toBeLessThan(120e6);
  expect(terminal.getText()).toHaveLength(100 * 500_001);
});

test('the cursor can go down to a line that an inserted one has pushed down', () => {
  const terminal = createTerminal({ transcript: true });
  terminal.print('one\ntwo\x1b[A\r\x1b[L\x1b[2B\x1b[4G!');
  expect(terminal.getText()).toBe('\none\ntwo!');
});

soak('an endless line stops growing', () => {
  const terminal = createTerminal({ transcript: true });
  for (let at = 0; at < 400; at++) terminal.print('x'.repeat(at % 2 ? 1000 : 150_000));
  terminal.print('\nnext');
  expect(terminal.getText().slice(2 ** 24 - 1)).toBe('x…\nnext');
});

const TIMESTAMP = '2024-01-02T03:04:05.000000Z ';

test("text that may become GitLab's prefix shows at once, and is withdrawn when it does", () => {
  const terminal = printed(`${TIMESTAMP}00O a`);
  const steps = [
    ['\n', 'a\n'],
    ['2024', 'a\n2024'],
    [`${TIMESTAMP.slice(4)}00O`, `a\n${TIMESTAMP}00O`],
    ['+b\n137', 'ab\n137'],
    [' exit\n', 'ab\n137 exit\n'],
  ];
  for (const [piece, wanted] of steps) {
    terminal.print(piece);
    expect(terminal.getText()).toBe(TIMESTAMP + wanted);
  }
});

test('a GitLab log is the same wherever it is cut, also when the cursor has gone up', () => {
  const parts = [
    '00O one',
    '00O+ more',
    '00O a longer line than any prefix that is shown over it',
    '00O \x1b[2A',
    '00O+\rup',
    '00O+!',
  ];
  const log = parts
    .map((part) => `${TIMESTAMP}${part}\n`)
    .join('')
    .repeat(150);
  const terminal = printed('');
  for (const char of log) terminal.print(char);
  expect(serialize(terminal)).toBe(serialize(printed(log)));
});

test('an element that is printed after a possible prefix leaves that text in the log, once', () => {
  const terminal = printed(`${TIMESTAMP}00O a\n20`);
  terminal.printNode(null, { text: 'node' });
  terminal.print(`${TIMESTAMP}00O+b`);
  expect(terminal.getText()).toBe(`${TIMESTAMP}a\n20\nnode\n${TIMESTAMP}b`);
});
