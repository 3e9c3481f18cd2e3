import { listen } from '../listen.js';
import { rootOf, styleOf } from '../surroundings.js';
import type { CaretBox } from '../view.js';

/**
 * Whether a point is in the visible area of `element` and its ancestors. It stops at the offset parent, which
 * already clips `hint`.
 */
function isShown({ left, top, height }: CaretBox, element: Element | null, hint: HTMLElement): boolean {
  if (!element || element === hint.offsetParent) return true;
  const box = element.getBoundingClientRect();
  const middle = top + height / 2;
  const isInside = left >= box.left && left < box.right && middle >= box.top && middle < box.bottom;
  const clips = /auto|scroll|hidden|clip/.test(styleOf(element).overflow);
  return (isInside || !clips) && isShown({ left, top, height }, element.parentElement, hint);
}

/**
 * Positions a placeholder over a textarea, after the prompt. The native placeholder shows only when there is
 * no text at all. `where` returns `undefined` to hide the placeholder.
 */
export class Placeholder {
  readonly #textarea: HTMLTextAreaElement;
  readonly #element: () => HTMLElement | null | undefined;
  readonly #where: () => CaretBox | undefined;
  #stop: (() => void) | undefined;

  constructor(
    textarea: HTMLTextAreaElement,
    element: () => HTMLElement | null | undefined,
    where: () => CaretBox | undefined,
  ) {
    this.#textarea = textarea;
    this.#element = element;
    this.#where = where;
  }

  readonly place = (): void => {
    const hint = this.#element();
    if (!hint) return;
    const textarea = this.#textarea;
    const caret = this.#where();
    this.#stop ??= listen(rootOf(textarea), { scroll: this.place }, { capture: true, passive: true });
    hint.style.visibility = caret && isShown(caret, textarea, hint) ? 'visible' : '';
    if (!caret) return;
    const { fontFamily, fontSize, letterSpacing, color, paddingRight } = styleOf(textarea);
    const room = textarea.getBoundingClientRect().right - Number.parseFloat(paddingRight) - caret.left;
    const lineHeight = `${caret.height}px`;
    Object.assign(hint.style, {
      fontFamily,
      fontSize,
      letterSpacing,
      color,
      lineHeight,
      maxWidth: `${room}px`,
      translate: '',
    });
    const { left, top } = hint.getBoundingClientRect();
    hint.style.translate = `${caret.left - left}px ${caret.top - top}px`;
  };

  destroy(): void {
    this.#stop?.();
  }
}
