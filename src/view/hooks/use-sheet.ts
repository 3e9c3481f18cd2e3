import type { RefObject } from 'react';
import { adoptSheet } from '../dom/sheet.js';
import { useIsomorphicLayoutEffect } from './lifecycle.js';

/**
 * Adds an opt-in component's CSS to the element's document or shadow root, while the component is mounted.
 */
export function useSheet(element: RefObject<Element | null>, css: string): void {
  useIsomorphicLayoutEffect(() => adoptSheet(element.current!, css), [element, css]);
}
