import { styleOf, windowOf } from '../dom/surroundings.js';
import type { CaretBox } from '../dom/view.js';
import { clamp } from '../text/strings.js';

/** The room that is left between the menu and the edge of the window. */
const MARGIN = 4;

/** Puts a menu under the caret, or over it if there is more room there and too little below. */
export function placeMenu(menu: HTMLElement, caret: CaretBox): void {
  const { visualViewport: seen, innerWidth, innerHeight } = windowOf(menu);
  const { offsetLeft = 0, offsetTop = 0, width = innerWidth, height = innerHeight } = seen ?? {};
  const { style } = menu;
  const below = offsetTop + height - MARGIN - caret.top - caret.height;
  const above = caret.top - offsetTop - MARGIN;
  style.setProperty('--_room', '100vh');
  const opensUp = menu.offsetHeight > below && above > below;
  style.setProperty('--_room', `${opensUp ? above : below}px`);
  // The items' text lines up with the word.
  const text = menu.querySelector<HTMLElement>('[role=option] > *');
  const inset = text ? text.offsetLeft + (styleOf(menu).direction === 'rtl' ? text.offsetWidth : 0) : 0;
  const furthest = offsetLeft + width - MARGIN - menu.offsetWidth;
  style.left = `${clamp(caret.left - inset - menu.clientLeft, offsetLeft + MARGIN, furthest)}px`;
  style.top = `${opensUp ? caret.top - menu.offsetHeight : caret.top + caret.height}px`;
}
