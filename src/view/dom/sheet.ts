import { rootOf, windowOf } from './surroundings.js';

/**
 * Gives the document or shadow root that an element is in the rules of an opt-in part. They are not in the stylesheet,
 * so that other apps have none of them, and any Content-Security-Policy allows this. Returns a function that undoes it.
 */
export function adoptSheet(element: Element, css: string): () => void {
  const root = rootOf(element);
  // jsdom has none.
  if (!root.adoptedStyleSheets) return () => {};
  const sheet = new (windowOf(element).CSSStyleSheet)();
  sheet.replaceSync(css);
  root.adoptedStyleSheets = [sheet, ...root.adoptedStyleSheets];
  return () => {
    root.adoptedStyleSheets = root.adoptedStyleSheets.filter((other) => other !== sheet);
  };
}
