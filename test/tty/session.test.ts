import { execFileSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { createTerminal, serialize } from '../../src/index.js';
import { readCases } from '../cases/read.js';
import { attached } from './attached.js';

const wide = (options) => attached(options, createTerminal({ cols: 20, rows: 4 }));

describe('widths', () => {
  const columns = ({ print, take }, text) => {
    print(`\r^[Ka${text}^[6n`);
    return Number(/;(\d+)R/.exec(take())[1]) - 2;
  };

  test.each([
    ['⚠️', 1, 2],
    ['👨‍👩‍👧', 6, 2],
    ['👍🏽', 4, 2],
    ['🇯🇵', 2, 2],
    ['क्षि', 3, 2],
    ['e\u0301', 1, 1],
  ])('%s takes %i columns by code point, and %i as a grapheme', (text, points, graphemes) => {
    const program = wide();
    expect([columns(program, text), program.terminal.getText()]).toEqual([points, `a${text}`]);
    expect(columns(wide({ widths: 'graphemes' }), text)).toBe(graphemes);
    program.print('^[?2027$p^[?2027h^[?2027$p');
    expect(program.take()).toBe('^[?2027;2$y^[?2027;1$y');
    expect(columns(program, text)).toBe(graphemes);
  });

  test('cells keep their width through a resize and after detaching, and new ones are graphemes again', () => {
    const { terminal, print, detach } = wide();
    print('a ⚠️ bcd^[7GX\r\n');
    detach();
    terminal.print('a ⚠️ bcX');
    terminal.resize(7, 4);
    expect(terminal.getScreen()).toEqual(['a ⚠️ bcX', 'a ⚠️ bc', 'X', '']);
  });

  test.runIf(process.report.getReport().header.glibcVersionRuntime)(
    'every code point is as wide as this glibc says',
    () => {
      const script =
        "import ctypes as c,locale as l;l.setlocale(l.LC_ALL,'C.UTF-8');w=c.CDLL('libc.so.6').wcwidth;print(''.join(str(w(i)+1) for i in range(0x110000)))";
      const theirs = execFileSync('python3', ['-c', script], { encoding: 'utf8', maxBuffer: 2 ** 21 });
      // Unicode 16 changed these, and glibc followed in 2.41.
      const changed = /[\u2630-\u2637\u268a-\u268f\u{1d300}-\u{1d376}\u{1171e}\u3164\uffa0]/u;
      const program = wide();
      const differing = [];
      for (let code = 0xa0; code < 0xf0000; code++) {
        const char = String.fromCodePoint(code);
        if (theirs[code] !== '0' && !changed.test(char) && columns(program, char) !== theirs[code] - 1)
          differing.push(code.toString(16));
      }
      expect(differing).toEqual([]);
    },
    60_000,
  );
});

test.each([30, 8])('a resize to %i columns leaves a shell its line to draw again', (cols) => {
  const { terminal, print } = attached({ onResize() {} }, createTerminal({ cols: 20, rows: 4 }));
  const line = `$ ${'x'.repeat(22)}`;
  print(`${'5'.repeat(22)}\r\n${line}`);
  terminal.resize(cols, 4);
  print(`\r^[K^[A^[K${line}`);
  expect(terminal.getText()).toBe(`${'5'.repeat(22)}\n${line}`);
});

test('a program that is not told the size loses nothing to a resize', () => {
  const { terminal, print } = attached({}, createTerminal({ cols: 20, rows: 4 }));
  print('Downloading file.txt');
  for (const cols of [10, 20]) terminal.resize(cols, 4);
  print(' ok');
  expect(terminal.getText()).toBe('Downloading file.txt ok');
});

test("the cursor's line stays one line when it is widened", () => {
  const { terminal, print } = attached({ onResize() {} });
  print('0123456789abcde');
  terminal.resize(20, 6);
  print('fg');
  expect(terminal.getText()).toBe('0123456789abcdefg');
});

test('a string may hold a newline', () => {
  const { terminal, print } = attached();
  print('^]0;one\ntwo\x07^_a\nb^\\ok');
  expect([terminal.getText(), terminal.store.getState().output.title]).toEqual(['ok', 'onetwo']);
});

test('colours are reported with colons', () => {
  const { print, take } = attached();
  print('^[48;2;1;2;3;38;5;200m^P$qm^\\');
  expect(take()).toBe('^P1$r0;38:5:200;48:2::1:2:3m^\\');
});

test('noise that looks like a byte-order mark is none', () => {
  const { terminal } = attached({ convertEol: true });
  terminal.print(Uint8Array.of(0xff, 0xfe, 0x6f, 0x6b));
  expect(terminal.getText()).toBe('\ufffd\ufffdok');
});

describe('a saved screen', () => {
  const VIM =
    '1\r\n2\r\n3\r\n4\r\n5\r\n$ vim\r\n^[>1u^[?1049h^[?1;1002;1006;2004h^[>3u^[2;3r^[44m^[2J^[H⚠️ top^[3;2H^[1m^[5 q';
  const goOn = ({ terminal, print, take }) => {
    print('X\n\nY^[?u^[?1002$p^[6n^P$q q^\\');
    terminal.press('ArrowUp');
    terminal.insert('p');
    const during = [
      terminal.getScreen(),
      terminal.getCell(2, 2),
      terminal.getCell(0, 2),
      terminal.getCell(3, 9),
    ];
    print('^[?1049l^[r^[?u');
    return [during, take(), terminal.getScreen(), terminal.getText()];
  };

  test.each(['before', 'after'])('printed %s attaching lets the program go on', (when) => {
    const first = wide();
    first.print(VIM);
    const saved = serialize(first.terminal, { screen: true });
    const terminal = createTerminal({ cols: 20, rows: 4 });
    if (when === 'before') terminal.print(saved);
    const second = attached({}, terminal);
    if (when === 'after') terminal.print(saved);
    expect(goOn(second)).toEqual(goOn(first));
  });

  test('is left when the program that went on in it is detached', () => {
    const first = wide();
    first.print(VIM);
    const terminal = createTerminal({ cols: 20, rows: 4 });
    terminal.print(serialize(first.terminal, { screen: true }));
    attached({}, terminal).detach();
    expect(terminal.getText()).toBe('1\n2\n3\n4\n5\n$ vim\n');
  });

  test('has the cells and the cursor of every recorded case', () => {
    const state = ({ terminal, print, take }) => {
      print('ab\tc^[6n^8d^[6n');
      return `${terminal.getScreen()} ${take()}`;
    };
    const differing = readCases('xterm.jsonl').filter(({ pieces }) => {
      const [first, second] = [attached(), attached()];
      first.terminal.print(pieces.join(''));
      first.take();
      second.terminal.print(serialize(first.terminal, { screen: true }));
      return state(first) !== state(second);
    });
    expect(differing.map(({ pieces }) => JSON.stringify(pieces.join('')))).toEqual([]);
  });
});
