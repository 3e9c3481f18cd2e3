import { cellWidth } from '../../text/cells.js';
import { element } from '../element.js';

const SHAPES = ['block', 'underline', 'bar'] as const;

/** How the cursor looks until a program decides. */
export interface CursorOptions {
  cursorShape: (typeof SHAPES)[number];
  cursorBlink: boolean;
}

/** Makes a cursor for `caret`, and removes any that it had. */
export function createCursor(caret: HTMLElement): HTMLElement {
  caret.querySelector('.termline-cursor')?.remove();
  const cursor = element(caret.ownerDocument, 'div', 'termline-cursor');
  cursor.setAttribute('aria-hidden', 'true');
  return cursor;
}

/** Gives the cursor its look on `char`. `style` is the DECSCUSR number. */
export function dressCursor(cursor: HTMLElement, char: string, style: number, options: CursorOptions): void {
  cursor.dataset.char = char;
  cursor.dataset.shape = SHAPES[(style - 1) >> 1] ?? options.cursorShape;
  cursor.toggleAttribute('data-blink', style ? style % 2 === 1 : options.cursorBlink);
  cursor.toggleAttribute('data-wide', cellWidth(char) > 1);
}
