import { describe, expect, test } from 'vitest';
import { createTerminal, mintKeymap } from '../../../src/index.js';
import { editing, shown, type } from '../../helpers.js';

const history = ['git commit -m "fix it"', 'ls src', 'git push origin'];

const checks = (options) => (before, keys, after) => {
  const terminal = editing(before, { history, ...options });
  terminal.press(keys);
  expect(shown(terminal)).toBe(after);
};

test.each([
  ['a👨‍👩‍👧|b', 'Backspace', 'a|b'],
  ['|🇯🇵🇫🇷', 'Ctrl-f Delete', '🇯🇵|'],
  ['ae\u0301|', 'Ctrl-t', 'e\u0301a|'],
  ['foo bar|', 'Escape b Escape u', 'foo BAR|'],
  ['foo bar|', 'Alt-Shift-b', 'foo |bar'],
  ['foo a.b|', 'Ctrl-Backspace', 'foo |'],
  ['|foo bar', 'Ctrl-ArrowRight Ctrl-Delete', 'foo|'],
  ['foo bar|', 'Alt-- Alt-c', 'foo Bar|'],
  ['|', 'Alt-1 2 x', 'xxxxxxxxxxxx|'],
  ['|a-b-c-d', 'Alt-2 Ctrl-] -', 'a-b|-c-d'],
  ['foo bar|', 'Shift-ArrowLeft Shift-ArrowLeft x', 'foo bx|'],
  ['foo bar|', 'Ctrl-Shift-ArrowLeft Backspace', 'foo |'],
  ['foo| bar', 'Shift-End ArrowLeft', 'foo| bar'],
  ['foo bar|', 'Shift-Home x Ctrl-z', 'foo bar|'],
  ['foo|', 'Ctrl-w a b Meta-z Meta-z Meta-Shift-z Ctrl-Shift-z', 'ab|'],
  ['foo|', 'a Ctrl-a b Alt-r', 'foo|'],
  ['draft|', 'ArrowUp x ArrowUp ArrowDown', 'git push origin|'],
  ['draft|', 'x Alt-< Alt-> Ctrl-_', 'draft|'],
  ['x |', 'Alt-. Alt-. Alt-.', 'x "fix it"|'],
  ['x |', 'Alt-. Alt-. Ctrl-_', 'x |'],
  ['|', 'Ctrl-Alt-y', 'push|'],
  ['git|', 'PageUp PageUp', 'git| commit -m "fix it"'],
  ['git|', 'Alt-p Alt-p Alt-n Alt-n', 'git|'],
  ['|', 'Ctrl-r g i t Ctrl-r Ctrl-s Ctrl-s Escape x', 'x|git push origin'],
  ['|', 'Ctrl-r s r z Backspace Ctrl-j', 'ls |src'],
  ['draft|', 'Ctrl-r l s Ctrl-g', 'draft|'],
  ['|', 'Ctrl-r l s Ctrl-e ArrowUp', 'git commit -m "fix it"|'],
  ['a\\|', 'Enter b', 'a\nb|'],
  ['a\\|', 'Enter Backspace', 'a\n|'],
  ['a|', 'Shift-Enter Backspace', 'a|'],
  ['日本\nabc\nab|', 'ArrowUp ArrowUp', '日|本\nabc\nab'],
  ['a|\nb', 'ArrowUp ArrowDown', 'a\nb|'],
])('%j, %s', checks({}));

describe('mintKeymap', () => {
  test.each([
    ['foo bar|', 'ArrowUp', 'foo |bar'],
    ['|foo bar', 'ArrowDown', 'foo| bar'],
    ['a|bcd', 'Ctrl-Space Ctrl-f Ctrl-f Ctrl-w Ctrl-e Undo', 'adbc|'],
    ['a|bcd', 'Escape Space Ctrl-e Escape w Ctrl-y', 'abcdbcd|'],
    ['a|bcd', 'Ctrl-Space Ctrl-e Escape Ctrl-g', 'a|bcd'],
    ['|ab', 'Ctrl-t', 'a|b'],
    ['git|', 'Ctrl-p PageUp', 'git|'],
    ['a|b', 'Clear Ctrl-d', '|'],
    ['foo bar| baz', 'Alt-h Ctrl-Alt-d', 'foo |'],
  ])('%j, %s', checks({ keymap: mintKeymap }));

  test.each(['Ctrl-c', 'Ctrl-g', 'Ctrl-x Ctrl-c', 'Escape Escape', 'Escape Ctrl-['])(
    '%s cancels',
    async (keys) => {
      const terminal = editing('abc|', { keymap: mintKeymap });
      terminal.press(keys);
      expect(await terminal.result).toMatchObject({ text: 'abc', reason: 'cancel' });
    },
  );

  test('a path may end in a backslash, and -1 is no mark', async () => {
    const terminal = createTerminal({ keymap: mintKeymap });
    const result = terminal.readLine('', { initial: 'A:\\', mark: -1 });
    expect(terminal.store.getState().buffer.mark).toBe(null);
    terminal.press('Enter');
    expect(await result).toMatchObject({ text: 'A:\\', reason: 'accept' });
  });

  test('Ctrl-x = shows the code of the character at the cursor', () => {
    const terminal = editing('|あ', { keymap: mintKeymap });
    terminal.press('Ctrl-x =');
    expect(terminal.store.getState().message).toBe('"あ" U+3042');
  });
});

test('wordSeparators decides where words end', () =>
  checks({ wordSeparators: '/' })('a/b.c-d|', 'Alt-b', 'a/|b.c-d'));

test('the search shows its prompt, and the last query is kept for the next read', () => {
  const terminal = editing('|', { history });
  const prompt = () => terminal.store.getState().input.prompt;
  terminal.press('Ctrl-r l s');
  expect(prompt()).toContain("(reverse-i-search)`ls': ");
  terminal.press('Ctrl-r');
  expect(prompt()).toContain("(failed reverse-i-search)`ls': ");
  terminal.press('Enter');
  expect(terminal.getText()).toBe('> ls src\n');
  terminal.gets();
  terminal.press('Ctrl-r Ctrl-r');
  expect(shown(terminal)).toBe('|ls src');
});

test('the kill ring lasts across reads', () => {
  const terminal = editing('one two|');
  terminal.press('Ctrl-w Ctrl-b Ctrl-w Enter');
  terminal.gets();
  terminal.press('Ctrl-y Alt-y');
  expect(shown(terminal)).toBe('two|');
});

test('Ctrl-o enters a line and opens the next one from history', () => {
  const terminal = createTerminal({ onLine() {} });
  type(terminal, 'a');
  terminal.press('Enter b Enter c Enter Alt-< Ctrl-o');
  expect(shown(terminal)).toBe('b|');
});

test.each([
  ['ไม่', 'ไม'],
  ['हिन्दी', 'हिन्द'],
  ['கொ', 'க'],
  ['بَّ', 'بَّ'.slice(0, 2)],
  ['שָׁ', 'שָׁ'.slice(0, 2)],
  ['ae\u0301', 'a'],
  ['a👍🏽', 'a'],
])('Backspace makes %s %s', (before, after) => {
  const terminal = editing(`${before}|`);
  terminal.press('Backspace');
  expect(shown(terminal)).toBe(`${after}|`);
});
