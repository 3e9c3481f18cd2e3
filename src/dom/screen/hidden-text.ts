import type { TerminalState } from '../../store/types.js';
import { snap } from '../../text/graphemes.js';
import { clamp } from '../../text/strings.js';
import type { Projection } from '../input/projection.js';

/** How much of a long line the hidden textarea holds either side of the cursor, at least. */
const REACH = 1000;

/** The line as the hidden textarea holds it: enough for keyboards and screen readers, and cheap to lay out. */
export function projectLine({ text, cursor }: TerminalState['buffer']): Projection {
  const block = Math.floor(cursor / REACH) * REACH;
  const from = snap(text, block - REACH);
  const value = text.slice(from, snap(text, block + 2 * REACH));
  return {
    value,
    start: 0,
    end: value.length,
    toView: (offset) => clamp(offset - from, 0, value.length),
    toLine: (offset) => offset + from,
  };
}
