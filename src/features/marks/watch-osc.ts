import { CLIPBOARD_OSC, LONG_STRING_LENGTH } from '../../core/screen/grid/built-in-strings.js';
import { SAVED } from '../../core/screen/grid/saved.js';
import { DEFAULT_MAX_LENGTH } from '../../core/screen/parser/handlers.js';
import { check, FUNCTION, integer } from '../../core/store/checks.js';
import { portOf } from '../../core/store/port.js';
import type { Terminal } from '../../core/store/types.js';

/**
 * Calls `handler` with what follows `code;` in each such OSC string, at its place in the output. What it prints comes
 * after the rest of the write. Returns a function that stops.
 */
export function watchOsc(terminal: Terminal, code: number, handler: (text: string) => void): () => void {
  const { output, log, attempt, report } = portOf(terminal);
  check('code', code, integer(0, Number.MAX_SAFE_INTEGER));
  check('handler', handler, FUNCTION);
  const start = new RegExp(`^\\]0*${code}(?:;|$)`);
  const maxLength = code === CLIPBOARD_OSC || code === SAVED ? LONG_STRING_LENGTH : DEFAULT_MAX_LENGTH;
  function handle(osc: string) {
    // The handler may read the log, which has changed since the start of this write.
    log.forget();
    const result: unknown = attempt(() => handler(osc.replace(start, '')));
    if (result instanceof Promise) result.catch(report);
  }
  return output.handlers.add({ strings: [{ start, maxLength, handle }] });
}
