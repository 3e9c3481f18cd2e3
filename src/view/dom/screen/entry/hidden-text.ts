import type { TerminalState } from '../../../../core/store/types.js';
import { snap } from '../../../../core/text/graphemes.js';
import { clamp } from '../../../../core/text/strings.js';
import type { Projection } from '../../input/projection.js';

/** How much of a long line the hidden textarea holds either side of the cursor, at least. */
const REACH = 1000;

/** Stands for the log. A menu offers Select All only in a field with some text, and then this shows that it was chosen. */
const LOG = '\u200b';

/** The line as the hidden textarea holds it: enough for keyboards and screen readers, and cheap to lay out. */
export function projectLine({ text, cursor }: TerminalState['buffer'], forMenu: boolean): Projection {
  const block = Math.floor(cursor / REACH) * REACH;
  const from = snap(text, block - REACH);
  const before = forMenu ? LOG : '';
  const start = before.length;
  const value = before + text.slice(from, snap(text, block + 2 * REACH));
  return {
    value,
    start,
    end: value.length,
    toView: (offset) => clamp(offset - from + start, start, value.length),
    toLine: (offset) => Math.max(0, offset - start) + from,
  };
}
