import type { TerminalState } from '../../../../core/store/types.js';
import { snap } from '../../../../core/text/graphemes.js';
import { clamp } from '../../../../core/text/strings.js';
import type { Projection } from '../../input/projection.js';

/** The minimum number of characters that the hidden textarea holds on each side of the cursor. */
const REACH = 1000;

/**
 * A placeholder for the log. The context menu offers Select All only if the field has text, and selecting
 * this character shows that the user chose it.
 */
const LOG = '\u200b';

/** The part of the line in the hidden textarea: enough for IMEs and screen readers, but cheap to lay out. */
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
