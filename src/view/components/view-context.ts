import { createContext, type RefObject, useContext } from 'react';
import type { Binding, Host } from '../dom/input/binding.js';
import type { View } from '../dom/view.js';

export interface Parent {
  readonly view: View;
  /** The host is set before any child's effects run. */
  readonly host: RefObject<(Host & { readonly binding: Binding }) | null>;
}

/** Gives the children of a `TermScreen` or a `ReadLineTextarea` access to that view. */
export const ViewContext = /* @__PURE__ */ createContext<Parent | null>(null);

/** Returns the parent view. Throws an error that names the component if there is none. */
export function useParent(name: string): Parent {
  const parent = useContext(ViewContext);
  if (!parent) throw new Error(`<${name}> must be a child of a <TermScreen> or a <ReadLineTextarea>.`);
  return parent;
}
