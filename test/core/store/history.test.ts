import { afterEach, expect, test, vi } from 'vitest';
import { createTerminal } from '../../../src/index.js';

afterEach(() => vi.unstubAllGlobals());

function storage(stored, overrides = {}) {
  const items = new Map(stored === undefined ? [] : [['h', stored]]);
  vi.stubGlobal('localStorage', {
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, value) => items.set(key, value),
    ...overrides,
  });
  return items;
}

const historyOf = (terminal) => terminal.store.getState().history;

test('history keeps the last 100 lines, without blank ones', () => {
  const terminal = createTerminal({ onLine() {} });
  for (let n = 0; n < 120; n++) terminal.press(...String(n), 'Enter', 'Enter');
  expect(historyOf(terminal)).toEqual(Array.from({ length: 100 }, (_, n) => String(n + 20)));
});

test('historyUnique drops a repeat, and history: false keeps a line out', () => {
  const terminal = createTerminal({ historyUnique: true });
  for (const line of 'aaba') terminal.addHistory(line);
  terminal.gets('', { history: false });
  terminal.press('x Enter');
  expect(historyOf(terminal)).toEqual(['a', 'b', 'a']);
});

test('format version 1 opens whole, and is what is written', () => {
  const items = storage('{"version":1,"lines":["one","two\\nlines"]}');
  const terminal = createTerminal({ persistHistory: 'h' });
  expect(historyOf(terminal)).toEqual(['one', 'two\nlines']);
  terminal.addHistory('三');
  expect(items.get('h')).toBe('{"version":1,"lines":["one","two\\nlines","三"]}');
});

test('the lines of two tabs are both kept', () => {
  storage();
  const [first, second] = [0, 1].map(() => createTerminal({ persistHistory: 'h' }));
  first.addHistory('a');
  second.addHistory('b');
  first.addHistory('c');
  expect(historyOf(createTerminal({ persistHistory: 'h' }))).toEqual(['a', 'b', 'c']);
});

const refuse = () => {
  throw new Error('refused');
};

test.each([
  ['corrupt', '{"version":1,', {}, /could not be loaded/],
  ['foreign', '[1]', {}, /not a stored history/],
  ['newer', '{"version":2,"entries":[]}', {}, /format version 2/],
  ['full', '{"version":1,"lines":[]}', { setItem: refuse }, /could not be saved: refused/],
  ['blocked', 'x', { getItem: refuse }, /could not be loaded: refused/],
])('%s storage is reported once and left as it was', (_, stored, overrides, message) => {
  const items = storage(stored, overrides);
  const onError = vi.fn();
  const terminal = createTerminal({ persistHistory: 'h', onError });
  for (const line of 'ab') terminal.addHistory(line);
  expect([historyOf(terminal), items.get('h')]).toEqual([['a', 'b'], stored]);
  expect(onError.mock.calls.map(([error]) => error.message)).toEqual([expect.stringMatching(message)]);
});
