import { act, fireEvent, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { StrictMode, useState } from 'react';
import { renderToString } from 'react-dom/server';
import { afterEach, expect, test, vi } from 'vitest';
import { blockKeymap, CompletionMenu, createTerminal, useReadline, viKeymap } from '../../../src/index.js';

afterEach(() => {
  vi.restoreAllMocks();
  localStorage.clear();
});

let readline;
function Field({ as: Element = 'input', options, menu, ...props }) {
  readline = useReadline(options);
  return (
    <>
      {Element && <Element data-testid="field" ref={(element) => readline.ref(element)} {...props} />}
      {menu && <CompletionMenu for={readline} {...menu} />}
    </>
  );
}

const field = () => screen.getByTestId('field');
const line = () =>
  `${field().value.slice(0, field().selectionEnd)}|${field().value.slice(field().selectionEnd)}`;
/** `^k` is Ctrl-k, and `~b` is Alt-b. */
const keys = (text) =>
  userEvent.keyboard(text.replace(/\^(.)/g, '{Control>}$1{/Control}').replace(/~(.)/g, '{Alt>}$1{/Alt}'));
function start(element) {
  const result = render(element, { wrapper: StrictMode });
  act(() => screen.queryByTestId('field')?.focus());
  return result;
}

test('edits arrive as input, and undo takes back typing too', async () => {
  const onChange = vi.fn();
  start(<Field onChange={({ target }) => onChange(target.value)} />);
  await keys('one two~b^k^a^y');
  expect([line(), onChange.mock.lastCall]).toEqual(['two|one ', ['twoone ']]);
  await keys('^z^z');
  expect(line()).toBe('one two|');
  await keys('^z');
  expect(line()).toBe('|');
});

test("the app's handlers come first, also if they stop the event", async () => {
  const onKeyDown = (event) => (event.key === 'u' ? event.preventDefault() : event.stopPropagation());
  start(<Field onKeyDown={onKeyDown} />);
  await keys('one two^u^w');
  expect(line()).toBe('one |');
});

test('Enter adds to history once, calls onLine and submits; a button adds too; the format is the same', async () => {
  const [onLine, onSubmit] = [vi.fn(), vi.fn((event) => event.preventDefault())];
  start(
    <form onSubmit={onSubmit}>
      <Field options={{ onLine, persistHistory: 'key' }} />
      <button type="submit">Go</button>
    </form>,
  );
  await keys('one{Enter}');
  await keys(' more');
  await userEvent.click(screen.getByText('Go'));
  expect([onLine.mock.calls, onSubmit.mock.calls.length, field().value]).toEqual([[['one']], 2, 'one more']);
  expect(createTerminal({ persistHistory: 'key' }).store.getState().history).toEqual(['one', 'one more']);
});

test('a search shows in the message, and takes what is typed', async () => {
  start(<Field defaultValue="draft" />);
  for (const entry of ['git log', 'two\nlines']) readline.addHistory(entry);
  await keys('^rlo');
  expect([readline.message, line()]).toEqual(["(reverse-i-search)`lo': ", 'git |log']);
  await keys('^g{ArrowUp}');
  expect([readline.message, field().value]).toEqual(['', 'two lines']);
});

test("in a textarea the line commands keep to the caret's line, and Enter depends on onLine", async () => {
  const onLine = vi.fn();
  const { rerender } = start(<Field as="textarea" />);
  await keys('one{Enter}two three^a~d');
  expect(line()).toBe('one\n| three');
  rerender(<Field as="textarea" options={{ onLine, keymap: blockKeymap }} />);
  await keys('^k{Shift>}{Enter}{/Shift}{Tab}x{Enter}');
  expect([onLine.mock.calls, line()]).toEqual([[['one\n\n    x']], 'one\n\n    x|']);
});

test("vi's modes show, its search leaves the text alone, and each entry starts in insert mode", async () => {
  start(<Field options={{ keymap: viKeymap }} />);
  readline.addHistory('older');
  await keys('one two{Escape}bdw');
  expect([readline.mode, field().value]).toEqual(['command', 'one ']);
  await keys('/ol');
  expect([readline.message, field().value]).toEqual(['/ol', 'one ']);
  await keys('{Enter}{Enter}');
  expect([readline.mode, field().value]).toEqual(['insert', 'older']);
});

test('a function gets the controls, and what it throws is reported', async () => {
  const onError = vi.fn();
  const keymap = { '(': ({ insert, run }) => [insert('()'), run('backward-char')], F2: () => JSON.parse('') };
  start(<Field options={{ keymap, onError }} />);
  await keys('f(x{F2}');
  expect([line(), onError.mock.calls.length]).toEqual(['f(x|)', 1]);
});

test('Tab moves on unless it completes a word that has been begun', async () => {
  start(<Field options={{ complete: () => ['start', 'status'] }} />);
  const movesOn = () => fireEvent.keyDown(field(), { key: 'Tab' });
  expect(movesOn()).toBe(true);
  await keys('s');
  expect([movesOn(), movesOn(), readline.message]).toEqual([false, false, 'start  status']);
  await keys('x');
  expect([movesOn(), line()]).toEqual([true, 'stax|']);
});

test("copy, cut, paste, find and Escape stay the platform's", async () => {
  start(<Field defaultValue="text" />);
  field().select();
  for (const key of 'cxvfl') expect(fireEvent.keyDown(field(), { key, ctrlKey: true }), key).toBe(true);
  expect(fireEvent.keyDown(field(), { key: 'Escape' })).toBe(true);
  await keys('b');
  expect(line()).toBe('b|');
});

test('a password stays out of history, the kill ring and completion, even when it is shown', async () => {
  const options = { complete: vi.fn(() => ['secrets']), persistHistory: 'key' };
  const { rerender } = start(<Field type="password" options={options} menu={{ whileTyping: true }} />);
  await keys('secret{Enter}');
  rerender(<Field type="text" options={options} menu={{ whileTyping: true }} />);
  await keys('{Enter}~=^u^y{ArrowUp}');
  expect([line(), localStorage.length, options.complete.mock.calls]).toEqual(['|', 0, []]);
});

test('a type that has no selection gets one warning, and works as it did', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  start(<Field type="email" />);
  await keys('a@b^a^k');
  expect(warn.mock.calls).toEqual([[expect.stringContaining('type="email"')]]);
  act(() => readline.setLine('c@d'));
  expect(field().value).toBe('c@d');
});

