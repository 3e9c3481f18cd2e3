import { expect, test, vi } from 'vitest';
import { createTerminal, version } from '../../src/index.js';
import { attach } from '../../src/tty/index.js';
import { readCases } from '../cases/read.js';
import { shown, tick } from '../helpers.js';
import { attached } from './attached.js';

test("the screen and the cursor are real xterm's, after sequences for margins, origin, protection and rectangles", () => {
  const differing = readCases('xterm.jsonl').flatMap(({ pieces, rows, cursor }, at) => {
    const { terminal, take } = attached();
    terminal.print(`${pieces.join('')}\x1b[6n`);
    return `${terminal.getScreen()} ${take()}` === `${rows} ^[${cursor}R` ? [] : [at];
  });
  // Two quirks of xterm 379 are not followed: it may erase protected cells at the start of a row, and it inserts a run
  // of text that crosses the left margin by where the run starts.
  expect(differing).toEqual([195, 408]);
});

test.each([
  ['^[c^Z', '^[?64;6;22;28c^[?64;6;22;28c'],
  ['^[>c^[5n', '^[>41;277;0c^[0n'],
  ['^[>q', `^P>|${version}^\\`],
  ['0123456789^[6n^[?6n', '^[1;10R^[?1;10;1R'],
  ['^[18t', '^[8;6;10t'],
  [
    '^[4h^[4$p^[?2026$p^[?1000;1002h^[?1000$p^[?1002$p^[?99$p',
    '^[4;1$y^[?2026;2$y^[?1000;2$y^[?1002;1$y^[?99;0$y',
  ],
  ['^[?7s^[?7l^[?7r^[?7$p', '^[?7;1$y'],
  ['^[1;4:3;38;5;99;101m^P$qm^\\', '^P1$r0;1;4:3;38:5:99;101m^\\'],
  ['^[2;4r^P$qr^\\^[5 q^P$q q^\\', '^P1$r2;4r^\\^P1$r5 q^\\'],
  [
    '^]10;?;?\x07^]4;1;?;196;?^\\',
    '^]10;rgb:dddd/e3e3/eeee\x07^]11;rgb:1212/1515/1c1c\x07^]4;1;rgb:ffff/7b7b/8282^\\^]4;196;rgb:ffff/0000/0000^\\',
  ],
  ['^]0;evil\x07^[21t^[20t^P$qevil^\\^P+qevil^\\^]4;evil;?\x07^]52;c;?\x07\x05', '^P0$r^\\'],
])('%j is answered', (query, answer) => {
  const { terminal, take } = attached();
  for (const char of query.replaceAll('^', '\x1b')) terminal.print(char);
  expect(take()).toBe(answer);
});

test('OSC 52 writes through the callback alone, however long its text', () => {
  const onClipboard = vi.fn();
  const text = '日本 '.repeat(9000);
  attached({ onClipboard }).terminal.print(
    `\x1b]52;c;${Buffer.from(text).toString('base64')}\x07\x1b]52;c;?\x07`,
  );
  expect(onClipboard.mock.calls).toEqual([[text]]);
});

test('it takes the keyboard at once from any read, past the keymaps, and gives everything back', () => {
  const onResize = vi.fn();
  const terminal = createTerminal({ keymap: { F2: 'abort' } });
  terminal.gets('? ');
  terminal.press('a', 'b', 'ArrowLeft');
  const { detach, take } = attached({ onResize }, terminal);
  terminal.press('F2', 'Ctrl-c', 'Tab', 'x');
  terminal.insert('1\r\n2\n');
  terminal.resize(40, 9);
  terminal.print('a\nb\x1b[?1049h\x1b(0\x1b[?25l\x1b[2;3r\x1b[');
  expect(take()).toBe('^OQ\x03\tx1\r2\r');
  expect(() => attached({}, terminal)).toThrow('already attached');
  detach();
  detach();
  terminal.resize(41, 9);
  terminal.print('q\nq\x1b[c');
  expect([terminal.getText(), shown(terminal), take()]).toEqual(['a\n b\nq\nq', 'a|b', '']);
  expect(onResize.mock.calls).toEqual([[{ cols: 80, rows: 24 }], [{ cols: 40, rows: 9 }]]);
});

test("in a handler Ctrl-c is the program's, and a signal detaches", async () => {
  const controller = new AbortController();
  let session;
  const terminal = createTerminal({
    onLine(_, { terminal: own }) {
      session = attached({ signal: controller.signal }, own);
      return new Promise((resolve) => controller.signal.addEventListener('abort', resolve));
    },
  });
  terminal.press('Enter Ctrl-c');
  controller.abort();
  terminal.press('a');
  await tick();
  expect([session.take(), shown(terminal)]).toEqual(['\x03', 'a|']);
});

test('onData may print at once', () => {
  const terminal = createTerminal();
  attach(terminal, { onData: (data) => terminal.print(`\x1b[1m${data.length}`) });
  terminal.print('\x1b[5n\x1b[3Cx');
  expect(terminal.getText()).toBe('   x4');
  expect(() => attach(createTerminal(), {})).toThrow('onData must be a function; got undefined.');
});
