import { checkOptions } from './checks.js';
import { TERMINAL_RULES } from './options.js';
import { BASE } from './settings.js';
import type { Terminal, TerminalOptions } from './types.js';
import { wireTerminal } from './wire-reads.js';

/** Makes a terminal: a log, a line editor and a history in one store. It needs no DOM. */
export function createTerminal(options: TerminalOptions = {}): Terminal {
  const checked = checkOptions(options, TERMINAL_RULES);
  const port = wireTerminal(checked);
  port.configure({}, { rank: BASE, options: checked });
  return port.terminal;
}
