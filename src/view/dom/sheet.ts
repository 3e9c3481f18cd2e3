import { rootOf, windowOf } from './surroundings.js';

/**
 * Adds an opt-in feature's CSS to the element's document or shadow root, in a way that any
 * Content-Security-Policy allows. The CSS is not in the main stylesheet, so apps without the feature do not
 * ship it. Returns a function that removes it.
 */
export function adoptSheet(element: Element, css: string): () => void {
  const root = rootOf(element);
  // jsdom has no adopted stylesheets.
  if (!root.adoptedStyleSheets) return () => {};
  const sheet = new (windowOf(element).CSSStyleSheet)();
  sheet.replaceSync(css);
  root.adoptedStyleSheets = [sheet, ...root.adoptedStyleSheets];
  return () => {
    root.adoptedStyleSheets = root.adoptedStyleSheets.filter((other) => other !== sheet);
  };
}
