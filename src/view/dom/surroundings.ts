// An element may be in a shadow root, an iframe or another window, so these helpers never use the global
// `window` or `document`.

export const windowOf = (node: Node): Window & typeof globalThis => node.ownerDocument!.defaultView ?? window;

export const styleOf = (element: Element): CSSStyleDeclaration => windowOf(element).getComputedStyle(element);

/** The document or shadow root that a node is in. */
export const rootOf = (node: Node): Document | ShadowRoot => node.getRootNode() as Document | ShadowRoot;

/** Whether focus is on the element or inside it, even while its window is in the background. */
export const holdsFocus = (element: Element): boolean => element.contains(rootOf(element).activeElement);

export const focus = (element: HTMLElement): void => element.focus({ preventScroll: true });

export const isApple = (element: Element): boolean => /Mac|iP/.test(windowOf(element).navigator.platform);

/** Whether the main pointer is a finger. */
export const hasTouchPointer = (element: Element): boolean =>
  !!windowOf(element).matchMedia?.('(pointer: coarse)').matches;

/** How much a CSS transform or `zoom` scales an element, horizontally and vertically. */
export function scaleOf(element: HTMLElement): [x: number, y: number] {
  const { width, height } = element.getBoundingClientRect();
  // `offsetWidth` is rounded, so a difference of less than a pixel is no scaling.
  const ratio = (shown: number, own: number) => (own && Math.abs(shown - own) >= 1 ? shown / own : 1);
  return [ratio(width, element.offsetWidth), ratio(height, element.offsetHeight)];
}
