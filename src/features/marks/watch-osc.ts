import { check, FUNCTION, integer } from '../../core/store/checks.js';
import { portOf } from '../../core/store/port.js';
import type { Terminal } from '../../core/store/types.js';

/**
 * Calls `handler` with what follows `code;` in each such OSC string, at its place in the output. What it prints comes
 * after the rest of the write. Returns a function that stops.
 */
export function watchOsc(terminal: Terminal, code: number, handler: (text: string) => void): () => void {
  const { output, attempt } = portOf(terminal);
  check('code', code, integer(0, Number.MAX_SAFE_INTEGER));
  check('handler', handler, FUNCTION);
  return output.watchOsc((text) => {
    const start = /^(\d+)(?:;|$)/.exec(text);
    if (!start || Number(start[1]) !== code) return;
    const result: unknown = attempt(() => handler(text.slice(start[0].length)));
    if (result instanceof Promise) result.catch(portOf(terminal).report);
  });
}
