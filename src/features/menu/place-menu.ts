import { clamp } from '../../core/text/strings.js';
import { styleOf, windowOf } from '../../view/dom/surroundings.js';
import type { CaretBox } from '../../view/dom/view.js';

/** The minimum gap between the menu and the edge of the window, in pixels. */
const MARGIN = 4;

/** Places the menu below the cursor, or above it if it does not fit below and there is more room above. */
export function placeMenu(menu: HTMLElement, caretOnScreen: CaretBox): void {
  const { visualViewport: viewport, innerWidth, innerHeight } = windowOf(menu);
  // A popover ignores its ancestors' transforms, but their `zoom` still scales its pixels.
  const unzoomed = (pixels: number) => pixels / (menu.currentCSSZoom || 1);
  const [offsetLeft, offsetTop] = [unzoomed(viewport?.offsetLeft ?? 0), unzoomed(viewport?.offsetTop ?? 0)];
  const [width, height] = [
    unzoomed(viewport?.width ?? innerWidth),
    unzoomed(viewport?.height ?? innerHeight),
  ];
  const caret = {
    left: unzoomed(caretOnScreen.left),
    top: unzoomed(caretOnScreen.top),
    height: unzoomed(caretOnScreen.height),
  };
  const { style } = menu;
  const below = offsetTop + height - MARGIN - caret.top - caret.height;
  const above = caret.top - offsetTop - MARGIN;
  style.setProperty('--_room', '100vh');
  const opensUp = menu.offsetHeight > below && above > below;
  style.setProperty('--_room', `${opensUp ? above : below}px`);
  // Align the items' text with the word being completed.
  const text = menu.querySelector<HTMLElement>('[role=option] > *');
  const inset = text ? text.offsetLeft + (styleOf(menu).direction === 'rtl' ? text.offsetWidth : 0) : 0;
  const furthest = offsetLeft + width - MARGIN - menu.offsetWidth;
  style.left = `${clamp(caret.left - inset - menu.clientLeft, offsetLeft + MARGIN, furthest)}px`;
  style.top = `${opensUp ? caret.top - menu.offsetHeight : caret.top + caret.height}px`;
}
