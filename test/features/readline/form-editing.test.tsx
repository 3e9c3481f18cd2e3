import { act, fireEvent, render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { startTransition, useState } from 'react';
import { afterEach, describe, expect, test, vi } from 'vitest';
import {
  CompletionMenu,
  createTerminal,
  ReadLineTextarea,
  TermScreen,
  useReadline,
} from '../../../src/index.js';

afterEach(() => localStorage.clear());

let readline;
function Hooked({ as: Element = 'input', options, menu, ...props }) {
  readline = useReadline(options);
  return (
    <>
      <Element ref={readline.ref} {...props} />
      {menu && <CompletionMenu for={readline} {...menu} />}
    </>
  );
}

const field = () => document.querySelector('input, textarea');
/** `^k` is Ctrl-k. */
const keys = (text) => userEvent.keyboard(text.replace(/\^(.)/g, '{Control>}$1{/Control}'));
const pause = async (time) => act(() => new Promise((resolve) => setTimeout(resolve, time)));
function start(element) {
  const result = render(element);
  act(() => field().focus());
  return result;
}

describe.each([
  ['an input', (options, menu) => <Hooked options={options} menu={menu} />],
  ['a textarea', (options, menu) => <Hooked as="textarea" options={options} menu={menu} />],
  [
    'a TermScreen',
    (options, menu) => (
      <TermScreen {...options}>
        <CompletionMenu {...menu} />
      </TermScreen>
    ),
  ],
])('the menu of %s', (_, create) => {
  async function run(delay, first, then) {
    const items = ['/start', '/stop', '/status'];
    const complete = () => (delay ? new Promise((resolve) => setTimeout(resolve, delay, items)) : items);
    const lines = [];
    const onLine = (line) => void lines.push(line);
    const { unmount } = start(create({ complete, onLine }, { whileTyping: true, autoSelect: true }));
    if (first) await keys(first).then(() => screen.findByRole('listbox'));
    await keys(then);
    await pause(delay * 3 + 30);
    const result = [lines, field().value];
    unmount();
    return result;
  }

  test.each([
    ['/s', 'top{Enter}', ['/stop']],
    ['/s', 'xyz{Enter}', ['/sxyz']],
    ['/s', 'tat{Enter}now{Enter}', ['/status now']],
    ['', '/sto{Tab}it{Backspace}{Enter}', ['/stop i']],
  ])('acts on %j and then %j with a slow completer as with an instant one', async (first, then, lines) => {
    const instant = await run(0, first, then);
    expect(instant[0]).toEqual(lines);
    expect(await run(100, first, then)).toEqual(instant);
  });

  test('does not lose Enter to a completer that fails', async () => {
    const onLine = vi.fn();
    const complete = () => new Promise((_resolve, reject) => setTimeout(reject, 50, new Error('down')));
    start(create({ complete, onLine, onError() {} }, { whileTyping: true, autoSelect: true }));
    await keys('hi{Enter}');
    await waitFor(() => expect(onLine.mock.calls.map(([line]) => line)).toEqual(['hi']));
  });

  test.each(['你好@m', 'こんにちは、@m', '🎉@m'])('opens for a mention in %s', async (text) => {
    start(create({ complete: () => ['@max', '@mia'] }, { whileTyping: true }));
    await keys(text);
    await waitFor(() => expect(screen.getAllByRole('option')).toHaveLength(2));
  });

  test('stays open over a space for a completer that says where the word starts', async () => {
    const complete = (_word, { text }) => ({
      from: 0,
      items: ['@Red Fox', '@Reddit'].filter((item) => item.startsWith(text)),
    });
    start(create({ complete }, { whileTyping: true }));
    await keys('@Red');
    await screen.findByRole('listbox');
    await keys(' ');
    await waitFor(() => expect(screen.getByRole('option').textContent).toBe('@Red Fox'));
  });
});

test('Enter that waits for a slow completer still submits the form', async () => {
  const onSubmit = vi.fn((event) => event.preventDefault());
  const complete = () => new Promise((resolve) => setTimeout(resolve, 50, []));
  start(
    <form onSubmit={onSubmit}>
      <Hooked options={{ complete }} menu={{ whileTyping: true, autoSelect: true }} />
    </form>,
  );
  await keys('hi{Enter}');
  await pause(150);
  expect(onSubmit).toHaveBeenCalledOnce();
});

test.each([
  ['the hook', Hooked],
  ['a field', (props) => <ReadLineTextarea variant="field" {...props} />],
])('undo works in %s when the value comes later, in a transition', async (_, Control) => {
  function App() {
    const [value, setValue] = useState('one two three');
    const onChange = ({ target: { value: text } }) =>
      setTimeout(() => startTransition(() => setValue(text)), 5);
    return <Control value={value} onChange={onChange} />;
  }
  start(<App />);
  const seen = [];
  for (const key of ['^e', '^w', '^w', '^z', '^z']) {
    await keys(key);
    await pause(80);
    seen.push(field().value);
  }
  expect(seen).toEqual(['one two three', 'one two ', 'one ', 'one two ', 'one two three']);
});

test.each(['pasted', 'p'])('a paste of %j is an undo step of its own', async (text) => {
  start(<Hooked />);
  await keys('see ');
  await userEvent.paste(text);
  await keys('x^z');
  expect(field().value).toBe(`see ${text}`);
  await keys('^z');
  expect(field().value).toBe('see ');
});

describe('edits to a recalled entry', () => {
  async function edit() {
    start(<Hooked as="textarea" options={{ onLine() {}, persistHistory: 'key' }} />);
    act(() => ['old', 'new'].forEach(readline.addHistory));
    await keys('draft{ArrowUp}{ArrowUp} and more{ArrowDown}{ArrowDown}');
    expect(field().value).toBe('draft');
  }

  test('are kept while the user moves through history, and are not stored', async () => {
    await edit();
    await keys('{ArrowUp}{ArrowUp}');
    expect(field().value).toBe('old and more');
    await keys('^z');
    expect([field().value, JSON.parse(localStorage.getItem('key')).lines]).toEqual(['old', ['old', 'new']]);
  });

  test('stay with their entry when the app adds to history', async () => {
    await edit();
    act(() => readline.addHistory('newest'));
    await keys('{ArrowUp}{ArrowUp}{ArrowUp}');
    expect(field().value).toBe('old and more');
  });

  test.each([
    ['a line is entered', () => keys('{Enter}{ArrowUp}')],
    ['the app calls setLine', () => act(() => readline.setLine('other'))],
    ['the app sets the value', () => pause(1050).then(() => field().setRangeText('', 0, 5))],
  ])('end when %s', async (_, end) => {
    await edit();
    await end();
    await keys('{ArrowUp}{ArrowUp}');
    expect(field().value).toBe('old');
  });
});

test.each([
  ['the hook', <Hooked key="hook" defaultValue="one two" />],
  ['a field', <ReadLineTextarea key="field" variant="field" defaultValue="one two" />],
])('leaving %s after a command has edited it fires one change event', async (_, element) => {
  start(element);
  const onChange = vi.fn();
  field().addEventListener('change', onChange);
  for (const [typed, count] of [
    ['^e^w^y', 0],
    ['^w', 1],
    ['^a', 1],
  ]) {
    act(() => field().focus());
    await keys(typed);
    act(() => field().blur());
    expect(onChange).toHaveBeenCalledTimes(count);
  }
});

test("a field's text goes into history once, whether Enter or a button submits the form", async () => {
  const terminal = createTerminal();
  start(
    <form onSubmit={(event) => event.preventDefault()}>
      <ReadLineTextarea terminal={terminal} variant="field" />
      <button type="submit">Go</button>
    </form>,
  );
  await keys('one{Enter}^utwo');
  fireEvent.click(screen.getByRole('button'));
  expect(terminal.store.getState().history).toEqual(['one', 'two']);
});

test.each([
  ['the hook', () => <Hooked type="password" options={{ persistHistory: 'key' }} />],
  ['a field', () => <ReadLineTextarea variant="field" terminal={askingForSecret()} />],
])('a button that submits a password in %s does not store it', async (_, create) => {
  start(
    <form onSubmit={(event) => event.preventDefault()}>
      {create()}
      <button type="submit">Go</button>
    </form>,
  );
  await keys('hunter2');
  fireEvent.click(screen.getByRole('button'));
  expect(localStorage.getItem('key')).toBeNull();
});

function askingForSecret() {
  const terminal = createTerminal({ persistHistory: 'key' });
  terminal.gets('', { mask: true });
  return terminal;
}

test.each([
  [{ variant: 'line', multiline: false }, 'a b c'],
  [{ variant: 'line' }, 'a\tb\nc'],
  [{ variant: 'log', multiline: false }, 'a\tb\nc'],
])('a paste with a tab and a newline into %j gives %j', async (props, text) => {
  const terminal = createTerminal({ onLine() {} });
  start(<ReadLineTextarea terminal={terminal} {...props} />);
  await userEvent.paste('a\tb\r\nc');
  expect(terminal.store.getState().buffer.text).toBe(text);
});

test('a line that the user has queued outlasts its view, and runs in the next one', async () => {
  const terminal = createTerminal({ whileBusy: 'edit' });
  const { unmount } = start(<ReadLineTextarea terminal={terminal} onLine={() => new Promise(() => {})} />);
  await keys('one{Enter}two{Enter}');
  unmount();
  await pause(0);
  const onLine = vi.fn();
  start(<ReadLineTextarea terminal={terminal} onLine={onLine} />);
  expect(onLine.mock.calls.map(([line]) => line)).toEqual(['two']);
});
