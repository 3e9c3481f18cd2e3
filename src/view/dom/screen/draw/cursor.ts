import type { EditingMode } from '../../../../core/editor/state.js';
import { element } from '../../element.js';

const SHAPES = ['block', 'underline', 'bar'] as const;

/** How the cursor looks until a program sets its own style. */
export interface CursorOptions {
  cursorShape: (typeof SHAPES)[number];
  cursorBlink: boolean;
}

/** Creates a cursor element for `caret`, and removes any earlier cursor from it. */
export function createCursor(caret: HTMLElement): HTMLElement {
  caret.querySelector('.termline-cursor')?.remove();
  const cursor = element(caret.ownerDocument, 'div', 'termline-cursor');
  cursor.setAttribute('aria-hidden', 'true');
  return cursor;
}

const SHAPE_FOR_MODE = { insert: 'bar', command: 'block', replace: 'underline' };

interface CursorState {
  /** The character under the cursor. */
  readonly char: string;
  readonly columns: number;
  /** The DECSCUSR number. */
  readonly style: number;
  readonly mode: EditingMode | undefined;
  /** Where the character is drawn, if that is off the grid. */
  readonly box: { readonly width: number; readonly rightToLeft: boolean } | undefined;
}

export function updateCursor(
  cursor: HTMLElement,
  { char, columns, style, mode, box }: CursorState,
  options: CursorOptions,
): void {
  cursor.dataset.char = char;
  cursor.dataset.shape = mode ? SHAPE_FOR_MODE[mode] : (SHAPES[(style - 1) >> 1] ?? options.cursorShape);
  cursor.toggleAttribute('data-blink', style ? style % 2 === 1 : options.cursorBlink);
  cursor.toggleAttribute('data-wide', columns > 1);
  cursor.toggleAttribute('data-shaped', !!box);
  if (box) Object.assign(cursor.style, { width: `${box.width}px`, scale: box.rightToLeft ? '-1 1' : '' });
  else cursor.removeAttribute('style');
}
