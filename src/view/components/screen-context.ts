import { createContext, type RefObject, useContext } from 'react';
import type { Extension, Extensions } from '../dom/screen/draw/extensions.js';
import type { ScreenHost } from '../dom/screen/screen-host.js';
import { useIsomorphicLayoutEffect } from '../hooks/lifecycle.js';

export interface ParentScreen {
  /** The host is set before any child's effects run. */
  readonly host: RefObject<ScreenHost | null>;
  readonly extensions: Extensions;
}

export const ScreenContext = /* @__PURE__ */ createContext<ParentScreen | null>(null);

/** Returns the parent screen. Throws an error that names the component if there is none. */
export function useScreen(name: string): ParentScreen {
  const screen = useContext(ScreenContext);
  if (!screen) throw new Error(`${name} must be a child of a <TermScreen>.`);
  return screen;
}

/** Adds an extension to a screen while the component is mounted. */
export function useExtension({ extensions }: ParentScreen, extension: Extension): void {
  useIsomorphicLayoutEffect(() => extensions.add(extension), [extensions, extension]);
}
