import fc from 'fast-check';
import { expect, test } from 'vitest';
import { defaultKeymap } from '../../../src/index.js';
import { runs } from '../../counts.js';
import { editing } from '../../helpers.js';

const GRAPHEMES = ['a', 'B', ' ', '-', '日', '👨‍👩‍👧', '🇯🇵', 'e\u0301', 'ß', 'ｶﾞ'];
const line = fc.array(fc.constantFrom(...GRAPHEMES), { maxLength: 12 }).map((parts) => parts.join(''));
const keysOf = (pattern) => Object.keys(defaultKeymap).filter((key) => !pattern.test(defaultKeymap[key]));
const keys = (names) =>
  fc.array(fc.constantFrom(...names, 'x', 'Space', '\u0301', '🇫', '\u200d', '👩'), {
    maxLength: 30,
    size: 'max',
  });
const ENDING = /accept|comment|interrupt|eof|operate|digit/;
const settings = { seed: 1, numRuns: runs(1500) };

test('the cursor, the mark and the selection are always on grapheme boundaries', () => {
  fc.assert(
    fc.property(
      line,
      fc.array(line),
      keys([...keysOf(ENDING), 'Alt-2', 'Alt--']),
      (text, history, pressed) => {
        const terminal = editing(`${text}|`, { history, maxLength: 500 });
        for (const key of pressed) {
          terminal.press(key);
          const { buffer, input } = terminal.store.getState();
          const boundaries = [...new Intl.Segmenter().segment(buffer.text)].map(({ index }) => index);
          for (const offset of [buffer.cursor, buffer.mark ?? 0, input.anchor ?? 0]) {
            expect([...boundaries, buffer.text.length]).toContain(offset);
          }
        }
      },
    ),
    settings,
  );
});

test('undoing everything gives the initial line', () => {
  fc.assert(
    fc.property(line, fc.array(line), keys(keysOf(ENDING)), (text, history, pressed) => {
      const terminal = editing(`${text}|`, { history });
      terminal.press(...pressed);
      terminal.run('end-of-history');
      for (let count = 0; count < 70; count++) terminal.run('undo');
      expect(terminal.store.getState().buffer.text).toBe(text);
    }),
    settings,
  );
});

test('kills and then a yank restore the line', () => {
  const kills = fc.array(fc.constantFrom('Ctrl-k', 'Ctrl-u', 'Ctrl-w', 'Alt-d', 'Alt-Backspace'), {
    minLength: 1,
    maxLength: 3,
  });
  fc.assert(
    fc.property(line, line, kills, (left, right, pressed) => {
      const terminal = editing(`${left}|${right}`);
      for (const key of pressed) {
        const before = terminal.store.getState().buffer.text;
        terminal.press(key);
        if (terminal.store.getState().buffer.text === before) return; // a kill of nothing ends the run
      }
      terminal.press('Ctrl-y');
      expect(terminal.store.getState().buffer.text).toBe(left + right);
    }),
    settings,
  );
});
