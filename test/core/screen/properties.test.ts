// Any mix of printing and resizing, through the public API alone.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Offsets } from '../../../src/core/screen/lines/offsets.js';
import { createTerminal, page, serialize, toHtml } from '../../../src/index.js';
import { runs } from '../../counts.js';
import { tick } from '../../helpers.js';

const WORDS = [
  'a',
  'word',
  'unbreakable',
  ' ',
  ' ',
  '  ',
  'Name: ',
  '日本',
  '한글',
  '😀',
  '👍🏽',
  '❤️',
  'e\u0301',
  '🇯🇵',
];
const STYLES = ['\x1b[31m', '\x1b[1;44m', '\x1b[m', '\x1b[K', '\x1b]8;;http://a.test/\x07', '\x1b]8;;\x07'];
const text = fc
  .array(fc.constantFrom(...WORDS, ...STYLES, '\n', '\n'), { maxLength: 25, size: 'max' })
  .map((parts) => parts.join(''));
const size = fc.record({ cols: fc.integer({ min: 1, max: 30 }), rows: fc.integer({ min: 1, max: 9 }) });
const steps = fc.array(fc.oneof(text, size), { maxLength: 20, size: 'max' });
const plain = (ansi) => ansi.replace(/\x1b\[[\d;]*[mK]|\x1b\].*?\x07/g, '');

/** Calls `check` after each step, with all the text so far. */
function play(options, list, check = () => {}) {
  const terminal = createTerminal(options);
  let all = '';
  for (const step of list) {
    const before = terminal.getText();
    if (step.cols) terminal.resize(step.cols, step.rows);
    else terminal.print(step);
    if (step.cols) expect(terminal.getText()).toBe(before);
    else all += plain(step);
    check(terminal, all);
  }
  return terminal;
}

test.each([false, true])('printing and resizing keep the text: wrapWords %s', (wrapWords) => {
  fc.assert(
    fc.property(size, steps, (first, list) => {
      play({ ...first, wrapWords }, list, (terminal, all) => expect(terminal.getText()).toBe(all));
    }),
    { seed: 1, numRuns: runs(1000) },
  );
});

test.each([false, true])('trimming takes only from the front: wrapWords %s', (wrapWords) => {
  fc.assert(
    fc.property(size, fc.nat(12), steps, (first, scrollback, list) => {
      play({ ...first, scrollback, wrapWords }, list, (terminal, all) => {
        const kept = terminal.getText();
        expect(all.slice(all.length - kept.length)).toBe(kept);
      });
    }),
    { seed: 2, numRuns: runs(1000) },
  );
});

test('after a resize, scrollback counts the rows of the new width', () => {
  fc.assert(
    fc.property(size, size, fc.array(text, { minLength: 5 }), (first, second, texts) => {
      const [resized, direct] = [first, second].map((each) => createTerminal({ ...each, scrollback: 5000 }));
      for (const terminal of [resized, direct]) terminal.print(`${texts.join('')}\x1b[m`);
      resized.resize(second.cols, second.rows);
      for (const terminal of [resized, direct]) terminal.print('\n'.repeat(4990));
      expect(resized.getText()).toBe(direct.getText());
    }),
    { seed: 3, numRuns: runs(150) },
  );
});

test('a pager that waits through resizes leaves its text, and nothing of its prompt', async () => {
  const lines = Array.from({ length: 14 }, (_, at) => `line ${at}`);
  await fc.assert(
    fc.asyncProperty(fc.nat(9), fc.array(fc.array(size, { maxLength: 2 })), async (earlier, given) => {
      const resizes = [...given];
      const terminal = createTerminal({ cols: 40, rows: 6 });
      terminal.print('earlier\n'.repeat(earlier));
      const done = page(terminal, lines.join('\n'));
      while (terminal.store.getState().input) {
        for (const { cols, rows } of resizes.pop() ?? []) terminal.resize(cols, rows);
        terminal.press('Space');
        await tick();
      }
      await done;
      expect(terminal.getText()).toBe(`${'earlier\n'.repeat(earlier)}${lines.join('\n')}\n`);
    }),
    { seed: 4, numRuns: runs(150) },
  );
});

