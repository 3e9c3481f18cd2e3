import { createTerminal } from '../../src/index.js';
import { attach } from '../../src/tty/index.js';

/** An attached terminal. `take` gives what it has sent since the last call, with `^` for ESC. */
export function attached(options, terminal = createTerminal({ cols: 10, rows: 6 })) {
  const sent = [];
  const detach = attach(terminal, { onData: (data) => sent.push(data), ...options });
  const print = (text) => terminal.print(text.replaceAll('^', '\x1b'));
  return { terminal, detach, print, take: () => sent.splice(0).join('').replaceAll('\x1b', '^') };
}
