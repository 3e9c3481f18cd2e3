import { expect, test, vi } from 'vitest';
import { shallow } from 'zustand/vanilla/shallow';
import { createTerminal } from '../../../src/index.js';

test('a selector subscription hears only changes of the selected value, with the previous one', () => {
  const terminal = createTerminal({ onLine() {} });
  const listener = vi.fn();
  const unsubscribe = terminal.store.subscribe((state) => state.buffer.text, listener);
  terminal.println('output');
  terminal.press('a', 'ArrowLeft', 'b');
  unsubscribe();
  terminal.press('c');
  expect(listener.mock.calls).toEqual([
    ['a', ''],
    ['ba', 'a'],
  ]);
});

test('it takes equalityFn and fireImmediately', () => {
  const terminal = createTerminal();
  const listener = vi.fn();
  terminal.store.subscribe(({ locked }) => ({ locked }), listener, {
    equalityFn: shallow,
    fireImmediately: true,
  });
  terminal.println('output');
  terminal.setLocked(true);
  expect(listener.mock.calls.map(([{ locked }]) => locked)).toEqual([false, true]);
});

test('an error in a listener or a selector goes to onError, and other subscribers still run', () => {
  const [onError, other] = [vi.fn(), vi.fn()];
  const terminal = createTerminal({ onError });
  const fail = (message) => () => {
    throw new Error(message);
  };
  terminal.store.subscribe((state) => state.locked, fail('listener'), { fireImmediately: true });
  terminal.store.subscribe((state) => state.locked && fail('selector')(), other);
  terminal.store.subscribe(other);
  terminal.setLocked(true);
  expect(onError.mock.calls.map(([{ message }]) => message)).toEqual(['listener', 'listener', 'selector']);
  expect(other).toHaveBeenCalledOnce();
});

test('it never hears an older value after a newer one', () => {
  const terminal = createTerminal({ onLine() {} });
  const heard = [];
  terminal.store.subscribe(({ buffer }) => buffer.text === 'a' && terminal.setLine('b'));
  terminal.store.subscribe(
    (state) => state.buffer.text,
    (text) => heard.push(text),
  );
  terminal.press('a');
  expect(heard).toEqual(['b']);
});
