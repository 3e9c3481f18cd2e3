import { act, render } from '@testing-library/react';
import fc from 'fast-check';
import { useState } from 'react';
import { expect, test, vi } from 'vitest';
import { portOf } from '../../../src/core/store/port.js';
import { chipsOf } from '../../../src/features/chips/chip-tracking.js';
import { Chips, createTerminal, insertChip, TermScreen, viKeymap } from '../../../src/index.js';

const BIG = 'first line\nsecond line\nthird';
const collapsePaste = (text) => (text.includes('\n') ? '[paste]' : undefined);
const chipsIn = (terminal) => chipsOf(portOf(terminal).line.editorState);

/** The line as it is drawn, with `|` at the cursor. */
function drawn(terminal) {
  const { text, cursor } = terminal.store.getState().buffer;
  const marked = [...chipsIn(terminal), { from: cursor, to: cursor, label: '|' }].sort(
    (a, b) => b.to - a.to || b.from - a.from,
  );
  return marked.reduce((line, { from, to, label }) => line.slice(0, from) + label + line.slice(to), text);
}

function start(options = {}, props = {}) {
  const onLine = vi.fn();
  const terminal = createTerminal({ onLine, ...options });
  render(
    <TermScreen terminal={terminal} {...props}>
      <Chips collapsePaste={collapsePaste} />
    </TermScreen>,
  );
  /** Keys by name. `PASTE` is a paste of three lines. */
  const press = (keys) =>
    act(() =>
      keys.split(' ').forEach((key) => void (key === 'PASTE' ? terminal.insert(BIG) : terminal.press(key))),
    );
  return { terminal, onLine, press };
}

test.each([
  ['a PASTE b', 'a[paste]b|'],
  ['a PASTE ArrowLeft', 'a|[paste]'],
  ['a PASTE b Home Alt-3 Ctrl-f', 'a[paste]b|'],
  ['a Space PASTE Space b Alt-b Alt-b', 'a |[paste] b'],
  ['a PASTE Backspace', 'a|'],
  ['PASTE b Home Delete', '|b'],
  ['a PASTE Ctrl-w Ctrl-z', 'a[paste]|'],
  ['a PASTE Ctrl-z Ctrl-Shift-z', 'a[paste]|'],
  ['PASTE PASTE ArrowLeft Backspace', '|[paste]'],
  ['PASTE Shift-ArrowLeft x', 'x|'],
  ['PASTE Ctrl-w Ctrl-y', `${BIG}|`],
  ['PASTE Home Alt-u', `FIRST|${BIG.slice(5)}`],
  ['o Enter PASTE ArrowUp', 'o|'],
  ['o Enter PASTE ArrowUp ArrowDown', '[paste]|'],
  ['PASTE Enter ArrowUp', `${BIG}|`],
  ['PASTE F2', `${BIG}|`],
  ['PASTE F2 Ctrl-z', '[paste]|'],
])('%s gives %j', (keys, line) => {
  const { terminal, press } = start({ keymap: { F2: 'expand-chip' } });
  press(keys);
  expect(drawn(terminal)).toBe(line);
});

test.each([
  ['a PASTE Escape', 'a|[paste]'],
  ['a PASTE b Escape 0 2 l', 'a[paste]|b'],
  ['a PASTE b Escape h x', 'a|b'],
  ['a PASTE b Escape h x u', 'a|[paste]b'],
  ['a PASTE Escape x', '|a'],
  ['a PASTE b Escape h a c', 'a[paste]c|b'],
  ['a Space PASTE Escape c w x Escape', 'a |x'],
])('in vi, %s gives %j', (keys, line) => {
  const { terminal, press } = start({ keymap: viKeymap });
  press(keys);
  expect(drawn(terminal)).toBe(line);
});

test('the line, onLine and history have the real text, and the screen and the log have the label', () => {
  const { terminal, onLine, press } = start();
  const data = {};
  press('a PASTE');
  act(() => insertChip(terminal, { label: '[image]', text: 'cat.png', data }));
  expect([
    terminal.store.getState().buffer.text,
    document.querySelector('.termline-rows').textContent,
  ]).toEqual([`a${BIG}cat.png`, '> a[paste][image]']);
  press('Enter');
  const [line, { chips }] = onLine.mock.lastCall;
  expect(chips.map(({ from, to, label, data: given }) => [line.slice(from, to), label, given])).toEqual([
    [BIG, '[paste]', undefined],
    ['cat.png', '[image]', data],
  ]);
  expect([terminal.getText(), terminal.store.getState().history]).toEqual(['> a[paste][image]\n', [line]]);
});

test('a queued line keeps its chips, when it is taken back and when it runs', async () => {
  const calls = [];
  const onLine = (_, { chips }) => new Promise((finish) => calls.push({ chips, finish }));
  const { terminal, press } = start({ whileBusy: 'edit', onLine });
  press('a Enter PASTE Enter ArrowUp');
  expect(drawn(terminal)).toBe('[paste]|');
  press('b Enter');
  await act(async () => calls[0].finish());
  expect([calls[1].chips.length, terminal.getText()]).toEqual([1, '> a\n> [paste]b\n']);
});

