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
