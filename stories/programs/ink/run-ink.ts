import { type RenderOptions, render } from 'ink';
import type { ReactNode } from 'react';
import type { Terminal } from 'react-termline';
import { attach } from 'react-termline/tty';
import { EventEmitter } from './node-shims.js';

const ignore = () => {};

/** Runs an Ink app on the terminal. It resolves when the app exits, or when `signal` is aborted. */
export async function runInk(terminal: Terminal, app: ReactNode, signal: AbortSignal) {
  const unread: string[] = [];
  const stdin = Object.assign(new EventEmitter(), {
    isTTY: true,
    read: () => unread.shift() ?? null,
    // `attach` always sends text, key by key, so these have nothing to do.
    setRawMode: ignore,
    setEncoding: ignore,
    ref: ignore,
    unref: ignore,
  });
  const stdout = Object.assign(new EventEmitter(), {
    isTTY: true,
    columns: 0,
    rows: 0,
    write: (text: string) => terminal.print(text),
  });
  const detach = attach(terminal, {
    convertEol: true, // Node programs write "\n", and expect the pty to add "\r"
    onData(data) {
      unread.push(data);
      stdin.emit('readable');
    },
    onResize({ cols, rows }) {
      Object.assign(stdout, { columns: cols, rows });
      stdout.emit('resize');
    },
  });
  // Ink's types ask for whole Node streams, but it uses only the members above.
  const options = { stdin, stdout, stderr: stdout, patchConsole: false } as unknown as RenderOptions;
  try {
    const { unmount, waitUntilExit } = render(app, options);
    signal.addEventListener('abort', () => unmount());
    await waitUntilExit();
  } finally {
    detach();
  }
}
