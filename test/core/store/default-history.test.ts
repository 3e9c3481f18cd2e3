import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { createTerminal } from '../../../src/index.js';

let items;
beforeEach(() => {
  items = new Map();
  vi.stubGlobal('localStorage', {
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, text) => items.set(key, text),
  });
});
afterEach(() => vi.unstubAllGlobals());

const historyOf = (terminal) => terminal.store.getState().history;
const open = (options) =>
  createTerminal({ defaultHistory: ['one', 'two'], persistHistory: 'key', ...options });

test('history starts with the default lines, within historySize, and nothing is stored yet', () => {
  expect(historyOf(open())).toEqual(['one', 'two']);
  expect(historyOf(open({ persistHistory: undefined, historySize: 1 }))).toEqual(['two']);
  expect(items.size).toBe(0);
});

test('stored history wins over the default lines', () => {
  open({ defaultHistory: undefined }).addHistory('mine');
  expect(historyOf(open())).toEqual(['mine']);
});

test('a reload shows the same history as before it', () => {
  open().addHistory('three');
  open().addHistory('four');
  expect(historyOf(open())).toEqual(['one', 'two', 'three', 'four']);
});

test('anything but a list of strings is refused', () => {
  expect(() => open({ defaultHistory: ['a', 1] })).toThrow('defaultHistory must be a list of strings');
});
