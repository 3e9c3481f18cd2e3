import { SAVED_MODES } from '../screen/grid/sequences.js';
import { styledLines } from '../screen/lines/read-lines.js';
import { DEFAULT_COLOR, PLAIN } from '../screen/style/style.js';
import { BOOLEAN, checkOptions } from '../store/checks.js';
import { portOf } from '../store/port.js';
import type { Terminal } from '../store/types.js';
import { PenWriter } from './pen-writer.js';
import { screenState } from './screen-state.js';

/**
 * ANSI text that, printed into a new terminal of any width, gives the same log: its text, styles and links. With
 * `screen`, one of the same size also gets both screens, the cursor and the modes, so that a program can go on in it.
 */
export function serialize(terminal: Terminal, options: { screen?: boolean | undefined } = {}): string {
  // It may be given to `map`, which passes an index.
  const given: typeof options = checkOptions(typeof options === 'number' ? {} : options, { screen: BOOLEAN });
  const {
    log,
    screen,
    remote,
    options: { transcript },
  } = portOf(terminal);
  const keepsScreen = !!given.screen && !transcript;
  const pen = new PenWriter(keepsScreen);
  const lines = Array.from(styledLines(log.main), ({ spans, tail }) => {
    const text = spans.map(pen.text).join('');
    const erased = tail
      .slice(0, tail.findLastIndex(({ style }) => style.bg !== DEFAULT_COLOR) + 1)
      .map(pen.erased);
    // At a width that the text fills, the erasing falls on its last cell, unless that is protected.
    return (erased.length ? `\x1bV${text}\x1bW${erased.join('')}\x1b[0"q` : text) + pen.change(PLAIN);
  });
  if (!keepsScreen) return lines.join('\r\n');
  const modes = remote?.savedModes ?? screen.resume ?? '';
  return `${lines.join('\r\n')}${screenState(screen, pen)}\x1b${SAVED_MODES}${modes}\x1b\\`;
}
