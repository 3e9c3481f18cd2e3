import type { RefObject } from 'react';
import { adoptSheet } from '../dom/sheet.js';
import { useCommit } from './lifecycle.js';

/** Gives an element's surroundings the rules of an opt-in component, while that is mounted. */
export function useSheet(element: RefObject<Element | null>, css: string): void {
  useCommit(() => adoptSheet(element.current!, css), [element, css]);
}
