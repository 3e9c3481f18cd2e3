import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { createTerminal } from '../src/index.js';

export const tick = () => new Promise((resolve) => setTimeout(resolve));

/** The line, with `|` at the cursor. */
export function shown(terminal) {
  const { text, cursor } = terminal.store.getState().buffer;
  return `${text.slice(0, cursor)}|${text.slice(cursor)}`;
}

/** A terminal with a read open on `line`, where `|` marks the cursor. */
export function editing(line = '|', { history = [], ...options } = {}) {
  const terminal = createTerminal();
  for (const entry of history) terminal.addHistory(entry);
  const result = terminal.readLine('> ', {
    initial: line.replace('|', ''),
    cursor: line.indexOf('|'),
    ...options,
  });
  return Object.assign(terminal, { result });
}

export const type = (terminal, text) => terminal.press(...text);

/** The bytes that are in use after garbage collection, typed arrays included. */
export function heapUsed() {
  setFlagsFromString('--expose-gc');
  const collect = runInNewContext('gc');
  collect();
  collect();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}