test('what is serialized prints as the same text and styles at any width', () => {
  const withoutErased = (ansi) => serialize(play({ cols: 2000 }, [ansi.replace(/\x1b\[[\d;]+X/g, '')]));
  fc.assert(
    fc.property(size, steps, size, fc.boolean(), (first, list, other, wrapWords) => {
      const terminal = play(first, list);
      const copy = createTerminal({ ...other, wrapWords });
      copy.print(serialize(terminal));
      expect(copy.getText()).toBe(terminal.getText());
      const [ours, theirs] = [copy, terminal].map((each) => withoutErased(serialize(each)));
      expect(ours).toBe(theirs);
    }),
    { seed: 5, numRuns: runs(600) },
  );
});

test('a saved cursor moves with its text', () => {
  const terminal = createTerminal({ cols: 10, rows: 3 });
  terminal.print('1\n2\n3\n0123456789ab\nend\x1b[1;8H\x1b7\x1b[3;4H');
  terminal.resize(4, 9);
  terminal.print('\x1b8X');
  expect(terminal.getText()).toBe('1\n2\n3\n0123456X89ab\nend');
});

test('saving keeps the log while the alternate screen is up', () => {
  const terminal = createTerminal({ rows: 2 });
  terminal.print('one\ntwo\nthree\n\x1b[?1049hvim');
  expect(serialize(terminal)).toBe('one\r\ntwo\r\nthree\r\n');
  expect(toHtml(terminal)).toMatch(/>\s*vim<\/pre>$/);
});

test.each([false, true])(
  'a saved screen has the same rows and cursor, elements included: wrapWords %s',
  (wrapWords) => {
    const element = fc.record({
      rows: fc.integer({ min: 1, max: 4 }),
      text: fc.constantFrom('', 'node', 'a\tb\nc', 'long '.repeat(2000)),
    });
    const move = fc.constantFrom(
      '\x1b[H',
      '\x1b[2;3H',
      '\x1b[K',
      '\x1b[2K',
      '\x1b[3X',
      '\x1b[P',
      '\t',
      '\r',
      '\x1b[?1049h',
    );
    const roomy = size.filter(({ cols }) => cols > 1);
    fc.assert(
      fc.property(roomy, fc.array(fc.oneof(text, element, move), { maxLength: 10 }), (first, list) => {
        const [terminal, copy] = [0, 1].map(() => createTerminal({ ...first, wrapWords }));
        for (const step of list) {
          if (step.rows) terminal.printNode(null, { ...step });
          else terminal.print(step);
        }
        copy.print(serialize(terminal, { screen: true }));
        for (const each of [terminal, copy]) each.print('X');
        expect([copy.getScreen(), copy.getText()]).toEqual([terminal.getScreen(), terminal.getText()]);
      }),
      { seed: 6, numRuns: runs(1500) },
    );
  },
);

test('what is restored can be erased selectively', () => {
  const copy = createTerminal();
  copy.print(`${serialize(play({}, ['\x1b[44mhi\x1b[K']))}\x1b[?2J`);
  expect(copy.getText()).toBe('');
});

test('a cursor on the right half of a wide character stays there through a resize', () => {
  for (const [cols, rows] of [
    [20, 24],
    [80, 3],
  ]) {
    const terminal = createTerminal();
    terminal.print('漢\b');
    terminal.resize(cols, rows);
    terminal.print('x');
    expect(terminal.getText()).toBe(' x');
  }
});

test('a cursor that was saved on the alternate screen stays on it when that shrinks', () => {
  const terminal = createTerminal({ cols: 10, rows: 6 });
  terminal.print('\x1b[?1049h\x1b[6;1H\x1b7\x1b[H');
  terminal.resize(10, 3);
  const copy = createTerminal({ cols: 10, rows: 3 });
  copy.print(`${serialize(terminal, { screen: true })}\x1b8x`);
  terminal.resize(10, 6);
  terminal.print('\x1b8x');
  expect([copy, terminal].map((each) => each.getScreen().indexOf('x'))).toEqual([2, 2]);
});

test.each([{ wrapWords: true }, { transcript: true }])(
  'a line that is read as it grows is worked on in proportion to its length: %j',
  (options) => {
    /** Counts the characters that are decoded or joined, and the rows that are laid out. */
    function work(pieces) {
      const terminal = createTerminal({ ...options, scrollback: 100_000 });
      const [decode, join, add] = [TextDecoder.prototype.decode, Array.prototype.join, Offsets.prototype.add];
      let count = 0;
      const counting = (original, cost) =>
        function (...args) {
          const result = original.apply(this, args);
          count += cost(result);
          return result;
        };
      TextDecoder.prototype.decode = counting(decode, (made) => made.length);
      Array.prototype.join = counting(join, (made) => made.length);
      Offsets.prototype.add = counting(add, () => 40);
      for (let at = 0; at < pieces; at++) {
        terminal.print('abcdefghi '.repeat(10));
        terminal.getScreen();
      }
      [TextDecoder.prototype.decode, Array.prototype.join, Offsets.prototype.add] = [decode, join, add];
      expect(terminal.getText()).toBe('abcdefghi '.repeat(10 * pieces));
      return count;
    }
    expect(work(1500) / work(500)).toBeLessThan(4);
  },
);

test('reading a transcript as it grows changes nothing of it', () => {
  const piece = fc.constantFrom(
    'x'.repeat(3000),
    '日本 '.repeat(700),
    '\x1b[31m',
    'e',
    '\u0301',
    '\r',
    '\x1b[K',
    '\n',
    '\x1b[A',
    '\t',
    '\b',
    '\x1b[P',
  );
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 20, size: 'max' }), fc.boolean(), (pieces, wrapWords) => {
      const [read, unread] = [0, 1].map(() => createTerminal({ transcript: true, wrapWords }));
      for (const each of pieces) {
        read.print(each);
        read.getScreen();
      }
      unread.print(pieces.join(''));
      expect([read.getScreen(), serialize(read)]).toEqual([unread.getScreen(), serialize(unread)]);
    }),
    { seed: 7, numRuns: runs(300) },
  );
});
