import { act, fireEvent, render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { createRef, StrictMode, useState, version } from 'react';
import { renderToString } from 'react-dom/server';
import { describe, expect, test, vi } from 'vitest';
import { createTerminal, ReadLineTextarea, TerminalProvider, TermScreen } from '../../../src/index.js';
import { shown, tick } from '../../helpers.js';

const field = () => screen.getByRole('textbox');
const textOf = (container) =>
  container.querySelector('.termline-textarea')?.value ??
  [...container.querySelectorAll('.termline-row')].map((row) => row.textContent).join('\n');
const echo = (line, { terminal }) => terminal.println(`got ${line}`);

test('runs on the intended React', () => expect(version).toMatch(new RegExp(`^${process.env.REACT}\\.`)));

describe.each([
  ['TermScreen', TermScreen],
  ['ReadLineTextarea', ReadLineTextarea],
])('%s', (_, View) => {
  test('userEvent.type, then findByText', async () => {
    render(<View onLine={echo} />);
    await userEvent.type(field(), 'hello world{Enter}');
    expect(await screen.findByText('got hello world')).toBeTruthy();
  });

  test('edits, recalls and pastes', async () => {
    const onLine = vi.fn();
    render(<View onLine={onLine} />);
    await userEvent.type(field(), 'one twx{Backspace}o{Control>}a{/Control}>{Enter}');
    await userEvent.keyboard('{ArrowUp}{ArrowLeft}');
    await userEvent.paste('a\r\nb\n');
    await userEvent.keyboard('{Enter}');
    expect(onLine.mock.calls.map(([line]) => line)).toEqual(['>one two', '>one twa\nbo']);
  });

  test('a second userEvent.type adds to the line', async () => {
    const terminal = createTerminal({ onLine() {} });
    render(<View terminal={terminal} />);
    await userEvent.type(field(), 'ab');
    await userEvent.type(field(), 'cd');
    expect(shown(terminal)).toBe('abcd|');
    await userEvent.clear(field());
    expect(shown(terminal)).toBe('|');
  });

  test('prompts without onLine only on a terminal of its own', () => {
    expect(textOf(render(<View />).container).trim()).toBe('>');
    expect(textOf(render(<View terminal={createTerminal()} />).container).trim()).toBe('');
  });

  test('StrictMode gives one greeting and one loop, with fresh state', async () => {
    function App() {
      const [count, setCount] = useState(0);
      const onLine = (_, { terminal }) => {
        terminal.println(`count ${count}`);
        setCount(count + 1);
      };
      return <View greeting="Hello." prompt={`${count}> `} onLine={onLine} />;
    }
    const { container } = render(<App />, { wrapper: StrictMode });
    await userEvent.type(field(), 'a{Enter}b{Enter}');
    await waitFor(() => expect(textOf(container).trimEnd()).toBe('Hello.\n0> a\ncount 0\n1> b\ncount 1\n2>'));
  });

  test('changed props keep the log and the line', async () => {
    const { container, rerender } = render(<View onLine={echo} cols={40} />);
    await userEvent.type(field(), 'a{Enter}draft');
    rerender(<View onLine={echo} cols={20} rows={5} prompt="$ " keymap={{ F2: 'unix-line-discard' }} />);
    await waitFor(() => expect(textOf(container).trimEnd()).toBe('> a\ngot a\n$ draft'));
    await userEvent.keyboard('{F2}');
    expect(textOf(container).trimEnd()).toBe('> a\ngot a\n$');
  });

  test('unmounting during a read aborts the handler quietly', async () => {
    const onError = vi.fn();
    let signal;
    const onLine = (_, context) => {
      signal = context.signal;
      return context.terminal.gets('More? ');
    };
    const { unmount } = render(<View onLine={onLine} onError={onError} />);
    await userEvent.type(field(), '{Enter}');
    unmount();
    await tick();
    expect(signal.aborted).toBe(true);
    expect(onError).not.toHaveBeenCalled();
  });

  test("the user's key handler runs first, and can cancel", async () => {
    const onLine = vi.fn();
    render(<View onLine={onLine} onKeyDown={(event) => event.key === 'Enter' && event.preventDefault()} />);
    await userEvent.type(field(), 'a{Enter}');
    expect(onLine).not.toHaveBeenCalled();
  });

  test('readOnly takes no input', async () => {
    const terminal = createTerminal({ onLine() {} });
    render(<View terminal={terminal} readOnly />);
    await userEvent.type(field(), 'a{Enter}');
    expect([shown(terminal), terminal.getText()]).toEqual(['|', '']);
  });

  test('passes on ref, class, style and attributes', () => {
    const ref = createRef();
    render(<View ref={ref} className="mine" style={{ margin: 3 }} id="t" aria-label="Shell" autoFocus />);
    expect([ref.current.id, ref.current.style.margin]).toEqual(['t', '3px']);
    expect(ref.current.classList.contains('mine')).toBe(true);
    expect(document.activeElement).toBe(screen.getByLabelText('Shell'));
  });

  test('follows a change of terminal', async () => {
    const [a, b] = [createTerminal({ greeting: 'first' }), createTerminal({ greeting: 'second' })];
    const { container, rerender } = render(<View terminal={a} onLine={echo} />);
    rerender(<View terminal={b} onLine={echo} />);
    await userEvent.type(field(), 'x{Enter}');
    await waitFor(() => expect(textOf(container).trimEnd()).toBe('second\n> x\ngot x\n>'));
    expect([a.getText(), a.store.getState().input]).toEqual(['first\n', null]);
  });

  test('a secret never reaches the DOM', async () => {
    const terminal = createTerminal();
    const { container } = render(<View terminal={terminal} />);
    let answer;
    act(() => {
      answer = terminal.gets('Password: ', { mask: true });
    });
    // The binding overwrites whatever the browser inserts, so the field is read before it can.
    const held = [];
    container.addEventListener('input', () => held.push(field().value), true);
    await userEvent.type(field(), 'xyzz');
    // A phone's keyboard, whose text is otherwise left to the browser.
    fireEvent.keyDown(field(), { key: 'Unidentified', keyCode: 229 });
    const init = { inputType: 'insertText', data: 'y', bubbles: true, cancelable: true };
    expect(fireEvent(field(), new InputEvent('beforeinput', init))).toBe(false);
    expect(held).toEqual([]);
    expect(container.innerHTML + field().value).not.toMatch(/xy|zz/);
    expect(textOf(container)).toContain('Password: *****');
    await userEvent.keyboard('{Enter}');
    expect(await answer).toBe('xyzzy');
  });

  test('hydrates what a server rendered, and only then loads stored history', async () => {
    localStorage.setItem('shell', '{"version":1,"lines":["stored"]}');
    const app = <View greeting="Hello." persistHistory="shell" />;
    const container = document.body.appendChild(document.createElement('div'));
    const errors = vi.spyOn(console, 'error').mockImplementation(() => {});
    container.innerHTML = renderToString(app);
    errors.mockClear(); // React 18 warns of layout effects when it renders to a string beside a DOM
    render(app, { container, hydrate: true, onRecoverableError: errors });
    await userEvent.type(field(), '{ArrowUp}');
    expect(textOf(container).trimEnd()).toBe('Hello.\n> stored');
    expect(errors).not.toHaveBeenCalled();
    errors.mockRestore();
  });

  test.each([
    [{ cols: 0 }, /cols must be a whole number from 1 to 2000; got 0/],
    [{ keymap: { 'Ctrl-Nope': 'undo' } }, /Unknown key "Ctrl-Nope"/],
    [{ keymap: { 'Ctrl-a': 'nope' } }, /Unknown command "nope".*beginning-of-line/],
    [{ theme: 'blue' }, /theme must be "dark" or "light" or "auto"/],
    [{ terminal: {} }, /terminal must be the result of createTerminal/],
  ])('%j throws', (props, message) => {
    expect(() => renderToString(<View {...props} />)).toThrow(message);
  });
});

test('both views share a log and a line under a provider', async () => {
  const { container } = render(
    <TerminalProvider onLine={echo} greeting="Hello.">
      <section>
        <TermScreen aria-label="screen" />
      </section>
      <ReadLineTextarea aria-label="textarea" />
    </TerminalProvider>,
  );
  await userEvent.type(screen.getByLabelText('screen'), 'ab');
  await userEvent.type(screen.getByLabelText('textarea'), 'c{Enter}d');
  const expected = 'Hello.\n> abc\ngot abc\n> d';
  await waitFor(() => expect(textOf(container.querySelector('section')).trimEnd()).toBe(expected));
  expect(screen.getByLabelText('textarea').value).toBe(expected);
});

test('the line variant shows only the prompt and the line', async () => {
  render(<ReadLineTextarea variant="line" greeting="Hello." onLine={echo} />);
  await userEvent.type(field(), 'a{Enter}b');
  expect(field().value).toBe('> b');
});

test('a suggestion is taken with Right, and the line is coloured as it is typed', async () => {
  const terminal = createTerminal({ onLine() {} });
  terminal.addHistory('git status');
  const highlight = (text) => text.replace('git', '\x1b[1mgit\x1b[m');
  render(<TermScreen terminal={terminal} suggest highlight={highlight} />);
  await userEvent.type(field(), 'git');
  expect(screen.getByText('status').className).toBe('termline-suggestion');
  expect(screen.getByText('git', { selector: 'span' }).style.fontWeight).toBe('bold');
  expect(shown(terminal)).toBe('git|');
  await userEvent.keyboard('{ArrowRight}');
  expect(shown(terminal)).toBe('git status|');
});

test('an element in the log is live, and the textarea shows its text', async () => {
  function Counter() {
    const [count, setCount] = useState(0);
    return (
      <button type="button" onClick={() => setCount(count + 1)}>
        {count} clicks
      </button>
    );
  }
  const terminal = createTerminal();
  terminal.printNode(<Counter />, { rows: 2, text: '[counter]' });
  render(
    <TerminalProvider terminal={terminal}>
      <TermScreen />
      <ReadLineTextarea aria-label="textarea" />
    </TerminalProvider>,
  );
  await userEvent.click(screen.getByRole('button'));
  act(() => terminal.println('after'));
  expect(screen.getByRole('button').textContent).toBe('1 clicks');
  await waitFor(() => expect(screen.getByLabelText('textarea').value).toBe('[counter]\nafter\n'));
});
