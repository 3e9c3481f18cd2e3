import { act, render, renderHook, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { StrictMode } from 'react';
import { renderToString } from 'react-dom/server';
import { expect, test, vi } from 'vitest';
import * as kit from '../../../src/index.js';
import { shown, tick } from '../../helpers.js';

const { createTerminal, TerminalProvider, TermScreen, useKeymap, useProgram, useTerminalState } = kit;

const provider = (terminal) => (props) => (
  <StrictMode>
    <TerminalProvider terminal={terminal} {...props} />
  </StrictMode>
);

const OF_A_TERMINAL = /^use(?!Readline|LinesInView)/;

test.each(Object.entries(kit).filter(([name]) => OF_A_TERMINAL.test(name)))(
  '%s needs a provider',
  (name, hook) => {
    const Lost = () => void hook({});
    expect(() => renderToString(<Lost />)).toThrow(`${name}() must be called inside a <TerminalProvider>.`);
  },
);

test('usePrint, useGets and useGetc are stable, and act on the terminal', async () => {
  const terminal = createTerminal();
  const { result, rerender } = renderHook(
    () => [kit.usePrint(), kit.useGets(), kit.useGetc(), kit.useTerminal()],
    {
      wrapper: provider(terminal),
    },
  );
  const [print, gets, getc] = result.current;
  rerender();
  expect(result.current).toEqual([print, gets, getc, terminal]);
  print('Name: ');
  const answers = Promise.all([gets(), getc()]);
  terminal.press('a', 'Enter', 'ArrowUp');
  expect(await answers).toEqual(['a', 'ArrowUp']);
  expect(terminal.getText()).toBe('Name: a\n');
});

test('useTerminalState renders only when its value changes', () => {
  const terminal = createTerminal({ onLine() {} });
  const hook = vi.fn(() => useTerminalState((state) => state.history.length));
  const { result } = renderHook(hook, { wrapper: provider(terminal) });
  hook.mockClear();
  act(() => terminal.press('a', 'b'));
  expect(hook).not.toHaveBeenCalled();
  act(() => terminal.press('Enter'));
  expect(result.current).toBe(1);
});

test('useKeymap applies while mounted, and the latest mounted wins', () => {
  const terminal = createTerminal({ onLine() {} });
  const Keys = ({ text }) => void useKeymap({ 'Ctrl-k': () => terminal.insert(text) });
  const app = (...texts) => texts.map((text) => <Keys key={text} text={text} />);
  const { rerender } = render(app('a'), { wrapper: provider(terminal) });
  for (const texts of [['a'], ['b', 'a'], ['a'], []]) {
    rerender(app(...texts));
    terminal.press('Ctrl-k');
  }
  expect(shown(terminal)).toBe('aba|');
});

test('useProgram runs once under StrictMode, and is aborted on unmount', async () => {
  const onError = vi.fn();
  const program = vi.fn(async (terminal) => {
    for (;;) terminal.println(`Hello, ${await terminal.gets('Name? ')}.`);
  });
  const Program = () => void useProgram(program);
  const { unmount } = render(
    <TerminalProvider onError={onError}>
      <TermScreen />
      <Program />
    </TerminalProvider>,
    { wrapper: StrictMode },
  );
  await userEvent.type(screen.getByRole('textbox'), 'you{Enter}');
  await screen.findByText('Hello, you.');
  unmount();
  await tick();
  expect(program).toHaveBeenCalledOnce();
  const [terminal, signal] = program.mock.calls[0];
  expect([signal.aborted, terminal.store.getState().input]).toEqual([true, null]);
  expect(onError).not.toHaveBeenCalled();
});

test('what a program throws is printed and reported', async () => {
  const onError = vi.fn();
  const terminal = createTerminal({ onError });
  const error = new Error('No disk.');
  renderHook(() => useProgram(() => Promise.reject(error)), { wrapper: provider(terminal) });
  await tick();
  expect(terminal.getText()).toBe('No disk.\n');
  expect(onError).toHaveBeenCalledExactlyOnceWith(error);
});

test('useProgram in the foreground goes before the prompt, and gives it back on unmount', async () => {
  const terminal = createTerminal({ onLine() {} });
  const { unmount } = renderHook(() => useProgram((own) => own.gets('Name? '), { foreground: true }), {
    wrapper: provider(terminal),
  });
  expect(terminal.store.getState().input.prompt).toBe('Name? ');
  unmount();
  await tick();
  expect(terminal.store.getState().input.prompt).toBe('> ');
});
