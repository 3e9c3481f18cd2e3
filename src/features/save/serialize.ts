import { savedString } from '../../core/screen/grid/saved.js';
import { styledLines } from '../../core/screen/lines/read-lines.js';
import { PLAIN } from '../../core/screen/style/style.js';
import { BOOLEAN, checkOptions } from '../../core/store/checks.js';
import { portOf } from '../../core/store/port.js';
import type { Terminal } from '../../core/store/types.js';
import { PenWriter } from './pen-writer.js';
import { screenState } from './screen-state.js';

/**
 * Returns the log as ANSI text. Print it into a new terminal of any width to get the same text, styles and
 * links. With `screen: true`, a terminal of the same size also gets both screens, the cursor and the modes,
 * so a running program can continue in it.
 *
 * @example
 * ```ts
 * localStorage.setItem('log', serialize(terminal));
 * // After a reload:
 * terminal.print(localStorage.getItem('log') ?? '');
 * ```
 */
export function serialize(terminal: Terminal, options: { screen?: boolean | undefined } = {}): string {
  // `terminals.map(serialize)` passes an index as the second argument.
  const given: typeof options = checkOptions(typeof options === 'number' ? {} : options, { screen: BOOLEAN });
  const {
    log,
    screen,
    remote,
    options: { transcript },
  } = portOf(terminal);
  const keepsScreen = !!given.screen && !transcript;
  const pen = new PenWriter(keepsScreen);
  if (keepsScreen)
    return screenState(screen, pen) + savedString('modes', remote?.savedModes ?? screen.resume);
  const lines = Array.from(
    styledLines(log.main),
    ({ spans, tail }) => spans.map(pen.text).join('') + pen.tail(tail) + pen.change(PLAIN),
  );
  return lines.join('\r\n');
}
