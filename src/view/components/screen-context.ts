import { createContext, type RefObject, useContext } from 'react';
import type { Extension, Extensions } from '../dom/screen/draw/extensions.js';
import type { ScreenHost } from '../dom/screen/screen-host.js';
import { useIsomorphicLayoutEffect } from '../hooks/lifecycle.js';

export interface ParentScreen {
  /** It is there by the time that a child's effects run. */
  readonly host: RefObject<ScreenHost | null>;
  readonly extensions: Extensions;
}

export const ScreenContext = /* @__PURE__ */ createContext<ParentScreen | null>(null);

/** The screen that a component is a child of. Throws, naming the component, if there is none. */
export function useScreen(name: string): ParentScreen {
  const screen = useContext(ScreenContext);
  if (!screen) throw new Error(`${name} must be a child of a <TermScreen>.`);
  return screen;
}

/** Adds to a screen's drawing while the component is mounted. */
export function useExtension({ extensions }: ParentScreen, extension: Extension): void {
  useIsomorphicLayoutEffect(() => extensions.add(extension), [extensions, extension]);
}
