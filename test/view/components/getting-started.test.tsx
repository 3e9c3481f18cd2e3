import { act, fireEvent, render, screen } from '@testing-library/react';
import { afterEach, expect, test, vi } from 'vitest';
import { createTerminal, KeyBar, ReadLineTextarea, TermScreen, useReadline } from '../../../src/index.js';

afterEach(() => {
  vi.restoreAllMocks();
  vi.useRealTimers();
});
const onPlatform = (name) => vi.spyOn(navigator, 'platform', 'get').mockReturnValue(name);

test.each([
  ['MacIntel', 'metaKey', 'ctrlKey'],
  ['Win32', 'ctrlKey', 'metaKey'],
])('on %s, Mod- is %s in keymaps, exit keys, the key bar and useReadline', async (platform, mod, other) => {
  onPlatform(platform);
  const [inView, inHook] = [vi.fn(), vi.fn()];
  const terminal = createTerminal({ keymap: { 'Mod-Shift-k': inView } });
  const result = terminal.readLine('', { exitKeys: ['Mod-Enter'] });
  const Own = () => <input ref={useReadline({ keymap: { 'mod+shift+k': inHook } }).ref} />;
  render(
    <>
      <TermScreen terminal={terminal}>
        <KeyBar keys={['Mod-Shift-k']} />
      </TermScreen>
      <Own />
    </>,
  );
  const [view, own] = screen.getAllByRole('textbox');
  const counts = () => [inView, inHook].map(({ mock }) => mock.calls.length);
  for (const [held, expected] of [
    [other, [0, 0]],
    [mod, [1, 1]],
  ]) {
    for (const field of [view, own]) fireEvent.keyDown(field, { key: 'k', shiftKey: true, [held]: true });
    expect(counts()).toEqual(expected);
  }
  fireEvent.click(screen.getByRole('button'));
  act(() => terminal.press('Mod-Shift-k', 'Ctrl-Shift-k'));
  expect(counts()).toEqual([4, 1]);
  fireEvent.keyDown(view, { key: 'Enter', [mod]: true });
  expect((await result).reason).toBe('exit');
});

test('focus() goes to the first editable view, and later to the view that last had focus', () => {
  const terminal = createTerminal();
  terminal.focus();
  const Views = ({ last = true }) => (
    <>
      <TermScreen terminal={terminal} variant="output" aria-label="output" />
      <ReadLineTextarea terminal={terminal} disabled />
      <ReadLineTextarea terminal={terminal} aria-label="first" />
      {last && <TermScreen terminal={terminal} aria-label="last" />}
    </>
  );
  const { rerender } = render(<Views />);
  const focused = () => {
    document.activeElement.blur();
    terminal.focus();
    return document.activeElement.getAttribute('aria-label');
  };
  expect(focused()).toBe('first');
  screen.getByLabelText('last').focus();
  screen.getByLabelText('output').focus();
  expect(focused()).toBe('last');
  rerender(<Views last={false} />);
  expect(focused()).toBe('first');
});

test('defaultHistory from a view goes before lines that were added earlier, once', () => {
  const terminal = createTerminal();
  terminal.addHistory('added');
  const { rerender } = render(<TermScreen terminal={terminal} defaultHistory={['default']} />);
  rerender(<TermScreen terminal={terminal} defaultHistory={['other']} />);
  expect(terminal.store.getState().history).toEqual(['default', 'added']);
});

test('useReadline takes defaultHistory', () => {
  const Own = () => <input ref={useReadline({ defaultHistory: ['is:open'] }).ref} />;
  render(<Own />);
  fireEvent.keyDown(screen.getByRole('textbox'), { key: 'ArrowUp' });
  expect(screen.getByRole('textbox').value).toBe('is:open');
});

test('jsdom is never told of a missing stylesheet', () => {
  vi.useFakeTimers();
  const error = vi.spyOn(console, 'error');
  render(<TermScreen />);
  act(() => vi.advanceTimersByTime(5000));
  expect(error).not.toHaveBeenCalled();
});
