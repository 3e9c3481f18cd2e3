import { checkOptions } from './checks.js';
import { TERMINAL_RULES } from './options.js';
import { BASE } from './settings.js';
import type { Terminal, TerminalOptions } from './types.js';
import { wireTerminal } from './wire-reads.js';

/**
 * Creates a terminal: a log, a line editor and a history, with their state in a zustand store. It needs no
 * DOM, so it also works in Node and in tests.
 *
 * @example
 * ```tsx
 * const terminal = createTerminal({
 *   onLine: (line) => terminal.println(`You typed: ${line}`),
 * });
 *
 * const Console = () => <TermScreen terminal={terminal} />;
 * ```
 */
export function createTerminal(options: TerminalOptions = {}): Terminal {
  const checked = checkOptions(options, TERMINAL_RULES);
  const port = wireTerminal(checked);
  port.configure({}, { rank: BASE, options: checked });
  return port.terminal;
}
