// Any mix of printing and resizing, through the public API alone.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createTerminal, page, serialize } from '../../src/index.js';
import { tick } from '../helpers.js';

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
    { seed: 1, numRuns: 1000 },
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
    { seed: 2, numRuns: 1000 },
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
    { seed: 3, numRuns: 150 },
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
    { seed: 4, numRuns: 150 },
  );
});

test('what is serialized prints as the same text and styles at any width', () => {
  const withoutErased = (ansi) => serialize(play({ cols: 2000 }, [ansi.replace(/\x1b\[\d+[XC]/g, '')]));
  fc.assert(
    fc.property(size, steps, size, fc.boolean(), (first, list, other, wrapWords) => {
      const terminal = play(first, list);
      const copy = createTerminal({ ...other, wrapWords });
      copy.print(serialize(terminal));
      expect(copy.getText()).toBe(terminal.getText());
      const [ours, theirs] = [copy, terminal].map((each) =>
        withoutErased(serialize(each)).replace(/\x1b[VW]|\x1b\[0"q/g, ''),
      );
      expect(ours).toBe(theirs);
    }),
    { seed: 5, numRuns: 600 },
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
});
