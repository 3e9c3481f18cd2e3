import { MAX_LINE } from '../reads/queue.js';
import type { ReadOptions } from '../store/types.js';
import { cleanPasted } from '../text/strings.js';

/** A read that takes none of what the terminal's commands need: no history, completion or further lines. */
export const PLAIN_LINE = {
  history: false,
  multiline: false,
  maxLength: MAX_LINE,
  keymap: { Tab: null, 'Shift-Tab': null },
  complete: () => [],
} satisfies ReadOptions;

/** A label as plain text on one line. */
export const oneLine = (label: string): string => cleanPasted(label).replace(/[\n\t]/g, ' ');
