import { check, checkOptions, type Rule } from '../../core/store/checks.js';
import { portOf } from '../../core/store/port.js';
import { BASE } from '../../core/store/settings.js';
import type { Terminal } from '../../core/store/types.js';
import { clean, cleanPasted } from '../../core/text/strings.js';
import { CHIP_SUPPORT } from './chip-editor.js';

/** What `insertChip` inserts. */
export interface ChipContent {
  /** The text that is shown, such as `[Image 1]`. */
  label: string;
  /** What the line really holds, and so what `onLine` and history get. */
  text: string;
  /** Anything that `onLine` should get with the chip, such as a `File`. */
  data?: unknown;
}

const TEXT: Rule = [
  'a string that is not empty',
  (value) => typeof value === 'string' && cleanPasted(value) !== '',
];

/** A label as it is drawn: on one line, and without control characters. Throws if it is empty. */
export function checkLabel(label: unknown): string {
  check("A chip's label", label, TEXT);
  return cleanPasted(label as string).replace(/[\t\n]/g, ' ');
}

/**
 * Inserts text at the cursor of the `onLine` prompt, as a chip. While another read has the keyboard, or a handler runs
 * with `whileBusy: 'wait'`, the chip is inserted when the prompt returns. A `TermScreen` needs `<Chips />` to draw it.
 *
 * @example
 * insertChip(terminal, { label: '[Image]', text: file.name, data: file });
 */
export function insertChip(terminal: Terminal, chip: ChipContent): void {
  const port = portOf(terminal);
  checkOptions(chip, { label: TEXT, text: TEXT, data: ['anything', () => true] });
  check("A chip's text", chip.text, TEXT);
  const command = CHIP_SUPPORT.insert(clean(chip.text), checkLabel(chip.label), chip.data);
  // `CHIP_SUPPORT` is the owner of this layer, so the layer is never removed.
  if (!port.options.chips) port.configure(CHIP_SUPPORT, { rank: BASE, options: { chips: CHIP_SUPPORT } });
  for (const view of port.views) view.commitComposition?.();
  if (port.draft.isOpen) {
    port.line!.edit(command);
    return;
  }
  const unsubscribe = port.store.subscribe(() => {
    if (!port.draft.isOpen) return;
    unsubscribe();
    // The prompt is still being opened, and may close again at once.
    queueMicrotask(() => insertChip(terminal, chip));
  });
}
