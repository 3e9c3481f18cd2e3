import type { RefObject } from 'react';
import { rootOf, windowOf } from '../dom/surroundings.js';
import { useCommit } from './lifecycle.js';

/**
 * Gives the document or shadow root that an element is in the rules of an opt-in component, while that is mounted.
 * They are not in the stylesheet, so that other apps have none of them, and any Content-Security-Policy allows this.
 */
export function useSheet(element: RefObject<Element | null>, css: string): void {
  useCommit(() => {
    const root = rootOf(element.current!);
    // jsdom has none.
    if (!root.adoptedStyleSheets) return undefined;
    const sheet = new (windowOf(element.current!).CSSStyleSheet)();
    sheet.replaceSync(css);
    root.adoptedStyleSheets = [sheet, ...root.adoptedStyleSheets];
    return () => {
      root.adoptedStyleSheets = root.adoptedStyleSheets.filter((other) => other !== sheet);
    };
  }, [element, css]);
}