test('other reads have no chips, and a chip for the prompt waits for them to end', async () => {
  const { terminal, press } = start();
  const secret = terminal.gets('', { secret: true, foreground: true });
  press('PASTE');
  insertChip(terminal, { label: '[image]', text: 'cat.png' });
  await act(async () => terminal.press('Enter'));
  expect([await secret, drawn(terminal)]).toEqual([BIG, '[image]|']);
});

test('a new value keeps the chips that it leaves whole, and turns the others into text', () => {
  const { terminal, press } = start();
  press('PASTE');
  act(() => terminal.setLine(`see ${BIG}`));
  expect(drawn(terminal)).toBe('see [paste]|');
  act(() => portOf(terminal).draft.setByApp(`see ${BIG.slice(0, -2)}`));
  expect(drawn(terminal)).toBe(`see ${BIG.slice(0, -2)}|`);
});

test('a paste stays text if collapsePaste throws, and a chip needs a label and a text', () => {
  const onError = vi.fn();
  const terminal = createTerminal({ onLine() {}, onError });
  render(
    <TermScreen terminal={terminal}>
      <Chips collapsePaste={() => JSON.parse('{')} />
    </TermScreen>,
  );
  act(() => terminal.insert(BIG));
  expect([drawn(terminal), onError.mock.calls.length]).toEqual([`${BIG}|`, 1]);
  expect(() => insertChip(terminal, { label: '', text: 'a' })).toThrow(
    'label must be a string that is not empty',
  );
  expect(() => insertChip(terminal, { label: 'a' })).toThrow("A chip's text must be");
});

/** Presses a key in a terminal with chips and in its twin without, and checks how the two lines differ. */
function pressBoth(terminal, plain, key) {
  const [before, chips] = [portOf(terminal).line.editorState, chipsIn(terminal)];
  // The twin has no chips. It starts each key from the same state, so that one difference does not hide the next.
  portOf(plain).line.applyFromApp(() => before);
  Object.assign(portOf(plain).line.editorState, before);
  for (const each of [terminal, plain]) act(() => (key === 'PASTE' ? each.insert(BIG) : each.press(key)));
  const [after, twin] = [terminal, plain].map((each) => portOf(each).line.editorState);
  for (const { from, to } of chipsIn(terminal)) {
    expect(after.text.slice(from, to)).toBe(BIG);
    if (!after.search) expect(after.cursor > from && after.cursor < to).toBe(false);
  }
  if (after.text === twin.text || after.back !== twin.back) return;
  const { from, removed, inserted } = after.undo;
  expect([inserted, after.text]).toEqual([
    '',
    before.text.slice(0, from) + before.text.slice(from + removed.length),
  ]);
  const touched = chips.filter((chip) => chip.from < from + removed.length && chip.to > from);
  expect(
    touched.length > 0 && touched.every((chip) => chip.from >= from && chip.to <= from + removed.length),
  ).toBe(true);
}

const EMACS =
  'a b Space Backspace Delete ArrowLeft ArrowRight Home End Alt-b Alt-f Ctrl-w Alt-d Ctrl-k Ctrl-u Ctrl-y Ctrl-t Alt-u Ctrl-z Ctrl-Shift-z Shift-ArrowLeft ArrowUp ArrowDown Ctrl-r Ctrl-g PASTE PASTE PASTE';
const VI =
  'Escape Escape i a A x X h l w b e 0 $ d c y p P u Ctrl-r ~ r k j 2 . Space Backspace PASTE PASTE PASTE';

test.each([
  ['Emacs keys', EMACS, undefined, false],
  ['Emacs keys and a controlled value', EMACS, undefined, true],
  ['vi keys', VI, viKeymap, false],
  ['vi keys and a controlled value', VI, viKeymap, true],
])(
  'with %s, an edit gives the text that it would without chips, unless it deletes whole chips',
  (_, keys, keymap, isControlled) => {
    function App({ terminal }) {
      const [value, setValue] = useState('');
      return (
        <TermScreen terminal={terminal} {...(isControlled && { value, onValueChange: setValue })}>
          <Chips collapsePaste={collapsePaste} />
        </TermScreen>
      );
    }
    const property = fc.property(
      fc.array(fc.constantFrom(...keys.split(' ')), { maxLength: 30, size: 'max' }),
      (pressed) => {
        const [terminal, plain] = [0, 1].map(() =>
          createTerminal({ onLine() {}, keymap, defaultHistory: ['old one'] }),
        );
        const { unmount } = render(<App terminal={terminal} />);
        for (const key of pressed) pressBoth(terminal, plain, key);
        unmount();
      },
    );
    fc.assert(property, { seed: 43, numRuns: process.env.CI ? 150 : 25 });
  },
);