test('an element may come late, and be swapped', async () => {
  const options = { complete: () => ['aa', 'ab'] };
  const { rerender } = start(<Field as={null} options={options} menu={{}} />);
  readline.setLine('early');
  await act(async () => rerender(<Field options={options} menu={{}} />));
  expect(field().value).toBe('early');
  rerender(<Field as="textarea" options={options} menu={{}} />);
  act(() => field().focus());
  await keys('a{Tab}{ArrowDown}{Enter}');
  expect(line()).toBe('ab |');
});

test('a value that the app changes is one step with the edit, and one that it sets ends a walk through history', async () => {
  let set;
  function Upper() {
    const [value, setValue] = useState('');
    set = setValue;
    return <Field value={value} onChange={({ target }) => setValue(target.value.toUpperCase())} />;
  }
  start(<Upper />);
  for (const entry of ['ONE', 'TWO']) readline.addHistory(entry);
  await keys('ab');
  await act(async () => readline.setLine('x y z', 1));
  expect(line()).toBe('X| Y Z');
  await keys('^z');
  expect(field().value).toBe('AB');
  await keys('{ArrowUp}{ArrowUp}{End}');
  act(() => set('SET'));
  await keys('{ArrowUp}');
  expect(field().value).toBe('TWO');
});

test('autoSelect takes the first item, even ahead of the menu', async () => {
  const onLine = vi.fn();
  start(
    <Field
      options={{ onLine, complete: () => ['@parser.ts', '@part.ts'] }}
      menu={{ whileTyping: true, autoSelect: true }}
    />,
  );
  fireEvent.input(field(), { target: { value: '@par' } });
  fireEvent.keyDown(field(), { key: 'Enter' });
  expect([line(), onLine.mock.calls]).toEqual(['@parser.ts |', []]);
});

test('it renders on a server, and names a wrong option', () => {
  expect(renderToString(<Field menu={{}} />)).toBe('<input data-testid="field"/>');
  expect(() => renderToString(<Field options={{ prompt: '' }} />)).toThrow('Unknown option "prompt"');
});
