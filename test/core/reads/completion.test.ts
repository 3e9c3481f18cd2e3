import { expect, test, vi } from 'vitest';
import { createTerminal } from '../../../src/index.js';
import { editing, shown, tick } from '../../helpers.js';

const complete = () => ['checkout', 'cherry', 'commit', '👨‍👩‍👧', '👨‍👩‍👦'];
const listed = (terminal) => terminal.store.getState().input.completions;

test('Tab gives the common prefix, then the list, then each in turn', () => {
  const terminal = editing('git ch| x', { complete });
  const steps = ['Tab', 'Tab', 'Tab', 'Tab', 'Shift-Tab', 'Space'].map((key) => {
    terminal.press(key);
    return `${shown(terminal)} ${listed(terminal).length}`;
  });
  expect(steps).toEqual([
    'git che| x 0',
    'git che| x 2',
    'git checkout| x 2',
    'git cherry| x 2',
    'git checkout| x 2',
    'git checkout | x 0',
  ]);
});

test.each([
  ['co|', {}, 'commit |'],
  ['co| x', {}, 'commit |x'],
  ['co|', { completionSuffix: false }, 'commit|'],
  ['zz|', {}, 'zz|'],
  ['a.b|', { complete: () => ({ from: 2, items: [{ text: 'Big', suffix: '(' }] }) }, 'a.Big(|'],
  ['|', { complete: () => ['👨‍👩‍👧', '👨‍👩‍👦'] }, '|'],
])('Tab in %j with %j', (before, options, after) => {
  const terminal = editing(before, { complete, ...options });
  terminal.press('Tab');
  expect(shown(terminal)).toBe(after);
});

test('completionList: false lists nothing', () => {
  const terminal = editing('c|', { complete, completionList: false });
  terminal.press('Tab Tab');
  expect([shown(terminal), listed(terminal)]).toEqual(['checkout|', []]);
});

test('a stale answer is dropped, and its signal aborted', async () => {
  const calls = [];
  const terminal = editing('c|', {
    complete: (word, { signal }) => new Promise((resolve) => calls.push({ word, signal, resolve })),
  });
  terminal.press('Tab o Tab');
  calls[0].resolve(['cat']);
  await tick();
  expect(shown(terminal)).toBe('co|');
  calls[1].resolve(['cow']);
  await tick();
  expect(shown(terminal)).toBe('cow |');
  expect(calls.map(({ word, signal }) => [word, signal.aborted])).toEqual([
    ['c', true],
    ['co', false],
  ]);
});

test.each([
  [
    () => {
      throw new Error('offline');
    },
    'offline',
  ],
  [() => Promise.reject(new Error('offline')), 'offline'],
  [() => 'word', 'a completer must return an array, or `{ from, items }`'],
])('a failing completer loses no input: %#', async (failing, reason) => {
  const onError = vi.fn();
  const terminal = createTerminal({ complete: failing, onError });
  terminal.gets();
  terminal.press('a Tab');
  await tick();
  expect([shown(terminal), terminal.store.getState().message]).toEqual([
    'a|',
    `Completion failed: ${reason}`,
  ]);
  expect(onError).toHaveBeenCalledTimes(1);
});

test.each([
  ['count(na|', {}, 'count(name |'],
  ['a,t.na|', {}, 'a,t.name |'],
  ['--na|', {}, '--na|'],
  ['sel|', {}, 'sel|'],
  ['sel|', { completionIgnoreCase: true }, 'SELECT |'],
  ['s|', { completionIgnoreCase: true }, 'SE|'],
])('a plain list completes %s with %j', (before, options, after) => {
  const terminal = editing(before, { complete: () => ['name', 'SELECT', 'Set'], ...options });
  terminal.press('Tab');
  expect(shown(terminal)).toBe(after);
});
